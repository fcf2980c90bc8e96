"""API views for the kinds, a club's settings for them, and their rankings."""

import math
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ViewSet

from analysis.assessments import KINDS, kind_of, units
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome
from analysis.assessments.roles import Role
from analysis.assessments.settings import Setting, declared
from athletes.models import Squad
from clubapp.accounts.access import Right
from clubapp.api.json import JSONParser
from clubapp.api.plain import texts
from clubapp.api.scoped import VisibleId
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import ClubView
from sessions.assessments import history, kinds
from sessions.assessments.api.fields import SettingsField, naming_settings
from sessions.assessments.api.outcomes import OutcomeSerializer, whole_of
from sessions.models import AssessmentKind

_TYPES = {float: "number", int: "integer", bool: "boolean"}


class SignalRoleSerializer(s.Serializer[Any]):
    key = s.CharField()
    words = s.CharField()
    units = texts(help_text="That a mapping may give it.")
    has_side = s.BooleanField()
    has_muscle = s.BooleanField()


class DeclaredSettingSerializer(s.Serializer[Any]):
    key = s.CharField()
    words = s.CharField()
    meaning = s.CharField()
    type = s.CharField(help_text="Of one value: number, integer, boolean or string.")
    depth = s.IntegerField(help_text="0 for one value, 1 for a list, 2 for a list of rows.")
    choices = texts()
    unit = s.CharField()
    minimum = s.FloatField(allow_null=True)
    maximum = s.FloatField(allow_null=True)
    default = s.JSONField(allow_null=True)
    per_part = s.BooleanField(help_text="It takes a value for each recording, or one for all.")
    club = s.BooleanField(help_text="It can be among the `club_settings`.")


class KindChoicesSerializer(s.Serializer[Any]):
    is_on = s.BooleanField(help_text="Off stops uploads, and leaves the results.")
    club_settings = SettingsField(
        help_text="Copied to each new assessment. A PATCH changes those that it names, and null "
        "removes one."
    )


class AssessmentKindSerializer(KindChoicesSerializer):
    key = s.CharField()
    title = s.CharField()
    summary = s.CharField()
    files = s.CharField(help_text="What to upload.")
    caution = s.CharField()
    has_ranking = s.BooleanField()
    training = s.CharField(allow_null=True, help_text="What model a club can train, if any.")
    roles = SignalRoleSerializer(many=True)
    settings = DeclaredSettingSerializer(many=True)


class RankedSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    athlete = s.UUIDField(source="athlete_id")
    pseudonym = s.CharField(source="athlete.pseudonym", help_text="As the tables name them.")
    date = s.DateField()


class RankingSerializer(OutcomeSerializer):
    assessments = RankedSerializer(many=True)


class WhichSquadSerializer(s.Serializer[Any]):
    squad = VisibleId[Squad](queryset=Squad.objects.all(), required=False)


class AssessmentKindViewSet(ClubView, ViewSet):
    lookup_field = "kind"
    lookup_value_converter = "slug"
    parser_classes = [JSONParser]
    writes = Right.CONFIGURE

    @extend_schema(responses=AssessmentKindSerializer(many=True))
    def list(self, request: Request) -> Response:
        """Every kind, on or off, with the signals and the settings that it takes."""
        chosen = {each.kind: each for each in AssessmentKind.objects.visible_to(self.access)}
        return Response([_described(kind_of(x), chosen.get(x) or AssessmentKind()) for x in KINDS])

    @extend_schema(request=KindChoicesSerializer, responses=AssessmentKindSerializer)
    def partial_update(self, request: Request, kind: str) -> Response:
        """Switch a kind on or off, or change the club's settings for it."""
        declaration, body = _kind(kind), self.body(KindChoicesSerializer, partial=True)
        given, club = body.validated_data, self.access.club
        with self.taking_turns(), naming_settings("club_settings"):
            now = kinds.choices_for(club, declaration)
            settings = now.settings | given["club_settings"] if "club_settings" in given else None
            is_on = given.get("is_on", now.is_on)
            chosen = kinds.configure(club, declaration, is_on=is_on, settings=settings)
        return Response(_described(declaration, chosen))

    @extend_schema(responses=RankingSerializer)
    @action(detail=True, query_class=WhichSquadSerializer)
    def ranking(self, request: Request, kind: str) -> Response:
        """Current athletes side by side, each by their latest result of the past year."""
        declaration = _kind(kind)
        if declaration.rank is None:
            raise NotFound(f"{declaration.title} has no ranking.")
        with one_snapshot():
            ranked = history.ranking(self.access, declaration, self.today, self.query.get("squad"))
        outcome, assessments = ranked or (Outcome(()), [])
        return Response(RankingSerializer(whole_of(outcome) | {"assessments": assessments}).data)


def _kind(key: str) -> Kind[Any]:
    if key not in KINDS:
        raise NotFound(f"There is no such kind. The kinds are: {', '.join(KINDS)}.")
    return kind_of(key)


def _described(kind: Kind[Any], chosen: AssessmentKind) -> dict[str, Any]:
    body = vars(kind) | {
        "is_on": chosen.is_on,
        "club_settings": chosen.settings,
        "has_ranking": kind.rank is not None,
        "training": kind.training and kind.training.summary,
        "roles": [_role(each) for each in kind.roles],
        "settings": [_setting(each) for each in declared(kind.settings)],
    }
    return AssessmentKindSerializer(body).data


def _role(role: Role) -> dict[str, Any]:
    accepted = units.alike(role.unit) if role.unit else ()
    return vars(role) | {"units": accepted, "has_side": role.side_of is not None}


def _setting(setting: Setting) -> dict[str, Any]:
    least, most = (each if math.isfinite(each) else None for each in setting.within)
    return vars(setting) | {
        "type": _TYPES.get(setting.type, "string"),
        "choices": setting.choices,
        "minimum": least,
        "maximum": most,
    }
