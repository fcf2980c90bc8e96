"""Deleting a session or an assessment that should never have been uploaded."""

from django.core.exceptions import PermissionDenied
from django.db import transaction

from clubapp.accounts.access import Access, Right
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.assessments.results import withdraw
from sessions.flags.issuing import reflag_from
from sessions.models import Assessment, Session
from sessions.privacy.erasing import forget_old_pages
from sessions.privacy.purging import purge_files_of
from sessions.review.types import OutOfDateError


@transaction.atomic
def delete_session(access: Access, session: Session) -> None:
    """With its files, reviews, flags, the decisions on them, and its examples in the drill book."""
    _prepare(access, session)
    Session.objects.filter(pk=session.pk).delete()
    reflag_from(session.athlete, session.date)


@transaction.atomic
def delete_assessment(access: Access, assessment: Assessment) -> None:
    """With its files. Later results that may rest on it are worked out again."""
    _prepare(access, assessment)
    withdraw(assessment)
    Assessment.objects.filter(pk=assessment.pk).delete()


def _prepare(access: Access, filing: Session | Assessment) -> None:
    if Right.RECORD not in access.rights:
        raise PermissionDenied
    access.club.lock()
    visible = type(filing).objects.visible_to(access)
    if not visible.filter(pk=filing.pk, athlete=filing.athlete_id).exists():
        raise OutOfDateError(f"Someone else has just moved or deleted this {filing.noun}.")
    filing.refresh_from_db(fields=["date"])
    what = filing.noun.capitalize()
    record(access, Action.DELETED, what, athlete=filing.athlete, object_id=filing.pk)
    purge_files_of(filing)
    transaction.on_commit(forget_old_pages, robust=True)
