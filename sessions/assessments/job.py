"""The job that takes an assessment from its raw files to its result."""

from analysis.assessments.inputs import MissingSignalError
from analysis.errors import InputError, UnknownRateError
from clubapp.storage.outages import outage_behind
from sessions.assessments import results, training
from sessions.assessments.survey import open_assessment
from sessions.jobs.lease import Lease
from sessions.models import Assessment, Job
from sessions.uploads.channels import ask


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
                ask(assessment, lease.job, str(error))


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
