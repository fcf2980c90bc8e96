"""Match days, each with the days whose screenings belong to it."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Q

from athletes.models import Match, Squad
from clubapp.accounts.access import Access
from sessions.models import Session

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
    """The newest first. An MD+1 screening with no match on record implies one the day before."""
    matches = Match.objects.visible_to(access).played()
    sessions = Session.objects.visible_to(access).filter(kind=Session.Kind.MD1)
    if squad:
        matches = matches.filter(Q(squad=squad) | Q(squad=None))
        sessions = sessions.filter(athlete__squad=squad)
    opponents: dict[datetime.date, list[str]] = {}
    for date, opponent in matches.values_list("date", "opponent"):
        opponents.setdefault(date, []).append(opponent)
    for date in sessions.order_by("date").values_list("date", flat=True).distinct():
        if date - 2 * DAY not in opponents:  # else it is a late screening of that match
            opponents.setdefault(date - DAY, [])
    dates = sorted(opponents, reverse=True)
    return [
        MatchDay(
            date,
            min(following, date + LONGEST_WEEK),
            " and ".join(sorted(filter(None, opponents[date]))),
        )
        for date, following in zip(dates, [datetime.date.max, *dates], strict=False)
    ]
