"""Changing the day after a match on which a club screens."""

import datetime

from django.utils import timezone

from sessions.flags.issue import EVER, queue_reflag
from sessions.models import Routine, Session
from sessions.models.routine import ROUTINE_DAYS

DAY = datetime.timedelta(days=1)


def change_day(routine: Routine, day: int, since: datetime.date | None = None) -> None:
    """Saves the routine, and has the flags from `since` judged again. Hold the club's lock.

    With no date it counts from the first day on which nobody has been screened yet.
    """
    sessions = Session.objects.filter(athlete__club=routine.club)
    if since is None:
        today = timezone.localdate()
        since = today + DAY if sessions.filter(date=today).exists() else today
    others = [kind for kind, its_day in ROUTINE_DAYS.items() if its_day != day]
    if not sessions.filter(kind__in=others, date__lt=since).exists():
        since = EVER  # the club has had no other day, so old recordings that it adds count too
    routine.changes = tuple(each for each in routine.changes if each[0] < since)
    if routine.day != day:
        routine.changes = (*routine.changes, (since, day))
    routine.save()
    queue_reflag(routine.club, since)
