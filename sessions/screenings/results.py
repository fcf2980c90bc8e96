"""Writing a session's outcome. Call these inside `Lease.writing`, so that all lands or none."""

from dataclasses import replace
from functools import partial

from django.core.files.storage import default_storage
from django.db import transaction

from analysis import Screening
from sessions.flags.issue import reflag_from
from sessions.models import DrillResult, Result, Review, Session
from sessions.models.fields import as_json
from sessions.models.results import Layout
from sessions.screenings.review.marks import confirmed


def store(
    session: Session,
    screening: Screening,
    traces: str,
    layout: Layout,
    review: Review | None = None,
    cleaned: str = "",
) -> Result:
    delete(session, sparing=cleaned)
    revision = review.revision if review else 0
    marks = review.marks_on(session.survey) if review else None
    named = confirmed(marks or (), screening.drills)
    result = Result(session=session, traces=traces, revision=revision, cleaned=cleaned)
    result.outline = replace(screening, drills=(), signals=None)
    result.layout = layout
    result.save()
    DrillResult.objects.bulk_create(
        DrillResult(
            result=result,
            position=at,
            name=drill.name or "",
            confirmed=at in named,
            drill_json=as_json(drill),
        )
        for at, drill in enumerate(screening.drills)
    )
    _reflag(session)
    return result


def withdraw(session: Session) -> None:
    """Removes an earlier run's result, which must not pass for that of a run that gave none."""
    if delete(session) or session.is_sore or session.forces.exists() or session.pains.exists():
        _reflag(session)


def fail(session: Session, message: str) -> None:
    withdraw(session)
    session.set_status(Session.Status.FAILED, message)


def delete(session: Session, sparing: str = "") -> bool:
    """Removes the result, its files and its examples in the drill book, and leaves the flags."""
    result = Result.objects.filter(session=session).first()
    if result:
        for name in {result.traces.name, result.cleaned.name} - {"", sparing}:
            transaction.on_commit(partial(default_storage.delete, name), robust=True)
        result.delete()
    return result is not None


def _reflag(session: Session) -> None:
    session.refresh_from_db(fields=["date"])  # staff may have changed it during the run
    reflag_from(session.athlete, session.date)
