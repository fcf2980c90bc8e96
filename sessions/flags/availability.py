"""Each athlete's availability: the newest decision or status, unless an injury overrules it."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db.models import Case, F, When, Window
from django.db.models.functions import Coalesce, RowNumber
from django.utils import timezone

from athletes.models import Athlete, Injury
from sessions.models import AthleteStatus, Decision
from sessions.models.risk import AFTER as AFTER
from sessions.models.risk import Availability as Availability

Word = Decision | AthleteStatus


@dataclass(frozen=True)
class Status:
    """An athlete's availability on a day, and for medical staff what it rests on."""

    date: datetime.date
    word: Word | None  # the newest, unless a return has ended it
    decision: Decision | None  # the last on training, even if a status has replaced it
    injuries: Sequence[Injury]  # those that are open

    @property
    def availability(self) -> Availability:
        if self.injuries:
            is_partial = _allows_partial_training(self.word, self.injuries)
            return Availability.MODIFIED if is_partial else Availability.RESTING
        return (self.word and self.word.availability) or Availability.AVAILABLE

    @property
    def in_force(self) -> Word | None:
        """The word, unless an injury overrules it. Its line and cap would then mislead."""
        return self.word if self.word and self.word.availability is self.availability else None

    @property
    def is_restricted(self) -> bool:
        return self.availability is not Availability.AVAILABLE

    @property
    def absence(self) -> str:
        """In one word, for an athlete who has open injuries."""
        return "Ill" if all(each.is_illness for each in self.injuries) else "Injured"

    @property
    def for_coach(self) -> str:
        return self.in_force.for_coach if self.in_force else ""

    @property
    def minutes_cap(self) -> int | None:
        return self.in_force.minutes_cap if self.in_force else None

    @property
    def review_on(self) -> datetime.date | None:
        return self.in_force.review_on if self.in_force else None

    @property
    def needs_review(self) -> bool:
        """The date prompts staff, and lifts nothing."""
        return self.review_on is not None and self.review_on <= self.date

    @property
    def expected_return(self) -> datetime.date | None:
        """From the last of the open injuries. One with no estimate leaves it unknown."""
        dates = [each.expected_return for each in self.injuries if each.expected_return]
        return max(dates) if dates and len(dates) == len(self.injuries) else None

    @property
    def is_overdue(self) -> bool:
        return self.expected_return is not None and self.expected_return < self.date

    @property
    def version(self) -> str:
        """For a form to carry, and so to tell whether its user saw all this."""
        records = [*([self.word] if self.word else []), *self.injuries]
        return " ".join(sorted(str(each.pk) for each in records)) or "none"

    def __str__(self) -> str:
        cap = f", at most {self.minutes_cap} minutes" if self.minutes_cap else ""
        return f"{self.availability}{cap}"


def statuses_of(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, Status]:
    decisions, words = _decisions(athletes, date), _statuses(athletes, date)
    injuries = defaultdict(list)
    for injury in Injury.objects.filter(athlete__in=athletes, date__lte=date):
        injuries[injury.athlete_id].append(injury)
    return {x.pk: _status(date, decisions.get(x.pk), words[x.pk], injuries[x.pk]) for x in athletes}


def status_of(athlete: Athlete, date: datetime.date) -> Status:
    return statuses_of([athlete], date)[athlete.pk]


def horizon(date: datetime.date) -> datetime.date:
    """The last date whose records count on that day.

    Today has none, so that nothing is hidden when a clock or a time zone is set back.
    """
    return date if date < timezone.localdate() else datetime.date.max


def _decisions(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, Decision]:
    """A decision on training is replaced by one on the same or a later screening."""
    newest_first = [Coalesce("ranks_from", "flag__session__date").desc(), F("created_at").desc()]
    latest = (
        Decision.objects.filter(athlete__in=athletes, action__in=AFTER, date__lte=horizon(date))
        .annotate(age=Window(RowNumber(), F("athlete"), newest_first))
        .filter(age=1)
    )
    return {each.athlete_id: each for each in latest}


def _statuses(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, list[AthleteStatus]]:
    """Each athlete's last status that was set on its day, and the latest that was backdated."""
    newest_first = [Case(When(is_backdated=True, then="date")).desc(), F("created_at").desc()]
    latest = (
        AthleteStatus.objects.filter(athlete__in=athletes, date__lte=horizon(date))
        .annotate(age=Window(RowNumber(), [F("athlete"), F("is_backdated")], newest_first))
        .filter(age=1)
    )
    found: dict[UUID, list[AthleteStatus]] = defaultdict(list)
    for each in latest:
        found[each.athlete_id].append(each)
    return found


def _status(
    date: datetime.date,
    decision: Decision | None,
    statuses: Sequence[AthleteStatus],
    injuries: Sequence[Injury],
) -> Status:
    still_open = [each for each in injuries if not each.returned_on or each.returned_on > date]
    over = [each for each in injuries if each not in still_open]

    def stands(word: Word) -> bool:
        is_ended = any(_ends(injury, word) for injury in over)
        return not is_ended or _allows_partial_training(word, still_open)

    word = _newest(decision, statuses)
    return Status(
        date=date,
        word=word if word and stands(word) else None,
        decision=decision if decision and stands(decision) else None,
        injuries=still_open,
    )


def _newest(decision: Decision | None, statuses: Sequence[AthleteStatus]) -> Word | None:
    """By the order of recording, which no clock upsets. A backdated status goes by its date."""
    timely: list[Word] = [each for each in statuses if not each.is_backdated]
    timely += [decision] if decision else []
    rivals = sorted(timely, key=lambda each: each.created_at)[-1:]
    rivals += [each for each in statuses if each.is_backdated]
    return max(rivals, key=lambda each: (each.date, each.created_at), default=None)


def _ends(injury: Injury, word: Word) -> bool:
    """Whether its return ends the word. Getting over a cold says nothing of a hamstring."""
    if injury.is_illness or injury.returned_on is None:
        return False
    return (word.date, not word.precedes_return) <= (injury.returned_on, False)


def _allows_partial_training(word: Word | None, injuries: Sequence[Injury]) -> bool:
    """Only for someone who knew of every one of these injuries."""
    if not (injuries and word and word.availability is Availability.MODIFIED):
        return False
    return all(str(each.pk) in word.known_injuries for each in injuries)
