"""The change feed's API view. Each record is serialised as in its own list."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any
from uuid import UUID

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema, inline_serializer
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.api.injuries import InjuryViewSet
from athletes.api.load import LoadViewSet
from athletes.api.matches import AppearanceViewSet, MatchViewSet
from athletes.api.roster import AthleteViewSet, SquadViewSet
from clubapp.accounts.access import Right
from clubapp.api.errors import GoneError
from clubapp.api.pagination import LimitSerializer
from clubapp.api.schema import error_response
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import ClubView
from sessions.assessments.api.views import AssessmentViewSet
from sessions.feed.cursor import Change, LostCursorError, read
from sessions.flags.api.availability import StatusViewSet
from sessions.flags.api.lists import DecisionViewSet, FlagViewSet
from sessions.screenings.api.drills import DrillResultViewSet
from sessions.screenings.api.sessions import SessionViewSet
from sessions.screenings.api.setups import SensorSetupViewSet

LISTS: dict[str, Any] = {
    "squad": SquadViewSet,
    "athlete": AthleteViewSet,
    "match": MatchViewSet,
    "appearance": AppearanceViewSet,
    "load": LoadViewSet,
    "injury": InjuryViewSet,
    "session": SessionViewSet,
    "drill_result": DrillResultViewSet,
    "flag": FlagViewSet,
    "decision": DecisionViewSet,
    "status": StatusViewSet,
    "sensor_setup": SensorSetupViewSet,
    "assessment": AssessmentViewSet,
}


def _change_of(kind: str) -> s.Serializer[Any]:
    fields = {
        "type": s.ChoiceField([kind]),
        "id": s.UUIDField(),
        "deleted": s.BooleanField(help_text="Also true once the token may no longer see it."),
        "data": LISTS[kind].serializer_class(allow_null=True, help_text="Null if deleted."),
    }
    return inline_serializer(f"{kind.title().replace('_', '')}Change", fields)


class PlaceSerializer(LimitSerializer):
    cursor = s.CharField(required=False, help_text="The last answer's. Without one: everything.")


class ChangesSerializer(s.Serializer[Any]):
    cursor = s.CharField(help_text="Keep it once the results are saved, and send it next time.")
    has_more = s.BooleanField()
    results = PolymorphicProxySerializer(
        component_name="Change",
        serializers={kind: _change_of(kind) for kind in LISTS},
        resource_type_field_name="type",
        many=True,
    )


class ChangesView(ClubView):
    reads = Right.SEE_ROSTER
    query_class = PlaceSerializer

    @extend_schema(
        responses={200: ChangesSerializer, 410: error_response("Sync again, with no cursor.")}
    )
    def get(self, request: Request) -> Response:
        """What was added, changed or deleted since the cursor. Apply the results in order."""
        try:
            page = read(self.access, self.query.get("cursor"), self.query["limit"])
        except LostCursorError as error:
            raise GoneError(str(error)) from error
        with one_snapshot():
            found = self._as_they_are(page.changes)
        results = [
            {"type": each.kind, "id": each.record, "deleted": data is None, "data": data}
            for each in page.changes
            for data in [found.get(each.record)]
        ]
        return Response({"cursor": page.cursor, "has_more": page.has_more, "results": results})

    def _as_they_are(self, changes: Sequence[Change]) -> dict[UUID, Any]:
        wanted = defaultdict(list)
        for change in changes:
            if not change.has_left:
                wanted[change.kind].append(change.record)
        found: dict[UUID, Any] = {}
        for kind, ids in wanted.items():
            view = LISTS[kind]
            records = view.queryset.visible_to(self.access).filter(pk__in=ids)
            serializer = view.serializer_class(context={"request": self.request})
            found |= {each.pk: serializer.to_representation(each) for each in records}
        return found
