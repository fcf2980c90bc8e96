"""Starting a monitor, changing it, and who may watch it."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from analysis.assessments import kind_of
from analysis.errors import InputError
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access, Right
from sessions.assessments.kinds import settings_for_upload
from sessions.models import Monitor

KIND = "cardiac"
LEAST_RANGE_BPM = 20


class FeedConflictError(InputError):
    """The request is well formed, but does not fit what the monitor holds."""


def watchable(access: Access) -> QuerySet[Monitor]:
    """A coach gets only what is shared, of their own squads, and only while it runs."""
    if Right.SEE_MEDICAL in access.rights:
        return Monitor.objects.visible_to(access)
    athletes = Athlete.objects.visible_to(access).filter(consent_withdrawn_on=None)
    return Monitor.objects.filter(athlete__in=athletes, shared=True, ended_at=None)


@transaction.atomic
def start(access: Access, athlete: Athlete, **choices: Any) -> Monitor:
    access.club.lock()
    settings_for_upload(access.club, kind_of(KIND), {})  # refuses if the kind is off
    require_consent(athlete)
    if Monitor.objects.filter(athlete=athlete, ended_at=None).exists():
        raise FeedConflictError(f"{athlete} has a monitor running already. Use it, or end it.")
    monitor = Monitor(athlete=athlete, started_by=access.membership.user, **choices)
    _check_limits(monitor)
    monitor.save()
    return monitor


@transaction.atomic
def change(access: Access, monitor: Monitor, **choices: Any) -> Monitor:
    """New limits hold from the next chunk. An alarm that stands keeps the limit that raised it."""
    monitor = monitor.locked()
    require_running(monitor)
    is_starter = monitor.started_by_id == access.membership.user_id
    if choices.get("shared") and not monitor.shared and not is_starter:
        raise InputError("Only the person who started this monitor can share it with coaches.")
    for name, value in choices.items():
        setattr(monitor, name, value)
    _check_limits(monitor)
    monitor.save(update_fields=list(choices))
    return monitor


def require_running(monitor: Monitor) -> None:
    if monitor.ended_at:
        raise FeedConflictError(
            f"This monitor is over. {monitor.get_ending_display()} Start a new one."
        )


def _check_limits(monitor: Monitor) -> None:
    if monitor.heart_rate_high_bpm - monitor.heart_rate_low_bpm < LEAST_RANGE_BPM:
        raise InputError(
            f"The highest heart rate must be at least {LEAST_RANGE_BPM} bpm above the lowest."
        )


def has_monitors(access: Access) -> bool:
    """Whether the menu needs a link. A coach has one only while there is something to watch."""
    is_on = access.club.assessment_kinds.filter(kind=KIND, is_on=True)
    return (Right.SEE_MEDICAL in access.rights and is_on.exists()) or watchable(access).exists()
