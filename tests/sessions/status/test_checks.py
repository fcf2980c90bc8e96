import datetime
import shutil

import pytest
from django.db import OperationalError, connection
from django.utils import timezone

from sessions.jobs.queue import enqueue
from sessions.models import Job
from sessions.status.models import Heartbeat

GB = 2**30


def ago(**span):
    return timezone.now() - datetime.timedelta(**span)


@pytest.fixture
def free_disk(monkeypatch):
    usage = shutil.disk_usage(".")._replace(total=99 * GB)
    return lambda free: monkeypatch.setattr(
        shutil, "disk_usage", lambda _: usage._replace(free=free)
    )


@pytest.fixture
def healthy(club, free_disk):
    free_disk(50 * GB)
    for role in ("uploads", "training"):
        Heartbeat.objects.create(process="here 1", role=role, seen_at=timezone.now())


def test_a_healthy_server_says_so(healthy, client, administrator):
    health = client.get("/healthz").json()
    assert health.pop("status") == "ok"
    assert {"database", "broker", "workers", "oldest_waiting_job", "disk"} <= set(health)
    assert health["disk"]["free_bytes"] == 50 * GB
    assert "Everything is working" in administrator.browser.get("/status/").text


def test_a_silent_worker_is_reported_but_leaves_the_web_process_healthy(
    healthy, client, administrator
):
    Heartbeat.objects.filter(role="uploads").update(seen_at=ago(minutes=3))
    response = client.get("/healthz")
    assert (response.status_code, response.json()["status"]) == (200, "degraded")
    assert response.json()["workers"]["state"] == "down"
    page = administrator.browser.get("/status/").text
    for words in ("To look at: workers", "Not working", "3 minutes ago", "touchline serve"):
        assert words in page


def test_only_work_that_someone_waits_for_can_be_late(healthy, client, club, physio, athlete):
    enqueue(Job.Kind.TUNE, club)
    Job.objects.create(kind=Job.Kind.ANALYSE, club=club, priority=Job.Priority.BACKLOG)
    Job.objects.update(created_at=ago(hours=5))
    assert client.get("/healthz").json()["status"] == "ok"
    physio.upload(athlete, b"late").jobs.update(created_at=ago(minutes=20))
    oldest = client.get("/healthz").json()["oldest_waiting_job"]
    assert (oldest["state"], oldest["waiting"], oldest["age_s"] // 60) == ("warning", 1, 20)
    assert "add more" in oldest["remedy"]


@pytest.mark.parametrize(("free", "state"), [(GB, "warning"), (2**20, "down")])
def test_a_filling_disk_is_reported(healthy, client, free_disk, free, state):
    free_disk(free)
    assert client.get("/healthz").json()["disk"]["state"] == state


def test_the_page_is_for_administrators_and_tells_of_no_athlete(
    administrator, lead, athlete, outsider, client
):
    session = lead.upload(athlete, b"x", note="sore left hamstring")
    enqueue(Job.Kind.TUNE, outsider.access.club)
    assert lead.browser.get("/status/").status_code == 403
    page = administrator.browser.get("/status/")
    assert dict(page.context["work"])["Uploads and flags"] == [1, 0, 0]
    assert dict(page.context["work"])["Training"] == [0, 0, 0]
    for private in (athlete.pseudonym, str(athlete.pk), str(session.pk), "hamstring", "Rival"):
        assert private not in page.text + client.get("/healthz").text


def test_a_page_says_so_when_the_database_is_down(administrator):
    def refuse(execute, sql, params, many, context):
        raise OperationalError

    browser = administrator.browser
    browser.raise_request_exception = False
    with connection.execute_wrapper(refuse):
        response = browser.get("/status/")
    assert response.status_code == 503
    assert "database is not answering" in response.text
