"""Who was in which squad on a past day. A flag is judged by the teammates of its own day."""

import datetime
from collections import defaultdict
from uuid import UUID

from django.db.models import Max
from django.utils import timezone

from athletes.models import Athlete
from sessions.models import Session, Transfer


def note_transfer(athlete: Athlete) -> None:
    """For an athlete as stored, who is about to leave their squad.

    The move counts from today, or from tomorrow if the club has screened anyone today, so that it
    changes no flag. Before the first screening a move is a correction, and counts from the start.
    """
    if athlete.sessions.exists():
        screened = Session.objects.filter(athlete__club=athlete.club_id).aggregate(day=Max("date"))
        last_day = max(screened["day"], timezone.localdate() - datetime.timedelta(days=1))
        athlete.transfers.create(from_squad=athlete.squad_id, last_day=last_day)


class SquadHistory:
    def __init__(self, club_id: UUID) -> None:
        self._now = dict(Athlete.objects.filter(club=club_id).values_list("pk", "squad"))
        self._transfers = defaultdict(list)
        for each in Transfer.objects.filter(athlete__club=club_id):
            self._transfers[each.athlete_id].append(each)

    def squad_with(self, athlete: UUID, date: datetime.date) -> frozenset[UUID]:
        """The athlete and their teammates on that day. Those in no squad are a squad too."""
        own = self._squad_of(athlete, date)
        return frozenset(each for each in self._now if self._squad_of(each, date) == own)

    def _squad_of(self, athlete: UUID, date: datetime.date) -> UUID | None:
        left = (each.from_squad for each in self._transfers[athlete] if date <= each.last_day)
        return next(left, self._now.get(athlete))
