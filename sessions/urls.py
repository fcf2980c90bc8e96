from django.urls import include, path

urlpatterns = [
    path("", include("sessions.dashboard.urls")),
    path("", include("sessions.screenings.urls")),
    path("", include("sessions.flags.urls")),
    path("", include("sessions.drillbook.urls")),
    path("", include("sessions.assessments.urls")),
    path("", include("sessions.live.urls")),
    path("", include("sessions.reports.urls")),
    path("", include("sessions.privacy.urls")),
    path("", include("sessions.feed.urls")),
    path("", include("sessions.status.urls")),
]
