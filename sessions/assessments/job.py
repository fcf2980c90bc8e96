"""The job that takes an assessment from its raw files to its result."""

from analysis.assessments.inputs import MissingSignalError
from analysis.errors import InputError, UnknownRateError
from sessions.assessments import results, training
from sessions.assessments.survey import open_assessment
from sessions.jobs.lease import Lease
from sessions.models import Assessment, Job
from sessions.uploads.channels import ask
from sessions.uploads.twins import note_strays


def run_assessment(lease: Lease) -> None:
    assessment = Assessment.objects.select_related("athlete__club").get(jobs=lease.job)

    def refuse(error: InputError) -> None:
        results.fail(assessment, str(error))
        if isinstance(error, MissingSignalError | UnknownRateError):
            ask(assessment, str(error))

    with lease.on_bad_input(refuse):
        _assess(lease, assessment)


def _assess(lease: Lease, assessment: Assessment) -> None:
    with lease.writing():
        assessment.set_status(Assessment.Status.RUNNING)
    signals, assessment.survey, strays = open_assessment(assessment)
    with lease.writing():  # so that the signals can be mapped even if the rest fails
        assessment.save(update_fields=["survey_json"])
        note_strays(assessment, strays)
    trained = training.in_use(assessment.athlete.club, assessment.kind)
    outcome = signals.assess(
        assessment.settings,
        assessment.date,
        results.earlier_than(assessment),
        bytes(trained.weights) if trained else None,
    )
    with lease.writing(then=Job.State.DONE):
        results.store(assessment, outcome, trained.version if trained else "")
