"""Asking what a recording's channels are, and remembering the answer for the club's next files.

A session or an assessment keeps the set-up that it was read with, in its survey. The club's memory
reaches only one that is read for the first time, or that is waiting for an answer.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.db import transaction

from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Job, Session
from sessions.models.fields import as_json


def setup_for(filing: Session | Assessment, signature: str) -> tuple[Any, bool]:
    """What to read its files with, and whether the club's memory has a part in that."""
    own: Any = filing.setup
    if filing.survey.signature:
        setup = own.over(filing.survey.applied)
        return setup, filing.survey.remembered and setup != own
    known = filing.club_setups(signature).first()
    setup = own.over(known.setup) if known else own
    return setup, setup != own


def as_answered(filing: Session | Assessment) -> Any:
    """The survey with every answer in it, including those that no worker has come to yet."""
    own: Any = filing.setup
    return filing.survey.taking(own.over(filing.survey.applied))


def ask(filing: Session | Assessment, question: str) -> None:
    """For a job that cannot go on without an answer."""
    filing.set_status(filing.Status.NEEDS_INPUT, question)
    _take_from_club(filing)  # someone may have answered for a file like it during the run


@transaction.atomic
def save_answer(
    filing: Session | Assessment, merge: Callable[[Any], Any], *, remember: bool | None
) -> None:
    """Queues the analysis with the set-up that `merge` makes of the answers so far.

    Unless `remember` says, an answer is remembered only if it was asked for: sensors that were
    swapped on one day say nothing of the club's next file.
    """
    filing.athlete.club.lock()
    filing.require_in_place()
    filing.refresh_from_db()
    if remember is None:
        remember = filing.status == filing.Status.NEEDS_INPUT
    filing.setup = merge(as_answered(filing).applied)
    filing.save(update_fields=["setup_json"])
    queue_analysis(filing, Job.Priority.CORRECTION)
    if remember:
        _remember(filing)


def _remember(filing: Session | Assessment) -> None:
    survey = filing.survey
    known = filing.club_setups(survey.signature).first() or filing.new_club_setup()
    known.signature, known.format = survey.signature, survey.format
    known.setup_json = as_json(filing.setup)
    known.save()
    # A squad's files arrive together, and the question is asked once.
    for waiting in filing.of_same_sort().filter(
        athlete__club=filing.athlete.club,
        status=filing.Status.NEEDS_INPUT,
        survey_json__signature=survey.signature,
    ):
        _take_from_club(waiting)


def _take_from_club(waiting: Session | Assessment) -> None:
    """Has it read again, if the club's set-up says something that it has not tried."""
    own: Any = waiting.setup
    tried = as_answered(waiting)
    known = waiting.club_setups(tried.signature).first()
    survey = tried.taking(own.over(known.setup).over(tried.applied)) if known else tried
    if survey.applied != tried.applied:
        waiting.survey = replace(survey, remembered=True)
        waiting.save(update_fields=["survey_json"])
        queue_analysis(waiting)
