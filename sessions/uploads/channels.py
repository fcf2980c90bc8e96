"""Asking what a recording's channels are, and remembering the answer for the club's next files."""

from collections.abc import Callable
from typing import Any

from django.db import transaction

from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Job, Session
from sessions.models.fields import as_json


def ask(filing: Session | Assessment, job: Job, question: str) -> None:
    """For a job that cannot go on without an answer."""
    filing.set_status(filing.Status.NEEDS_INPUT, question)
    # Someone may have answered for a file like this one while it was being read.
    if filing.club_setups(filing.survey.signature).filter(created_at__gte=job.created_at).exists():
        queue_analysis(filing)


def so_far(filing: Session | Assessment) -> Any:
    """All that has been answered. The survey lacks the latest until a worker has come to it."""
    own: Any = filing.setup
    return own.over(filing.survey.applied)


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
    filing.setup = merge(so_far(filing))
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
        queue_analysis(waiting)
