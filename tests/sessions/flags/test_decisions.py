"""From a flag to a decision, the MD+3 list and the coach's page."""

import re

import pytest

from sessions.flags.availability import status_of
from sessions.models.risk import Decision
from sessions.screenings import results
from tests.analysis.risk.squad import SQUEEZE
from tests.cast import fresh
from tests.sessions.flags.stored import (
    LAYOUT,
    day,
    decided,
    injure,
    measured,
    settle,
    spared,
    store,
    to_follow_up,
)


@pytest.fixture
def red(athlete):
    settle(athlete)
    session = store(athlete, 0, spared())
    assert session.flag.level == "red"
    return session


def correct(session, content):
    results.store(fresh(session), content, "no-traces", LAYOUT)


def test_a_decision_is_kept_with_the_flag_that_was_seen(physio, red):
    form = {"flag": red.flag.pk, "action": "rest", "note": "<i>Tender"}
    correct(red, measured())
    answer = physio.browser.post(f"/sessions/{red.pk}/decision/?next=/?show=red", form)
    assert answer.url == "/?show=red"
    (decision,) = physio.api.get(f"/api/v1/sessions/{red.pk}/decisions/").json()
    assert (decision["action"], decision["risk"]["level"]) == ("rest", "red")
    page = physio.browser.get(f"/sessions/{red.pk}/decision/").text
    assert "&lt;i&gt;Tender" in page
    assert "when the flag was red" in page


def test_a_decision_that_cannot_be_kept_says_why_and_keeps_the_note(physio, athlete, teammate):
    session, other = store(athlete, 0), store(teammate, 0)
    form = {"flag": other.flag.pk, "action": "rest", "note": "Tender"}
    page = physio.browser.post(f"/sessions/{session.pk}/decision/?next=//elsewhere", form)
    assert "Nothing was recorded" in page.text
    assert ">Tender</textarea>" in page.text
    assert page.context["back"] == session.get_absolute_url()
    address = f"/api/v1/sessions/{session.pk}/decisions/"
    assert physio.api.post(address, {"action": "sell"}).status_code == 400
    assert not Decision.objects.exists()
    assert physio.api.post(address, {"action": "train"}).status_code == 201


def test_a_flag_that_gets_worse_needs_a_new_decision(physio, red):
    def undecided():
        return len(physio.browser.get("/?show=undecided").context["rows"])

    correct(red, measured())
    decided(physio, red, "train")
    correct(red, spared())
    assert undecided() == 1
    decided(physio, red, "modify")
    assert undecided() == 0


def test_a_flag_stays_on_the_md3_list_until_its_group_is_screened_again(physio, outsider, red):
    assert to_follow_up(physio.access, day(0)) == [red]
    assert to_follow_up(physio.access, day(15)) == to_follow_up(outsider.access, day(0)) == []
    store(red.athlete, 2, measured(drills=(SQUEEZE,)), kind="md3")
    assert to_follow_up(physio.access, day(2)) == [red]
    store(red.athlete, 3, kind="md3")
    assert to_follow_up(physio.access, day(3)) == []


def test_a_decision_to_rescreen_joins_the_md3_list_and_an_injury_leaves_it(physio, athlete):
    session = store(athlete, 0)
    assert to_follow_up(physio.access, day(2)) == []
    decided(physio, session, "rescreen")
    decided(physio, session, "rest")
    assert to_follow_up(physio.access, day(2)) == [session]
    injure(athlete, 1)
    assert to_follow_up(physio.access, day(2)) == []


def test_availability_follows_decisions_and_injuries(physio, athlete):
    def state(number):
        return status_of(athlete, day(number)).availability

    old, session = store(athlete, -7), store(athlete, 0)
    assert state(0) == "available"
    decided(physio, session, "modify")
    decided(physio, session, "rescreen")
    decided(physio, old, "train")
    assert state(0) == "modified"
    injure(athlete, 2, back=9)
    assert [state(number) for number in (1, 2, 8, 9)] == [
        *("modified", "resting", "resting", "available")
    ]


def test_whoever_decides_is_told_when_coaches_will_see_otherwise(physio, athlete):
    def answer(session, action):
        form = {"flag": session.flag.pk, "action": action}
        return physio.browser.post(f"/sessions/{session.pk}/decision/", form, follow=True).text

    old, session = store(athlete, -7), store(athlete, 0)
    assert "Coaches still see" not in answer(session, "train") + answer(session, "rescreen")
    assert f"Coaches still see {athlete} as available" in answer(old, "rest")
    injure(athlete, 1)
    assert f"Coaches still see {athlete} as resting" in answer(session, "train")


def test_a_coach_lands_on_availability_and_is_told_nothing_else(coach, physio, red, teammate):
    physio.api.post(f"/api/v1/sessions/{red.pk}/decisions/", {"action": "rest", "note": "Tender"})
    page = coach.browser.get("/", follow=True)
    noted = [(athlete, status.availability) for athlete, status in page.context["noted"]]
    assert (noted, page.context["available"]) == ([(red.athlete, "resting")], {"": [teammate]})
    main = page.text.partition("<main")[2].partition("</main")[0]
    assert not re.search(r'Tender|\bred\b|hamstring|flag|href="[^?#]', main, re.I)
    assert coach.api.get(f"/api/v1/athletes/{teammate.pk}/return-to-play/").status_code == 403
