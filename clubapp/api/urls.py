from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

urlpatterns = [
    path("v1/", include("athletes.api")),
    path("v1/", include("sessions.api.urls")),
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
]
