"""One drill's metrics over time, each with the athlete's usual range."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from analysis import Drill
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS, METRICS, Metric
from analysis.risk.baseline import Site
from analysis.risk.usual import Range, usual_ranges
from athletes.models import Athlete
from clubapp.accounts.access import Access, Right
from clubapp.accounts.pages import requires
from sessions.common.period import Period
from sessions.common.svg_charts import Axis, Chart, Value
from sessions.flags.baseline import Baselines
from sessions.flags.records import Record
from sessions.models import Session

Done = tuple[Record, Drill]


@dataclass(frozen=True)
class Series:
    metric: Metric
    sensor: str  # empty for a metric of the whole drill
    unit: str | None
    readings: list[tuple[Session, float | None]]
    usual: Range | None

    @property
    def values(self) -> list[Value]:
        return [
            Value(
                session.date,
                number,
                self.metric.text(number, self.unit),
                session.get_absolute_url(),
            )
            for session, number in self.readings
            if number is not None
        ]

    @property
    def usual_words(self) -> str:
        ends = (self.usual.low, self.usual.high) if self.usual else ()
        return " to ".join(self.metric.text(end, self.unit) for end in ends)


@requires(Right.SEE_MEDICAL)
def over_time(request: HttpRequest, access: Access, pk: UUID) -> HttpResponse:
    athlete = get_object_or_404(Athlete.objects.visible_to(access), pk=pk)
    baselines = Baselines(athlete, datetime.date.max, datetime.date.max)
    named = [
        (record, drill)
        for record in baselines.own
        for drill in record.screening.drills
        if drill.name
    ]
    context: dict[str, object] = {"athlete": athlete}
    if named:
        names = sorted({drill.name or "" for _, drill in named})
        name = request.GET.get("drill")
        if name not in names:
            name = _of_most_concern(named[-1][0]) or names[0]
        metric = CHANNEL_METRICS.get(request.GET.get("metric", ""))
        done = [each for each in named if each[1].name == name]
        period = Period.chosen(request.GET, done[0][0].date, done[-1][0].date)
        done = [each for each in done if each[0].date in period]
        context |= {
            "drills": [(each, access.club.drill_title(each)) for each in names],
            "drill": name,
            "channel_metrics": CHANNEL_METRICS.values(),
            "chosen_metric": metric,
            "metrics": METRICS.values(),
            "period": period,
            "panels": _panels(Axis.of(athlete, period), baselines, done, metric) if done else [],
        }
    return render(request, "dashboard/metrics.html", context)


def _of_most_concern(record: Record) -> str | None:
    flag = record.session.flag
    judged = zip(record.screening.drills, flag.risk.drills if flag else (), strict=False)
    scored = [(own.score, drill.name) for drill, own in judged if drill.name and own.score]
    return max(scored)[1] if scored else None


def _panels(
    axis: Axis, baselines: Baselines, done: Sequence[Done], metric: Metric | None
) -> list[tuple[Series, Chart | None]]:
    """The band is the range that the last of these screenings was held against."""
    record, drill = done[-1]
    flag = record.session.flag
    (usual,) = usual_ranges(
        replace(record.screening, drills=(drill,)),
        baselines.history(record.date),
        spread=flag.risk.spread if flag else 1.0,
    )
    since = next((each.date for each in record.restarts if each.date <= record.date), axis.start)
    found = _of_sensors(done, metric, usual.channels) if metric else _of_drill(done, usual.drill)
    return [
        (each, Chart(axis, values, each.usual, since) if (values := each.values) else None)
        for each in found
    ]


def _of_drill(done: Sequence[Done], usual: dict[str, Range]) -> Iterator[Series]:
    units = [drill.metrics.unit_of(drill.targets) for _, drill in done]
    for key, metric in DRILL_METRICS.items():
        readings = [
            (record.session, getattr(drill.metrics, key))
            for (record, drill), unit in zip(done, units, strict=True)
            if unit == units[-1] or not metric.has_amplitude
        ]
        yield Series(metric, "", units[-1], readings, usual.get(key))


def _of_sensors(
    done: Sequence[Done], metric: Metric, usual: Sequence[dict[str, Range]]
) -> Iterator[Series]:
    sites = dict(zip(map(Site.of, done[-1][1].metrics.channels), usual, strict=True))
    for site in sorted(sites, key=str):
        readings = [
            (record.session, getattr(channel, metric.key))
            for record, drill in done
            for channel in drill.metrics.channels
            if Site.of(channel) == site
        ]
        yield Series(metric, site.words, site.unit, readings, sites[site].get(metric.key))
