from django.urls import include, path
from django.views.defaults import page_not_found

from clubapp.accounts.views import switch_club

urlpatterns = [
    # Addresses are not verified, so nobody may change theirs: they could take a future user's.
    path("accounts/email/", page_not_found, {"exception": None}),
    path("accounts/", include("allauth.urls")),
    path("accounts/club/", switch_club, name="switch-club"),
]
