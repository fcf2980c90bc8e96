import datetime

import pytest

from athletes.load import DayLoad, daily_load
from athletes.roster import amend
from tests.cast import DAY
from tests.clubapp.api.client import do, rows, send


def days(count):
    return DAY + datetime.timedelta(days=count)


def test_a_days_sessions_add_up_and_what_was_not_measured_is_missing(athlete, teammate):
    athlete.loads.create(date=DAY, minutes=70, distance_m=6000, sprint_m=0, top_speed_m_s=8.1)
    athlete.loads.create(date=DAY, minutes=30, distance_m=2500, top_speed_m_s=7.2)
    athlete.loads.create(date=days(-2), minutes=45)
    athlete.loads.create(date=days(-3), minutes=60)
    teammate.loads.create(date=DAY, minutes=90)

    assert daily_load(athlete, days(-2), DAY) == [
        DayLoad(days(-2), 1, 45, None, None, None, None, frozenset()),
        DayLoad(DAY, 2, 100, 8500, None, 0, 8.1, frozenset({"sprint_m"})),
    ]


@pytest.fixture
def bring(physio, athlete):
    def bring(*sessions):
        whose = {"athlete": athlete.pk, "date": DAY}
        table = [{x: str(y) for x, y in (whose | each).items()} for each in sessions]
        return physio.browser.post("/load/import/", table, content_type="application/json").json()

    return bring


def total(athlete):
    [day] = daily_load(athlete, DAY, DAY)
    return day.minutes, day.distance_m


MORNING = {"fingerprint": "a1", "minutes": 70, "distance_m": 6000}
EVENING = {"fingerprint": "b2", "minutes": 30, "distance_m": 2500}


@pytest.mark.parametrize("files", [[[MORNING, EVENING]], [[MORNING], [EVENING]]])
def test_two_sessions_add_up_and_importing_again_doubles_nothing(bring, athlete, files):
    for outcome in ("added", "unchanged"):
        for each in files:
            assert {row["outcome"] for row in bring(*each)["saved"]} == {outcome}
        assert total(athlete) == (100, 8500)


def test_a_renamed_session_is_known_by_its_distance_and_gains_what_it_lacked(bring, athlete):
    bring(MORNING)
    bring(MORNING | {"fingerprint": "c3", "distance_m": 6000.4, "sprint_m": 120})
    assert (*total(athlete), athlete.loads.get().sprint_m) == (70, 6000, 120)


@pytest.mark.parametrize("fingerprint", ["a1", ""])
@pytest.mark.parametrize(("answer", "day"), [("add", (100, 8500)), ("replace", (30, 2500))])
def test_other_figures_under_the_same_title_or_none_are_asked_about(
    bring, athlete, fingerprint, answer, day
):
    bring(MORNING)
    other = EVENING | {"fingerprint": fingerprint}
    [doubt] = bring(other)["doubts"]["0"]
    assert doubt["detail"] == "That day has 70 min, 6,000 m already."
    for _ in range(2):
        bring(other | {doubt["key"]: answer})
        assert total(athlete) == day


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"minutes": 5700}, "Minutes: 5,700 is not from 0 to 600"),
        ({"top_speed_m_s": 33}, "Check the number and its unit"),
        ({"distance_m": "nan"}, "Check the number"),
        ({"distance_m": 6, "high_speed_m": 500}, "more than the whole"),
        ({"minutes": "", "distance_m": ""}, "Give the minutes"),
        ({"fingerprint": "Ida Long"}, "cannot be read"),
    ],
)
def test_an_impossible_session_says_why(bring, athlete, change, message):
    assert message in bring(EVENING, MORNING | change)["errors"]["1"]
    assert not athlete.loads.exists()


def test_the_api_adds_changes_and_deletes_load(physio, athlete):
    given = {"athlete": athlete.pk, "date": DAY, "distance_m": 6000}
    address = f"loads/{do(physio, 'post', 'loads/', **given)['id']}/"
    assert "already" in send(physio, "post", "loads/", **given).text
    assert "its unit" in send(physio, "patch", address, top_speed_m_s=33).text
    do(physio, "patch", address, minutes=70)
    [load] = rows(physio, "loads/")
    assert (load["minutes"], load["distance_m"], load["sprint_m"]) == (70, 6000, None)
    assert send(physio, "delete", address).status_code == 204

    amend(physio.access, athlete, consented_on=None, consent_withdrawn_on=DAY)
    assert "withdrew consent" in send(physio, "post", "loads/", **given).text
    assert not athlete.loads.exists()
