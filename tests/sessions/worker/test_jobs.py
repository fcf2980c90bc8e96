import datetime
import errno
import os
import socket
import time

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.utils import timezone

from clubapp.celery import app
from clubapp.server.logs import Discreet
from sessions.jobs.lease import Lease, LeaseLostError
from sessions.jobs.queue import enqueue, queue_analysis, startable, wake
from sessions.models import IssuedFlag, Job, Result
from sessions.screenings import results
from sessions.worker import retry, runner
from sessions.worker.cleanup import tidy
from sessions.worker.handlers import Handler
from sessions.worker.retry import GAVE_UP, LOST, MAX_ATTEMPTS
from sessions.worker.sweeper import sweep
from tests.cast import fresh, work
from tests.recordings import brief


@pytest.fixture
def job(physio, athlete):
    return physio.upload(athlete, brief()).jobs.get()


def let_leases_run_out():
    Job.objects.update(lease_expires_at=timezone.now() - datetime.timedelta(minutes=1))
    sweep()


def test_a_job_is_claimed_once_and_left_alone_while_its_lease_holds(job):
    assert Lease.claim(job.pk)
    sweep()
    assert Lease.claim(job.pk) is None


def test_a_job_delivered_twice_runs_once(job):
    runner.run(job.pk)
    runner.run(job.pk)
    assert (fresh(job).state, fresh(job).attempts, Result.objects.count()) == ("done", 1, 1)


def test_a_silent_workers_job_goes_to_another_and_the_first_may_not_write(job):
    first = Lease.claim(job.pk)
    let_leases_run_out()
    second = Lease.claim(job.pk)
    with pytest.raises(LeaseLostError), first.writing():
        pass
    with second.writing(then=Job.State.DONE):
        pass
    assert fresh(job).state == "done"


def test_a_job_that_kills_every_worker_fails_and_the_queue_moves_on(job, physio, teammate):
    following = physio.upload(teammate, brief())
    for _ in range(MAX_ATTEMPTS):
        assert Lease.claim(job.pk)
        let_leases_run_out()
    work()
    assert (fresh(job).state, fresh(job.session).message) == ("failed", GAVE_UP)
    assert fresh(following).status == "done"


def test_a_run_overtaken_by_a_new_request_may_not_write(job):
    lease = Lease.claim(job.pk)
    queue_analysis(job.session)
    with pytest.raises(LeaseLostError), lease.writing():
        pass


def test_a_fault_while_writing_leaves_no_half_result_and_logs_no_data(
    job, monkeypatch, caplog, settings
):
    def fault(athlete, date):
        raise RuntimeError(athlete.pseudonym)

    monkeypatch.setattr(results, "reflag_from", fault)
    monkeypatch.setattr(caplog.handler, "formatter", Discreet())
    work()
    assert (fresh(job).attempts, fresh(job.session).status) == (MAX_ATTEMPTS, "failed")
    assert not Result.objects.exists()
    assert not IssuedFlag.objects.exists()
    assert not list(settings.MEDIA_ROOT.glob("traces/*/*"))
    assert "RuntimeError" in caplog.text
    assert job.session.athlete.pseudonym not in caplog.text


def test_a_job_stays_queued_when_redis_is_down(job, settings, monkeypatch, caplog):
    with socket.socket() as closed:  # bound but not listening, so it refuses connections
        closed.bind(("127.0.0.1", 0))
        settings.REDIS_URL = f"redis://127.0.0.1:{closed.getsockname()[1]}"
        monkeypatch.setitem(app.conf, "broker_write_url", settings.REDIS_URL)
        wake(job.queue)
    assert fresh(job).state == "queued"
    assert "Redis cannot be reached" in caplog.text


def test_each_queue_gives_its_own_jobs_the_most_urgent_first(club, physio, athlete, teammate):
    training = enqueue(Job.Kind.TUNE, club)
    old, corrected = physio.upload(athlete, b"old"), physio.upload(athlete, b"corrected")
    old.jobs.update(state=Job.State.DONE)
    queue_analysis(old, Job.Priority.BACKLOG)
    uploaded = physio.upload(teammate, b"new")
    queue_analysis(corrected, Job.Priority.CORRECTION)
    assert [job.session for job in startable(Job.Queue.UPLOADS)] == [corrected, uploaded, old]
    assert list(startable(Job.Queue.TRAINING)) == [training]


def test_a_backlog_leaves_a_session_as_it_is_and_demotes_no_upload(job, physio, teammate):
    queue_analysis(job.session, Job.Priority.BACKLOG)
    assert list(startable(Job.Queue.UPLOADS)) == [job]
    job.delete()
    failed = physio.screen(teammate, b"")
    queue_analysis(failed, Job.Priority.BACKLOG)
    assert fresh(failed).status == "failed"
    assert startable(Job.Queue.UPLOADS).get().session == failed


@pytest.fixture
def failing_disk(monkeypatch):
    def read(source):
        raise OSError(errno.EIO, os.strerror(errno.EIO))

    monkeypatch.setattr("analysis.io.archive.is_archive", read)


def work_without_pausing(times):
    for _ in range(times):
        Job.objects.update(not_before=None)
        runner.run_next()


def test_an_outage_uses_up_no_attempts_and_the_session_says_what_it_waits_for(
    job, failing_disk, monkeypatch
):
    work_without_pausing(2 * MAX_ATTEMPTS)
    assert not startable(Job.Queue.UPLOADS).exists()
    session = fresh(job.session)
    assert session.status == "queued"
    assert "cannot reach its file storage" in session.message
    monkeypatch.undo()
    work_without_pausing(1)
    assert (fresh(session).status, fresh(session).message) == ("done", "")


def test_an_outage_that_never_ends_is_a_clear_failure(job, failing_disk):
    Job.objects.update(attempts=retry.MAX_EXCUSED, excused=retry.MAX_EXCUSED)
    work()
    assert fresh(job.session).status == "failed"
    assert "file storage. Touchline stopped trying" in fresh(job.session).message


def test_a_lease_lost_while_the_database_was_away_does_not_count(job, monkeypatch):
    def cut_off(lease):
        lease.cut_off.set()
        let_leases_run_out()
        with lease.writing():
            pass

    monkeypatch.setitem(runner.HANDLERS, job.kind, Handler(cut_off, 60))
    work_without_pausing(MAX_ATTEMPTS + 1)
    assert (fresh(job).state, fresh(job).excused) == ("queued", MAX_ATTEMPTS + 1)


def test_a_lost_recording_is_not_blamed_on_the_upload(job):
    default_storage.delete(job.session.uploads.get().file.name)
    work()
    assert (fresh(job).attempts, fresh(job.session).message) == (1, LOST)


def test_tidying_removes_what_was_abandoned_and_nothing_else(job, physio, teammate, settings):
    work()
    waiting = physio.upload(teammate, b"waiting").jobs.get()
    Job.objects.filter(pk=job.pk).update(finished_at=timezone.now() - datetime.timedelta(days=31))
    kept = {path for path in settings.MEDIA_ROOT.rglob("*") if path.is_file()}

    def stored(name):
        return settings.MEDIA_ROOT / default_storage.save(name, ContentFile(b"x"))

    settings.FILE_UPLOAD_TEMP_DIR = scratch = settings.MEDIA_ROOT / "incoming"
    kept.add(stored("raw/a/whole"))
    for name in ("traces/a/1", "cleaned/a/1", "raw/a/1.part", "incoming/1", "incoming/zip/1"):
        stored(name)
    for path in settings.MEDIA_ROOT.rglob("*"):
        os.utime(path, (time.time() - 2 * 86400,) * 2)
    kept |= {stored("traces/a/being-written"), stored("incoming/arriving")}
    tidy()
    assert {path for path in settings.MEDIA_ROOT.rglob("*") if path.is_file()} == kept
    assert not (scratch / "zip").exists()
    assert list(Job.objects.all()) == [waiting]
