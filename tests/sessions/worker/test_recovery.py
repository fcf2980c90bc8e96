"""Work that would otherwise wait, or be dropped, with nobody told."""

import datetime

import pytest
from django.db.models.functions import Now
from django.utils import timezone

from sessions.flags import issue
from sessions.jobs.lease import TERM
from sessions.models import Job
from sessions.reports.squad import squad_report
from sessions.status.models import Heartbeat
from sessions.worker.cleanup import tidy
from sessions.worker.sweeper import sweep
from tests.cast import fresh, work
from tests.sessions.flags.stored import day, injure, settle, store

HOUR = datetime.timedelta(hours=1)


def test_no_job_waits_out_the_hour_that_a_clock_was_set_back(club):
    killed = club.jobs.create(kind="embed", state="running", lease_expires_at=Now() + HOUR)
    put_off = club.jobs.create(kind="embed", outage="disk_full", not_before=Now() + HOUR)
    Heartbeat.objects.create(process="dead", role="uploads", seen_at=Now() + HOUR)
    sweep()
    assert fresh(killed).lease_expires_at <= timezone.now() + TERM
    assert fresh(put_off).not_before <= timezone.now() + HOUR / 60
    assert not Heartbeat.objects.alive().exists()


@pytest.fixture
def stale(athlete, monkeypatch):
    """A flag whose baseline has lost a screening to an injury, and which nothing has renewed."""
    settle(athlete)
    session = store(athlete, 0)
    with monkeypatch.context() as broken:
        broken.setattr(issue, "_reflag", lambda *_, **__: 1 / 0)
        injure(athlete, -10, back=-9)
    assert fresh(session).flag == session.flag
    return session


def test_flags_that_could_not_be_renewed_say_so_until_they_are(physio, stale):
    Job.objects.update(finished_at=Now() - 1000 * HOUR)
    tidy()
    for address in ("/", stale.athlete.get_absolute_url()):
        assert "Some flags may be out of date" in physio.browser.get(address).text
    assert squad_report(physio.access, None, day(0))["notice"] == issue.BROKE_OFF
    physio.browser.post("/flags/resume/")
    work()
    assert "may be out of date" not in physio.browser.get("/").text
    assert fresh(stale).flag.risk.of_group("hamstring").provisional


def test_the_next_change_takes_up_what_was_left_undone(teammate, stale):
    injure(teammate, 0)
    assert fresh(stale).flag.risk.of_group("hamstring").provisional
    assert issue.staleness(teammate.club) == ""
