"""Putting jobs on the queue."""

import logging
from functools import partial
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models.functions import Now
from kombu.exceptions import OperationalError
from redis import RedisError

from clubapp.accounts.models import Club
from clubapp.celery import app
from sessions.models import Job, Session

logger = logging.getLogger(__name__)
_TRAINING = (Job.Kind.TRAIN_RISK, Job.Kind.TUNE)


def enqueue(kind: Job.Kind, club: Club, session: Session | None = None, **arguments: object) -> Job:
    """Adds a job as part of the caller's transaction."""
    priority = Job.Priority.TRAINING if kind in _TRAINING else Job.Priority.ROUTINE
    return _add(Job(kind=kind, club=club, session=session, arguments=arguments, priority=priority))


@transaction.atomic
def queue_analysis(session: Session, priority: Job.Priority = Job.Priority.ROUTINE) -> None:
    """Analyses a session afresh. A run already under way will not be allowed to write."""
    session.athlete.club.lock()
    runs = session.jobs.filter(kind=Job.Kind.ANALYSE)
    runs.filter(state__in=[Job.State.QUEUED, Job.State.RUNNING]).update(
        state=Job.State.CANCELLED, finished_at=Now()
    )
    session.set_status(Session.Status.QUEUED)
    _add(Job(kind=Job.Kind.ANALYSE, club=session.athlete.club, session=session, priority=priority))


def _add(job: Job) -> Job:
    job.save()
    transaction.on_commit(partial(wake, job.pk))
    return job


def wake(job_id: UUID) -> None:
    """Tells Celery of a job. The built-in worker needs no telling: it watches the table."""
    if not settings.REDIS_URL:
        return
    try:
        with app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            app.send_task("touchline.run", [str(job_id)], connection=connection, ignore_result=True)
    except (OperationalError, RedisError):
        logger.warning("Redis cannot be reached; job %s waits for the sweeper", job_id)
    else:
        Job.objects.filter(pk=job_id).update(woken_at=Now())
