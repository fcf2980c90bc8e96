from django.urls import path

from athletes.views import imports, injuries, matches, roster

urlpatterns = [
    path("roster/", roster.roster, name="roster"),
    path("athletes/new/", roster.add_athlete, name="add-athlete"),
    path("athletes/<uuid:pk>/change/", roster.change_athlete, name="change-athlete"),
    path("squads/new/", roster.change_squad, name="add-squad"),
    path("squads/<uuid:pk>/", roster.change_squad, name="change-squad"),
    path("matches/", matches.matches, name="matches"),
    path("matches/new/", matches.change_match, name="add-match"),
    path("matches/<uuid:pk>/", matches.change_match, name="change-match"),
    path("injuries/", injuries.log, name="injuries"),
    path("athletes/<uuid:pk>/injuries/new/", injuries.add_injury, name="add-injury"),
    path("injuries/<uuid:pk>/", injuries.change_injury, name="change-injury"),
    *(
        path(f"{name}/import/", imports.import_table, {"name": name}, name=f"import-{name}")
        for name in imports.KINDS
    ),
]
