"""Each drill of an athlete's report: as last done, beside the usual range, and over time."""

import datetime
from collections.abc import Iterator, Sequence

from analysis import Drill
from analysis.metrics.dictionary import DRILL_METRICS, METRICS, Metric
from analysis.metrics.results import NOT_YET_MEASURED, ChannelMetrics, Metrics
from analysis.risk.usual import Range, UsualRanges, usual_ranges
from athletes.models import Athlete
from sessions.common.pdf import day
from sessions.common.pdf_charts import Point, Timeline
from sessions.flags.baseline import Baselines
from sessions.flags.records import Record
from sessions.models import IssuedFlag

CHARTED = ("amplitude_imbalance", "target_imbalance", "compensation")
EXPLAINED = ("peak", *DRILL_METRICS)


def drill_sections(
    athlete: Athlete, flags: Sequence[IssuedFlag], timeline: Timeline
) -> list[dict[str, object]]:
    """A drill with no name has no history, so it is shown only from the last day."""
    if not flags:
        return []
    last_day = flags[-1].session.date
    baselines = Baselines(athlete, last_day, last_day)
    records = {each.session.pk: each for each in baselines.own if each.date >= timeline.first}
    sections: list[dict[str, object]] = []
    shown_from: dict[str | None, datetime.date] = {}
    for flag in reversed(flags):
        if (record := records.get(flag.session_id)) is None:
            continue
        wanted = [
            at
            for at, drill in enumerate(record.screening.drills)
            if shown_from.setdefault(drill.name, record.date if drill.name else last_day)
            == record.date
        ]
        if not wanted:
            continue
        risk = flag.risk
        usual = usual_ranges(record.screening, baselines.history(record.date), spread=risk.spread)
        for at in wanted:
            drill = record.screening.drills[at]
            sections.append(
                {
                    "title": athlete.club.drill_title(drill.name),
                    "date": day(record.date),
                    "level": risk.drills[at].level,
                    "provisional": risk.drills[at].provisional,
                    "rows": list(_rows(drill, usual[at])),
                    "charts": list(_charts(drill, usual[at], list(records.values()), timeline)),
                }
            )
    return sections


def _rows(drill: Drill, usual: UsualRanges) -> Iterator[dict[str, object]]:
    for channel, ranges in zip(drill.metrics.channels, usual.channels, strict=True):
        if channel.muscle and channel.muscle in drill.targets:
            site = f"{channel.side or ''} {channel.muscle.words}".strip()
            peak = METRICS["peak"]
            yield _row(f"{peak.title}, {site}", peak, channel, channel.unit, ranges.get("peak"))
    unit = drill.metrics.unit_of(drill.targets)
    for key, metric in DRILL_METRICS.items():
        # Coherence is of the two hamstring heads, and says nothing in another group's drill.
        if not key.startswith("coherence") or "hamstring" in drill.groups:
            yield _row(metric.title, metric, drill.metrics, unit, usual.drill.get(key))


def _row(
    title: str,
    metric: Metric,
    measured: Metrics | ChannelMetrics,
    unit: str | None,
    usual: Range | None,
) -> dict[str, object]:
    value = getattr(measured, metric.key)
    if value is None:
        why = measured.missing.get(metric.key, NOT_YET_MEASURED)
        return {"title": title, "value": None, "why": why}
    row: dict[str, object] = {"title": title, "value": metric.text(value, unit)}
    if usual is None:
        return row | {"usual": "None yet", "outside": ""}
    return row | {
        "usual": f"{usual.low:z.{metric.decimals}f} to {metric.text(usual.high, unit)}",
        "outside": usual.outside(value, metric.decimals).capitalize(),
    }


def _charts(
    drill: Drill, usual: UsualRanges, records: Sequence[Record], timeline: Timeline
) -> Iterator[dict[str, object]]:
    for metric in (METRICS[key] for key in CHARTED):
        points = [
            Point(record.date, value)
            for record in records
            for each in record.screening.drills
            if each.name == drill.name and (value := getattr(each.metrics, metric.key)) is not None
        ]
        if drill.name and points:
            title = f"{metric.title} ({metric.unit})"
            yield timeline.chart(title, points, usual=usual.drill.get(metric.key), covering=(0,))
