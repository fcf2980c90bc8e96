"""What deleting a session and deleting an assessment have in common."""

from django.core.exceptions import PermissionDenied
from django.db import connection, transaction

from clubapp.accounts.access import Access, Right
from clubapp.audit.log import record
from clubapp.audit.models import Action
from sessions.models import Assessment, Session
from sessions.models.filing import OutOfDateError
from sessions.uploads.purge import purge_files_of


def forget_old_pages() -> None:
    """SQLite blanks what it deletes, but its write-ahead log still holds the pages as they were."""
    if connection.vendor == "sqlite" and not connection.in_atomic_block:
        with connection.cursor() as cursor:
            (usual_ms,) = cursor.execute("PRAGMA busy_timeout").fetchone()
            # It keeps writers out while it waits for readers, and a backup reads for minutes.
            cursor.execute("PRAGMA busy_timeout = 2000")
            try:
                cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
            finally:
                cursor.execute(f"PRAGMA busy_timeout = {usual_ms:d}")


def prepare_deletion(access: Access, filing: Session | Assessment) -> None:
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
