"""One drill's metrics over time, each with the range that its last screening was held against."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from analysis import Drill
from analysis.metrics.dictionary import DRILL_METRICS, Metric
from analysis.risk.baseline import Site
from analysis.risk.usual import Range, drill_ranges, usual_ranges
from sessions.common.svg_charts import Value, address_of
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
    since: datetime.date  # a restart of the baseline, before which the range says nothing

    @property
    def values(self) -> list[Value]:
        return [
            Value(
                session.date,
                number,
                self.metric.text(number, self.unit),
                address_of(session.pk),
            )
            for session, number in self.readings
            if number is not None
        ]

    @property
    def usual_words(self) -> str:
        ends = (self.usual.low, self.usual.high) if self.usual else ()
        return " to ".join(self.metric.text(end, self.unit) for end in ends)


def ranges_of(record: Record, baselines: Baselines) -> list[tuple[Drill, dict[str, Range]]]:
    """Each drill of a screening, with the usual range of its metrics."""
    history, spread = baselines.history(record.date), _spread(record)
    ranges = drill_ranges(record.screening, history, spread=spread)
    return list(zip(record.screening.drills, ranges, strict=True))


def of_drill(
    done: Sequence[Done], ranges: Sequence[tuple[Drill, dict[str, Range]]]
) -> Iterator[Series]:
    """`ranges` are those of the last screening."""
    since = done[-1][0].baseline_start
    usual = next(own for drill, own in ranges if drill is done[-1][1])
    units = [drill.metrics.unit_of(drill.targets) for _, drill in done]
    for key, metric in DRILL_METRICS.items():
        readings = [
            (record.session, getattr(drill.metrics, key))
            for (record, drill), unit in zip(done, units, strict=True)
            if unit == units[-1] or not metric.has_amplitude
        ]
        yield Series(metric, "", units[-1], readings, usual.get(key), since)


def of_sensors(done: Sequence[Done], baselines: Baselines, metric: Metric) -> Iterator[Series]:
    last, latest = done[-1]
    alone, since = replace(last.screening, drills=(latest,)), last.baseline_start
    (usual,) = usual_ranges(alone, baselines.history(last.date), spread=_spread(last))
    sites = dict(zip(map(Site.of, latest.metrics.channels), usual.channels, strict=True))
    for site in sorted(sites, key=str):
        readings = [
            (record.session, getattr(channel, metric.key))
            for record, drill in done
            for channel in drill.metrics.channels
            if Site.of(channel) == site
        ]
        yield Series(metric, site.words, site.unit, readings, sites[site].get(metric.key), since)


def _spread(record: Record) -> float:
    return flag.risk.spread if (flag := record.session.flag) else 1.0
