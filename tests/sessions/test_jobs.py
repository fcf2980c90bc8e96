import datetime
import socket

import pytest
from django.utils import timezone

from clubapp.celery import app
from sessions import results
from sessions.jobs import runner
from sessions.jobs.lease import Lease, LeaseLostError
from sessions.jobs.queue import queue_analysis, wake
from sessions.models import IssuedFlag, Job, Result
from tests.cast import fresh, work
from tests.recordings import brief


@pytest.fixture
def job(physio, athlete):
    return physio.upload(athlete, brief()).jobs.get()


def let_leases_run_out():
    Job.objects.update(lease_expires_at=timezone.now() - datetime.timedelta(minutes=1))
    runner.sweep()


def test_a_job_is_claimed_once_and_left_alone_while_its_lease_holds(job):
    assert Lease.claim(job.pk)
    runner.sweep()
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
    for _ in range(runner.MAX_ATTEMPTS):
        assert Lease.claim(job.pk)
        let_leases_run_out()
    work()
    assert (fresh(job).state, fresh(job.session).message) == ("failed", runner.GAVE_UP)
    assert fresh(following).status == "done"


def test_a_run_overtaken_by_a_new_request_may_not_write(job):
    lease = Lease.claim(job.pk)
    queue_analysis(job.session)
    with pytest.raises(LeaseLostError), lease.writing():
        pass


def test_a_fault_while_writing_leaves_no_half_result_and_logs_no_data(
    job, monkeypatch, caplog, settings
):
    def fault(session):
        raise RuntimeError(session.athlete.pseudonym)

    monkeypatch.setattr(results, "result_changed", fault)
    work()
    assert (fresh(job).attempts, fresh(job.session).status) == (runner.MAX_ATTEMPTS, "failed")
    assert not Result.objects.exists()
    assert not IssuedFlag.objects.exists()
    assert not list(settings.MEDIA_ROOT.glob("traces/*/*"))
    assert "RuntimeError" in caplog.text
    assert job.session.athlete.pseudonym not in caplog.text


def test_a_job_stays_queued_when_redis_is_down(job, settings, monkeypatch):
    with socket.socket() as closed:  # bound but not listening, so it refuses connections
        closed.bind(("127.0.0.1", 0))
        settings.REDIS_URL = f"redis://127.0.0.1:{closed.getsockname()[1]}"
        monkeypatch.setitem(app.conf, "broker_write_url", settings.REDIS_URL)
        wake(job.pk)
    assert (fresh(job).state, fresh(job).woken_at) == ("queued", None)
