"""The rules for which screenings, drills and forces count toward a baseline."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace

from django.utils.dateformat import format as format_date

from analysis import Drill, Force, Group, Screening
from clubapp.accounts.models import Club
from sessions.flags.records import Record, injuries_after, injuries_during
from sessions.models import Routine, Session
from sessions.models.routine import FOLLOW_UP_KINDS, ROUTINE_DAYS

FOLLOWED_UP = "This is the screening that is being followed up."


@dataclass(frozen=True)
class Kinds:
    """The kinds of screening that make up one baseline."""

    routine: Routine
    match_kind: Session.Kind  # legs recover from day to day, so MD+1 and MD+2 are never mixed
    pre_season: bool

    def reason_against(self, session: Session) -> str | None:
        if session.kind == Session.Kind.BASELINE:
            return None
        if session.kind == Session.Kind.PRE_SEASON:
            return None if self.pre_season else "The club does not count pre-season screenings."
        if not self.routine.includes(session):
            return f"Not a routine {self.routine.kind_on(session.date).label} screening."
        if session.kind != self.match_kind:
            return f"The club's routine screening has since moved to {self.match_kind.label}."
        return None


@dataclass(frozen=True)
class BaselineEntry:
    """One screening's part in a baseline."""

    club: Club
    record: Record
    drills: tuple[Drill, ...]  # those that count
    omissions: tuple[str, ...]  # why the others do not
    set_aside: bool = False  # it is in no baseline, but counts toward a change that has lasted
    forces: tuple[Force, ...] = ()  # those that count

    @property
    def counts(self) -> bool:
        return bool(self.drills or self.forces)

    @property
    def screening(self) -> Screening:
        return replace(self.record.screening, drills=self.drills, forces=self.forces)

    @property
    def names(self) -> list[str | None]:
        return [drill.name for drill in self.drills]

    @property
    def titles(self) -> list[str]:
        drills = [self.club.drill_title(drill.name) for drill in self.drills]
        return [*drills, *map(_title, self.forces)]

    @property
    def tests(self) -> list[str]:
        return [force.name for force in self.forces]


def entry_of(club: Club, record: Record, today: datetime.date, kinds: Kinds) -> BaselineEntry:
    """What counts of a screening on a later day. Injuries after `today` play no part."""
    if reason := _against_the_day(record, today, kinds):
        return BaselineEntry(club, record, (), (reason,), _is_set_aside(record, today, kinds))
    reasons = [(each, _against_the_drill(each, record, today)) for each in record.screening.drills]
    tests = [(x, _injury_after([x.group], record, today)) for x in record.screening.forces]
    omissions = [f"{club.drill_title(drill.name)}: {why}" for drill, why in reasons if why]
    omissions += [f"{_title(force)}: {why}" for force, why in tests if why]
    return BaselineEntry(
        club,
        record,
        drills=tuple(drill for drill, why in reasons if not why),
        omissions=tuple(dict.fromkeys(omissions)),
        forces=tuple(force for force, why in tests if not why),
    )


def followed_up(entry: BaselineEntry) -> BaselineEntry:
    """A follow-up is not judged against the screening that called for it."""
    return BaselineEntry(
        entry.club, entry.record, (), (FOLLOWED_UP,), entry.counts or entry.set_aside
    )


def flaw_of(drill: Drill) -> str | None:
    """Why a drill is no example of anything, however the athlete was."""
    if drill.name is None:
        return "it counts once it has been named on the session's page."
    channels = drill.metrics.channels
    targets = [each for each in channels if each.muscle in drill.targets]
    if any(each.peak is None for each in targets) or all(each.peak is None for each in channels):
        return "the signal of a target muscle was too poor to measure."
    return None


def _against_the_day(record: Record, today: datetime.date, kinds: Kinds) -> str | None:
    if restart := record.restart_by(today):
        return f"The baseline was restarted on {_day(restart.date)}: {restart.reason}"
    if record.exclusion:
        return f"Excluded: {record.exclusion.reason}"
    if record.repeats:
        return f"The same recording as on {_day(record.repeats)}, and it counts only once."
    if reason := kinds.reason_against(record.session):
        return reason
    if injuries := injuries_during(record.date, record.injuries):
        return f"Screened with no return yet from the injury of {_day(injuries[0].date)}."
    if record.rested:
        return "Flagged and then rested, so it never proved safe."
    return None


def _is_set_aside(record: Record, today: datetime.date, kinds: Kinds) -> bool:
    """A sound recording of a playing athlete, which is out only because of its flag or its day."""
    void = record.restart_by(today) or record.exclusion or record.repeats
    if void or injuries_during(record.date, record.injuries):
        return False
    session = record.session
    if session.kind in ROUTINE_DAYS and not kinds.routine.includes(session):
        return True
    counts = session.kind in (kinds.match_kind, Session.Kind.BASELINE)
    return session.kind in FOLLOW_UP_KINDS or (counts and record.rested)


def _against_the_drill(drill: Drill, record: Record, today: datetime.date) -> str | None:
    return _injury_after(drill.groups, record, today) or flaw_of(drill)


def _injury_after(groups: Sequence[Group], record: Record, today: datetime.date) -> str | None:
    for injury in injuries_after(record.date, record.injuries):
        if injury.date <= today and injury.group in groups:
            return f"the {injury.group} injury of {_day(injury.date)} followed."
    return None


def _title(force: Force) -> str:
    return f"Force in the {force.name.replace('_', ' ')}"


def _day(date: datetime.date) -> str:
    return format_date(date, "j M Y")
