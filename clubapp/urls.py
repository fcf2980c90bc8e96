from django.urls import include, path
from django.views.defaults import page_not_found
from drf_spectacular.views import SpectacularAPIView

from clubapp.accounts.views import switch_club
from clubapp.health import healthz

urlpatterns = [
    path("", include("sessions.urls")),
    path("", include("sessions.flags.urls")),
    path("", include("sessions.reports.urls")),
    path("", include("athletes.urls")),
    # Addresses are not verified, so nobody may change theirs: they could take a future user's.
    path("accounts/email/", page_not_found, {"exception": None}),
    path("accounts/", include("allauth.urls")),
    path("accounts/club/", switch_club, name="switch-club"),
    path("api/v1/", include("athletes.api")),
    path("api/v1/", include("sessions.api.urls")),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("healthz", healthz, name="healthz"),
]
handler400 = "clubapp.api.errors.bad_request"
handler404 = "clubapp.api.errors.not_found"
handler500 = "clubapp.api.errors.server_error"
