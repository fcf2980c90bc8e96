from django.urls import include, path
from rest_framework.routers import SimpleRouter

from sessions.rehab import api
from sessions.rehab.views import injury, plan

router = SimpleRouter(use_regex_path=False)
router.register("athletes", api.AthleteRehabViewSet, basename="api-athlete")
router.register("injuries", api.InjuryRehabViewSet, basename="api-injury")

urlpatterns = [
    path("injuries/<uuid:pk>/rehab/", injury.rehab, name="rehab"),
    path("set-up/rehab/", plan.stages, name="rehab-stages"),
    path("api/v1/", include(router.urls)),
]
