from django.urls import path
from rest_framework.routers import SimpleRouter

from sessions.api import views

router = SimpleRouter(use_regex_path=False)
router.register("sessions", views.SessionViewSet, basename="api-session")
urlpatterns = [*router.urls, path("metrics/", views.metric_dictionary, name="api-metrics")]
