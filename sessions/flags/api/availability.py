"""API views for statuses, and for the availability that results."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Squad, validate_date
from clubapp.accounts.access import Right
from clubapp.api.filters import IdFilter, OneOfFilter, filter_set
from clubapp.api.scoped import ReadableViewSet, VisibleId
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import ClubView
from sessions.flags.availability import Availability, statuses_of
from sessions.flags.statuses import set_status
from sessions.models import AthleteStatus

VALUES = [each.value for each in Availability]


class SquadChoiceSerializer(s.Serializer[Any]):
    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False)


class SquadDaySerializer(SquadChoiceSerializer):
    date = s.DateField(required=False, validators=[validate_date], help_text="Default: today.")


class WhoSerializer(s.Serializer[Any]):
    athlete = s.UUIDField(source="athlete.pk")
    pseudonym = s.CharField(source="athlete.pseudonym")
    external_id = s.CharField(source="athlete.external_id")
    squad = s.UUIDField(source="athlete.squad_id", allow_null=True)


class AdviceSerializer(s.Serializer[Any]):
    for_coach = s.CharField(source="status.for_coach", help_text="Empty if there is no line.")
    minutes_cap = s.IntegerField(source="status.minutes_cap", allow_null=True)
    review_on = s.DateField(
        source="status.review_on", allow_null=True, help_text="Nothing is lifted when it passes."
    )
    expected_return = s.DateField(source="status.expected_return", allow_null=True)


class AvailabilitySerializer(AdviceSerializer, WhoSerializer):
    date = s.DateField(source="status.date", help_text="As asked for, or today at the club.")
    availability = s.ChoiceField(
        VALUES,
        source="status.availability",
        help_text="What the medical staff have decided. `available` means no restriction.",
    )


class AvailabilityView(ClubView):
    reads = Right.SEE_ROSTER
    query_class = SquadDaySerializer

    @extend_schema(responses=AvailabilitySerializer(many=True))
    def get(self, request: Request) -> Response:
        """Who can train on a day, by pseudonym. It gives no reason, and so is open to a coach."""
        chosen = dict(self.query)
        date = chosen.pop("date", self.today)
        with one_snapshot(), self.in_club_time():
            athletes = list(Athlete.objects.visible_to(self.access).current(date).filter(**chosen))
            found = statuses_of(athletes, date)
        rows = [{"athlete": each, "status": found[each.pk]} for each in athletes]
        return Response(AvailabilitySerializer(rows, many=True).data)


class StatusSerializer(s.ModelSerializer[AthleteStatus]):
    athlete = VisibleId[Athlete](queryset=Athlete.objects.all())
    status = s.ChoiceField(VALUES)
    date = s.DateField(
        required=False,
        validators=[validate_date],
        help_text="Its first day: today at the club, or an earlier one. Default: today.",
    )

    class Meta:
        model = AthleteStatus
        fields = ["id", "athlete", "status", *AthleteStatus.ADVICE, "date", "created_at"]


class StatusViewSet(mixins.CreateModelMixin, ReadableViewSet[AthleteStatus]):
    """Statuses that staff have set. To change one, add another. `availability` has the outcome."""

    queryset = AthleteStatus.objects.all()
    serializer_class = StatusSerializer
    filterset_class = filter_set(
        "Status",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        status=OneOfFilter(VALUES),
    )

    def perform_create(self, serializer: s.BaseSerializer[AthleteStatus]) -> None:
        with self.in_club_time():
            serializer.instance = set_status(self.access, **serializer.validated_data)
