"""Taking in uploaded files. They are hashed and stored here, and never parsed."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Generic, TypeVar

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from analysis.errors import InputError
from analysis.io.limits import MAX_FILE_BYTES
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.web.size_limit import TOO_LARGE
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Session
from sessions.models.filing import RawFile
from sessions.uploads.purge import purge

OTHER_ATHLETE = (
    "The same file was also uploaded for another athlete. Check whose recording it is before "
    "relying on either result."
)
PARTLY_SEEN = "Some of these files are also in another of this athlete's {}s."

F = TypeVar("F", Session, Assessment)


@dataclass(frozen=True)
class Receipt(Generic[F]):
    filing: F
    is_new: bool  # False when the athlete already had these files

    @property
    def notice(self) -> str | None:
        if self.is_new:
            return None
        return (
            "This athlete's recording was uploaded before, so nothing was added. "
            f"This is its {self.filing.noun}, dated {self.filing.date:%d %B %Y}."
        )


def submit(access: Access, draft: F, files: Sequence["File[bytes]"]) -> Receipt[F]:
    """Stores the files, and only then saves the unsaved `draft` and queues its analysis."""
    if sum(file.size for file in files) > MAX_FILE_BYTES:
        raise InputError(TOO_LARGE)
    require_consent(draft.athlete)
    distinct: dict[str, File[bytes]] = {}
    for file in files:
        distinct.setdefault(_sha256(file), file)
    uploads: dict[RawFile, File[bytes]] = {
        draft.new_upload(
            file.name or "",
            position=position,
            file=raw_name(draft.athlete, digest),
            sha256=digest,
            size_bytes=file.size,
        ): file
        for position, (digest, file) in enumerate(distinct.items())
    }
    _store(uploads)
    try:
        return _register(access, draft, uploads)
    except InputError:  # consent was withdrawn, or the athlete erased, while the files were written
        purge(access.club, [upload.file.name for upload in uploads], watch_for=timedelta())
        raise


def raw_name(athlete: Athlete, sha256: str) -> str:
    """A folder an athlete, so that erasing one never takes a file that another's record needs."""
    return f"raw/{athlete.pk}/{sha256}"


@transaction.atomic
def _register(access: Access, draft: F, uploads: dict[RawFile, "File[bytes]"]) -> Receipt[F]:
    access.club.lock()  # a retry that overtakes the first request must still find what that saved
    require_consent(draft.athlete)
    _store(uploads)  # deleting a session with the same file may have just taken it
    digests = [upload.sha256 for upload in uploads]
    twins = draft.of_same_sort().filter(uploads__sha256__in=digests, athlete__club=access.club)
    own = twins.filter(athlete=draft.athlete)
    for earlier in own.order_by("created_at"):
        if earlier.uploads.filter(sha256__in=digests).count() == len(uploads):
            return Receipt(earlier, is_new=False)
    if own.exists():
        draft.upload_warnings.append(PARTLY_SEEN.format(draft.noun))
    if twins.exclude(athlete=draft.athlete).exists():
        draft.upload_warnings.append(OTHER_ATHLETE)
    draft.created_by = access.membership.user
    draft.save()
    for upload in uploads:
        upload.save(force_insert=True)
    queue_analysis(draft)
    return Receipt(draft, is_new=True)


def _sha256(file: "File[bytes]") -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def _store(uploads: dict[RawFile, "File[bytes]"]) -> None:
    for upload, file in uploads.items():
        if not default_storage.exists(upload.file.name):
            default_storage.save(upload.file.name, file)
