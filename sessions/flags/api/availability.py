from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Squad
from clubapp.accounts.access import Right
from clubapp.api.scoped import VisibleId
from clubapp.api.views import ClubView
from sessions.flags.availability import Availability, availability_of


class SquadChoiceSerializer(s.Serializer[Any]):
    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False)


class WhoSerializer(s.Serializer[Any]):
    athlete = s.UUIDField(source="athlete.pk")
    pseudonym = s.CharField(source="athlete.pseudonym")
    external_id = s.CharField(source="athlete.external_id")
    squad = s.UUIDField(source="athlete.squad_id", allow_null=True)


class AvailabilitySerializer(WhoSerializer):
    date = s.DateField(help_text="Today, at the club.")
    availability = s.ChoiceField(
        [each.value for each in Availability],
        help_text="What the medical staff have decided. `available` means no restriction.",
    )


class AvailabilityView(ClubView):
    reads = Right.SEE_ROSTER
    query_class = SquadChoiceSerializer

    @extend_schema(responses=AvailabilitySerializer(many=True))
    def get(self, request: Request) -> Response:
        """Who can train today, by pseudonym. It gives no reason, and so is open to a coach."""
        today = self.today
        athletes = list(Athlete.objects.visible_to(self.access).current(today).filter(**self.query))
        with self.in_club_time():
            found = availability_of(athletes, today)
        rows = [
            {"athlete": each, "date": today, "availability": found[each.pk]} for each in athletes
        ]
        return Response(AvailabilitySerializer(rows, many=True).data)
