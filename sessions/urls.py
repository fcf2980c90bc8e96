from django.urls import path

from sessions.pages import (
    athlete,
    book,
    club,
    listing,
    mapping,
    review,
    session,
    spectrum,
    squad,
    upload,
)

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
    path("sessions/<uuid:pk>/effort/", review.effort, name="session-effort"),
    path("sessions/<uuid:pk>/spectrum/", spectrum.spectrum, name="session-spectrum"),
    path("sessions/<uuid:pk>/review/", review.sheet, name="session-review"),
    path("sessions/<uuid:pk>/review/change/", review.change, name="session-change"),
    path("sessions/<uuid:pk>/move/", review.move, name="session-move"),
    path("club/drills/", book.book, name="book"),
    path("club/drills/new/", book.add_drill, name="add-drill"),
    path("club/drills/remove/", book.remove_drill, name="remove-drill"),
    path("club/fine-tunes/", book.fine_tune, name="fine-tune"),
    path("club/fine-tunes/<uuid:pk>/roll-back/", book.roll_back, name="roll-back"),
    path("club/", club.club, name="club"),
    path("club/set-ups/<uuid:pk>/forget/", club.forget_setup, name="forget-setup"),
]
