"""Erasing an athlete: every row in one transaction, and then every file."""

from django.db import transaction
from django.db.models import Min

from athletes.models import Athlete
from athletes.roster import as_stored, require_right_to_govern
from clubapp.accounts.access import Access
from clubapp.accounts.models import Club
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.assessments import training as assessment_models
from sessions.drillbook import fine_tunes
from sessions.flags import training as risk_models
from sessions.flags.issue import queue_reflag_teammates
from sessions.models import IssuedFlag, Monitor
from sessions.uploads.delete import forget_old_pages
from sessions.uploads.purge import FOLDERS, purge
from sessions.uploads.twins import renew_warnings


@transaction.atomic
def erase(access: Access, athlete: Athlete, *, discard_models: bool = False) -> None:
    """Their jobs go too, so a worker that is analysing one of their sessions can store no row.

    `discard_models` also deletes the models that the club has trained, which cannot unlearn.
    """
    club = access.club
    club.lock()
    athlete = as_stored(athlete)
    require_right_to_govern(access, athlete)
    detail = "with the club's own models" if discard_models else ""
    record(
        access, Action.ERASED, "Whole record", athlete=athlete, object_id=athlete.pk, detail=detail
    )
    purge(club, [f"{folder}/{athlete.pk}/" for folder in FOLDERS])
    first_screened = athlete.sessions.aggregate(day=Min("date"))["day"]
    IssuedFlag.objects.filter(misfiling__athlete=athlete).delete()
    # A live chunk takes this lock, and not the club's.
    list(Monitor.objects.filter(athlete=athlete).select_for_update())
    athlete.delete()
    renew_warnings(club)
    if first_screened:  # their screenings were part of the squad's range
        queue_reflag_teammates(club, since=first_screened)
    if discard_models:
        for feature in (risk_models, fine_tunes, assessment_models):
            feature.discard_all(club)
    transaction.on_commit(forget_old_pages, robust=True)


def has_own_models(club: Club) -> bool:
    trainings = (club.risk_trainings, club.fine_tunes, club.assessment_trainings)
    return any(each.exists() for each in trainings)
