"""Each athlete's availability. It is all that a coach is told, so it gives no reason."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from uuid import UUID

from django.db.models import F, Window
from django.db.models.functions import Coalesce, RowNumber
from django.utils import timezone

from athletes.models import Athlete, Injury
from sessions.models import Decision


class Availability(StrEnum):
    AVAILABLE = "available"
    MODIFIED = "modified"
    RESTING = "resting"


AFTER: dict[str, Availability] = {
    Decision.Action.TRAIN: Availability.AVAILABLE,
    Decision.Action.MODIFY: Availability.MODIFIED,
    Decision.Action.REST: Availability.RESTING,
}


@dataclass(frozen=True)
class Status:
    """An athlete's availability on a day, and for medical staff what it rests on."""

    decision: Decision | None  # the one that stands
    injuries: Sequence[Injury]  # those that are open

    @property
    def availability(self) -> Availability:
        if self.injuries:
            return Availability.RESTING
        return AFTER[self.decision.action] if self.decision else Availability.AVAILABLE


def statuses_of(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, Status]:
    """A decision stands until a return from injury, or one on the same or a later screening."""
    newest_first = [Coalesce("ranks_from", "flag__session__date").desc(), F("created_at").desc()]
    latest = (
        Decision.objects.filter(athlete__in=athletes, action__in=AFTER, date__lte=horizon(date))
        .annotate(age=Window(RowNumber(), F("athlete"), newest_first))
        .filter(age=1)
    )
    decisions = {each.athlete_id: each for each in latest}
    open_injuries = defaultdict(list)
    for injury in Injury.objects.filter(athlete__in=athletes, date__lte=date):
        back, decision = injury.returned_on, decisions.get(injury.athlete_id)
        if back is None or back > date:
            open_injuries[injury.athlete_id].append(injury)
        elif decision and (decision.date, not decision.precedes_return) <= (back, False):
            del decisions[injury.athlete_id]
    return {each.pk: Status(decisions.get(each.pk), open_injuries[each.pk]) for each in athletes}


def availability_of(athletes: Sequence[Athlete], date: datetime.date) -> dict[UUID, Availability]:
    return {pk: status.availability for pk, status in statuses_of(athletes, date).items()}


def horizon(date: datetime.date) -> datetime.date:
    """The last date whose records count on that day.

    Today has none, so that nothing is hidden when a clock or a time zone is set back.
    """
    return date if date < timezone.localdate() else datetime.date.max
