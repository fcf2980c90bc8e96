"""Writing entries. Requests and their changes are logged without any view's help."""

import datetime
from uuid import UUID

from django.db.models import Model

from clubapp.accounts.access import Access
from clubapp.audit.models import Action, Entry
from clubapp.audit.visit import current_visit

# A page that polls, or a plot that is zoomed, asks for the same thing again and again.
REPEAT_WITHIN = datetime.timedelta(minutes=15)


def record(
    access: Access,
    action: Action,
    what: str,
    *,
    athlete: Model | None = None,
    object_id: UUID | None = None,
    detail: str = "",
    for_administrators: bool = False,
) -> None:
    """Adds an entry in the caller's transaction, in place of the one that its request would get."""
    entry = entry_by(access, action, what)
    entry.athlete_id = athlete.pk if athlete else None
    entry.object_id, entry.detail, entry.for_administrators = object_id, detail, for_administrators
    entry.save()
    if visit := current_visit.get():
        visit.is_accounted_for = True
        visit.recorded.add(object_id)


def entry_by(access: Access, action: Action, what: str) -> Entry:
    return Entry(
        club=access.club,
        person=access.membership.user.email,
        token=str(access.token or ""),
        address=client_address(),
        action=action,
        what=what,
    )


def client_address() -> str:
    visit = current_visit.get()
    return str(visit.request.META.get("REMOTE_ADDR", ""))[:45] if visit else ""


def is_repeat(entry: Entry) -> bool:
    same = ("club_id", "person", "token", "address", "action", "what", "object_id", "athlete_id")
    return Entry.objects.filter(
        at__gt=entry.at - REPEAT_WITHIN, **{name: getattr(entry, name) for name in same}
    ).exists()
