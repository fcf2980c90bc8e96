from django.urls import path

from sessions.dashboard.views import (
    athlete,
    availability,
    comparison,
    first_steps,
    force_and_emg,
    metrics,
    morning,
    placement,
    printed,
    season,
    squad,
    today,
)

urlpatterns = [
    path("", squad.squad, name="squad"),
    path("today/", today.today, name="today"),
    path("morning/", morning.morning, name="morning"),
    path("athletes/<uuid:pk>/usual-force/", morning.usual, name="usual-force"),
    path("set-up/", first_steps.first_steps, name="first-steps"),
    path("set-up/placement/", placement.placement, name="placement"),
    path("athletes/<uuid:pk>/", athlete.athlete, name="athlete"),
    path("athletes/<uuid:pk>/handout/", printed.handout, name="athlete-handout"),
    path("reports/meeting-sheet/", printed.meeting_sheet, name="meeting-sheet"),
    path("season/", season.season, name="season"),
    path("force-and-semg/", force_and_emg.force_and_emg, name="force-and-semg"),
    path("availability/", availability.availability, name="availability"),
    path("athletes/<uuid:pk>/metrics/", metrics.over_time, name="athlete-metrics"),
    path("athletes/<uuid:pk>/compare/", comparison.compare, name="athlete-compare"),
]
