from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.live import api, views

router = SimpleRouter(use_regex_path=False)
router.register("monitors", api.MonitorViewSet, basename="api-monitor")
router.register("monitor-alarms", api.MonitorAlarmViewSet, basename="api-monitor-alarm")

urlpatterns = [
    path("monitors/", views.listing, name="monitors"),
    path("monitors/new/", views.start, name="add-monitor"),
    path("monitors/<uuid:pk>/", views.watch, name="monitor"),
    path("monitors/<uuid:pk>/now/", views.now, name="monitor-now"),
    path("monitors/<uuid:pk>/change/", views.change, name="change-monitor"),
    path("monitors/<uuid:pk>/acknowledge/", views.acknowledge, name="monitor-acknowledge"),
    path("monitors/<uuid:pk>/end/", views.end, name="monitor-end"),
    path("api/v1/", include(router.urls)),
]
