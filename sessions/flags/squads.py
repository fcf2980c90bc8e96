"""Who was in which squad on a past day. A flag is judged by the squad of its own day."""

import datetime
from collections import defaultdict
from collections.abc import Iterable
from uuid import UUID

from django.db.models import Max
from django.utils import timezone

from analysis.risk.reasons import listed
from athletes.models import Athlete, Squad
from clubapp.accounts.access import Access
from sessions.models import Session, Transfer

Subject = Access | Squad | Athlete | Session


def caution_for(subject: Subject) -> str:
    """What to tell whoever reads these flags, if any are of a women's or youth squad.

    An `Access` stands for every squad that it sees.
    """
    unstudied = [each for each in _squads_of(subject) if each.kind]
    if not unstudied:
        return ""
    which = listed(f"{each} (a {each.kind} squad)" for each in unstudied)
    return (
        f"The method was studied only in adult men, so how well its flags hold for {which} is "
        "not known."
    )


def _squads_of(subject: Subject) -> Iterable[Squad]:
    match subject:
        case Access():
            athletes = Athlete.objects.visible_to(subject).current()
            return Squad.objects.filter(pk__in=athletes.values("squad"))
        case Session():
            left = subject.athlete.transfers.filter(last_day__gte=subject.date).first()
            if left is None:
                return _squads_of(subject.athlete)
            return Squad.objects.filter(pk=left.from_squad) if left.from_squad else []
        case Athlete():
            return [subject.squad] if subject.squad else []
    return [subject]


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
        self._rates = dict(Squad.objects.filter(club=club_id).values_list("pk", "false_alarm_rate"))
        self._transfers = defaultdict(list)
        for each in Transfer.objects.filter(athlete__club=club_id):
            self._transfers[each.athlete_id].append(each)

    def squad_with(self, athlete: UUID, date: datetime.date) -> frozenset[UUID]:
        """The athlete and their teammates on that day. Those in no squad are a squad too."""
        own = self._squad_of(athlete, date)
        return frozenset(each for each in self._now if self._squad_of(each, date) == own)

    def own_rate(self, athlete: UUID, date: datetime.date) -> float | None:
        """The false-alarm rate of the athlete's squad of that day, if it has its own."""
        squad = self._squad_of(athlete, date)
        return self._rates.get(squad) if squad else None

    def _squad_of(self, athlete: UUID, date: datetime.date) -> UUID | None:
        left = (each.from_squad for each in self._transfers[athlete] if date <= each.last_day)
        return next(left, self._now.get(athlete))
