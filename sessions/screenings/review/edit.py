"""Saving and undoing staff's corrections of a session's drills.

Each call names the revision that its author last saw, and is refused if that is not the newest.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import inf

from django.db import transaction

from analysis import InputError
from analysis.protocol import Legs
from clubapp.accounts.access import Access
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, Review, Session
from sessions.models.fields import as_json
from sessions.models.filing import OutOfDateError
from sessions.models.review import Mark
from sessions.screenings.review.sheet import sheet_of

SHORTEST_S = 0.5
MOST_MARKS = 200
_SLACK_S = 0.15  # edges that the models found can cross by a frame or two


@transaction.atomic
def save(access: Access, session: Session, seen: int, marks: Sequence[Mark] | None) -> None:
    """Makes these the session's drills. None hands finding them back to the models."""
    current = _current(access, session, seen)
    if marks is not None:
        marks = tuple(sorted(marks, key=lambda mark: mark.start_s))
        _check(marks, session)
    if marks != (current.marks_on(session.survey) if current else None):
        _add(access, session, seen, marks, undoes_to=seen)


@transaction.atomic
def confirm_all(access: Access, session: Session, seen: int) -> None:
    """Takes each name that the models are sure of as the person's own. Unsure drills stay so."""
    _current(access, session, seen)
    sheet = sheet_of(session)
    if not sheet.measured:
        raise InputError("The session has no result to confirm yet. Wait until it is analysed.")
    if any(line.guess for line in sheet.drills):
        marks = [Mark(x.name or x.guess, x.start_s, x.end_s, x.side) for x in sheet.drills]
        save(access, session, seen, marks)


@transaction.atomic
def undo(access: Access, session: Session, seen: int) -> None:
    """Goes back one saved change, and further each time. The history keeps them all."""
    current = _current(access, session, seen)
    if current is None or current.undoes_to is None:
        raise InputError("There is no saved change to undo.")
    earlier = session.reviews.filter(revision=current.undoes_to).first()
    marks = earlier.marks_on(session.survey) if earlier else None
    _add(access, session, seen, marks, undoes_to=earlier.undoes_to if earlier else None)


def discard(access: Access, session: Session) -> None:
    """For marks whose times mean nothing any more. They stay on record, but cannot come back."""
    if current := session.reviews.first():
        _add(access, session, current.revision, None, undoes_to=None)


def _current(access: Access, session: Session, seen: int) -> Review | None:
    access.club.lock()
    session.refresh_from_db()
    current = session.reviews.first()
    if seen != (revision := current.revision if current else 0):
        who = current.author if current and current.author else "Someone"
        raise OutOfDateError(
            f"{who} changed these drills while you were working on them, so yours were not saved. "
            f"They are now at revision {revision}."
        )
    return current


def _add(
    access: Access, session: Session, seen: int, marks: Sequence[Mark] | None, undoes_to: int | None
) -> None:
    session.reviews.create(
        revision=seen + 1,
        undoes_to=undoes_to,
        author=access.membership.user,
        marks_json=as_json(marks),
        rate_hz=session.survey.applied.rate_hz,
        skips_pauses=bool(session.survey.pauses),
    )
    queue_analysis(session, Job.Priority.CORRECTION)


def _check(marks: Sequence[Mark], session: Session) -> None:
    if len(marks) > MOST_MARKS:
        raise InputError(f"A session can hold {MOST_MARKS} drills at most.")
    known = session.athlete.club.drill_types
    result = getattr(session, "result", None)
    for mark in marks:
        where = f"The drill from {mark.start_s:g} to {mark.end_s:g} s"
        if mark.name is not None and mark.name not in known:
            raise InputError(
                f"The club has no drill “{mark.name}”. Use one of {', '.join(known)}, "
                "or have a medical lead add it."
            )
        if mark.side and mark.name and known[mark.name].legs is Legs.TOGETHER:
            raise InputError(
                f"{where} is marked as the {mark.side} leg's, but {known[mark.name].title} is done "
                "with both legs at once. Change its name or its leg."
            )
        if not (mark.start_s >= 0 and SHORTEST_S - 1e-6 <= mark.end_s - mark.start_s < inf):
            raise InputError(
                f"{where} must start at 0 s or later and last {SHORTEST_S:g} s or more."
            )
        if result and mark.end_s > (duration_s := result.outline.duration_s) + _SLACK_S:
            raise InputError(f"{where} runs past the end of the recording, at {duration_s:g} s.")
    for one, following in pairwise(marks):
        if one.end_s > following.start_s + _SLACK_S:
            raise InputError(
                f"Two drills overlap from {following.start_s:g} s. Move an edge, or merge them."
            )
