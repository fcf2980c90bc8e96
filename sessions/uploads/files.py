"""Adding a file to a session or an assessment, and removing one."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

from django.core.files import File
from django.db import transaction
from django.db.models import F

from analysis import InputError
from analysis.io.limits import MAX_FILE_BYTES
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from clubapp.web.size_limit import TOO_LARGE
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Job, Session
from sessions.models.filing import OutOfDateError, RawFile
from sessions.uploads.intake import taking_in
from sessions.uploads.purge import purge
from sessions.uploads.twins import warn_of_twins


@contextmanager
def adding(
    access: Access, filing: Session | Assessment, files: Sequence["File[bytes]"]
) -> Iterator[list[RawFile]]:
    """The block runs under the club's lock with those that it lacks, before they are its own."""
    with taking_in(access, filing, files) as arrival:
        _hold(filing)
        sizes = dict(filing.uploads.values_list("sha256", "size_bytes"))
        new = [upload for upload in arrival.uploads if upload.sha256 not in sizes]
        if sum(sizes.values()) + sum(upload.size_bytes for upload in new) > MAX_FILE_BYTES:
            raise InputError(TOO_LARGE)
        yield new
        for position, upload in enumerate(new, start=len(sizes)):
            upload.position = position
            upload.save(force_insert=True)
            _changed(access, filing, f"file {upload} added")


@contextmanager
def removing(access: Access, filing: Session | Assessment, upload: RawFile) -> Iterator[RawFile]:
    """The block runs under the club's lock with the file as it now stands, before it goes."""
    with transaction.atomic():
        access.club.lock()
        _hold(filing)
        current = filing.uploads.filter(pk=upload.pk).first()
        if current is None:
            raise OutOfDateError("That file has been removed already.")
        if filing.uploads.count() == 1:
            raise InputError(
                f"This is the {filing.noun}'s only file. Add another first, or delete the "
                f"{filing.noun}."
            )
        yield current
        purge(access.club, [current.file.name], watch_for=timedelta())
        filing.uploads.filter(position__gt=current.position).update(position=F("position") - 1)
        current.delete()
        _changed(access, filing, f"file {current} removed")


def _hold(filing: Session | Assessment) -> None:
    filing.require_in_place()
    filing.refresh_from_db()


def _changed(access: Access, filing: Session | Assessment, detail: str) -> None:
    what = filing.noun.capitalize()
    record(access, Action.CHANGED, what, athlete=filing.athlete, object_id=filing.pk, detail=detail)
    warn_of_twins(filing)
    queue_analysis(filing, Job.Priority.CORRECTION)
