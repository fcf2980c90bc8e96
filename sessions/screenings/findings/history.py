"""An athlete's force, pain and soreness over time, for the pages and the report to draw."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from analysis import Group, Screening
from analysis.risk.results import FULL_BASELINE
from analysis.risk.usual import Range, UsualForce, force_ranges
from athletes.models import Athlete
from sessions.flags.baseline import Baselines
from sessions.models import PainReport, Session
from sessions.models.flags import flags_in_force
from sessions.screenings.findings.readings import Reading, readings_in
from sessions.screenings.findings.save import LEGS
from sessions.screenings.findings.usual import SHOWN_WINDOW

DAY = datetime.timedelta(days=1)


@dataclass(frozen=True)
class Leg:
    """One leg in one test, or both together. Numbers are in the unit of the test's last reading."""

    name: str  # "left", "right" or "both"
    values: list[tuple[Session, float]]
    last: Reading
    usual: UsualForce | None  # as of that reading, in the base unit

    @property
    def title(self) -> str:
        return "Both legs" if self.name == "both" else self.name.capitalize()

    @property
    def summary(self) -> str:
        """The last value, and its change from the usual."""
        if (value := self.last.values.get(self.name)) is None:
            return "not measured"
        change = f" ({self.usual.change_percent(value):+z.0f}%)" if self.usual else ""
        return self.last.text(value) + change

    @property
    def band(self) -> Range | None:
        band = self.usual.band if self.usual else None
        return band and Range(*map(self.last.scaled, (band.low, band.usual, band.high)))

    @property
    def usual_words(self) -> str:
        if self.usual is None:
            return "no usual yet"
        last, usual, band = self.last, self.usual.usual, self.usual.band
        if band:
            return f"usual {last.text(usual)} ({last.number(band.low)} to {last.number(band.high)})"
        if last.force is None:
            return f"recent median {last.text(usual)}"
        return f"usual {last.text(usual)}, baseline {self.usual.baseline_size} of {FULL_BASELINE}"


@dataclass(frozen=True)
class ForceHistory:
    readings: Sequence[Reading]  # the oldest first
    usual: dict[str, UsualForce]  # by leg, as of the last of them
    since: datetime.date  # a restart of the baseline, before which the usual says nothing

    @property
    def last(self) -> Reading:
        return self.readings[-1]

    @property
    def legs(self) -> list[Leg]:
        last = self.last
        return [
            Leg(leg, values, last, self.usual.get(leg))
            for leg in LEGS
            if (
                values := [
                    (each.session, last.scaled(each.values[leg]))
                    for each in self.readings
                    if leg in each.values
                ]
            )
        ]

    @property
    def limits(self) -> tuple[float, float]:
        """Of one scale for every leg, so that they can be compared by eye."""
        legs = self.legs
        numbers = [number for leg in legs for _, number in leg.values]
        numbers += [end for leg in legs if (band := leg.band) for end in (band.low, band.high)]
        return min(numbers), max(numbers)


def sessions_between(athlete: Athlete, first: datetime.date, last: datetime.date) -> list[Session]:
    """The oldest first. An excluded one cannot be trusted, so none of its numbers is drawn."""
    sessions = athlete.sessions.filter(date__range=(first, last), exclusion=None)
    brief = sessions.only("athlete", "date", "kind", "soreness")
    return list(brief.prefetch_related(flags_in_force()).reverse())


def force_histories(sessions: Sequence[Session], baselines: Baselines) -> list[ForceHistory]:
    """The judged tests by muscle group, and then those that are only shown."""
    by_test = defaultdict(list)
    for each in readings_in(sessions):
        by_test[each.key].append(each)
    histories = [_history(own, baselines) for own in by_test.values()]
    return sorted(histories, key=lambda x: ([*Group, None].index(x.last.group), x.last.title))


def _history(readings: Sequence[Reading], baselines: Baselines) -> ForceHistory:
    last, since = readings[-1], datetime.date.min
    date = last.session.date
    if last.force is None:
        recent = sessions_between(last.session.athlete, date - SHOWN_WINDOW, date - DAY)
        earlier = [each.values for each in readings_in(recent) if each.key == last.key]
        usual = {
            leg: UsualForce(median(values), None, len(values))
            for leg in LEGS
            if (values := [each[leg] for each in earlier if leg in each])
        }
        return ForceHistory(readings, usual, since)
    if record := next((x for x in baselines.own if x.session.pk == last.session.pk), None):
        since = record.baseline_start
    flag = last.session.flag
    ranges = force_ranges(
        Screening.from_findings([last.force]),
        baselines.history(date),
        spread=flag.risk.squad_spread if flag else 1.0,
    )
    return ForceHistory(readings, {x.value: each for x, each in ranges[last.force].items()}, since)


def pain_histories(sessions: Sequence[Session]) -> dict[str, list[PainReport]]:
    """By region, the oldest first and each day's worst last."""
    by_id, found = {each.pk: each for each in sessions}, defaultdict(list)
    reports = PainReport.objects.filter(session__in=by_id).order_by("session__date", "pain", "side")
    for each in reports:
        each.session = by_id[each.session_id]
        found[each.region].append(each)
    return dict(sorted(found.items()))
