from typing import Any

from rest_framework import serializers as s

from athletes.models import Athlete, Load, Squad
from athletes.roster import require_consent
from clubapp.api.filters import IdFilter, filter_set
from clubapp.api.scoped import RemovableViewSet, VisibleId, as_changed


class LoadSerializer(s.ModelSerializer[Load]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())

    class Meta:
        model = Load
        fields = ["id", "athlete", "date", *Load.MEASURES, "created_at"]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        load = as_changed(self.instance or Load(), attrs)
        load.clean()
        if self.instance is None or load.athlete != self.instance.athlete:
            require_consent(load.athlete)
        same = {name: getattr(load, name) for name in ("date", *Load.MEASURES)}
        # Two sessions may well last as long as each other, but they do not go as far.
        if load.distance_m and load.athlete.loads.filter(**same).exclude(pk=load.pk).exists():
            raise s.ValidationError("The athlete has these figures on that day already.")
        return attrs


class LoadViewSet(RemovableViewSet[Load]):
    """What one athlete ran in one match or training session. A day's sessions add up."""

    queryset = Load.objects.all()
    serializer_class = LoadSerializer
    filterset_class = filter_set(
        "Load",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
    )
