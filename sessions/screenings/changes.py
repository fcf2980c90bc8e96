"""Changing a session's details or files, moving it to another athlete, and deleting it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils import timezone

from analysis.io.labels import is_numbered
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.flags.issue import queue_reflag_athlete, reflag_from
from sessions.models import MisfiledFlag, Session, Upload
from sessions.screenings import results
from sessions.screenings.review import edit
from sessions.uploads import files
from sessions.uploads.delete import prepare_deletion
from sessions.uploads.move import moving_to
from sessions.uploads.twins import renew_warnings, warn_of_twins

DETAILS: tuple[str, ...] = ("date", "kind", "soreness", "note")


@transaction.atomic
def amend(session: Session, **details: Any) -> None:
    """Takes any of `DETAILS`. The date and the kind decide which baselines the session is in."""
    session.athlete.club.lock()
    session.require_in_place()
    session.refresh_from_db(fields=[*DETAILS, "recording_key"])
    date, kind, was_sore = session.date, session.kind, session.is_sore
    for name, value in details.items():
        setattr(session, name, value)
    session.save(update_fields=DETAILS)
    if (session.date, session.kind, session.is_sore) != (date, kind, was_sore):
        warn_of_twins(session)
        reflag_from(session.athlete, min(date, session.date))


@transaction.atomic
def delete_session(access: Access, session: Session) -> None:
    """With its files, reviews, flags, the decisions on them, and its examples in the drill book."""
    prepare_deletion(access, session)
    Session.objects.filter(pk=session.pk).delete()
    renew_warnings(access.club)
    reflag_from(session.athlete, session.date)


def add_files(access: Access, session: Session, added: Sequence["File[bytes]"]) -> None:
    """They go after those that it has, so the drills that people marked stay where they are."""
    with files.adding(access, session, added) as new:
        if new:
            _forget_recording(session)


def remove_file(access: Access, session: Session, upload: Upload) -> None:
    with files.removing(access, session, upload) as removed:
        if removed.is_stray:
            return
        edit.discard(access, session)
        _forget_recording(session)
        survey = session.survey
        # "EMG #2" would now be another file's channel.
        if any(is_numbered(channel.label) for channel in survey.channels):
            session.setup = replace(session.setup, channels={})
            session.survey = survey.taking(replace(survey.applied, channels={}))
            session.save(update_fields=["setup_json", "survey_json"])


def _forget_recording(session: Session) -> None:
    """The old result goes at once, or it would stand beside files that did not make it."""
    session.fingerprint, session.recording_key = b"", None
    session.save(update_fields=["fingerprint", "recording_key"])
    results.withdraw(session)


def move(access: Access, session: Session, athlete: Athlete) -> None:
    """The drills that people marked go with it, and both athletes' flags are worked out again."""
    with moving_to(access, session, athlete):
        # The flag was judged against the wrong baseline, so it must not stand for a moment longer.
        results.delete(session)
        session.flags.filter(superseded_at=None).update(superseded_at=timezone.now())
        for flag in session.flags.filter(misfiling=None):
            MisfiledFlag.objects.create(flag=flag, athlete=session.athlete)
        queue_reflag_athlete(session.athlete, since=session.date)
