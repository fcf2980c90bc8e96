import copy
from typing import Any

from django_filters import rest_framework as filters
from rest_framework import serializers as s
from rest_framework.exceptions import PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from analysis.errors import InputError
from athletes.forms import SquadForm
from athletes.models import Athlete, Squad
from athletes.roster import amend, enrol
from clubapp.accounts.access import Right
from clubapp.api.filters import IdFilter, YesNoFilter, filter_set
from clubapp.api.scoped import RemovableViewSet, VisibleId, WritableViewSet
from clubapp.api.views import access_of

CONSENT = ("consented_on", "guardian_consented_on", "consent_withdrawn_on")


class SquadSerializer(s.ModelSerializer[Squad]):
    class Meta:
        model = Squad
        fields = ["id", "name", "is_womens", "is_youth", "false_alarm_rate", "created_at"]

    def validate_false_alarm_rate(self, rate: float | None) -> float | None:
        stored = self.instance.false_alarm_rate if self.instance else None
        if rate != stored and Right.CONFIGURE not in access_of(self.context["request"]).rights:
            raise PermissionDenied("Only a medical lead's token may change a false-alarm rate.")
        return rate

    def validate_name(self, name: str) -> str:
        access = access_of(self.context["request"])
        # A form writes to its instance, and would clear the marks that it was not given.
        squad = copy.copy(self.instance) or Squad(club=access.club)
        form = SquadForm(access, {"name": name}, instance=squad)
        if not form.is_valid():
            raise s.ValidationError([str(each) for each in form.errors["name"]])
        return name


class SquadViewSet(RemovableViewSet[Squad]):
    """Squads. Only a token that sees all of them may change them, and remove an unused one."""

    queryset = Squad.objects.all()
    serializer_class = SquadSerializer
    filterset_class = filter_set("Squad", name=filters.CharFilter(lookup_expr="iexact"))
    reads = Right.SEE_ROSTER

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if request.method not in SAFE_METHODS and not self.access.membership.all_squads:
            self.permission_denied(request, "A token that is limited to squads cannot change them.")

    def perform_create(self, serializer: s.BaseSerializer[Squad]) -> None:
        serializer.save(club=self.access.club)

    def perform_destroy(self, instance: Squad) -> None:
        if instance.is_in_use:
            raise InputError(
                "The squad has athletes, matches, or staff or invitations that are limited to it. "
                "Move them to another first, and clear any false-alarm rate of its own."
            )
        instance.delete()


class AthleteSerializer(s.ModelSerializer[Athlete]):
    """A coach's token is not given the dates of consent."""

    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False, allow_null=True)

    class Meta:
        model = Athlete
        fields = [
            "id",
            "pseudonym",
            "external_id",
            "squad",
            "position",
            "left_on",
            *CONSENT,
            "created_at",
        ]

    def to_representation(self, instance: Athlete) -> dict[str, Any]:
        body = super().to_representation(instance)
        if Right.SEE_MEDICAL in access_of(self.context["request"]).rights:
            return body
        return {name: value for name, value in body.items() if name not in CONSENT}

    def create(self, validated_data: dict[str, Any]) -> Athlete:
        return enrol(access_of(self.context["request"]), **validated_data)

    def update(self, instance: Athlete, validated_data: dict[str, Any]) -> Athlete:
        return amend(access_of(self.context["request"]), instance, **validated_data)


class AthleteViewSet(WritableViewSet[Athlete]):
    """Athletes, known by a pseudonym that the server makes. Never send a name."""

    queryset = Athlete.objects.all()
    serializer_class = AthleteSerializer
    filterset_class = filter_set(
        "Athlete",
        pseudonym=filters.CharFilter(),
        external_id=filters.CharFilter(),
        squad=IdFilter(Squad),
        has_left=YesNoFilter("left_on", "isnull", exclude=True),
    )
    reads = Right.SEE_ROSTER
