from rest_framework.routers import SimpleRouter

from sessions.live import api

router = SimpleRouter(use_regex_path=False)
router.register("monitors", api.MonitorViewSet, basename="api-monitor")
router.register("monitor-alarms", api.MonitorAlarmViewSet, basename="api-monitor-alarm")
urlpatterns = router.urls
