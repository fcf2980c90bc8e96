"""Running one job, and picking up after workers that died."""

import contextlib
import faulthandler
import logging
import sys
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from functools import cache
from uuid import UUID

from django.conf import settings
from django.db.models.functions import Now

from sessions.analysing import analyse_session
from sessions.book.training import embed_book, give_up, tune_encoder
from sessions.book.versions import queue_stale_books
from sessions.flags.issuing import reflag_club
from sessions.flags.training import train_risk
from sessions.jobs.lease import Lease, LeaseLostError
from sessions.jobs.queue import wake
from sessions.models import Job, Session
from sessions.results import fail

logger = logging.getLogger(__name__)
MAX_ATTEMPTS = 3
WAKE_AGAIN_AFTER = timedelta(seconds=15)
GAVE_UP = (
    f"The analysis broke off {MAX_ATTEMPTS} times, so Touchline stopped trying. The file is kept. "
    "Ask whoever runs the server to check its log, memory and free disk, then analyse it again."
)


@dataclass(frozen=True)
class Handler:
    work: Callable[[Lease], None]  # ends by writing with `then=DONE`
    time_limit_s: int
    give_up: Callable[[Job], None] = lambda job: None  # after the last attempt


HANDLERS: dict[str, Handler] = {
    Job.Kind.ANALYSE: Handler(analyse_session, 1800),
    Job.Kind.REFLAG: Handler(reflag_club, 1800),
    Job.Kind.TRAIN_RISK: Handler(train_risk, 3600),
    Job.Kind.TUNE: Handler(tune_encoder, 3600, give_up),
    Job.Kind.EMBED: Handler(embed_book, 1800),
}


def run(job_id: UUID) -> None:
    """Does a job, unless it is taken or finished. Safe to call any number of times."""
    lease = Lease.claim(job_id)
    if lease is None:
        return
    handler = HANDLERS[lease.job.kind]
    try:
        with lease.renewed(), _exit_after(handler.time_limit_s):
            handler.work(lease)
    except LeaseLostError:
        logger.info("%s was taken from this worker", lease.job)
    except Exception as error:
        # An exception's own text may quote the file, and with it a name.
        frames = "".join(traceback.format_tb(error.__traceback__))
        logger.error("%s raised %s\n%s", lease.job, type(error).__name__, frames)
        _retry_or_give_up(lease)


def run_next() -> bool:
    """Runs the most urgent job that has waited longest. False if none can start."""
    waiting = Job.objects.filter(state=Job.State.QUEUED)
    if Job.objects.filter(state=Job.State.RUNNING, priority=Job.Priority.TRAINING).exists():
        waiting = waiting.exclude(priority=Job.Priority.TRAINING)
    job = waiting.order_by("priority", "created_at").first()
    if job:
        run(job.pk)
    return job is not None


def sweep() -> None:
    """Takes back the jobs of dead workers, and repeats wake-ups that Redis may have lost."""
    _catch_up_with_release()
    for job in Job.objects.filter(state=Job.State.RUNNING, lease_expires_at__lt=Now()):
        logger.warning("The worker of %s has gone silent", job)
        _retry_or_give_up(Lease(job))
    if settings.REDIS_URL:
        waiting = Job.objects.filter(state=Job.State.QUEUED)
        for job in waiting.exclude(woken_at__gt=Now() - WAKE_AGAIN_AFTER):
            wake(job.pk)


@cache
def _catch_up_with_release() -> None:
    """Once in a process's life, since a new release means new processes."""
    queue_stale_books()


def _retry_or_give_up(lease: Lease) -> None:
    job = lease.job
    with contextlib.suppress(LeaseLostError):
        if job.attempts >= MAX_ATTEMPTS:
            with lease.writing(then=Job.State.FAILED):
                HANDLERS[job.kind].give_up(job)
                if job.session:
                    fail(job.session, GAVE_UP)
            return
        with lease.writing(then=Job.State.QUEUED):
            if job.session:
                job.session.set_status(Session.Status.QUEUED)
        wake(job.pk)


@contextlib.contextmanager
def _exit_after(seconds: int) -> Iterator[None]:
    """Ends the process if a job hangs, even in native code. Its lease then runs out."""
    faulthandler.dump_traceback_later(seconds, exit=True, file=sys.__stderr__ or sys.stderr)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()
