"""Requeueing the jobs of workers that died. Every worker does this between jobs."""

import logging
from datetime import timedelta
from functools import cache

from django.db import transaction
from django.db.models.functions import Now

from sessions.drillbook.fine_tunes import queue_stale_books
from sessions.flags.alerts import LONGEST_PAUSE
from sessions.jobs.lease import TERM, Lease
from sessions.jobs.queue import startable, wake
from sessions.models import Job
from sessions.status.models import Heartbeat
from sessions.worker.retry import LONGEST_PAUSE_S, retry

logger = logging.getLogger(__name__)


def sweep() -> None:
    _catch_up_with_release()
    _follow_the_clock()
    silent = Job.objects.filter(state=Job.State.RUNNING, lease_expires_at__lt=Now())
    for job in silent:
        with transaction.atomic():
            job.club.lock()
            if not silent.filter(pk=job.pk).exists():  # its worker had the lock
                continue
            retry(Lease(job))
        logger.warning("The worker of %s has gone silent", job)
    # Only for a worker that is there, or the messages would pile up in Redis.
    trainers = Heartbeat.objects.alive().filter(role=Heartbeat.Role.TRAINING)
    if startable(Job.Queue.TRAINING).exists() and trainers.exists():
        wake(Job.Queue.TRAINING)


def _follow_the_clock() -> None:
    """A wait longer than any that is ever set means that the clock has been set back."""
    queued = Job.objects.filter(state=Job.State.QUEUED)
    for jobs, field, longest in (
        (Job.objects.filter(state=Job.State.RUNNING), "lease_expires_at", TERM),
        (queued.exclude(outage=""), "not_before", timedelta(seconds=LONGEST_PAUSE_S)),
        (queued.filter(kind=Job.Kind.ALERT), "not_before", LONGEST_PAUSE),
    ):
        overlong = jobs.filter(**{f"{field}__gt": Now() + 2 * longest})
        if overlong.exists():  # an update would wait for SQLite's write lock, on every turn
            overlong.update(**{field: Now() + longest})


@cache
def _catch_up_with_release() -> None:
    """Once in a process's life, since a new release means new processes."""
    queue_stale_books()
