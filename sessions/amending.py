"""Putting right what was said of a session at its upload. No recording is read again."""

from typing import Any

from django.db import transaction

from sessions.flags.issuing import reflag_from
from sessions.models import Session

DETAILS: tuple[str, ...] = ("date", "kind", "soreness", "note")


@transaction.atomic
def amend(session: Session, **details: Any) -> None:
    """Takes any of `DETAILS`. The date and the kind decide which baselines the session is in."""
    session.athlete.club.lock()
    session.require_in_place()
    session.refresh_from_db(fields=DETAILS)
    date, kind = session.date, session.kind
    for name, value in details.items():
        setattr(session, name, value)
    session.save(update_fields=DETAILS)
    if (session.date, session.kind) != (date, kind):
        reflag_from(session.athlete, min(date, session.date))
