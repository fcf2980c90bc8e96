"""Moving a session or an assessment, with its files, to another athlete."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone

from analysis import InputError
from athletes.models import Athlete
from athletes.roster import require_consent
from clubapp.accounts.access import Access
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, AssessmentUpload, Job, Session, Upload
from sessions.uploads.intake import raw_name
from sessions.uploads.purge import cleaned_prefix, purge, purge_files_of
from sessions.uploads.stored import REPAIR, open_sound
from sessions.uploads.twins import twins_of, warn_of_twins


@contextmanager
def moving_to(access: Access, filing: Session | Assessment, athlete: Athlete) -> Iterator[None]:
    """The block runs under the club's lock, while the record is still the first athlete's."""
    _check(filing, athlete)
    # Should the move break off, the copies that it had made must not stay in the other's folder.
    copies = [raw_name(athlete, upload.sha256) for upload in filing.uploads.all()]
    purge(access.club, copies)
    with transaction.atomic():
        access.club.lock()
        _check(filing, athlete)
        filing.refresh_from_db(fields=["date"])
        what = filing.noun.capitalize()
        for whose, detail in ((filing.athlete, "moved from them"), (athlete, "moved to them")):
            record(access, Action.CHANGED, what, athlete=whose, object_id=filing.pk, detail=detail)
        purge_files_of(filing)  # the old copies go only once the move is on record
        for upload in filing.uploads.all():
            _refile(upload, athlete)
        yield
        filing.athlete = athlete
        filing.moved_at, filing.moved_by = timezone.now(), access.membership.user
        filing.save(update_fields=["athlete", "moved_at", "moved_by"])
        warn_of_twins(filing)
        queue_analysis(filing, Job.Priority.CORRECTION)
        # The second is there if a session was theirs before, and has now come back.
        access.club.purges.filter(prefix__in=[*copies, cleaned_prefix(filing)]).delete()


def _check(filing: Session | Assessment, athlete: Athlete) -> None:
    filing.require_in_place()
    if athlete == filing.athlete:
        raise InputError(f"The {filing.noun} is {athlete}'s already. Choose another athlete.")
    require_consent(athlete)
    if twin := twins_of(filing).filter(athlete=athlete).first():
        counted_in = "baseline" if isinstance(twin, Session) else "history"
        raise InputError(
            f"{athlete} already has this recording, in the {twin.noun} of {twin.date:%d %B %Y}. "
            f"It would count twice in their {counted_in}."
        )


def _refile(upload: Upload | AssessmentUpload, athlete: Athlete) -> None:
    new = raw_name(athlete, upload.sha256)
    try:
        with open_sound(upload) as content:
            default_storage.save(new, content)
    except FileNotFoundError:
        raise InputError(
            f"File {upload.position + 1} is missing from the server, so nothing was moved. {REPAIR}"
        ) from None
    type(upload).objects.filter(pk=upload.pk).update(file=new)
