"""Putting jobs on the queues, and the order in which they come off."""

import logging
from functools import partial

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from kombu.exceptions import OperationalError
from redis import RedisError

from clubapp.accounts.models import Club
from clubapp.celery import app
from sessions.models import Assessment, Job, Session

logger = logging.getLogger(__name__)
_TRAINING = (Job.Kind.TRAIN_RISK, Job.Kind.TUNE, Job.Kind.TRAIN_KIND)


def enqueue(kind: Job.Kind, club: Club, session: Session | None = None, **arguments: object) -> Job:
    """Adds a job as part of the caller's transaction."""
    priority = Job.Priority.TRAINING if kind in _TRAINING else Job.Priority.ROUTINE
    return _add(Job(kind=kind, club=club, session=session, arguments=arguments, priority=priority))


@transaction.atomic
def queue_analysis(
    filing: Session | Assessment, priority: Job.Priority = Job.Priority.ROUTINE
) -> None:
    """Analyses it afresh. A run already under way will not be allowed to write."""
    job = Job(club=filing.athlete.club, priority=priority)
    if isinstance(filing, Session):
        job.kind, job.session = Job.Kind.ANALYSE, filing
    else:
        job.kind, job.assessment = Job.Kind.ASSESS, filing
    job.club.lock()
    runs = filing.jobs.filter(kind=job.kind, state__in=Job.PENDING)
    if priority != Job.Priority.BACKLOG:
        runs.update(state=Job.State.CANCELLED, finished_at=Now())
        filing.set_status(filing.Status.QUEUED)
    elif runs.exists():  # someone is waiting for that run, and it does all that this one would
        return
    _add(job)


def _add(job: Job) -> Job:
    job.save()
    if job.priority != Job.Priority.BACKLOG:  # thousands come at once, and the scheduler will do
        transaction.on_commit(partial(wake, job.queue))
    return job


def startable(*queues: Job.Queue) -> QuerySet[Job]:
    """The jobs that could start now: the most urgent first, and of those the oldest."""
    jobs = Job.objects.filter(state=Job.State.QUEUED).exclude(not_before__gt=Now())
    training = Job.objects.filter(priority=Job.Priority.TRAINING)
    if Job.Queue.UPLOADS not in queues:
        jobs &= training
    if Job.Queue.TRAINING not in queues or training.filter(state=Job.State.RUNNING).exists():
        jobs = jobs.exclude(priority=Job.Priority.TRAINING)
    return jobs.order_by("priority", "created_at")


def wake(queue: Job.Queue) -> None:
    """Has a Celery worker look at a queue. The built-in worker watches the table unasked."""
    if not settings.REDIS_URL:
        return
    try:
        with app.connection_for_write() as connection:
            connection.ensure_connection(max_retries=0)
            app.send_task("touchline.work", [queue.value], queue=queue.value, connection=connection)
    except (OperationalError, RedisError):
        logger.warning("Redis cannot be reached; jobs wait in the database until it is back")
