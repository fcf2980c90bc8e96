"""Requeueing the jobs of workers that died. Every worker does this between jobs."""

import logging
from functools import cache

from django.db import transaction
from django.db.models.functions import Now

from sessions.drillbook.fine_tunes import queue_stale_books
from sessions.jobs.lease import Lease
from sessions.jobs.queue import startable, wake
from sessions.models import Job
from sessions.status.models import Heartbeat
from sessions.worker.retry import retry

logger = logging.getLogger(__name__)


def sweep() -> None:
    _catch_up_with_release()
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


@cache
def _catch_up_with_release() -> None:
    """Once in a process's life, since a new release means new processes."""
    queue_stale_books()
