from typing import Any

from rest_framework import serializers as s

from athletes.matches import check_day_is_free, check_takes_minutes, remove_match
from athletes.models import Appearance, Athlete, Match, Squad
from clubapp.api.filters import IdFilter, filter_set
from clubapp.api.scoped import RemovableViewSet, VisibleId, as_changed
from clubapp.api.views import access_of


class MatchSerializer(s.ModelSerializer[Match]):
    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False, allow_null=True)

    class Meta:
        model = Match
        fields = ["id", "date", "opponent", "squad", "created_at"]

    def get_unique_together_constraints(self, model: Any) -> Any:
        return ()  # `validate` has the same rules, and DRF's would look in other clubs too

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        access = access_of(self.context["request"])
        match = as_changed(self.instance or Match(club=access.club), attrs)
        if match.squad is None and not access.membership.all_squads:
            raise s.ValidationError({"squad": "Give one of your squads, or you would not see it."})
        athletes = Athlete.objects.filter(appearances__match=match.pk)
        if athletes and "date" in attrs:
            check_takes_minutes(match.date)
        check_day_is_free(match, match.date, match.squad, athletes)
        return attrs | {"club": access.club}


class MatchViewSet(RemovableViewSet[Match]):
    """Matches, played or to come.

    Each athlete's minutes are under `appearances`, and go when their match does. A future match
    takes none.
    """

    queryset = Match.objects.all()
    serializer_class = MatchSerializer
    filterset_class = filter_set("Match", dated_by="date", squad=IdFilter(Squad))

    def perform_destroy(self, instance: Match) -> None:
        remove_match(self.access, instance)


class AppearanceSerializer(s.ModelSerializer[Appearance]):
    match = VisibleId[Match](queryset=Match.objects.all())
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())
    date = s.DateField(source="match.date", read_only=True)

    class Meta:
        model = Appearance
        fields = ["id", "match", "athlete", "date", "minutes", "created_at"]
        validators: list[Any] = []
        extra_kwargs = {"minutes": {"min_value": 0}}

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        played = as_changed(self.instance or Appearance(), attrs)
        match, athlete = played.match, played.athlete
        check_takes_minutes(match.date)
        if athlete.appearances.filter(match__date=match.date).exclude(pk=played.pk).exists():
            raise s.ValidationError("The athlete has minutes on that day already. Change those.")
        return attrs


class AppearanceViewSet(RemovableViewSet[Appearance]):
    """The minutes that one athlete played in one match."""

    queryset = Appearance.objects.select_related("match")
    serializer_class = AppearanceSerializer
    filterset_class = filter_set(
        "Appearance",
        dated_by="match__date",
        match=IdFilter(Match),
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
    )
