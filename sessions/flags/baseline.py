"""Which earlier screenings a session is judged against.

Only days before the session's own count, so the order of uploads changes no flag.
"""

import datetime
import hashlib
import threading
from collections import defaultdict
from functools import cached_property
from uuid import UUID

from cachetools import LRUCache, cached

from analysis import Screening, SetAside
from analysis.risk.variation import Spread
from analysis.screening import History
from athletes.models import Athlete
from sessions.flags.records import Record, records_of
from sessions.flags.safety import BaselineEntry, Kinds, entry_of, followed_up
from sessions.flags.squads import SquadHistory
from sessions.models import RiskPolicy, Routine, Session
from sessions.models.routine import FOLLOW_UP_KINDS

# How far back the teammates' screenings reach. It bounds the work of each flag.
SQUAD_WINDOW = datetime.timedelta(weeks=8)
FOLLOW_UP_WITHIN = datetime.timedelta(days=4)

MOST_SPREADS = 512  # that are cached; a squad has one a month


class Baselines:
    """All that one athlete's sessions from `first` to `last` are judged against, loaded once."""

    def __init__(self, athlete: Athlete, first: datetime.date, last: datetime.date) -> None:
        self._athlete, self._first, self._last = athlete, first, last
        self.policy = RiskPolicy.of(athlete.club)
        self._routine = Routine.of(athlete.club)
        self.own = records_of(athlete.sessions.filter(date__lte=last))
        self._by_squad: dict[frozenset[UUID], list[Record]] = {}

    def entries(self, date: datetime.date) -> list[BaselineEntry]:
        """Every earlier screening of the athlete's, oldest first, with what counts of it."""
        follows_up = any(self._is_follow_up(x.session) for x in self.own if x.date == date)
        kinds = self._kinds(self._match_kind(date))
        entries = (
            entry_of(self._athlete.club, each, date, kinds) for each in self.own if each.date < date
        )
        return [
            followed_up(each)
            if follows_up and date - each.record.date <= FOLLOW_UP_WITHIN
            else each
            for each in entries
        ]

    def history(self, date: datetime.date) -> History:
        """The athlete's own safe and set-aside screenings before that day, oldest first."""
        return [
            SetAside(entry.record.screening) if entry.set_aside else entry.screening
            for entry in self.entries(date)
            if entry.counts or entry.set_aside
        ]

    def squad(self, date: datetime.date) -> list[Screening]:
        """The teammates' recent safe screenings before that day, oldest first."""
        return [
            entry.screening
            for entry in self._recent(date, date, self._match_kind(date))
            if entry.record.session.athlete_id != self._athlete.pk
        ]

    def false_alarm_rate(self, date: datetime.date) -> float:
        return self._squads.own_rate(self._athlete.pk, date) or self.policy.false_alarm_rate

    def spread(self, date: datetime.date) -> Spread:
        """How much the squad varies from day to day, as it was known when that month began."""
        athletes: dict[object, list[BaselineEntry]] = defaultdict(list)
        first = date.replace(day=1)
        for entry in self._recent(date, first, self._routine.kind_on(first)):
            athletes[entry.record.session.athlete_id].append(entry)
        return _spread_of(list(athletes.values()))

    def _recent(
        self, date: datetime.date, until: datetime.date, kind: Session.Kind
    ) -> list[BaselineEntry]:
        """The safe screenings in the weeks before `until`, of the squad as it was on `date`."""
        members = self._squads.squad_with(self._athlete.pk, date)
        if members not in self._by_squad:
            self._by_squad[members] = records_of(
                Session.objects.filter(
                    athlete__in=members,
                    date__gte=self._first.replace(day=1) - SQUAD_WINDOW,
                    date__lt=self._last,
                )
            )
        records = (x for x in self._by_squad[members] if until - SQUAD_WINDOW <= x.date < until)
        club, kinds = self._athlete.club, self._kinds(kind)
        return [entry for x in records if (entry := entry_of(club, x, until, kinds)).counts]

    @cached_property
    def _squads(self) -> SquadHistory:
        return SquadHistory(self._athlete.club_id)

    def _kinds(self, match_kind: Session.Kind) -> Kinds:
        return Kinds(self._routine, match_kind, self.policy.counts_pre_season)

    def _match_kind(self, date: datetime.date) -> Session.Kind:
        """The club's routine, but a follow-up or a rehab keeps the baseline that it began with."""
        sessions = [each.session for each in self.own if each.date <= date]
        continuing = (*FOLLOW_UP_KINDS, Session.Kind.REHAB)
        if any(each.date == date and each.kind in continuing for each in sessions):
            date = max((x.date for x in sessions if self._routine.includes(x)), default=date)
        return self._routine.kind_on(date)

    def _is_follow_up(self, session: Session) -> bool:
        """An MD+2 is one too, where the routine is MD+1."""
        is_late = session.kind == Session.Kind.MD2 and not self._routine.includes(session)
        return is_late or session.kind in FOLLOW_UP_KINDS


def _digest(athletes: list[list[BaselineEntry]]) -> bytes:
    measured = [[(x.record.fingerprint, x.omissions) for x in own] for own in athletes]
    return hashlib.sha256(repr(measured).encode()).digest()


@cached(LRUCache(MOST_SPREADS), key=_digest, lock=threading.Lock())
def _spread_of(athletes: list[list[BaselineEntry]]) -> Spread:
    """Cached, since a whole squad asks for the same one and it is slow to find."""
    from analysis.risk.calibration import squad_spread  # scipy is slow to load

    return squad_spread([entry.screening for entry in own] for own in athletes)
