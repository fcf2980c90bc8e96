"""Return to play: an athlete's rehab screenings against the baseline from before each injury."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from analysis import Force, Group, Side, Symptom
from analysis.risk.recovery import MuscleRecovery, Recovery, return_to_play
from analysis.risk.usual import UsualForce, force_ranges
from athletes.models import Athlete, Injury
from sessions.flags.baseline import Baselines
from sessions.flags.records import Record
from sessions.models import IssuedFlag, Session

POOLED_WITHIN = datetime.timedelta(weeks=2)


@dataclass(frozen=True)
class Step:
    session: Session
    day: int  # since the injury
    recovery: Recovery
    forces: dict[Force, dict[Side, UsualForce]]  # the day's, each with the usual before the injury
    symptoms: Sequence[Symptom]
    counts: bool  # False if it was excluded, or is an earlier recording sent again

    @property
    def pains(self) -> dict[str, float]:
        """The worse of "on testing" and "at rest" in each place."""
        rising = sorted(self.symptoms, key=lambda each: each.pain)
        return {f"{each.side or ''} {each.region}".strip(): each.pain for each in rising}


@dataclass(frozen=True)
class LegForce:
    value: float
    unit: str
    usual: UsualForce | None

    @property
    def change_percent(self) -> float | None:
        return self.usual.change_percent(self.value) if self.usual else None


@dataclass(frozen=True)
class Rehab:
    injury: Injury
    steps: list[Step]  # the oldest first

    @property
    def by_muscle(self) -> list[tuple[str, list[MuscleRecovery | None]]]:
        """A row for each muscle and side, the injured group's first, with a cell for each step."""
        rows: dict[str, list[MuscleRecovery | None]] = {}
        readings = [
            (at, each) for at, step in enumerate(self.steps) for each in step.recovery.muscles
        ]
        readings.sort(key=lambda each: self._place(each[1]))
        for at, each in readings:
            title = f"{each.side or ''} {each.muscle.words}".strip().capitalize()
            rows.setdefault(title, [None] * len(self.steps))[at] = each
        return list(rows.items())

    @property
    def by_test(self) -> list[tuple[str, list[LegForce | None]]]:
        """The same for each leg in each force test."""
        readings = [
            (at, force, side, LegForce(value, force.unit, usual.get(side)))
            for at, step in enumerate(self.steps)
            for force, usual in step.forces.items()
            for side in Side
            if (value := force.of(side))
        ]
        group, injured = self.injury.group, self.injury.side
        readings.sort(key=lambda x: (x[1].group != group, x[1].name, x[2] != injured))
        rows: dict[str, list[LegForce | None]] = {}
        for at, force, side, leg in readings:
            title = f"{force.name.replace('_', ' ')}, {side}"
            rows.setdefault(title, [None] * len(self.steps))[at] = leg
        return list(rows.items())

    def _place(self, each: MuscleRecovery) -> tuple[bool, bool, str]:
        return each.muscle.group != self.injury.group, each.side != self.injury.side, each.muscle


def rehabs_of(athlete: Athlete, only: Sequence[Injury] = ()) -> list[Rehab]:
    """The newest injury first; one with no rehab screening only until the athlete has returned."""
    injuries = list(athlete.injuries.all())
    sessions = athlete.sessions.filter(kind=Session.Kind.REHAB)
    last = sessions.values_list("date", flat=True).first()
    if not (injuries and last):
        return [Rehab(each, []) for each in only or injuries if each.returned_on is None]
    baselines = Baselines(athlete, last, last)
    flags = IssuedFlag.objects.filter(session__in=sessions, superseded_at=None)
    spreads = {flag.session_id: flag.risk.squad_spread for flag in flags}
    rehabs = []
    for injury in only or injuries:
        group = Group(injury.group) if injury.group in list(Group) else None
        records = [each for each in baselines.own if _belongs(each, injury, injuries)]
        side = Side(injury.side) if injury.side in list(Side) else None
        steps = []
        for record in records:
            # As of the screening's day, so that a change of sensors since the injury is heeded.
            entries = baselines.entries(record.date)
            before = [
                each.screening for each in entries if each.counts and each.record.date < injury.date
            ]
            spread = spreads.get(record.session.pk, 1.0)
            by_day = {x.date: x.screening for x in records if _pools_with(x, record)}
            recovery = return_to_play(
                record.screening,
                before,
                group,
                spread=spread,
                side=side,
                earlier=[*by_day.values()],
            )
            forces = force_ranges(record.screening, before, spread=spread, apart=True)
            number = (record.date - injury.date).days
            counts = not (record.exclusion or record.repeats)
            steps.append(Step(record.session, number, recovery, forces, record.symptoms, counts))
        if steps or injury.returned_on is None:
            rehabs.append(Rehab(injury, steps))
    return rehabs


def _pools_with(earlier: Record, latest: Record) -> bool:
    """Two recordings of one day share its placement, so the second is no new evidence."""
    void = earlier.exclusion or earlier.repeats or earlier.restart_by(latest.date)
    return not void and datetime.timedelta(0) < latest.date - earlier.date <= POOLED_WITHIN


def _belongs(record: Record, injury: Injury, injuries: Sequence[Injury]) -> bool:
    """A rehab screening after the return still follows that injury, until there is another."""
    if record.session.kind != Session.Kind.REHAB or record.date < injury.date:
        return False
    still_out = record.date <= (injury.returned_on or datetime.date.max)
    return still_out or not any(injury.date < each.date <= record.date for each in injuries)
