"""Running one job."""

import contextlib
import faulthandler
import itertools
import logging
import sys
import time
from collections.abc import Iterator
from uuid import UUID

from django import db

from clubapp.storage.outages import Outage, outage_behind
from sessions.jobs.lease import Lease, LeaseLostError
from sessions.jobs.queue import startable
from sessions.models import Job
from sessions.worker.handlers import HANDLERS
from sessions.worker.retry import postpone, retry, retry_unless_lost

logger = logging.getLogger(__name__)
RECONNECT_S = 1


def run_next(*queues: Job.Queue) -> bool:
    """Runs the most urgent job of these queues, or of any. False if none can start."""
    job = startable(*queues or Job.Queue).first()
    if job:
        run(job.pk)
    return job is not None


def run(job_id: UUID) -> None:
    """Does a job, unless it is taken or finished. Safe to call any number of times."""
    lease = Lease.claim(job_id)
    if lease is None:
        return
    handler = HANDLERS[lease.job.kind]
    try:
        with lease.renewed(), _exit_after(handler.time_limit_s):
            handler.work(lease)
    except Exception as error:
        _settle_when_possible(lease, error)


def _settle_when_possible(lease: Lease, error: Exception) -> None:
    """Only this worker knows why the attempt ended, so it waits until it can say so."""
    for waited in itertools.count():
        try:
            _settle(lease, error)
        except (db.OperationalError, db.InterfaceError) as obstacle:
            if not (outage := outage_behind(obstacle)):
                raise
            if not waited:
                logger.warning(
                    "The worker of %s cannot record its end. %s", lease.job, outage.label
                )
            db.connection.close()
            time.sleep(RECONNECT_S)
        else:
            return


def _settle(lease: Lease, error: Exception) -> None:
    outage = outage_behind(error)
    if isinstance(error, LeaseLostError) and lease.cut_off.is_set():
        outage = Outage.DATABASE
    if outage:
        postpone(lease, outage)
        logger.warning("%s is put off. %s", lease.job, outage.label)
    elif lease.row().exists():
        logger.error("%s broke off", lease.job, exc_info=error)
        if isinstance(error, FileNotFoundError):
            retry_unless_lost(lease)
        else:
            retry(lease)
    else:  # whatever it tripped over went with its session, or with its lease
        logger.info("%s was taken from this worker", lease.job)


@contextlib.contextmanager
def _exit_after(seconds: int) -> Iterator[None]:
    """Ends the process if a job hangs, even in native code. Its lease then runs out."""
    faulthandler.dump_traceback_later(seconds, exit=True, file=sys.__stderr__ or sys.stderr)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()
