"""Return to play: an athlete's rehab screenings against the baseline from before each injury."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from analysis import Group, Side
from analysis.risk.recovery import MuscleRecovery, Recovery, return_to_play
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

    def _place(self, each: MuscleRecovery) -> tuple[bool, bool, str]:
        return each.muscle.group != self.injury.group, each.side != self.injury.side, each.muscle


def rehabs_of(athlete: Athlete) -> list[Rehab]:
    """The newest injury first; one with no rehab screening only until the athlete has returned."""
    injuries = list(athlete.injuries.all())
    sessions = athlete.sessions.filter(kind=Session.Kind.REHAB)
    last = sessions.values_list("date", flat=True).first()
    if not (injuries and last):
        return [Rehab(each, []) for each in injuries if each.returned_on is None]
    baselines = Baselines(athlete, last, last)
    flags = IssuedFlag.objects.filter(session__in=sessions, superseded_at=None)
    spreads = {flag.session_id: flag.risk.squad_spread for flag in flags}
    rehabs = []
    for injury in injuries:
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
            steps.append(Step(record.session, (record.date - injury.date).days, recovery))
        if steps or injury.returned_on is None:
            rehabs.append(Rehab(injury, steps))
    return rehabs


def _pools_with(earlier: Record, latest: Record) -> bool:
    """Two recordings of one day share its placement, so the second is no new evidence."""
    void = earlier.exclusion or earlier.restart_by(latest.date)
    return not void and datetime.timedelta(0) < latest.date - earlier.date <= POOLED_WITHIN


def _belongs(record: Record, injury: Injury, injuries: Sequence[Injury]) -> bool:
    """A rehab screening after the return still follows that injury, until there is another."""
    if record.session.kind != Session.Kind.REHAB or record.date < injury.date:
        return False
    still_out = record.date <= (injury.returned_on or datetime.date.max)
    return still_out or not any(injury.date < each.date <= record.date for each in injuries)
