from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.flags import api
from sessions.flags.pages import (
    availability,
    baseline,
    check,
    comparison,
    decision,
    metrics,
    policy,
    season,
)

router = SimpleRouter(use_regex_path=False)
router.register("athletes", api.AthleteFlagViewSet, basename="api-athlete")
router.register("sessions", api.SessionFlagViewSet, basename="api-session")

urlpatterns = [
    path("season/", season.season, name="season"),
    path("availability/", availability.availability, name="availability"),
    path("flags/check/", check.check, name="model-check"),
    path("flags/settings/", policy.policy, name="flag-settings"),
    path("flags/settings/best-f1/", policy.take_best_f1, name="best-f1"),
    path("flags/settings/judge-again/", policy.judge_again, name="judge-again"),
    path("flags/settings/model/", policy.own_model, name="own-risk-model"),
    path("athletes/<uuid:pk>/metrics/", metrics.over_time, name="athlete-metrics"),
    path("athletes/<uuid:pk>/compare/", comparison.compare, name="athlete-compare"),
    path("athletes/<uuid:pk>/baseline/", baseline.of_athlete, name="athlete-baseline"),
    path("sessions/<uuid:pk>/baseline/", baseline.of_session, name="session-baseline"),
    path("sessions/<uuid:pk>/decision/", decision.decision, name="session-decision"),
    path("api/v1/", include(router.urls)),
]
