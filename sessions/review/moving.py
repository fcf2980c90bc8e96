"""Giving a session to the athlete whose recording it really is."""

from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from analysis import InputError
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions import results
from sessions.flags.issuing import queue_reflag
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, MisfiledFlag, Session, Upload
from sessions.privacy.purging import cleaned_prefix, purge, purge_files_of
from sessions.review.types import OutOfDateError


def move(access: Access, session: Session, athlete: Athlete) -> None:
    """The drills that people marked go with it, and both athletes' flags are worked out again."""
    _check(session, athlete)
    # Should the move break off, the copies that it had made must not stay in the other's folder.
    copies = [_name_for(upload, athlete) for upload in session.uploads.all()]
    purge(access.club, copies)
    with transaction.atomic():
        access.club.lock()
        _check(session, athlete)
        _hand_over(access, session, athlete)
        # The second is there if the session was theirs before, and has now come back.
        access.club.purges.filter(prefix__in=[*copies, cleaned_prefix(session)]).delete()


def _check(session: Session, athlete: Athlete) -> None:
    if not Session.objects.filter(pk=session.pk, athlete=session.athlete_id).exists():
        raise OutOfDateError("Someone else has just moved this session. Look at it again.")
    if athlete == session.athlete:
        raise InputError(f"The session is {athlete}'s already. Choose another athlete.")
    require_consent(athlete)
    if twin := athlete.sessions.filter(
        uploads__sha256__in=session.uploads.values("sha256")
    ).first():
        raise InputError(
            f"{athlete} already has this recording, in the session of {twin.date:%d %B %Y}. "
            "It would count twice in their baseline."
        )


def _hand_over(access: Access, session: Session, athlete: Athlete) -> None:
    for whose, detail in ((session.athlete, "moved from them"), (athlete, "moved to them")):
        record(
            access, Action.CHANGED, "Session", athlete=whose, object_id=session.pk, detail=detail
        )
    purge_files_of(session)  # the old copies go only once the move is on record
    for upload in session.uploads.all():
        _refile(upload, athlete)

    # The flag was judged against the wrong baseline, so it must not stand for a moment longer.
    results.delete(session)
    session.flags.filter(superseded_at=None).update(superseded_at=timezone.now())
    for flag in session.flags.filter(misfiling=None):
        MisfiledFlag.objects.create(flag=flag, athlete=session.athlete)
    session.athlete = athlete
    session.moved_at, session.moved_by = timezone.now(), access.membership.user
    session.save(update_fields=["athlete", "moved_at", "moved_by"])
    queue_analysis(session, Job.Priority.CORRECTION)
    queue_reflag(access.club, since=session.date)


def _name_for(upload: Upload, athlete: Athlete) -> str:
    return f"raw/{athlete.pk}/{upload.sha256}"


def _refile(upload: Upload, athlete: Athlete) -> None:
    new = _name_for(upload, athlete)
    if not default_storage.exists(new):
        with upload.file.open("rb") as content:
            default_storage.save(new, content)
    Upload.objects.filter(pk=upload.pk).update(file=new)
