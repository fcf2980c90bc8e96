from rest_framework.routers import SimpleRouter

from athletes.api import injuries, matches, roster

router = SimpleRouter(use_regex_path=False)
router.register("squads", roster.SquadViewSet, basename="api-squad")
router.register("athletes", roster.AthleteViewSet, basename="api-athlete")
router.register("matches", matches.MatchViewSet, basename="api-match")
router.register("appearances", matches.AppearanceViewSet, basename="api-appearance")
router.register("injuries", injuries.InjuryViewSet, basename="api-injury")
urlpatterns = router.urls
