"""Retrying, postponing or giving up a job whose attempt broke off."""

import logging
from contextlib import suppress
from datetime import timedelta

from django.db import transaction
from django.db.models import F
from django.db.models.functions import Now

from clubapp.storage.folder import files
from clubapp.storage.outages import Outage
from sessions.assessments import results as assessment_results
from sessions.jobs.lease import Lease, LeaseLostError
from sessions.models import Job
from sessions.screenings import results
from sessions.worker.handlers import HANDLERS

logger = logging.getLogger(__name__)
MAX_ATTEMPTS = 3
MAX_EXCUSED = 720  # half a day, at the longest pause
LONGEST_PAUSE_S = 60
GAVE_UP = (
    f"The analysis broke off {MAX_ATTEMPTS} times, so Touchline stopped trying. The file is kept. "
    "Ask whoever runs the server to check its log, memory and free disk, then analyse it again."
)
LOST = (
    "The stored recording is missing from the server. Upload the same file again, or ask whoever "
    "runs the server to check the file storage or restore a backup, then analyse it again."
)
WAITING = "{} The file is kept, and will be analysed once that is put right."
WAITED_IN_VAIN = (
    "{} Touchline stopped trying after half a day. The file is kept. Ask whoever runs the server "
    "to put that right, then analyse it again."
)


def retry(lease: Lease) -> None:
    """For an attempt that the job itself may have ended, so that only a few are allowed."""
    with suppress(LeaseLostError):
        # Read afresh: a worker that was cut off may only now have had its attempt excused.
        if lease.row().filter(attempts__gte=F("excused") + MAX_ATTEMPTS).exists():
            _give_up(lease, GAVE_UP)
        else:
            _requeue(lease)


def retry_unless_lost(lease: Lease) -> None:
    """For an attempt that missed a file. If that is the recording, no attempt will do better."""
    uploads = filing.uploads.all() if (filing := lease.job.filing) else ()
    if all(files().exists(upload.file.name or "") for upload in uploads):
        retry(lease)
    else:
        with suppress(LeaseLostError):
            _give_up(lease, LOST)


@transaction.atomic
def postpone(lease: Lease, outage: Outage) -> None:
    """For an attempt that an outage ended. It does not count, even if the lease has run out."""
    job = lease.job
    job.club.lock()
    Job.objects.filter(pk=job.pk).update(excused=F("excused") + 1)
    pause = timedelta(seconds=min(2**job.excused, LONGEST_PAUSE_S))
    lease.row().update(outage=outage, not_before=Now() + pause)
    with suppress(LeaseLostError):
        if job.excused >= MAX_EXCUSED:
            _give_up(lease, WAITED_IN_VAIN.format(outage.label))
        else:
            # That this can be written shows the database to be back.
            _requeue(lease, "" if outage == Outage.DATABASE else WAITING.format(outage.label))


def _requeue(lease: Lease, message: str = "") -> None:
    with lease.writing(then=Job.State.QUEUED):
        if filing := lease.job.filing:
            filing.set_status(filing.Status.QUEUED, message)


def _give_up(lease: Lease, message: str) -> None:
    with lease.writing(then=Job.State.FAILED):
        HANDLERS[lease.job.kind].give_up(lease.job)
        if session := lease.job.session:
            results.fail(session, message)
        if assessment := lease.job.assessment:
            assessment_results.fail(assessment, message)
    logger.error("%s is given up", lease.job)
