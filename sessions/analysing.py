"""The job that takes a session from its raw files to its flag."""

from django.core.files.storage import default_storage

import analysis
from analysis.screening import NO_DRILL_FOUND
from sessions import results
from sessions.jobs.lease import Lease
from sessions.jobs.queue import queue_analysis
from sessions.models import Job, Session
from sessions.sensors.surveying import open_session
from sessions.traces.file import write_traces


def analyse_session(lease: Lease) -> None:
    session = Session.objects.select_related("athlete__club").get(jobs=lease.job)
    try:
        _analyse(lease, session)
    except analysis.InputError as error:
        with lease.writing(then=Job.State.DONE):
            results.fail(session, str(error))


def _analyse(lease: Lease, session: Session) -> None:
    def report(stage: str) -> None:
        with lease.writing():
            session.status, session.stage = Session.Status.RUNNING, stage
            session.save(update_fields=["status", "stage", "survey_json"])

    report("reading")
    recording, survey = open_session(session)
    session.survey = survey
    if survey.questions:
        with lease.writing(then=Job.State.DONE):
            _ask(session, lease.job)
        return

    report("reading")  # saves the survey, so that the channels can be mapped even if this fails
    protocol = session.athlete.club.protocol
    screening = analysis.analyse(recording, protocol=protocol, on_stage=report)
    assert screening.signals is not None
    # Each attempt has a file of its own, so one that lost its lease overwrites nothing.
    name = f"traces/{session.athlete_id}/{lease.job.pk}-{lease.job.attempts}"
    layout = write_traces(name, screening.signals)
    try:
        with lease.writing(then=Job.State.DONE):
            results.store(session, screening, name, layout)
            if screening.drills:
                session.set_status(Session.Status.DONE)
            else:
                session.set_status(Session.Status.FAILED, NO_DRILL_FOUND)
    except Exception:
        default_storage.delete(name)
        raise


def _ask(session: Session, job: Job) -> None:
    survey = session.survey
    session.save(update_fields=["survey_json"])
    results.withdraw(session)
    session.set_status(Session.Status.NEEDS_INPUT, " ".join(survey.questions))
    # Someone may have answered for a file like this one while it was being read.
    setups = session.athlete.club.sensor_setups
    if setups.filter(signature=survey.signature, created_at__gte=job.created_at).exists():
        queue_analysis(session)
