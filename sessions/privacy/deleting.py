"""Deleting a session that should never have been uploaded."""

from django.core.exceptions import PermissionDenied
from django.db import transaction

from clubapp.accounts.access import Access, Right
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.flags.issuing import result_changed
from sessions.models import Session
from sessions.privacy.erasing import forget_old_pages
from sessions.privacy.purging import purge_files_of
from sessions.review.types import OutOfDateError


@transaction.atomic
def delete_session(access: Access, session: Session) -> None:
    """With its files, reviews, flags, the decisions on them, and its examples in the drill book."""
    if Right.RECORD not in access.rights:
        raise PermissionDenied
    access.club.lock()
    row = Session.objects.visible_to(access).filter(pk=session.pk, athlete=session.athlete_id)
    if not row.exists():
        raise OutOfDateError("Someone else has just moved or deleted this session.")
    record(access, Action.DELETED, "Session", athlete=session.athlete, object_id=session.pk)
    purge_files_of(session)
    row.delete()
    result_changed(session)
    transaction.on_commit(forget_old_pages, robust=True)
