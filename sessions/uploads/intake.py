"""Taking in uploaded files. They are hashed and stored here, and never parsed."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
from clubapp.storage.hashes import sha256_of
from clubapp.web.size_limit import TOO_LARGE
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Routine, Session
from sessions.models.filing import RawFile
from sessions.uploads.purge import purge
from sessions.uploads.stored import is_sound
from sessions.uploads.twins import warn_of_twins

F = TypeVar("F", Session, Assessment)


@dataclass(frozen=True)
class Receipt(Generic[F]):
    filing: F
    is_new: bool  # False when the athlete already had these files
    is_repair: bool = False  # the server's copy of one was damaged or missing

    @property
    def notice(self) -> str | None:
        if self.is_new:
            return None
        outcome = (
            "and the server's copy was damaged or missing. It is now repaired."
            if self.is_repair
            else "so nothing was added."
        )
        return (
            f"This athlete's recording was uploaded before, {outcome} "
            f"This is its {self.filing.noun}, dated {self.filing.date:%d %B %Y}."
        )


@dataclass(frozen=True)
class Arrival:
    uploads: list[RawFile]  # not yet saved
    is_repair: bool


def submit(access: Access, draft: F, files: Sequence["File[bytes]"]) -> Receipt[F]:
    """Stores the files, and only then saves the unsaved `draft` and queues its analysis."""
    with taking_in(access, draft, files) as arrival:
        if earlier := _earlier(draft, {upload.sha256 for upload in arrival.uploads}):
            return Receipt(earlier, is_new=False, is_repair=arrival.is_repair)
        draft.created_by = access.membership.user
        if isinstance(draft, Session):
            _join_findings(draft)
        draft.save()
        for upload in arrival.uploads:
            setattr(upload, draft.noun, draft)  # its id may have changed
            upload.save(force_insert=True)
        warn_of_twins(draft)
        queue_analysis(draft)
        return Receipt(draft, is_new=True)


@contextmanager
def taking_in(
    access: Access, filing: Session | Assessment, files: Sequence["File[bytes]"]
) -> Iterator[Arrival]:
    """The block runs under the club's lock, once the files are in the athlete's folder."""
    if sum(file.size for file in files) > MAX_FILE_BYTES:
        raise InputError(TOO_LARGE)
    require_consent(filing.athlete)
    distinct: dict[str, File[bytes]] = {}
    for file in files:
        distinct.setdefault(sha256_of(file), file)
    uploads: dict[RawFile, File[bytes]] = {
        filing.new_upload(
            file.name or "",
            position=position,
            file=raw_name(filing.athlete, digest),
            sha256=digest,
            size_bytes=file.size,
        ): file
        for position, (digest, file) in enumerate(distinct.items())
    }
    written = [upload for upload in uploads if not is_sound(upload)]
    for upload in written:
        default_storage.save(upload.file.name, uploads[upload])
    try:
        with transaction.atomic():
            access.club.lock()  # a retry that overtakes the first request must find what that saved
            require_consent(filing.athlete)
            for upload, file in uploads.items():
                # Deleting a session with the same file may have just taken it.
                if not default_storage.exists(upload.file.name):
                    default_storage.save(upload.file.name, file)
            yield Arrival(list(uploads), _analyse_again(filing.athlete, written))
    except InputError:  # such as consent that was withdrawn while the files were written
        purge(access.club, [upload.file.name for upload in uploads], watch_for=timedelta())
        raise


def raw_name(athlete: Athlete, sha256: str) -> str:
    """A folder an athlete, so that erasing one never takes a file that another's record needs."""
    return f"raw/{athlete.pk}/{sha256}"


def _analyse_again(athlete: Athlete, written: Sequence[RawFile]) -> bool:
    """Queues whatever had one of these files already, and so had lost it. False if nothing had.

    One that is waiting for a worker needs no more: it may be this request's twin.
    """
    digests = [upload.sha256 for upload in written]
    repaired: list[Session | Assessment] = [
        each
        for own in (athlete.sessions, athlete.assessments)
        for each in own.filter(uploads__sha256__in=digests).exclude(status=Session.Status.QUEUED)
    ]
    for each in dict.fromkeys(repaired):
        queue_analysis(each)
    return bool(repaired)


def _join_findings(draft: Session) -> None:
    """Makes the draft that day's session with no recording, if there is one, and keeps its word."""
    waiting = draft.athlete.sessions.filter(date=draft.date, uploads=None, result=None)
    if session := waiting.filter(exclusion=None).order_by("created_at").first():
        draft.pk, draft.created_at, draft._state.adding = session.pk, session.created_at, False
        draft.moved_at, draft.moved_by = session.moved_at, session.moved_by
        default = Routine.of(draft.athlete.club).kind_on(draft.date)
        if draft.kind == default:  # which may be nobody's choice
            draft.kind = session.kind
        if draft.soreness is None:
            draft.soreness = session.soreness
        draft.note = "\n".join(dict.fromkeys(filter(None, (session.note, draft.note))))


def _earlier(draft: F, digests: set[str]) -> F | None:
    """The athlete's session or assessment that these files would only repeat."""
    own = draft.of_same_sort().filter(athlete=draft.athlete, uploads__sha256__in=digests)
    for earlier in own.order_by("created_at").prefetch_related("uploads"):
        held = {upload.sha256 for upload in earlier.uploads.all()}
        # Part of a failed session may read by itself, and an assessment may not use all its files.
        is_all_used = isinstance(earlier, Session) and earlier.status != Session.Status.FAILED
        if digests == held or (digests < held and is_all_used):
            return earlier
    return None
