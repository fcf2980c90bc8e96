from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.flags.api import actions, availability, lists
from sessions.flags.views import baseline, decision, model_check, policy, routine, status

router = SimpleRouter(use_regex_path=False)
router.register("sessions", actions.SessionFlagViewSet, basename="api-session")
router.register("flags", lists.FlagViewSet, basename="api-flag")
router.register("decisions", lists.DecisionViewSet, basename="api-decision")
router.register("statuses", availability.StatusViewSet, basename="api-status")

urlpatterns = [
    path("flags/check/", model_check.check, name="model-check"),
    path("flags/settings/", policy.policy, name="flag-settings"),
    path("flags/settings/best-f1/", policy.take_best_f1, name="best-f1"),
    path("flags/settings/judge-again/", policy.judge_again, name="judge-again"),
    path("set-up/routine/", routine.routine, name="routine"),
    path("flags/resume/", policy.resume, name="resume-reflagging"),
    path("flags/settings/model/", policy.own_model, name="own-risk-model"),
    path("athletes/<uuid:pk>/baseline/", baseline.of_athlete, name="athlete-baseline"),
    path("athletes/<uuid:pk>/status/", status.status, name="athlete-status"),
    path("sessions/<uuid:pk>/baseline/", baseline.of_session, name="session-baseline"),
    path("sessions/<uuid:pk>/decision/", decision.decision, name="session-decision"),
    path("api/v1/", include(router.urls)),
    path("api/v1/availability/", availability.AvailabilityView.as_view(), name="api-availability"),
]
