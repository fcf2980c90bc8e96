"""Flat tables for Power BI and R: JSON a page at a time, or CSV whole."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from athletes.models import Athlete, Squad
from clubapp.api.filters import IdFilter, OneOfFilter, filter_set
from clubapp.api.schema import file_response
from clubapp.api.scoped import ClubViewSet, Record
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import AnyAccept
from clubapp.web.responses import attachment
from sessions.common.spreadsheet import as_csv
from sessions.models import DrillResult, Session
from sessions.reports.api.serializers import (
    DrillRowSerializer,
    ForceRowSerializer,
    MuscleRowSerializer,
    PainRowSerializer,
)
from sessions.reports.rows import drill_rows, drills_to_tabulate, muscle_rows, oldest_first
from sessions.screenings.api.drills import DrillFilters
from sessions.screenings.findings.rows import Row, force_rows, pain_rows, with_forces, with_pain


class _Table(ClubViewSet[Record]):
    serializer_class: type[s.Serializer[Any]]
    title: str
    rows: Callable[[Iterable[Record]], Iterator[Row]]
    oldest_first: Callable[[QuerySet[Record]], Iterable[Record]]

    def list(self, request: Request) -> Response | HttpResponse:
        with one_snapshot():
            records = self.filter_queryset(self.get_queryset())
            if (page := self.paginate_queryset(records)) is not None:
                return self.get_paginated_response(list(self.rows(page)))
            content = as_csv(self._lines(self.rows(self.oldest_first(records))))
        # Sent only once it is whole, so that a fault cannot pass for the end of the table.
        return attachment(content, "text/csv; charset=utf-8", f"{self.title}-{self.today}.csv")

    def _lines(self, rows: Iterable[Row]) -> Iterator[Sequence[object]]:
        columns = tuple(self.serializer_class().fields)
        yield columns
        for row in rows:
            yield [_cell(row[column]) for column in columns]


def _cell(value: object) -> object:
    """R, pandas and Power BI all read TRUE as a truth value, and none of them "yes"."""
    return str(value).upper() if isinstance(value, bool) else value


class _ByDrill(_Table[DrillResult]):
    queryset = drills_to_tabulate()
    filterset_class = DrillFilters
    oldest_first = staticmethod(oldest_first)


class _BySession(_Table[Session]):
    filterset_class = filter_set(
        "Finding",
        dated_by="date",
        athlete=IdFilter(Athlete),
        squad=IdFilter(Squad, "athlete__squad"),
        kind=OneOfFilter(Session.Kind.values),
    )

    @staticmethod
    def oldest_first(sessions: QuerySet[Session]) -> Iterable[Session]:
        return sessions.reverse().iterator(1000)


class DrillTable(_ByDrill):
    """One row a drill, with its metrics and its session's flag."""

    title = "drills"
    serializer_class = DrillRowSerializer
    rows = staticmethod(drill_rows)


class MuscleTable(_ByDrill):
    """One row for each sensor in each drill. `limit` counts drills."""

    title = "muscles"
    serializer_class = MuscleRowSerializer
    rows = staticmethod(muscle_rows)


class ForceTable(_BySession):
    """One row for each force or jump test in each session. `limit` counts sessions."""

    title = "forces"
    queryset = with_forces(Session.objects.all())
    serializer_class = ForceRowSerializer
    rows = staticmethod(force_rows)


class PainTable(_BySession):
    """One row for each report of pain. `limit` counts sessions."""

    title = "pain"
    queryset = with_pain(Session.objects.all())
    serializer_class = PainRowSerializer
    rows = staticmethod(pain_rows)


_CSV = file_response("text/csv", "Every row that the filters leave, the oldest first.")


@extend_schema_view(list=extend_schema("tables_drills_csv", responses=_CSV, filters=True))
class DrillCsv(DrillTable):
    """The whole table of drills, with the columns of `tables/drills`."""

    pagination_class = None
    content_negotiation_class = AnyAccept


@extend_schema_view(list=extend_schema("tables_muscles_csv", responses=_CSV, filters=True))
class MuscleCsv(MuscleTable):
    """The whole table of muscles, with the columns of `tables/muscles`."""

    pagination_class = None
    content_negotiation_class = AnyAccept


@extend_schema_view(list=extend_schema("tables_forces_csv", responses=_CSV, filters=True))
class ForceCsv(ForceTable):
    """The whole table of forces, with the columns of `tables/forces`."""

    pagination_class = None
    content_negotiation_class = AnyAccept


@extend_schema_view(list=extend_schema("tables_pain_csv", responses=_CSV, filters=True))
class PainCsv(PainTable):
    """The whole table of pain, with the columns of `tables/pain`."""

    pagination_class = None
    content_negotiation_class = AnyAccept
