"""The pages, and who may open them."""

import pytest

from athletes.models import Squad
from athletes.roster import amend
from clubapp.accounts.models import Role
from sessions.models.live import Monitor
from tests.cast import DAY, hire
from tests.sessions.live.device import Device, chunks_of

LIMITS = {
    "heart_rate_low_bpm": 40,
    "heart_rate_high_bpm": 170,
    "st_low_mv": -0.1,
    "st_high_mv": 0.3,
}


def sees(person, device):
    statuses = {person.browser.get(device.page + x).status_code for x in ("", "now/")}
    is_listed = device.page in person.browser.get("/monitors/").text
    assert statuses == {200 if is_listed else 404}
    return is_listed


@pytest.fixture
def shared(cardiac, physio, athlete):
    return Device(physio, athlete, shared=True)


def test_a_coach_sees_a_monitor_only_while_its_starter_shares_it(device, coach, physio, lead):
    assert not sees(coach, device)
    assert "/monitors/" not in coach.browser.get("/availability/").text
    assert lead.api.patch(device.url, {"shared": True}, "json").status_code == 400
    physio.api.patch(device.url, {"shared": True}, "json")
    assert sees(coach, device)
    assert "/monitors/" in coach.browser.get("/availability/").text
    lead.api.patch(device.url, {"shared": False}, "json")
    assert not sees(coach, device)


def test_a_coach_sees_nothing_once_it_has_ended(shared, coach, physio):
    shared.end()
    assert (sees(coach, shared), sees(physio, shared)) == (False, True)


def test_a_coach_sees_nothing_once_consent_is_withdrawn(shared, coach, physio, athlete):
    amend(physio.access, athlete, consent_withdrawn_on=DAY)
    assert not sees(coach, shared)


def test_sharing_stops_at_the_squad_and_the_club(shared, club, physio, athlete, outsider):
    coach = hire(club, "youth@home.test", Role.COACH, all_squads=False)
    youth = Squad.objects.create(club=club, name="Youth")
    youth.staff.add(coach.membership)
    rival = hire(outsider.membership.club, "coach@rival.test", Role.COACH)
    assert not any(sees(each, shared) for each in (coach, rival, outsider))
    amend(physio.access, athlete, squad=youth)
    assert sees(coach, shared)


def test_a_coach_can_only_watch(shared, coach):
    for action in ("change/", "acknowledge/", "end/"):
        assert coach.browser.post(shared.page + action).status_code == 403
    assert coach.api.get(shared.url).status_code == 403


def test_the_poll_gives_figures_only_while_they_are_current(shared, coach):
    def now(drawn=""):
        return coach.browser.get(f"{shared.page}now/", {"drawn": drawn}).json()

    assert "diagnoses nothing" in coach.browser.get(shared.page).text
    assert "nothing is being monitored" in now()["parts"]["figures"]
    chunks = chunks_of(10, 123)
    shared.send(*chunks[:1], *chunks[2:])
    live = now()
    assert live["is_current"]
    assert ">123<" in live["parts"]["figures"]
    assert [each is None for each in live["trace"]["leads"]["AS"]] == [True] * 500 + [False] * 1500
    assert "trace" not in now(live["version"])
    shared.wait(6)
    stopped = now()
    assert (stopped["is_current"], len(stopped["sounding"])) == (False, 1)
    assert "123" not in stopped["parts"]["figures"]
    assert "Alarm: feed stopped" in stopped["parts"]["standing"]


def test_a_physio_starts_changes_acknowledges_and_ends_by_the_pages(cardiac, physio, athlete):
    browser = physio.browser
    page = browser.post("/monitors/new/", {"athlete": athlete.pk, **LIMITS}).url
    assert (
        "running already" in browser.post("/monitors/new/", {"athlete": athlete.pk, **LIMITS}).text
    )
    browser.post(f"{page}change/", LIMITS | {"heart_rate_high_bpm": 150, "shared": "on"})
    monitor = Monitor.objects.get()
    assert (monitor.heart_rate_high_bpm, monitor.st_low_mv, monitor.shared) == (150, -0.1, True)
    seen, _ = (
        monitor.alarms.create(cause=cause, raised_at=monitor.created_at, at_s=0)
        for cause in ("unreadable", "feed_stopped")
    )
    browser.post(f"{page}acknowledge/", {"alarms": f"{seen.pk} nonsense"})
    assert "None arrived" in browser.post(f"{page}end/", follow=True).text
    assert "1 alarm not acknowledged" in browser.get("/monitors/").text


def test_a_standing_alarm_keeps_the_limit_that_raised_it(cardiac, physio, athlete):
    device = Device(physio, athlete, heart_rate_high_bpm=140)
    chunks = chunks_of(24, 160)
    device.send(*chunks[:8])
    device.monitor.alarms.update(worst=150)  # so that the next reading is a worse one
    physio.api.patch(device.url, {"heart_rate_high_bpm": 120}, "json")
    device.send(*chunks[8:])
    alarm = device.monitor.alarms.get(cause="heart_rate_high")
    assert (alarm.limit, round(alarm.worst, -1)) == (140, 160)
