from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.drillbook import api
from sessions.drillbook.views import book, protocol

router = SimpleRouter(use_regex_path=False)
router.register("fine-tunes", api.FineTuneViewSet, basename="api-fine-tune")

urlpatterns = [
    path("club/drills/", book.book, name="book"),
    path("club/drills/new/", book.add_drill, name="add-drill"),
    path("club/drills/remove/", book.remove_drill, name="remove-drill"),
    path("club/fine-tunes/", book.fine_tune, name="fine-tune"),
    path("club/fine-tunes/<uuid:pk>/roll-back/", book.roll_back, name="roll-back"),
    path("club/", protocol.club, name="club"),
    path("api/v1/", include(router.urls)),
    path("api/v1/drills/", api.DrillsView.as_view(), name="api-drills"),
    path("api/v1/protocol/", api.ProtocolView.as_view(), name="api-protocol"),
]
