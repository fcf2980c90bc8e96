"""Faults done to Celery, its Redis and its PostgreSQL, all of which these tests start."""

import uuid
from pathlib import Path

import pytest
from celery import Celery

from clubapp.server.waitress import THREADS
from tests.faults.either_way import EitherWay
from tests.faults.site import Site
from tests.processes import children_of, kill, wait_until
from tests.recordings import brief
from tests.services import Postgres, Redis

pytestmark = pytest.mark.skipif(not Path("/proc/self").exists(), reason="reads Linux's /proc")


class CelerySite(Site):
    def start_celery(self, workers):
        self.start_worker()
        self.celery("worker", "--queues", "training", "--concurrency", "1")
        self.celery("beat", "--loglevel", "INFO")

    def start_worker(self):
        self.worker = self.celery("worker", "--concurrency", "2", "--loglevel", "INFO")

    def is_well(self):
        checks = self.health().json()
        parts = ("database", "broker", "workers", "training_worker", "scheduler")
        return all(checks[part]["state"] == "ok" for part in parts)


@pytest.fixture(scope="module")
def postgres():
    with Postgres() as service:
        yield service


@pytest.fixture(scope="module")
def redis():
    with Redis() as service:
        yield service


@pytest.fixture(scope="module")
def site(tmp_path_factory, postgres, redis):
    folder = tmp_path_factory.mktemp("celery")
    site = CelerySite(
        folder,
        DATABASE_URL=postgres.url,
        REDIS_URL=redis.url,
        TOUCHLINE_HEARTBEAT_FILE=str(folder / "heartbeat"),
    )
    with site:
        site.found_club()
        site.serve()
        yield site


def test_every_process_gives_its_heartbeat(site):
    wait_until(site.is_well)
    wait_until((site.folder / "heartbeat").exists)


def test_a_whole_worker_killed_is_made_up_for_by_the_next(site):
    with site.gate("begun") as gate:
        session = site.upload()
        gate.catch()
        kill(site.worker.pid, *children_of(site.worker.pid))
    site.start_worker()
    site.settle()
    assert site.attempts(session) == (2, 2)


class TestCelery(EitherWay):
    pass


def test_two_workers_finish_sessions_of_one_athlete_at_once(site):
    athlete = site.new_athlete()["id"]
    with site.gate("finishing") as gate:
        earlier = site.upload(brief(1), athlete, date="2024-03-04")
        later = site.upload(brief(2), athlete, date="2024-04-01")
        assert len(gate.catch(2)) == 2
    site.settle()
    assert site.attempts(earlier) == site.attempts(later) == (1, 1)
    assert [site.session(x)["risk"]["baseline_size"] for x in (earlier, later)] == [0, 1]


def test_a_correction_goes_before_the_uploads_that_were_waiting(site):
    corrected = site.outcome(site.upload())["id"]
    with site.gate("claimed") as gate:
        for _ in range(2):
            site.upload()
        gate.catch(2)
        waiting = site.upload()
        site.correct(corrected, None)
        gate.arrivals()[0].unlink()  # one worker goes on, and the other stays held
        site.outcome(waiting)
        assert site.session(corrected)["status"] == "done"
    site.settle()


def test_a_task_delivered_again_and_again_runs_its_job_once(site, redis):
    def deliver(times):
        for _ in range(times):
            sender.send_task("touchline.work", ["uploads"], queue="uploads", task_id=task)

    task = str(uuid.uuid4())
    with Celery(broker=redis.url, set_as_current=False, fixups=[]) as sender:
        with site.gate("finishing") as gate:
            session = site.upload()
            gate.catch()
            deliver(2)
            wait_until(lambda: not redis.client.llen("uploads"))
        site.settle()
        deliver(2)
        wait_until(lambda: not redis.client.llen("uploads"))
    site.settle()
    assert site.attempts(session) == (1, 1)


def test_an_upload_is_kept_while_redis_is_down_and_analysed_when_it_is_back(site, redis):
    with site.gate("begun") as gate:
        running = site.upload()
        gate.catch()
        with redis.down():
            waiting = site.upload()
            health = site.health()
            assert (health.status_code, health.json()["broker"]["state"]) == (200, "down")
            assert site.session(waiting)["status"] == "queued"
    site.settle()
    assert site.attempts(running) == site.attempts(waiting) == (1, 1)


def test_a_flushed_redis_loses_no_job(site, redis):
    with site.gate("begun") as gate:
        for _ in range(2):
            site.upload()
        gate.catch(2)
        waiting = site.upload()
        assert redis.client.llen("uploads")
        redis.client.flushall()
    site.settle()
    assert site.attempts(waiting) == (1, 1)


def test_postgresql_crashing_under_a_job_does_not_count_against_it(site, postgres):
    athlete = site.new_athlete()["id"]
    with site.gate("committing") as gate:
        session = site.upload()
        gate.catch()
        with postgres.down():
            gate.open()
            wait_until(lambda: "cannot record" in site.log())
            health, refusal = site.health(), site.send(athlete=athlete)
    assert (health.status_code, health.json()["database"]["state"]) == (503, "down")
    assert (refusal.status_code, refusal.json()["error"]["code"]) == (503, "database_down")
    site.upload(athlete=athlete)
    site.settle()
    assert site.attempts(session) == (2, 1)


def test_a_result_stands_if_its_worker_never_learns_that_it_was_stored(site):
    with site.gate("committed") as gate:
        session = site.upload()
        [worker] = gate.catch()
        (site.gates / f"hang-up.{worker}").touch()
    site.settle()
    assert site.attempts(session)[0] == 1


def give_every_thread_a_connection(site):
    for _ in range(2 * THREADS):
        site.health()


def test_no_request_fails_on_a_connection_kept_from_before_a_restart(site, postgres):
    give_every_thread_a_connection(site)
    with postgres.down():
        pass
    assert [site.health().status_code for _ in range(THREADS)] == [200] * THREADS
    wait_until(site.is_well)


def test_the_probe_answers_when_the_services_hang(site, postgres, redis):
    give_every_thread_a_connection(site)
    with postgres.frozen(), redis.frozen():
        health = site.health().json()
    assert (health["database"]["state"], health["broker"]["state"]) == ("down", "down")
    assert health["workers"]["state"] == "unknown"
    site.upload()
    site.settle()
    wait_until(site.is_well)
