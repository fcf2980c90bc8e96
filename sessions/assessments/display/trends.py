"""Headline figures over time, drawn as the athlete's other charts are."""

from collections.abc import Sequence
from dataclasses import dataclass

from athletes.models import Injury
from sessions.assessments.display.readings import Reading, latest_of_each_condition, readings
from sessions.assessments.history import History
from sessions.common.svg_charts import Axis, Chart, Value
from sessions.models import Assessment


@dataclass(frozen=True)
class Trends:
    """A result, after those that it can be compared with."""

    assessment: Assessment
    panels: Sequence[tuple[Reading, Chart | None]]
    axis: Axis | None  # None if there is nothing to chart


@dataclass(frozen=True)
class KindSummary:
    history: History
    conditions: Sequence[Trends]  # the latest first
    others: Sequence[Assessment]  # the latest of each condition that is not drawn

    @property
    def unfinished(self) -> list[Assessment]:
        return [x for x in self.history.assessments if x.status != Assessment.Status.DONE]


def trends(assessment: Assessment, history: History, injuries: Sequence[Injury]) -> Trends:
    found = readings(assessment, history, injuries)
    dates = [each.assessment.date for reading in found for each, _ in reading.charted]
    axis = Axis.with_injuries(min(dates), max(dates), injuries) if dates else None
    return Trends(assessment, [(each, _chart(each, axis)) for each in found], axis)


def summary(history: History, injuries: Sequence[Injury], most: int) -> KindSummary:
    latest = latest_of_each_condition(history)
    drawn = [trends(each, history, injuries) for each in latest[:most]]
    return KindSummary(history, drawn, latest[most:])


def _chart(reading: Reading, axis: Axis | None) -> Chart | None:
    values = [
        Value(each.assessment.date, number, each.words, each.assessment.get_absolute_url())
        for each, number in reading.charted
    ]
    return Chart(axis, values, limits=reading.scale) if axis and values else None
