"""Clearing away what finished jobs and killed processes leave behind."""

import shutil
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

from django.conf import settings
from django.db.models.functions import Now
from django.utils import timezone

from clubapp.storage.folder import files
from sessions.flags.issue import given_up
from sessions.models import Job, Result
from sessions.models.jobs import JOBS_KEPT
from sessions.status.models import Heartbeat

ABANDONED_AFTER = timedelta(days=1)  # far longer than any upload, job or backup takes


def tidy() -> None:
    Job.objects.filter(finished_at__lt=Now() - JOBS_KEPT).exclude(pk__in=given_up()).delete()
    Heartbeat.objects.filter(seen_at__lt=Now() - JOBS_KEPT).delete()
    _remove_scratch()
    _remove_strays()


def _remove_scratch() -> None:
    before = (timezone.now() - ABANDONED_AFTER).timestamp()
    for path in Path(settings.FILE_UPLOAD_TEMP_DIR).iterdir():
        with suppress(FileNotFoundError):  # every worker tidies
            if path.stat().st_mtime < before:
                shutil.rmtree(path) if path.is_dir() else path.unlink()


def _remove_strays() -> None:
    """Files whose writer died before a row named them. A whole raw file is never removed."""
    storage, before = files(), timezone.now() - ABANDONED_AFTER
    strays = {*storage.names("traces"), *storage.names("cleaned")}
    strays -= {name for pair in Result.objects.values_list("traces", "cleaned") for name in pair}
    for name in strays | {name for name in storage.names("raw") if name.endswith(".part")}:
        with suppress(FileNotFoundError):
            if storage.get_modified_time(name) < before:
                storage.delete(name)
