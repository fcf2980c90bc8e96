"""Faults done to `touchline serve --workers 1`, with SQLite and its files on a small disk."""

import contextlib
import http.client
from pathlib import Path

import pytest
import requests

from sessions.worker.retry import MAX_ATTEMPTS
from tests.faults.disk import filled, small_disk
from tests.faults.either_way import EitherWay
from tests.faults.site import Site
from tests.processes import children_of, has_ended, kill, wait_until
from tests.recordings import brief

pytestmark = pytest.mark.skipif(not Path("/proc/self").exists(), reason="reads Linux's /proc")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("built-in"))
    with small_disk(site.data), site:
        site.found_club()
        site.serve()
        yield site


def scratch_files(site):
    """Those that the web process has open. They have no name, so no listing shows them."""
    links = []
    for descriptor in Path(f"/proc/{site.processes[-1].pid}/fd").iterdir():
        with contextlib.suppress(OSError):
            links.append(descriptor.readlink())
    return [link for link in links if link.parent == site.data / "incoming"]


def stored_files(site):
    return {path for path in site.data.glob("*/**/*") if path.is_file()}


def set_room_aside_for_sqlite(site):
    """Its write-ahead log keeps its size, and is used again from the start."""
    site.sql("CREATE TABLE padding AS SELECT randomblob(8000000)")
    site.sql("DROP TABLE padding")
    wait_until(lambda: site.sql("PRAGMA wal_checkpoint(RESTART)")[0][0] == 0)


@contextlib.contextmanager
def half_sent(site):
    """An upload that the server has begun to store, and the rest of its body."""
    form = {"athlete": site.new_athlete()["id"], "date": "2025-09-01"}
    request = site.http.prepare_request(
        requests.Request("POST", f"{site.url}/api/v1/sessions/", data=form, files={"file": brief()})
    )
    half = len(request.body) // 2
    with contextlib.closing(http.client.HTTPConnection(site.url.removeprefix("http://"))) as line:
        line.request("POST", request.path_url, request.body[:half], request.headers)
        wait_until(lambda: scratch_files(site))
        yield line, request.body[half:]


def test_killing_only_the_parent_leaves_no_worker_behind(site):
    with site.gate("begun") as gate:
        session = site.upload()
        [working] = gate.catch()
        workers = children_of(site.processes[-1].pid)
        assert working in workers
        kill(site.processes[-1].pid)
        wait_until(lambda: all(map(has_ended, workers)))
    site.let_lease_run_out(session)
    site.serve()
    site.settle()
    assert site.attempts(session) == (2, 2)


def test_killed_whole_and_started_again_it_resumes_by_itself(site):
    with site.gate("finishing") as gate:
        running, waiting = site.upload(), site.upload()
        gate.catch()
        parent = site.processes[-1].pid
        kill(parent, *children_of(parent))
    site.serve()
    site.settle()
    assert (site.attempts(running), site.attempts(waiting)) == ((2, 2), (1, 1))


class TestBuiltIn(EitherWay):
    pass


def test_an_upload_cut_off_halfway_leaves_nothing(site):
    before = stored_files(site)
    with half_sent(site):
        pass
    wait_until(lambda: not scratch_files(site))
    site.settle()
    assert stored_files(site) == before


def test_an_upload_that_will_not_fit_is_refused_and_can_be_sent_again(site):
    athlete, before = site.new_athlete()["id"], stored_files(site)
    with filled(site.data, leaving=len(brief())):
        refusal = site.send(athlete=athlete)
        assert site.health().json()["disk"]["state"] == "down"
    assert refusal.status_code == 507
    assert "disk is too full" in refusal.json()["error"]["message"]
    assert stored_files(site) == before
    site.upload(athlete=athlete)
    site.settle()


def test_a_disk_that_fills_while_an_upload_arrives_refuses_it(site):
    before = stored_files(site)
    with half_sent(site) as (line, rest), filled(site.data):
        line.send(rest)
        response = line.getresponse()
        assert (response.status, b"disk_full" in response.read()) == (507, True)
    site.settle()
    assert stored_files(site) == before


def test_a_disk_with_room_for_one_copy_of_an_upload_refuses_it(site):
    """The web server takes it all in, and the disk runs out under Django."""
    before = stored_files(site)
    with half_sent(site) as (line, rest), filled(site.data, leaving=len(brief())):
        line.send(rest)
        response = line.getresponse()
        assert (response.status, b"disk_full" in response.read()) == (507, True)
    site.settle()
    assert stored_files(site) == before


def test_a_job_waits_for_room_on_the_disk_without_using_up_its_attempts(site):
    with site.gate("begun") as gate:
        session = site.upload()
        gate.catch()
        set_room_aside_for_sqlite(site)
        with filled(site.data):
            gate.open()
            wait_until(lambda: site.attempts(session) >= (MAX_ATTEMPTS, 0))
            wait_until(lambda: site.attempts(session)[1] == 0)
            assert "disk is full" in site.session(session)["message"]
    site.settle()
    assert site.attempts(session)[1] == 1


def test_a_job_outlasts_a_disk_too_full_for_the_database(site):
    with site.gate("finishing") as gate:
        session = site.upload()
        [worker] = gate.catch()
        site.sql("PRAGMA wal_checkpoint(TRUNCATE)")  # or SQLite would have room set aside
        told = site.log().count("disk is full")
        with filled(site.data):
            gate.open()
            wait_until(lambda: site.log().count("disk is full") > told)
    site.settle()
    made, counted = site.attempts(session)
    assert made > counted == 1
    assert not has_ended(worker)
