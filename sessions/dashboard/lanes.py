"""One lane of an athlete's timeline for each kind of measure."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from analysis import Group, Side
from analysis.findings import WORST_PAIN
from athletes.load import DayLoad
from athletes.load_summary import Measure
from sessions.common.svg_charts import Axis, Chart, Value, address_of
from sessions.dashboard.metric_series import Series
from sessions.flags.display import raised_by
from sessions.models import IssuedFlag, PainReport, Session
from sessions.models.findings import REGIONS
from sessions.models.session import EXAMINE_FROM
from sessions.models.verdict import Standing
from sessions.screenings.findings.history import ForceHistory, Leg

LOW, MEDIUM, TALL = 52, 72, 104  # in pixels


@dataclass(frozen=True)
class Trace:
    chart: Chart
    side: str = ""  # "left", "right" or "both" gives it that colour and shape
    style: str = "joined"  # or "stems", "hollow" stems, or "bars"


@dataclass(frozen=True)
class Latest:
    words: str
    detail: str = ""
    side: str = ""


@dataclass(frozen=True)
class Lane:
    title: str
    date: datetime.date  # of what `latest` says
    latest: Sequence[Latest]
    traces: Sequence[Trace]  # on one scale
    decimals: int = 0
    ruled_at: float | None = None

    @property
    def scale(self) -> Chart:
        return self.traces[0].chart

    @property
    def rule(self) -> float | None:
        return None if self.ruled_at is None else self.scale.y(self.ruled_at)


def flag_lane(axis: Axis, group: Group, flags: Sequence[IssuedFlag]) -> Lane | None:
    values = [
        _value(
            flag.session,
            each.score,
            f"{each.level}, score {each.score:.2f}. {raised_by(each)}".removesuffix("."),
            Standing(each.level),
        )
        for flag in flags
        if (each := flag.risk.of_group(group)).score is not None
    ]
    if not values:
        return None
    chart = Chart(axis, values, limits=(0, 1), height=LOW)
    latest = Latest(values[-1].words.partition(". ")[0].capitalize())
    return Lane("Flag", values[-1].date, [latest], [Trace(chart)])


def emg_lane(axis: Axis, drill: str, series: Series) -> Lane | None:
    if not (values := series.values):
        return None
    chart = Chart(axis, values, series.usual, series.since, limits=(0,), height=MEDIUM)
    usual = f"usual {series.usual_words}" if series.usual else "no usual range yet"
    latest = Latest(f"{series.metric.title} {values[-1].words}", f"{usual}; under 0, left is lower")
    return Lane(f"sEMG: {drill}", values[-1].date, [latest], [Trace(chart)], ruled_at=0)


def force_lane(axis: Axis, history: ForceHistory) -> Lane:
    last, legs = history.last, history.legs
    height = TALL if len(legs) > 1 else LOW
    traces = [Trace(leg_chart(axis, history, leg, height), leg.name) for leg in legs]
    latest = [Latest(f"{leg.title} {leg.summary}", leg.usual_words, leg.name) for leg in legs]
    title = f"Force: {last.title}" if last.force else last.title
    return Lane(title, last.session.date, latest, traces, last.decimals)


def leg_chart(axis: Axis, history: ForceHistory, leg: Leg, height: int) -> Chart:
    last = history.last
    values = [
        _value(session, number, f"{leg.title.lower()} {number:.{last.decimals}f} {last.unit}")
        for session, number in leg.values
    ]
    return Chart(axis, values, leg.band, history.since, history.limits, height)


def pain_lane(axis: Axis, reports: Sequence[PainReport], flagged_from: int) -> Lane:
    """Reports are not joined by a line, since the days between them were not asked about."""
    traces = [
        Trace(_out_of_ten(axis, values), side or "both", style)
        for side in (*Side, "")
        for when, style in ((PainReport.When.TESTING, "stems"), (PainReport.When.REST, "hollow"))
        if (
            values := [
                _value(each.session, each.pain, str(each).lower())
                for each in reports
                if (each.side, each.when) == (side, when)
            ]
        )
    ]
    last = reports[-1]
    latest = [
        Latest(
            f"{each.side} {each.pain:g} of 10 {each.get_when_display()}".strip().capitalize(),
            side=each.side or "both",
        )
        for each in reversed(reports)
        if each.session.date == last.session.date
    ]
    title = f"Pain: {REGIONS.get(last.region, last.region.capitalize())}"
    threshold = flagged_from if last.symptom.group else None
    return Lane(title, last.session.date, latest, traces, ruled_at=threshold)


def soreness_lane(axis: Axis, sessions: Sequence[Session]) -> Lane | None:
    values = [
        _value(x, x.soreness, f"{x.soreness} of 10") for x in sessions if x.soreness is not None
    ]
    if not values:
        return None
    latest, trace = Latest(values[-1].words), Trace(_out_of_ten(axis, values))
    return Lane("Soreness", values[-1].date, [latest], [trace], ruled_at=EXAMINE_FROM)


def load_lane(axis: Axis, measure: Measure, days: Sequence[DayLoad]) -> Lane | None:
    values = [
        Value(
            each.date,
            number * measure.scale,
            f"{'at least ' if measure.key in each.partial else ''}{measure.text(number)}",
        )
        for each, number in measure.days_of(days)
    ]
    if not values:
        return None
    # A scale from 0 to 0 would draw a day of no sprints half way up.
    chart = Chart(axis, values, limits=(0, 1), height=LOW)
    latest = Latest(values[-1].words.capitalize())
    return Lane(measure.title, values[-1].date, [latest], [Trace(chart, "both", "bars")])


def _out_of_ten(axis: Axis, values: Sequence[Value]) -> Chart:
    return Chart(axis, values, limits=(0, WORST_PAIN), height=LOW)


def _value(session: Session, number: float, words: str, standing: Standing | None = None) -> Value:
    return Value(session.date, number, words, address_of(session.pk), standing)
