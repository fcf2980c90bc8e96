"""Each athlete's availability. It is all that a coach is told, so it gives no reason."""

import datetime
from collections.abc import Sequence
from enum import StrEnum
from uuid import UUID

from django.db.models import F, Window
from django.db.models.functions import RowNumber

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


def availability_of(athletes: Sequence[Athlete], today: datetime.date) -> dict[UUID, Availability]:
    """A decision stands until a return from injury, or one on the same or a later screening."""
    newest_first = ["-flag__session__date", "-created_at"]
    decisions = (
        Decision.objects.filter(athlete__in=athletes, action__in=AFTER)
        .annotate(age=Window(RowNumber(), F("athlete"), newest_first))
        .filter(age=1)
    )
    found = dict.fromkeys((each.pk for each in athletes), Availability.AVAILABLE)
    injuries = Injury.objects.filter(athlete__in=athletes, date__lte=today)
    spells = list(injuries.values_list("athlete", "returned_on"))
    last_return = dict(sorted((who, back) for who, back in spells if back and back <= today))
    for athlete, date, action in decisions.values_list("athlete", "date", "action"):
        if date >= last_return.get(athlete, date):
            found[athlete] = AFTER[action]
    injured = [athlete for athlete, back in spells if back is None or back > today]
    return found | dict.fromkeys(injured, Availability.RESTING)
