"""Keeping a monitor's alarms on record."""

from collections.abc import Iterable
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from analysis.live.alarms import Cause, breaches
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.models import Monitor, MonitorAlarm
from sessions.models.live import SILENCE

_DOWNWARD = (Cause.HEART_RATE_LOW, Cause.ST_LOW)


def wanting_attention(monitor: Monitor) -> QuerySet[MonitorAlarm]:
    """Those that stand now, and those that passed without anyone acknowledging them."""
    wanted = Q(acknowledged_at=None)
    return monitor.alarms.filter(wanted if monitor.ended_at else wanted | Q(cleared_at=None))


def note_silence(monitor: Monitor) -> None:
    """A stopped feed sends nothing to raise its alarm, so whoever looks next does."""
    noted = monitor.alarms.filter(cause=Cause.FEED_STOPPED, cleared_at=None)
    if monitor.state is not Monitor.State.STOPPED or noted.exists():
        return
    with transaction.atomic():
        monitor = monitor.locked()
        if monitor.heard_at and monitor.state is Monitor.State.STOPPED and not noted.exists():
            monitor.alarms.create(
                cause=Cause.FEED_STOPPED,
                raised_at=monitor.heard_at + SILENCE,
                at_s=monitor.duration_s,
            )


def bring_up_to_date(monitor: Monitor) -> None:
    """After a new reading. Hold the monitor's lock."""
    watch, now = monitor.watch, timezone.now()
    causes = set(watch.raised)
    if monitor.state is Monitor.State.BEHIND:
        causes.add(Cause.FEED_BEHIND)
    standing = {Cause(each.cause): each for each in monitor.alarms.filter(cleared_at=None)}
    if passed := standing.keys() - causes:
        monitor.alarms.filter(cause__in=passed, cleared_at=None).update(cleared_at=now)
    measured = breaches(watch.reading, monitor.limits)
    for cause in causes:
        alarm = standing.get(cause) or MonitorAlarm(
            monitor=monitor, cause=cause, raised_at=now, at_s=watch.reading.at_s
        )
        breach = measured.get(cause)
        if breach and breach.value is not None and _is_worse(breach.value, alarm):
            alarm.worst, alarm.lead = breach.value, breach.lead
            if alarm.limit is None:  # it keeps the limit that raised it
                alarm.limit = breach.limit
            alarm.save()
        elif cause not in standing:
            alarm.save()


@transaction.atomic
def acknowledge(access: Access, monitor: Monitor, seen: Iterable[UUID]) -> None:
    """By id, so that an alarm raised after the person looked is not taken as seen."""
    for alarm in monitor.locked().alarms.filter(pk__in=seen, acknowledged_at=None):
        alarm.acknowledged_at, alarm.acknowledged_by = timezone.now(), access.membership.user
        alarm.save(update_fields=["acknowledged_at", "acknowledged_by"])
        record(
            access,
            Action.CHANGED,
            "Monitor alarm",
            athlete=monitor.athlete,
            object_id=alarm.pk,
            detail="acknowledged",
        )


def _is_worse(value: float, alarm: MonitorAlarm) -> bool:
    if alarm.worst is None:
        return True
    return value < alarm.worst if alarm.cause in _DOWNWARD else value > alarm.worst
