"""API views for measured drills across sessions, and for the metric dictionary."""

from typing import Any

from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.metrics.dictionary import METRICS
from athletes.models import Athlete, Squad
from clubapp.accounts.access import Right
from clubapp.api.filters import IdFilter, OneOfFilter, YesNoFilter, filter_set
from clubapp.api.scoped import ReadableViewSet
from clubapp.api.views import ClubView, access_of
from sessions.models import DrillResult, Session
from sessions.screenings.api.serializers.results import DrillSerializer, MetricSerializer


class DrillNameFilter(filters.CharFilter):  # type: ignore[misc]
    def filter(self, queryset: Any, name: str) -> Any:
        known = access_of(self.parent.request).club.drill_types
        if name and name not in known:
            raise s.ValidationError({"drill": f"Give one of {', '.join(known)}."})
        return super().filter(queryset, name)


DrillFilters = filter_set(
    "Drill",
    dated_by="result__session__date",
    session=IdFilter(Session, "result__session"),
    athlete=IdFilter(Athlete, "result__session__athlete"),
    squad=IdFilter(Squad, "result__session__athlete__squad"),
    kind=OneOfFilter(Session.Kind.values, "result__session__kind"),
    drill=DrillNameFilter("name", help_text="A `name` from `drills`."),
    confirmed=YesNoFilter(),
)
DRILL_RESULTS = DrillResult.objects.select_related("result__session").defer(
    "result__outline_json", "result__layout_json", "result__session__survey_json"
)


class DrillResultSerializer(s.Serializer[DrillResult]):
    id = s.UUIDField(help_text="A new analysis replaces a session's drills, ids and all.")
    session = s.UUIDField(source="result.session_id")
    athlete = s.UUIDField(source="result.session.athlete_id")
    date = s.DateField(source="result.session.date")
    position = s.IntegerField(help_text="In the session's `drills` and its risk's, from 0.")
    confirmed = s.BooleanField(help_text="Whether a person gave the name.")
    drill = DrillSerializer()
    created_at = s.DateTimeField()


class DrillResultViewSet(ReadableViewSet[DrillResult]):
    """Each drill of each session, with all its metrics. Correct them at the session's `review`."""

    queryset = DRILL_RESULTS
    serializer_class = DrillResultSerializer
    filterset_class = DrillFilters


class MetricsView(ClubView):
    reads = Right.SEE_ROSTER  # it is the same for every club

    @extend_schema(responses=MetricSerializer(many=True))
    def get(self, request: Request) -> Response:
        """What each metric is called and means."""
        return Response(MetricSerializer(list(METRICS.values()), many=True).data)
