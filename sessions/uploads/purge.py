"""Removing the files of deleted rows, whatever crashes meanwhile and whoever is still writing.

A worker that was analysing the session can write its files after the rows have gone, and be killed
before it finds that out. So a purge is repeated for longer than any job may run.
"""

import datetime
import logging
from collections.abc import Iterable
from contextlib import nullcontext, suppress

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from clubapp.accounts.models import Club
from clubapp.storage.folder import files
from clubapp.storage.outages import outage_behind
from sessions.models import Assessment, AssessmentUpload, Purge, Result, Session, Upload

logger = logging.getLogger(__name__)
FOLDERS = ("raw", "traces", "cleaned")  # each has a folder for each athlete
WATCH_FOR = datetime.timedelta(hours=2)
REPEAT_AFTER = datetime.timedelta(seconds=5)


def purge(club: Club, prefixes: Iterable[str], watch_for: datetime.timedelta = WATCH_FOR) -> None:
    """Once the caller commits, deletes the files whose names start so and that no row names."""
    until = timezone.now() + watch_for
    added = Purge.objects.bulk_create(Purge(club=club, prefix=x, until=until) for x in prefixes)
    own = Purge.objects.filter(pk__in=[each.pk for each in added])
    transaction.on_commit(lambda: _clear_all(own), robust=True)


def purge_files_of(filing: Session | Assessment) -> None:
    """For one that is about to be deleted, or to leave its athlete."""
    club, athlete = filing.athlete.club, filing.athlete_id
    # Only once: the same recording may well be uploaded again in a minute.
    purge(club, filing.uploads.values_list("file", flat=True), datetime.timedelta())
    if isinstance(filing, Session):
        traces = [f"traces/{athlete}/{job}-" for job in filing.jobs.values_list("pk", flat=True)]
        stored = Result.objects.filter(session=filing).values_list("traces", flat=True)
        purge(club, [cleaned_prefix(filing), *traces, *stored])


def cleaned_prefix(filing: Session | Assessment) -> str:
    return f"cleaned/{filing.athlete_id}/{filing.pk}-"


def purge_due() -> None:
    """The sweeper's part: finishes what a crash broke off, and clears what was written since."""
    _clear_all(Purge.objects.exclude(cleared_at__gt=timezone.now() - REPEAT_AFTER))


def _clear_all(purges: QuerySet[Purge]) -> None:
    for each in purges.select_related("club"):
        row, started = Purge.objects.filter(pk=each.pk), timezone.now()
        try:
            _clear(each)
        except OSError as error:
            logger.warning("Could not yet delete %s: %s", each, type(error).__name__)
            if outage_behind(error):
                return  # the rest would each wait for the same time-out
        else:
            if started >= each.until:
                row.delete()
            else:
                row.update(cleared_at=started)


def _clear(purge: Purge) -> None:
    folder, _, start = purge.prefix.rpartition("/")
    found = {name for name in files().names(folder) if name.startswith(purge.prefix)}
    is_whole_folder = not start  # an erased athlete's, in which no new row can claim a file
    if found:
        with nullcontext() if is_whole_folder else transaction.atomic():
            if not is_whole_folder:
                purge.club.lock()
            for name in found - _in_use(purge.prefix):
                files().delete(name)
    if is_whole_folder and files().exists(folder):
        with suppress(OSError):  # something has just been written there, and goes next time
            files().delete(folder)


def _in_use(prefix: str) -> set[str]:
    # A session and an assessment of the same recording share its file.
    columns = (
        (Upload, "file"),
        (AssessmentUpload, "file"),
        (Result, "traces"),
        (Result, "cleaned"),
    )
    return {
        name
        for model, column in columns
        for name in model.objects.filter(**{f"{column}__startswith": prefix}).values_list(
            column, flat=True
        )
    }
