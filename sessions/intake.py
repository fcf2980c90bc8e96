"""Taking in a session's files. They are hashed and stored here, and never parsed."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from analysis.errors import InputError
from analysis.io import clues_from_name
from analysis.io.limits import MAX_FILE_BYTES
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.size_limit import TOO_LARGE
from sessions.jobs.queue import queue_analysis
from sessions.models import Session, Upload
from sessions.privacy.purging import purge

OTHER_ATHLETE = (
    "The same file was also uploaded for another athlete. Check whose recording it is before "
    "relying on either flag."
)
PARTLY_SEEN = "Some of these files are also in another of this athlete's sessions."


@dataclass(frozen=True)
class Receipt:
    session: Session
    is_new: bool  # False when the athlete already had these files

    @property
    def notice(self) -> str | None:
        if self.is_new:
            return None
        return (
            "This athlete's recording was uploaded before, so nothing was added. "
            f"This is its session, dated {self.session.date:%d %B %Y}."
        )


def submit(access: Access, draft: Session, files: Sequence["File[bytes]"]) -> Receipt:
    """Stores the files, and only then saves the unsaved `draft` and queues its analysis."""
    if sum(file.size for file in files) > MAX_FILE_BYTES:
        raise InputError(TOO_LARGE)
    require_consent(draft.athlete)
    distinct: dict[str, File[bytes]] = {}
    for file in files:
        distinct.setdefault(_sha256(file), file)
    uploads = {
        _upload(draft, file, digest, position): file
        for position, (digest, file) in enumerate(distinct.items())
    }
    _store(uploads)
    try:
        return _register(access, draft, uploads)
    except InputError:  # consent was withdrawn, or the athlete erased, while the files were written
        purge(access.club, [upload.file.name for upload in uploads], watch_for=timedelta())
        raise


@transaction.atomic
def _register(access: Access, draft: Session, uploads: dict[Upload, "File[bytes]"]) -> Receipt:
    access.club.lock()  # a retry that overtakes the first request must still find its session
    require_consent(draft.athlete)
    _store(uploads)  # deleting a session with the same file may have just taken it
    digests = [upload.sha256 for upload in uploads]
    twins = Upload.objects.filter(sha256__in=digests, session__athlete__club=access.club)
    own = twins.filter(session__athlete=draft.athlete)
    for earlier in Session.objects.filter(uploads__in=own).order_by("created_at"):
        if own.filter(session=earlier).count() == len(uploads):
            return Receipt(earlier, is_new=False)
    if own.exists():
        draft.upload_warnings.append(PARTLY_SEEN)
    if twins.exclude(session__athlete=draft.athlete).exists():
        draft.upload_warnings.append(OTHER_ATHLETE)
    draft.created_by = access.membership.user
    draft.save()
    Upload.objects.bulk_create(uploads)
    queue_analysis(draft)
    return Receipt(draft, is_new=True)


def _sha256(file: "File[bytes]") -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def _upload(session: Session, file: "File[bytes]", digest: str, position: int) -> Upload:
    # A folder an athlete, so that erasing one never takes a file that another's session needs.
    name = f"raw/{session.athlete_id}/{digest}"
    upload = Upload(
        session=session, position=position, file=name, sha256=digest, size_bytes=file.size
    )
    upload.clues = clues_from_name(file.name or "")
    return upload


def _store(uploads: dict[Upload, "File[bytes]"]) -> None:
    for upload, file in uploads.items():
        if not default_storage.exists(upload.file.name):
            default_storage.save(upload.file.name, file)
