from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

from clubapp.accounts.views import switch_club
from clubapp.health import healthz

urlpatterns = [
    path("", include("sessions.urls")),
    path("", include("athletes.urls")),
    path("accounts/", include("allauth.urls")),
    path("accounts/club/", switch_club, name="switch-club"),
    path("api/v1/", include("athletes.api")),
    path("api/v1/", include("sessions.api.urls")),
    path("api/schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("healthz", healthz, name="healthz"),
]
handler404 = "clubapp.api.errors.not_found"
handler500 = "clubapp.api.errors.server_error"
