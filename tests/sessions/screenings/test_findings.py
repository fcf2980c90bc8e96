"""Force and pain in a session, with a recording or without one."""

import pytest

from athletes.roster import amend as amend_athlete
from sessions.flags.baseline import Baselines
from sessions.flags.day import days_of
from sessions.models import Exclusion, ForceReading, ForceTest, Session
from sessions.screenings.changes import amend, delete_session, move
from tests.cast import fresh, work
from tests.recordings import brief
from tests.sessions.flags.stored import (
    day,
    decided,
    found,
    injure,
    risk_of,
    settle,
    settle_force,
    spared,
    store,
)


def post(person, athlete, number=0, **body):
    body |= {"athlete": athlete.pk, "date": day(number)}
    return person.api.post("/api/v1/sessions/", body, format="json")


def force(**values):
    return [{"test": "prone_squeeze", "group": "hamstring", **values}]


def hamstring(session):
    flag = risk_of(session).of_group("hamstring")
    return flag.level, flag.side, flag.baseline_size


@pytest.fixture
def baseline(physio, athlete):
    return settle_force(physio, athlete)


def test_force_alone_raises_a_flag_on_the_weak_leg(physio, athlete, baseline):
    body = post(physio, athlete, forces=force(left_n=270, right_n=400)).json()
    assert (body["status"], body["drills"], body["files"]) == ("done", [], [])
    assert (body["risk"]["level"], body["risk"]["raised_by"]) == ("red", ["force"])
    assert "270 N against 401 N" in body["risk"]["reasons"][0]
    page = physio.browser.get(f"/sessions/{body['id']}/").text
    assert "Raised by force" in page
    assert risk_of(found(physio, athlete, 7, 400, 399)).standing == "partial"


@pytest.mark.parametrize(("unit", "value"), [("kg", 40.9), ("lb", 90.1)])
def test_kilograms_and_pounds_are_forces_like_any_other(physio, athlete, baseline, unit, value):
    session = found(physio, athlete, 0, forces=force(left=value, right=value, unit=unit))
    assert hamstring(session) == ("green", None, 5)
    assert session.forces.get().force.left_n == pytest.approx(401, abs=0.5)


def test_a_torque_or_another_test_is_never_set_against_that_force(physio, athlete, baseline):
    torque = found(physio, athlete, 0, forces=force(left=160, right=160, unit="Nm"))
    other = found(physio, athlete, 1, 200, 200, test="Nordic")
    assert hamstring(torque) == hamstring(other) == ("unknown", None, 0)


def test_sending_findings_again_doubles_nothing(physio, athlete):
    body = {
        "forces": [*force(left_n=300, right_n=280), *force(left_n=290, right_n=310)],
        "symptoms": [{"region": "Groin", "side": "left", "pain": 2}],
    }
    first, second = post(physio, athlete, **body), post(physio, athlete, **body)
    assert (first.status_code, second.status_code, first.json()) == (201, 200, second.json())
    (best,), (pain,) = first.json()["forces"], first.json()["symptoms"]
    assert (best["left_n"], best["right_n"]) == (300, 310)
    assert pain == {"region": "adductor", "side": "left", "pain": 2, "when": "testing"}


@pytest.mark.parametrize("left_n", [4000, 40])
def test_a_tenfold_value_is_asked_about(physio, athlete, baseline, left_n):
    answer = post(physio, athlete, forces=force(left_n=left_n, right_n=400))
    assert answer.status_code == 400
    assert "the usual 401 N" in answer.text
    assert not athlete.sessions.filter(date=day(0)).exists()
    assert post(physio, athlete, forces=force(left_n=left_n), confirmed=True).status_code == 201


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ({}, "Give `forces`"),
        ({"forces": force()}, "Give `left_n`"),
        ({"forces": force(left_n=0, right_n=300)}, "0 N cannot be right"),
        ({"forces": force(left=30)}, "which unit"),
        ({"forces": force(left_n=30, unit="kg")}, "are in N"),
        ({"forces": force(both=30, unit="cm")}, "needs a left or a right"),
        ({"forces": [{"test": "New", "left_n": 30}]}, "which muscle group"),
        ({"forces": [*force(left_n=1), *force(left_n=1, group="soleus")]}, "loads the hamstring"),
        ({"symptoms": [{"region": "knee", "pain": 11}]}, "less than or equal to 10"),
    ],
)
def test_bad_findings_say_what_is_wrong_and_save_nothing(physio, athlete, body, words):
    answer = post(physio, athlete, **body)
    assert answer.status_code == 400
    assert words in answer.text
    assert not Session.objects.exists()
    assert not ForceTest.objects.exists()


def test_nothing_is_recorded_once_consent_is_withdrawn(lead, athlete):
    amend_athlete(lead.access, athlete, consent_withdrawn_on=day(0))
    assert "withdrew consent" in post(lead, athlete, forces=force(left_n=300)).text


@pytest.mark.parametrize(("region", "level"), [("calf", "amber"), ("knee", "unknown")])
def test_pain_raises_a_flag_only_in_the_three_groups(physio, athlete, region, level):
    session = found(physio, athlete, 0, symptoms=[{"region": region, "side": "right", "pain": 6}])
    assert session.flag.level == level
    (state,) = days_of([athlete], day(0))
    assert [each.pain for each in state.pains] == [6]


def test_an_amber_from_pain_ends_when_the_pain_does(physio, athlete):
    for number, pain in enumerate((6, 0)):
        found(physio, athlete, number, symptoms=[{"region": "hamstring", "pain": pain}])
    levels = [days_of([athlete], day(number))[0].standing for number in (0, 1)]
    assert levels == ["amber", "unknown"]


def test_usual_force_the_next_day_does_not_answer_an_alarm_from_semg(physio, athlete, baseline):
    settle(athlete)
    store(athlete, 0, spared())
    found(physio, athlete, 1, 400, 400)
    assert days_of([athlete], day(1))[0].standing == "red"


def test_a_very_sore_athlete_is_to_be_examined_even_when_green(physio, athlete, teammate):
    calm, sore = sorted([athlete, teammate], key=str)
    for each, soreness in ((calm, 6), (sore, 9)):
        settle(each)
        session = store(each, 0, soreness=soreness)
    first, second = days_of([calm, sore], day(0))
    assert (first.athlete, first.standing, first.needs_decision) == (sore, "green", True)
    assert (first.remarks, second.remarks) == (["Soreness 9 of 10: to be examined."], [])
    decided(physio, session, "train")
    assert not days_of([sore], day(0))[0].needs_decision


def test_a_recording_joins_the_findings_of_its_day_and_findings_join_it(physio, athlete):
    session = found(physio, athlete, 0, 300, 310, soreness=3, kind="pre_season", note="Tight")
    joined = physio.screen(athlete, brief(1), note="Taped")
    assert (joined, joined.soreness, joined.kind) == (session, 3, "pre_season")
    assert (joined.note, joined.status) == ("Tight\nTaped", "done")
    assert set(joined.flag.risk.evidence) == {"semg", "force"}
    assert found(physio, athlete, 0, symptoms=[{"region": "knee", "pain": 1}]) == session
    assert physio.screen(athlete, brief(2)) != session


def test_findings_keep_their_flag_when_the_recording_fails(physio, athlete, baseline):
    found(physio, athlete, 0, 270, 400)
    session = physio.screen(athlete, b"not a recording")
    assert (session.status, session.flag.level) == ("failed", "red")
    assert "has not been judged" in days_of([athlete], day(0))[0].remarks[0]


def test_findings_follow_their_session(lead, athlete, teammate, baseline):
    session = found(lead, athlete, 0, 270, 400)
    amend(baseline[0], date=day(1))
    assert hamstring(session)[2] == 4
    delete_session(lead.access, baseline[1])
    assert (hamstring(session)[2], ForceReading.objects.count()) == (3, 5)
    move(lead.access, fresh(session), teammate)
    assert (hamstring(session), fresh(session).status) == (("amber", "left", 0), "done")


def test_force_keeps_the_rules_of_a_baseline(physio, athlete, baseline):
    session = found(physio, athlete, 0, 400, 400)
    Exclusion.objects.create(session=baseline[0], reason="Strap slipped")
    injure(athlete, -15, back=-14)
    assert hamstring(session)[2] == 3
    omissions = [
        x for each in Baselines(athlete, day(0), day(0)).entries(day(0)) for x in each.omissions
    ]
    assert omissions == [
        "Excluded: Strap slipped",
        "Force in the Prone squeeze: the hamstring injury of 17 Aug 2025 followed.",
    ]


def test_a_test_that_the_club_ignores_raises_no_flag(physio, athlete, baseline):
    session = found(physio, athlete, 0, 270, 400)
    test = ForceTest.objects.get()
    test.use = "ignored"
    test.save()
    work()
    assert fresh(session).flag is None


def test_a_patch_replaces_the_findings_and_the_feed_tells(physio, athlete, baseline):
    session = found(physio, athlete, 0, 270, 400)
    cursor = physio.api.get("/api/v1/changes/").json()["cursor"]
    address = f"/api/v1/sessions/{session.pk}/"
    body = physio.api.patch(address, {"forces": force(left_n=399, right_n=400)}, format="json")
    assert body.json()["risk"]["level"] == "green"
    assert physio.api.patch(address, {"symptoms": [{}]}, format="json").status_code == 400
    changes = physio.api.get("/api/v1/changes/", {"cursor": cursor}).json()["results"]
    (sent,) = [each["data"] for each in changes if each["type"] == "session"]
    assert sent["forces"][0]["left_n"] == 399
