"""Flat tables for Power BI and R: JSON a page at a time, or CSV whole."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from clubapp.api.schema import file_response
from clubapp.api.scoped import ClubViewSet
from clubapp.api.snapshot import one_snapshot
from clubapp.api.views import AnyAccept
from clubapp.web.responses import attachment
from sessions.common.spreadsheet import as_csv
from sessions.models import DrillResult
from sessions.reports.api.serializers import DrillRowSerializer, MuscleRowSerializer
from sessions.reports.rows import Row, drill_rows, drills_to_tabulate, muscle_rows, oldest_first
from sessions.screenings.api.drills import DrillFilters


class _Table(ClubViewSet[DrillResult]):
    queryset = drills_to_tabulate()
    filterset_class = DrillFilters
    serializer_class: type[s.Serializer[Any]]
    title: str
    rows: Callable[[Iterable[DrillResult]], Iterator[Row]]

    def list(self, request: Request) -> Response | HttpResponse:
        with one_snapshot():
            drills = self.filter_queryset(self.get_queryset())
            if (page := self.paginate_queryset(drills)) is not None:
                return self.get_paginated_response(list(self.rows(page)))
            content = as_csv(self._lines(self.rows(oldest_first(drills))))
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


class DrillTable(_Table):
    """One row a drill, with its metrics and its session's flag."""

    title = "drills"
    serializer_class = DrillRowSerializer
    rows = staticmethod(drill_rows)


class MuscleTable(_Table):
    """One row for each sensor in each drill. `limit` counts drills."""

    title = "muscles"
    serializer_class = MuscleRowSerializer
    rows = staticmethod(muscle_rows)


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
