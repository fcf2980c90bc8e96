"""Match days, each with the days whose screenings belong to it."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Q

from athletes.models import Match, Squad
from clubapp.accounts.access import Access
from sessions.models import Session
from sessions.models.routine import ROUTINE_DAYS

DAY = datetime.timedelta(days=1)
LONGEST_WEEK = 6 * DAY


@dataclass(frozen=True)
class MatchDay:
    date: datetime.date
    until: datetime.date  # its screenings are those after `date`, up to this day
    opponent: str

    def week_holds(self, date: datetime.date) -> bool:
        """Up to and including the next match, when that is no more than a week on."""
        is_full = self.until - self.date == LONGEST_WEEK
        return self.date < date <= self.until + is_full * DAY

    def __str__(self) -> str:
        return f"{self.date.day} {self.date:%b %Y}{', ' if self.opponent else ''}{self.opponent}"


def match_days(access: Access, squad: Squad | None) -> Sequence[MatchDay]:
    """The newest first. An MD+1 or MD+2 with no match on record implies one."""
    matches = Match.objects.visible_to(access).played()
    sessions = Session.objects.visible_to(access).filter(kind__in=ROUTINE_DAYS)
    if squad:
        matches = matches.filter(Q(squad=squad) | Q(squad=None))
        sessions = sessions.filter(athlete__squad=squad)
    opponents: dict[datetime.date, list[str]] = {}
    for date, opponent in matches.values_list("date", "opponent"):
        opponents.setdefault(date, []).append(opponent)
    for date, kind in sessions.order_by("date", "kind").values_list("date", "kind").distinct():
        day = ROUTINE_DAYS[kind]
        # A match up to a day further back is this screening's, made late.
        if not any(date - back * DAY in opponents for back in range(1, day + 2)):
            opponents[date - day * DAY] = []
    dates = sorted(opponents, reverse=True)
    return [
        MatchDay(
            date,
            min(following, date + LONGEST_WEEK),
            " and ".join(sorted(filter(None, opponents[date]))),
        )
        for date, following in zip(dates, [datetime.date.max, *dates], strict=False)
    ]
