"""A device's side: chunks, alarms, and what becomes of the ECG."""

import subprocess
import sys

import numpy as np
import polars as pl
import pytest
from django.core.files.storage import default_storage

from analysis.io.all_signals import read_signals
from analysis.live.playback import Playback
from athletes.roster import amend
from clubapp.audit.models import Entry
from sessions.live import finish
from sessions.models import Assessment, Job
from sessions.models.live import MonitorChunk
from sessions.privacy.erasure import erase
from sessions.worker.loop import Worker
from tests.cast import DAY, fresh, work
from tests.sessions.live.device import Device, chunks_of

PEAK_S = 410  # sel310 is fastest in the next 40 s


def refusal(response):
    return response.status_code, response.json()["error"]["message"]


def test_a_real_record_raises_the_heart_rate_alarm_and_is_filed(
    cardiac, physio, athlete, real_data
):
    record = Playback.of(read_signals([real_data / "assessments/ecg-qtdb/sel310.hea"]))
    device = Device(physio, athlete, heart_rate_high_bpm=170)
    receipt = device.send(*(each.body() for each in record.cut(PEAK_S, 40).chunks(2)))
    (alarm,) = (x for x in receipt["monitor"]["alarms"] if x["cause"] == "heart_rate_high")
    assert alarm["worst"] == pytest.approx(184, abs=4)
    assessment = Assessment.objects.get(pk=device.end()["assessment"])
    work()
    assert fresh(assessment).status == "done"


def test_starting_needs_the_kind_consent_sound_limits_and_no_other_monitor(
    request, physio, athlete, teammate
):
    def start(who, **choices):
        return refusal(physio.api.post("/api/v1/monitors/", {"athlete": who.pk, **choices}, "json"))

    assert "switched off" in start(athlete)[1]
    request.getfixturevalue("cardiac")
    amend(physio.access, teammate, consent_withdrawn_on=DAY)
    assert "withdrew consent" in start(teammate)[1]
    assert "above the lowest" in start(athlete, heart_rate_low_bpm=99, heart_rate_high_bpm=90)[1]
    assert "st_low_mv" in start(athlete, st_low_mv=0.2)[1]
    assert "st_low_mv" in start(athlete, st_low_mv="NaN")[1]
    assert "No such field" in start(athlete, heart_rate_high=150)[1]
    Device(physio, athlete)
    assert start(athlete)[0] == 409


def test_retries_gaps_and_late_chunks_leave_every_sample_in_its_place(device):
    chunks = chunks_of(12)
    placings = [device.send(chunks[at])["placing"] for at in (0, 0, 2, 1, 1, 3, 5)]
    assert placings == ["next", "repeat", "after_gap", "late", "repeat", "next", "after_gap"]
    assessment = Assessment.objects.get(pk=device.end()["assessment"])
    with default_storage.open(assessment.uploads.get().file.name) as file:
        filed = pl.read_csv(file.read())
    sent = np.concatenate([each["leads"]["AS"] for each in chunks])
    sent[2000:2500] = np.nan
    np.testing.assert_allclose(filed["AS (mV)"].to_numpy(), sent, atol=1e-6)
    assert filed["Time (s)"][2500] == 10
    assert not MonitorChunk.objects.exists()
    work()
    metrics = {each.key: each.value for each in fresh(assessment).result.metrics}
    assert metrics["beats"] == pytest.approx(100 * 10 / 60, abs=2)


def test_a_chunk_that_does_not_fit_is_refused_and_the_feed_goes_on(device):
    first, second = chunks_of(4)
    device.send(first)
    for change, status, words in [
        ({"start": 0}, 409, "next new sample is 500"),
        ({"start": 499}, 409, "came in another chunk"),
        ({"rate_hz": 500}, 409, "at 250 Hz"),
        ({"leads": {"II": [0.1]}}, 409, "ES, AS, AI"),
        ({"start": 10**30}, 409, "Count from 0"),
        ({"start": -1}, 400, "start"),
        ({"rate_hz": "NaN"}, 400, "rate"),
        ({"leads": {"ES": ["high"]}}, 400, "list of numbers"),
        ({"leads": {"ES": [10**400]}}, 400, ""),
    ]:
        found, message = refusal(device.post(second | change))
        assert (found, words in message) == (status, True), message
    assert device.send(second)["placing"] == "next"


def test_an_alarm_stays_on_record_until_it_is_acknowledged(cardiac, physio, athlete):
    device, chunks = (
        Device(physio, athlete, heart_rate_high_bpm=140),
        chunks_of(18, 150, st_mv=-0.3),
    )
    device.send(*chunks[:7])
    assert device.standing() == {"heart_rate_high", "st_low"}
    physio.api.patch(device.url, {"heart_rate_high_bpm": 180}, "json")
    alarms = {x["cause"]: x for x in device.send(*chunks[7:])["monitor"]["alarms"]}
    passed = alarms["heart_rate_high"]
    assert (passed["worst"], passed["limit"], bool(passed["cleared_at"])) == (150, 140, True)
    for each in alarms.values():
        physio.api.post(f"/api/v1/monitor-alarms/{each['id']}/acknowledge/")
    assert [each["cause"] for each in device.look()["alarms"]] == ["st_low"]  # it still stands
    assert Entry.objects.filter(detail="acknowledged", athlete=athlete).count() == 2


def test_a_flat_line_is_an_alarm(device):
    flat = {"rate_hz": 250, "leads": {"II": [0] * 500}}
    receipt = device.send(*(flat | {"start": 500 * at} for at in range(4)))
    assert receipt["monitor"]["reading"]["heart_rate_bpm"] is None
    assert device.standing() == {"unreadable"}


def test_a_feed_that_stops_is_an_alarm_and_has_no_figures(device):
    chunks = chunks_of(18)
    assert device.send(*chunks[:4])["monitor"]["reading"]["heart_rate_bpm"] == 100
    device.wait(8)
    device.send(chunks[3])  # a retry is no news
    assert (device.look()["state"], device.look()["reading"]) == ("stopped", None)
    assert device.standing() == {"feed_stopped"}
    assert device.send(chunks[8])["monitor"]["state"] == "live"
    assert device.standing() == set()


def test_a_backlog_does_not_pass_for_the_present_and_an_unseen_stop_is_recorded(device):
    chunks = chunks_of(18)
    device.send(*chunks[:3])
    device.wait(12)
    behind = device.send(chunks[3])["monitor"]
    assert (behind["state"], behind["age_s"] > 9) == ("behind", True)
    assert {each["cause"] for each in behind["alarms"]} == {"feed_stopped", "feed_behind"}
    assert device.send(*chunks[4:])["monitor"]["state"] == "live"


def test_a_worker_files_an_abandoned_feed_though_its_physio_has_left(device, physio):
    device.send(*chunks_of(6))
    device.wait(16 * 60)
    user = physio.membership.user
    physio.membership.delete()
    Worker().take_turn(Job.Queue.UPLOADS)
    monitor = device.monitor
    assert (monitor.ending, monitor.assessment.created_by) == ("abandoned", user)
    assert monitor.alarms.get(acknowledged_at=None).cause == "feed_stopped"


def test_an_outage_while_filing_loses_nothing(device, monkeypatch):
    def fail(*_):
        raise OSError

    chunks = chunks_of(4)
    device.send(chunks[0])
    with monkeypatch.context() as patch, pytest.raises(OSError):  # noqa: PT011, PT012
        patch.setattr(default_storage, "save", fail)
        finish.end(device.monitor)
    assert refusal(device.post(chunks[1]))[0] == 409
    device.wait(120)
    finish.see_to_monitors()
    assert device.end()["assessment"] == str(Assessment.objects.get().pk)


def test_a_full_feed_ends_and_is_filed(device, monkeypatch):
    monkeypatch.setattr("sessions.live.chunks.most_samples", lambda *_: 1200)
    *fitting, extra = chunks_of(6)
    device.send(*fitting)
    assert "longest" in refusal(device.post(extra))[1]
    assert device.monitor.assessment


def test_withdrawing_consent_ends_the_feed_and_keeps_no_ecg(device, physio, athlete):
    first, second = chunks_of(4)
    device.send(first)
    amend(physio.access, athlete, consent_withdrawn_on=DAY)
    assert "withdrew consent" in refusal(device.post(second))[1]
    assert (MonitorChunk.objects.count(), Assessment.objects.count()) == (0, 0)


def test_erasure_takes_a_running_feed(device, lead, athlete):
    first, second = chunks_of(4)
    device.send(first)
    erase(lead.access, athlete)
    assert (device.post(second).status_code, MonitorChunk.objects.count()) == (404, 0)


def test_chunks_and_polls_do_not_fill_the_audit_log(device, physio):
    def follow(chunks):
        for chunk in chunks:
            device.send(chunk)
            physio.browser.get(f"{device.page}now/")
        return Entry.objects.count()

    chunks = chunks_of(10, 220)
    assert follow(chunks[:1]) == follow(chunks[1:])
    before = Entry.objects.count()
    device.end()
    assert Entry.objects.count() == before + 2  # the monitor's end, and the assessment


def test_start_up_does_not_load_the_cardiac_assessment():
    start = "import sys, django; django.setup(); import clubapp.urls"
    program = f"{start}; sys.exit('analysis.assessments.cardiac' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
