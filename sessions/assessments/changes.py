"""Changing, mapping, moving and deleting an assessment, for both pages and the API."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from django.core.files import File
from django.db import transaction

from analysis.assessments import roles
from analysis.assessments.settings import declared
from analysis.errors import InputError
from analysis.io.limits import check_rate
from athletes.models import Athlete
from clubapp.accounts.access import Access
from sessions.assessments import kinds, results
from sessions.assessments.results import withdraw
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, AssessmentUpload, Job, Monitor
from sessions.models.signals import Setup
from sessions.uploads import files
from sessions.uploads.channels import save_answer
from sessions.uploads.delete import prepare_deletion
from sessions.uploads.move import moving_to
from sessions.uploads.twins import renew_warnings


@transaction.atomic
def amend(
    assessment: Assessment,
    *,
    settings: Mapping[str, Any] | None = None,
    date: datetime.date | None = None,
    note: str | None = None,
) -> None:
    """`settings` take the place of all that it had. A new note alone needs no analysis."""
    _hold(assessment)
    checked = (
        assessment.settings if settings is None else kinds.checked(assessment.declared, settings)
    )
    if (checked, date or assessment.date) != (assessment.settings, assessment.date):
        _start_again(assessment)
    assessment.settings, assessment.date = checked, date or assessment.date
    assessment.note = assessment.note if note is None else note
    assessment.save(update_fields=["settings", "date", "note"])


@transaction.atomic
def answer(assessment: Assessment, setup: Setup, *, remember: bool | None = None) -> None:
    """Says what the signals are. Those that the set-up does not name stay as they are."""
    save_answer(
        assessment, lambda so_far: _checked(assessment, setup).over(so_far), remember=remember
    )
    results.withdraw(assessment)  # or it would stand beside signals that did not make it


@transaction.atomic
def analyse_again(assessment: Assessment) -> None:
    _hold(assessment)
    queue_analysis(assessment)


def move(access: Access, assessment: Assessment, athlete: Athlete) -> None:
    """Gives it to another athlete. What rests on it, in either's history, is worked out again."""
    with moving_to(access, assessment, athlete):
        results.withdraw(assessment)
        # A live monitor's alarms belong with its ECG.
        Monitor.objects.filter(assessment=assessment).update(athlete=athlete)


def add_files(access: Access, assessment: Assessment, added: Sequence["File[bytes]"]) -> None:
    """A setting that goes with a file, such as a load, is left blank for the new ones."""
    with files.adding(access, assessment, added) as new:
        if new:
            had = assessment.uploads.count()
            _refit(assessment, lambda x: [*(x if x[1:] else x * had), *[None] * len(new)])


def remove_file(access: Access, assessment: Assessment, upload: AssessmentUpload) -> None:
    with files.removing(access, assessment, upload) as removed:
        had, at = assessment.uploads.count(), removed.position

        def without(values: list[Any]) -> list[Any]:
            if len(values) == had:
                return values[:at] + values[at + 1 :]
            # One value is for all. Several cannot be told apart, unless the file had none.
            return values if len(values) == 1 or removed.is_stray else []

        _refit(assessment, without)


def _refit(assessment: Assessment, change: Callable[[list[Any]], list[Any]]) -> None:
    """Keeps each file's own settings with it. The result of the old files goes at once."""
    for setting in declared(assessment.declared.settings):
        if setting.per_part and (values := assessment.settings.pop(setting.key, None)):
            changed = change(list(values))
            if any(each is not None for each in changed):
                assessment.settings[setting.key] = changed
    assessment.save(update_fields=["settings"])
    results.withdraw(assessment)


def _hold(assessment: Assessment) -> None:
    assessment.athlete.club.lock()
    assessment.require_in_place()
    assessment.refresh_from_db()


def _start_again(assessment: Assessment) -> None:
    """The old result goes at once, or it would stand beside settings that did not make it."""
    queue_analysis(assessment, Job.Priority.CORRECTION)
    results.withdraw(assessment)


def _checked(assessment: Assessment, setup: Setup) -> Setup:
    labels = {signal.label for signal in assessment.survey.signals}
    if not labels:
        raise InputError("The files have not been read, so there is nothing to map.")
    if strangers := sorted(setup.uses.keys() - labels):
        raise InputError(f"The recording has no signal “{strangers[0][:100]}”. Use its own labels.")
    if setup.rate_hz is not None:
        check_rate(setup.rate_hz)
    known = assessment.declared.roles
    uses = {label: use and roles.checked(use, known) for label, use in setup.uses.items()}
    return Setup(uses, setup.rate_hz)


@transaction.atomic
def delete_assessment(access: Access, assessment: Assessment) -> None:
    """With its files. Later results that may rest on it are worked out again."""
    prepare_deletion(access, assessment)
    withdraw(assessment)
    Assessment.objects.filter(pk=assessment.pk).delete()
    renew_warnings(access.club)
