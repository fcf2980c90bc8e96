"""Writing a session's outcome. Call these inside `Lease.writing`, so that all lands or none."""

from dataclasses import replace
from functools import partial

from django.core.files.storage import default_storage
from django.db import transaction

from analysis import Screening
from sessions.flags.issuing import result_changed
from sessions.models import DrillResult, Result, Session
from sessions.models.fields import as_json
from sessions.traces.file import Layout


def store(session: Session, screening: Screening, traces: str, layout: Layout) -> None:
    _delete(session)
    result = Result(session=session, traces=traces)
    result.outline = replace(screening, drills=(), signals=None)
    result.layout = layout
    result.save()
    DrillResult.objects.bulk_create(
        DrillResult(result=result, position=at, name=drill.name or "", drill_json=as_json(drill))
        for at, drill in enumerate(screening.drills)
    )
    result_changed(session)


def withdraw(session: Session) -> None:
    """Removes an earlier run's result, which must not pass for that of a run that gave none."""
    if _delete(session):
        result_changed(session)


def fail(session: Session, message: str) -> None:
    withdraw(session)
    session.set_status(Session.Status.FAILED, message)


def _delete(session: Session) -> bool:
    result = Result.objects.filter(session=session).first()
    if result:
        transaction.on_commit(partial(default_storage.delete, result.traces.name), robust=True)
        result.delete()
    return result is not None
