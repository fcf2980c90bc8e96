"""The last 7 and 28 days of running against the athlete's usual. It is context, and no verdict."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from django.db.models import Max, Min

from athletes.load import DayLoad, daily_load
from athletes.models import Athlete, Injury

DAY, WEEK = datetime.timedelta(days=1), datetime.timedelta(weeks=1)
WINDOWS = (1, 4)  # in weeks
USUAL_WEEKS = 12  # before a window
FEWEST_WEEKS = 3


@dataclass(frozen=True)
class Measure:
    key: str
    title: str
    unit: str
    scale: float = 1  # from the stored unit
    decimals: int = 0
    is_peak: bool = False  # days are not added up

    def text(self, stored: float) -> str:
        return f"{stored * self.scale:,.{self.decimals}f} {self.unit}"

    def days_of(self, days: Sequence[DayLoad]) -> list[tuple[DayLoad, float]]:
        return [(each, value) for each in days if (value := getattr(each, self.key)) is not None]

    def over(self, days: Sequence[DayLoad]) -> float | None:
        values = [value for _, value in self.days_of(days)]
        return (max(values) if self.is_peak else sum(values)) if values else None


MEASURES = (
    Measure("minutes", "Time", "min"),
    Measure("distance_m", "Distance", "km", scale=0.001, decimals=1),
    Measure("high_speed_m", "High-speed distance", "m"),
    Measure("sprint_m", "Sprint distance", "m"),
    Measure("top_speed_m_s", "Top speed", "m/s", decimals=1, is_peak=True),
)
CHARTED = (*MEASURES[1:4], MEASURES[0])  # minutes stand in for a distance that a club lacks


@dataclass(frozen=True)
class Total:
    measure: Measure
    value: float | None
    usual: float | None  # for as many days; of top speed, the best
    is_partial: bool  # some of the sessions lack the measure

    @property
    def words(self) -> str:
        if self.value is None:
            return "No record"
        return f"{'At least ' if self.is_partial else ''}{self.measure.text(self.value)}"

    @property
    def against_usual(self) -> str:
        if self.usual is None:
            return ""
        usual = f"{'best' if self.measure.is_peak else 'usual'} {self.measure.text(self.usual)}"
        if self.value is None or self.is_partial or not self.usual:
            return usual.capitalize()
        return f"{self.value / self.usual:.0%} of the {usual}"


@dataclass(frozen=True)
class Window:
    days: int
    recorded_days: int
    usual_days: float | None  # with a record; None with too few earlier weeks
    totals: dict[Measure, Total]

    @property
    def coverage(self) -> str:
        usual = "no usual yet" if self.usual_days is None else f"usually {self.usual_days:.0f}"
        return f"{self.recorded_days} of {self.days}, {usual}"


@dataclass(frozen=True)
class LoadSummary:
    until: datetime.date
    last_recorded: datetime.date
    windows: tuple[Window, ...]

    method = (
        f"The usual is the mean week of the {USUAL_WEEKS} before, without weeks of injury or with "
        "no record. A day with no record may be rest or may be missing, so compare the days too."
    )

    @property
    def rows(self) -> list[tuple[Measure, list[Total]]]:
        """The measures that the club records."""
        rows = ((x, [each.totals[x] for each in self.windows]) for x in MEASURES)
        return [
            (measure, totals)
            for measure, totals in rows
            if any(each.value is not None or each.usual is not None for each in totals)
        ]


def load_summary(athlete: Athlete, today: datetime.date) -> LoadSummary | None:
    """None for an athlete with no load on record."""
    dates = athlete.loads.filter(date__lte=today).aggregate(first=Min("date"), last=Max("date"))
    if dates["last"] is None:
        return None
    # In the morning today's running is still to come, and must not count as a day off.
    until = today if dates["last"] == today else today - DAY
    days = daily_load(athlete, until - (USUAL_WEEKS + max(WINDOWS)) * WEEK, until)
    injuries = list(athlete.injuries.all())
    windows = (_window(days, until, weeks, dates["first"], injuries) for weeks in WINDOWS)
    return LoadSummary(until, dates["last"], tuple(windows))


def _window(
    days: Sequence[DayLoad],
    until: datetime.date,
    weeks: int,
    first: datetime.date,
    injuries: Sequence[Injury],
) -> Window:
    own = [each for each in days if each.date > until - weeks * WEEK]
    ends = (until - (weeks + back) * WEEK for back in range(USUAL_WEEKS))
    earlier = [
        week
        for end in ends
        # A week that began before the records did is only part of one.
        if end - WEEK + DAY >= first and not any(_was_out(each, end) for each in injuries)
        if (week := [each for each in days if end - WEEK < each.date <= end])
    ]
    return Window(
        days=7 * weeks,
        recorded_days=len(own),
        usual_days=weeks * fmean(map(len, earlier)) if len(earlier) >= FEWEST_WEEKS else None,
        totals={
            each: Total(each, each.over(own), _usual(each, earlier, weeks), _lacks(each, own))
            for each in MEASURES
        },
    )


def _usual(measure: Measure, earlier: Sequence[Sequence[DayLoad]], weeks: int) -> float | None:
    whole = (measure.over(week) for week in earlier if measure.is_peak or not _lacks(measure, week))
    totals = [each for each in whole if each is not None]
    if len(totals) < FEWEST_WEEKS:
        return None
    return max(totals) if measure.is_peak else weeks * fmean(totals)


def _lacks(measure: Measure, days: Sequence[DayLoad]) -> bool:
    return any(getattr(x, measure.key) is None or measure.key in x.partial for x in days)


def _was_out(injury: Injury, week_ending: datetime.date) -> bool:
    back = injury.returned_on or datetime.date.max
    return injury.date <= week_ending and back > week_ending - WEEK + DAY
