"""Giving a session to the athlete whose recording it really is."""

from django.utils import timezone

from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions import results
from sessions.flags.issuing import queue_reflag_athlete
from sessions.models import MisfiledFlag, Session
from sessions.refiling import handing_over


def move(access: Access, session: Session, athlete: Athlete) -> None:
    """The drills that people marked go with it, and both athletes' flags are worked out again."""
    with handing_over(access, session, athlete):
        # The flag was judged against the wrong baseline, so it must not stand for a moment longer.
        results.delete(session)
        session.flags.filter(superseded_at=None).update(superseded_at=timezone.now())
        for flag in session.flags.filter(misfiling=None):
            MisfiledFlag.objects.create(flag=flag, athlete=session.athlete)
        queue_reflag_athlete(session.athlete, since=session.date)
