"""Giving a session to the athlete whose recording it really is."""

from functools import partial

from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from analysis import InputError
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions import results
from sessions.flags.issuing import queue_reflag
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, Session, Upload
from sessions.review.types import OutOfDateError


@transaction.atomic
def move(access: Access, session: Session, athlete: Athlete) -> None:
    """The drills that people marked go with it, and both athletes' flags are worked out again."""
    access.club.lock()
    if not Session.objects.filter(pk=session.pk, athlete=session.athlete_id).exists():
        raise OutOfDateError("Someone else has just moved this session. Look at it again.")
    if athlete == session.athlete:
        raise InputError(f"The session is {athlete}'s already. Choose another athlete.")
    uploads = list(session.uploads.all())
    digests = [upload.sha256 for upload in uploads]
    if twin := athlete.sessions.filter(uploads__sha256__in=digests).first():
        raise InputError(
            f"{athlete} already has this recording, in the session of {twin.date:%d %B %Y}. "
            "It would count twice in their baseline."
        )
    for upload in uploads:
        _refile(upload, athlete)

    # The flag was judged against the wrong baseline, so it must not stand for a moment longer.
    results.delete(session)
    session.flags.filter(superseded_at=None).update(superseded_at=timezone.now())
    session.athlete = athlete
    session.moved_at, session.moved_by = timezone.now(), access.membership.user
    session.save(update_fields=["athlete", "moved_at", "moved_by"])
    queue_analysis(session, Job.Priority.CORRECTION)
    queue_reflag(access.club, since=session.date)


def _refile(upload: Upload, athlete: Athlete) -> None:
    """Into the athlete's own folder. The old copy goes only once the move is on record."""
    old, new = upload.file.name, f"raw/{athlete.pk}/{upload.sha256}"
    if not default_storage.exists(new):
        with upload.file.open("rb") as content:
            default_storage.save(new, content)
    Upload.objects.filter(pk=upload.pk).update(file=new)
    if not Upload.objects.filter(file=old).exists():
        transaction.on_commit(partial(default_storage.delete, old), robust=True)
