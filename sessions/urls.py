from django.urls import path

from sessions.pages import athlete, club, listing, mapping, session, squad, upload

urlpatterns = [
    path("", squad.squad, name="squad"),
    path("athletes/<uuid:pk>/", athlete.athlete, name="athlete"),
    path("sessions/", listing.listing, name="sessions"),
    path("sessions/new/", upload.upload, name="upload"),
    path("sessions/<uuid:pk>/", session.session, name="session"),
    path("sessions/<uuid:pk>/progress/", session.progress, name="session-progress"),
    path("sessions/<uuid:pk>/signals/", session.signals, name="session-signals"),
    path("sessions/<uuid:pk>/analyse/", session.analyse_again, name="session-analyse"),
    path("sessions/<uuid:pk>/channels/", mapping.mapping, name="session-mapping"),
    path("club/", club.club, name="club"),
    path("club/set-ups/<uuid:pk>/forget/", club.forget_setup, name="forget-setup"),
]
