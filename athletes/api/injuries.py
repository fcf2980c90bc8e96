from typing import Any

from rest_framework import serializers as s

from athletes.forms import InjuryForm
from athletes.models import Athlete, Injury, Squad
from clubapp.api.filters import IdFilter, OneOfFilter, YesNoFilter, filter_set
from clubapp.api.scoped import RemovableViewSet, VisibleId, as_changed


class InjurySerializer(s.ModelSerializer[Injury]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())

    class Meta:
        model = Injury
        fields = ["id", "athlete", *InjuryForm.Meta.fields, "created_at"]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        as_changed(self.instance or Injury(), attrs).clean()
        return attrs


class InjuryViewSet(RemovableViewSet[Injury]):
    """Injuries. A change here recomputes the flags that depend on it."""

    queryset = Injury.objects.all()
    serializer_class = InjurySerializer
    filterset_class = filter_set(
        "Injury",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        group=OneOfFilter(Injury.Group.values),
        open=YesNoFilter("returned_on", "isnull", help_text="Whether it has no return yet."),
    )
