"""A rehab's series laid out for SVG, from the injury forward to the return."""

import datetime
from dataclasses import dataclass

from sessions.common.svg_charts import MARGIN, Axis, Chart, Mark
from sessions.rehab.progress import Progress
from sessions.rehab.series import Sample, Series, series_of

_TALL, _SHORT = 128, 56  # in pixels
_LABEL_WIDTH = 18  # in % of the chart's, on a phone
_SHORTEST = datetime.timedelta(weeks=1)


@dataclass(frozen=True)
class Dot:
    sample: Sample
    x: float
    y: float
    ends: list[float]  # of its interval


class Panel:
    def __init__(self, series: Series, axis: Axis) -> None:
        self.series = series
        self.height = _SHORT if series.margin is None else _TALL
        y = Chart(axis, (), limits=series.limits, height=self.height).y
        self.dots = [
            Dot(each, axis.x(each.date), y(each.value), [y(end) for end in each.interval or ()])
            for each in series.samples
        ]
        self.line = " ".join(f"{each.x},{each.y}" for each in self.dots)
        self.before = None if series.before is None else y(series.before)
        self.margin = None if series.margin is None else y(series.margin)
        levels = [x for x in (series.before, series.margin) if x is not None] or [*series.limits]
        if series.limits[0] < min(levels) - 10:
            levels.append(series.limits[0])
        self.scale = [(y(each), f"{each:z.0f}".replace("-", "\N{MINUS SIGN}")) for each in levels]


@dataclass(frozen=True)
class Charts:
    axis: Axis
    days: list[Mark]  # today or the return first, then the injury and the expected return
    panels: list[Panel]

    @property
    def labels(self) -> list[Mark]:
        """Of the days that have room for one."""
        kept: list[Mark] = []
        for each in self.days:
            if all(abs(each.x - other.x) > _LABEL_WIDTH for other in kept):
                kept.append(each)
        return kept


def span_of(progress: Progress) -> tuple[datetime.date, datetime.date]:
    injury = progress.injury
    end = progress.returned_on or max(progress.today, injury.expected_return or progress.today)
    return injury.date, max(end, injury.date + _SHORTEST)


def charts_of(progress: Progress) -> Charts:
    first, last = span_of(progress)
    axis = Axis(first - MARGIN / 2, last + MARGIN / 2)
    days = {progress.date: "Return" if progress.returned_on else "Today"}
    days.setdefault(first, "Injury")
    if progress.days_to_go and (expected := progress.injury.expected_return):
        days.setdefault(expected, "Expected")
    return Charts(
        axis,
        [Mark(axis.x(date), words) for date, words in days.items()],
        [Panel(each, axis) for each in series_of(progress.evidence)],
    )
