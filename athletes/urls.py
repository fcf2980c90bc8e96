from django.urls import include, path
from rest_framework.routers import SimpleRouter

from athletes.api.injuries import InjuryViewSet
from athletes.api.load import LoadViewSet
from athletes.api.matches import AppearanceViewSet, MatchViewSet
from athletes.api.roster import AthleteViewSet, SquadViewSet
from athletes.imports.kinds import KINDS
from athletes.names import views as names
from athletes.views import imports, injuries, matches, roster

router = SimpleRouter(use_regex_path=False)
router.register("squads", SquadViewSet, basename="api-squad")
router.register("athletes", AthleteViewSet, basename="api-athlete")
router.register("matches", MatchViewSet, basename="api-match")
router.register("appearances", AppearanceViewSet, basename="api-appearance")
router.register("loads", LoadViewSet, basename="api-load")
router.register("injuries", InjuryViewSet, basename="api-injury")

urlpatterns = [
    path("roster/", roster.roster, name="roster"),
    path("athletes/new/", roster.add_athlete, name="add-athlete"),
    path("athletes/<uuid:pk>/change/", roster.change_athlete, name="change-athlete"),
    path("names/", names.sealed_names, name="sealed-names"),
    path("names/seal/", names.seal, name="seal-names"),
    path("names/passphrase/", names.change_passphrase, name="change-passphrase"),
    path("names/unseal/", names.unseal, name="unseal-names"),
    path("names/save/", names.save_names, name="save-names"),
    path("squads/new/", roster.change_squad, name="add-squad"),
    path("squads/<uuid:pk>/", roster.change_squad, name="change-squad"),
    path("matches/", matches.matches, name="matches"),
    path("matches/new/", matches.change_match, name="add-match"),
    path("matches/<uuid:pk>/", matches.change_match, name="change-match"),
    path("matches/<uuid:pk>/remove/", matches.confirm_removal, name="remove-match"),
    path("injuries/", injuries.log, name="injuries"),
    path("athletes/<uuid:pk>/injuries/new/", injuries.add_injury, name="add-injury"),
    path("injuries/<uuid:pk>/", injuries.change_injury, name="change-injury"),
    path("injuries/<uuid:pk>/remove/", injuries.confirm_removal, name="remove-injury"),
    *(
        path(f"{kind.name}/import/", imports.import_table, {"kind": kind}, f"import-{kind.name}")
        for kind in KINDS
    ),
    path("api/v1/", include(router.urls)),
]
