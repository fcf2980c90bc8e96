from django.urls import path
from rest_framework.routers import SimpleRouter

from sessions.api import book, reviewing, views

router = SimpleRouter(use_regex_path=False)
router.register("sessions", views.SessionViewSet, basename="api-session")
router.register("sessions", reviewing.ReviewViewSet, basename="api-review")
router.register("fine-tunes", book.FineTuneViewSet, basename="api-fine-tune")
urlpatterns = [
    *router.urls,
    path("drills/", book.DrillsView.as_view(), name="api-drills"),
    path("protocol/", book.ProtocolView.as_view(), name="api-protocol"),
    path("metrics/", views.metric_dictionary, name="api-metrics"),
]
