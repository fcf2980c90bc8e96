"""Changing a session's details, moving it to another athlete, and deleting it."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.flags.issue import queue_reflag_athlete, reflag_from
from sessions.models import MisfiledFlag, Session
from sessions.screenings import results
from sessions.uploads.delete import prepare_deletion
from sessions.uploads.move import moving_to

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


@transaction.atomic
def delete_session(access: Access, session: Session) -> None:
    """With its files, reviews, flags, the decisions on them, and its examples in the drill book."""
    prepare_deletion(access, session)
    Session.objects.filter(pk=session.pk).delete()
    reflag_from(session.athlete, session.date)


def move(access: Access, session: Session, athlete: Athlete) -> None:
    """The drills that people marked go with it, and both athletes' flags are worked out again."""
    with moving_to(access, session, athlete):
        # The flag was judged against the wrong baseline, so it must not stand for a moment longer.
        results.delete(session)
        session.flags.filter(superseded_at=None).update(superseded_at=timezone.now())
        for flag in session.flags.filter(misfiling=None):
            MisfiledFlag.objects.create(flag=flag, athlete=session.athlete)
        queue_reflag_athlete(session.athlete, since=session.date)
