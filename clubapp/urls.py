from django.urls import include, path

urlpatterns = [
    path("", include("sessions.urls")),
    path("", include("athletes.urls")),
    path("", include("clubapp.accounts.urls")),
    path("api/", include("clubapp.api.urls")),
]
handler400 = "clubapp.api.errors.bad_request"
handler404 = "clubapp.api.errors.not_found"
handler500 = "clubapp.api.errors.server_error"
