"""The job that takes an assessment from its raw files to its result."""

from analysis.assessments.inputs import MissingSignalError
from analysis.errors import InputError, UnknownRateError
from clubapp.storage.outages import outage_behind
from sessions.assessments import results, training
from sessions.assessments.survey import open_assessment
from sessions.jobs.lease import Lease
from sessions.jobs.queue import queue_analysis
from sessions.models import Assessment, Job


def run_assessment(lease: Lease) -> None:
    assessment = Assessment.objects.select_related("athlete__club").get(jobs=lease.job)
    try:
        _assess(lease, assessment)
    except InputError as error:
        if outage_behind(error):  # the file is not at fault
            raise
        with lease.writing(then=Job.State.DONE):
            results.fail(assessment, str(error))
            if isinstance(error, MissingSignalError | UnknownRateError):
                _ask(assessment, lease.job)


def _assess(lease: Lease, assessment: Assessment) -> None:
    with lease.writing():
        assessment.set_status(Assessment.Status.RUNNING)
    signals, assessment.survey = open_assessment(assessment)
    with lease.writing():  # so that the signals can be mapped even if the rest fails
        assessment.save(update_fields=["survey_json"])
    trained = training.in_use(assessment.athlete.club, assessment.kind)
    outcome = signals.assess(
        assessment.settings,
        assessment.date,
        results.earlier_than(assessment),
        bytes(trained.weights) if trained else None,
    )
    with lease.writing(then=Job.State.DONE):
        results.store(assessment, outcome, trained.version if trained else "")


def _ask(assessment: Assessment, job: Job) -> None:
    assessment.set_status(Assessment.Status.NEEDS_INPUT, assessment.message)
    # Someone may have answered for a file like this one while it was being read.
    if assessment.athlete.club.assessment_setups.filter(
        kind=assessment.kind, signature=assessment.survey.signature, created_at__gte=job.created_at
    ).exists():
        queue_analysis(assessment)
