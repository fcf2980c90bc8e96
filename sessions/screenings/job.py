"""The job that takes a session from its raw files to its flag."""

from collections.abc import Callable

from django.core.files.storage import default_storage

import analysis
from analysis.pipeline import Stage, prepare
from analysis.screening import NO_DRILL_FOUND
from sessions.drillbook.examples import add_examples, catalogue_for
from sessions.drillbook.fine_tunes import queue_embedding
from sessions.drillbook.jobs import networks_of
from sessions.jobs.lease import Lease
from sessions.models import Job, Result, Session
from sessions.screenings import results
from sessions.screenings.cleaned import Copy, copy_name, drop_old_copies, read_copy, write_copy
from sessions.screenings.copies import fingerprints_for, recognise
from sessions.screenings.drills import screen
from sessions.screenings.sensors.survey import open_session
from sessions.screenings.traces.file import write_traces
from sessions.uploads.channels import ask
from sessions.uploads.twins import note_strays

NO_DRILL_MARKED = "The review leaves this recording with no drill. Add one, or undo the change."


def analyse_session(lease: Lease) -> None:
    session = Session.objects.select_related("athlete__club").get(jobs=lease.job)
    if not session.has_recording:  # it has been moved, and its findings need a flag
        with lease.writing(then=Job.State.DONE):
            results.withdraw(session)
            session.set_status(Session.Status.DONE)
        return
    with lease.on_bad_input(lambda error: results.fail(session, str(error))):
        _analyse(lease, session)


def _analyse(lease: Lease, session: Session) -> None:
    def report(stage: str) -> None:
        with lease.writing():
            session.status, session.stage = Session.Status.RUNNING, stage
            session.save(update_fields=["status", "stage", "survey_json"])

    if lease.job.priority == Job.Priority.CORRECTION and (kept := read_copy(session)):
        _screen(lease, session, kept.recording, report, kept)
        return

    report("reading")
    (recording, _, strays), survey = open_session(session)
    session.survey = survey
    if survey.questions:
        with lease.writing(then=Job.State.DONE):
            session.save(update_fields=["survey_json"])
            note_strays(session, strays)
            results.withdraw(session)
            ask(session, " ".join(survey.questions))
        return

    report("reading")  # saves the survey, so that the channels can be mapped even if this fails
    fingerprints = fingerprints_for(session, recording)
    with lease.writing():
        note_strays(session, strays)
        for each, fingerprint in fingerprints.items():
            recognise(each, fingerprint)
    _screen(lease, session, recording, report)


def _screen(
    lease: Lease,
    session: Session,
    recording: analysis.Recording,
    report: Callable[[str], None],
    kept: Copy | None = None,
) -> None:
    # A correction saved from here on cancels this job, and the next one reads it.
    club, review = session.athlete.club, session.reviews.first()
    marks = review.marks_on(session.survey) if review else None
    networks = networks_of(club)
    copy = copy_name(session, session.survey.applied)
    if kept is None:
        report(Stage.CLEANING)
    signals, earlier = (kept.signals, kept.screening) if kept else (prepare(recording), None)
    catalogue = catalogue_for(session, networks.encoder)
    screening = screen(signals, recording, marks, catalogue, networks, report, earlier)

    # Each attempt has a file of its own, so one that lost its lease overwrites nothing.
    traces = f"traces/{session.athlete_id}/{lease.job.pk}-{lease.job.attempts}"
    try:
        layout = write_traces(traces, signals)
        if lease.job.priority == Job.Priority.BACKLOG:
            copy = ""  # it would push out the copies of this morning's sessions
        elif not kept:
            copy = write_copy(copy, recording, signals)
        with lease.writing(then=Job.State.DONE):
            result = results.store(session, screening, traces, layout, review, copy)
            drop_old_copies(club)
            if review:
                add_examples(result, signals, taught_at=review.created_at)
            queue_embedding(club)  # the encoder may have changed during this run
            if screening.drills:
                session.set_status(Session.Status.DONE)
            else:
                session.set_status(
                    Session.Status.FAILED, NO_DRILL_FOUND if marks is None else NO_DRILL_MARKED
                )
    except Exception:
        # A commit may have landed even though its answer was lost.
        if not Result.objects.filter(traces=traces).exists():
            default_storage.delete(traces)
        if copy and not Result.objects.filter(cleaned=copy).exists():
            default_storage.delete(copy)
        raise
