from django.urls import path

from sessions.status.health import healthz

urlpatterns = [path("healthz", healthz, name="healthz")]
