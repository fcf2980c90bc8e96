"""An athlete's results over time, and the squad's latest side by side."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from django.db.models import F, QuerySet, Window
from django.db.models.functions import RowNumber

from analysis.assessments import KINDS, kind_of
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Metric, Outcome
from athletes.models import Athlete, Squad
from clubapp.accounts.access import Access
from sessions.models import Assessment

RANKED_FOR = datetime.timedelta(days=365)


@dataclass(frozen=True)
class Course:
    """One headline figure through the results that can be compared."""

    condition: str
    points: tuple[tuple[Assessment, Metric], ...]  # oldest first; each has a value

    @property
    def latest(self) -> Metric:
        return self.points[-1][1]

    @property
    def change(self) -> float | None:
        """Since the result before."""
        values = [metric.value for _, metric in self.points[-2:]]
        numbers = [x for x in values if isinstance(x, int | float) and not isinstance(x, bool)]
        return numbers[1] - numbers[0] if len(numbers) == 2 else None


@dataclass(frozen=True)
class History:
    kind: Kind[Any]
    assessments: tuple[Assessment, ...]  # newest first, finished or not
    courses: tuple[Course, ...]  # the latest condition's first


def listed(access: Access) -> QuerySet[Assessment]:
    """With their metrics, but without their plots."""
    rows = Assessment.objects.visible_to(access).select_related("athlete", "result")
    return rows.defer("survey_json", "result__outcome_json", "result__kept")


def histories(access: Access, athlete: Athlete) -> list[History]:
    """One for each kind that the athlete has done, in one query."""
    own = sorted(listed(access).filter(athlete=athlete), key=lambda x: KINDS.index(x.kind))
    by_kind = {key: tuple(rows) for key, rows in groupby(own, lambda each: each.kind)}
    return [History(kind_of(key), rows, _courses(rows)) for key, rows in by_kind.items()]


def _courses(newest_first: Sequence[Assessment]) -> tuple[Course, ...]:
    points: dict[tuple[str, str, str], list[tuple[Assessment, Metric]]] = {}
    for each in newest_first:
        if each.status == Assessment.Status.DONE:
            for metric in each.result.metrics:
                if metric.headline and metric.value is not None:
                    key = (each.result.condition, metric.key, metric.unit)
                    points.setdefault(key, []).insert(0, (each, metric))
    return tuple(Course(condition, tuple(own)) for (condition, *_), own in points.items())


def ranking(
    access: Access, kind: Kind[Any], today: datetime.date, squad: Squad | None = None
) -> tuple[Outcome, list[Assessment]] | None:
    """From each current athlete's latest result of the past year, with those results."""
    athletes = Athlete.objects.visible_to(access).current(today)
    done = Assessment.objects.visible_to(access).filter(
        kind=kind.key,
        status=Assessment.Status.DONE,
        date__gte=today - RANKED_FOR,
        athlete__in=athletes.filter(squad=squad) if squad else athletes,
    )
    age = Window(RowNumber(), F("athlete"), ["-date", "-created_at"])
    newest = list(done.annotate(age=age).filter(age=1).values_list("pk", flat=True))
    latest = list(done.filter(pk__in=newest).select_related("athlete", "result"))
    if kind.rank is None or not latest:
        return None
    return kind.rank({each.athlete.pseudonym: each.result.outcome for each in latest}), latest
