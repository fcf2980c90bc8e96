from dataclasses import replace

import pytest

from athletes.models import Match
from sessions.models.risk import Exclusion, Restart
from tests.analysis.risk.squad import CLAW, SQUEEZE
from tests.sessions.flags.stored import day, injure, measured, settle, spared, store


def in_unit(screening, unit):
    def drill_in(drill):
        channels = tuple(replace(each, unit=unit) for each in drill.metrics.channels)
        return replace(drill, metrics=replace(drill.metrics, channels=channels))

    return replace(screening, drills=tuple(map(drill_in, screening.drills)))


def rehab_steps(person, athlete):
    (rehab,) = person.api.get(f"/api/v1/athletes/{athlete.pk}/return-to-play/").json()
    return rehab["screenings"]


def test_rehab_screenings_come_back_toward_the_baseline_from_before_the_injury(physio, athlete):
    settle(athlete)
    store(athlete, 0, spared(3))  # risky, so it must not lower the bar
    injure(athlete, 3)
    store(athlete, 7, spared(), kind="rehab")
    store(athlete, 14, kind="rehab")
    steps = rehab_steps(physio, athlete)
    assert [step["in_range"] for step in steps] == [False, True]
    early, late = (
        next(m for m in step["muscles"] if (m["muscle"], m["side"]) == ("biceps_femoris", "left"))
        for step in steps
    )
    assert early["change_percent"] == pytest.approx(-75, abs=5)
    assert early["distance"] < -3 < -1 < late["distance"]
    assert (early["in_range"], late["in_range"], late["baseline_size"]) == (False, True, 5)
    assert steps[0]["verdict"] == "not_yet"
    assert steps[0]["deficits"][0]["high_percent"] < -60
    page = physio.browser.get(athlete.get_absolute_url()).text
    assert f"Verdict on day 11: {steps[1]['verdict'].replace('_', ' ')}" in page
    assert "in range" not in page


def test_rehab_days_are_pooled_unless_they_are_old_excluded_or_the_same_day(physio, athlete):
    settle(athlete)
    injure(athlete, 3)
    stored = [store(athlete, number, kind="rehab") for number in (7, 25, 27, 27, 29, 31)]
    Exclusion.objects.create(session=stored[4], reason="Wrong drill")
    steps = rehab_steps(physio, athlete)
    assert [step["deficits"][0]["days"] for step in steps] == [1, 1, 2, 2, 3, 3]
    assert {each["side"] for step in steps for each in step["deficits"]} == {"left"}


def test_return_to_play_cannot_tell_without_the_injured_group_or_after_new_sensors(physio, athlete):
    settle(athlete)
    injure(athlete, 3)
    store(athlete, 7, measured(drills=(SQUEEZE,)), kind="rehab")
    Restart.objects.create(athlete=athlete, date=day(10), reason="New sensors")
    store(athlete, 14, kind="rehab")
    assert [step["in_range"] for step in rehab_steps(physio, athlete)] == [None, None]


def test_the_map_of_the_legs_flags_one_side_and_does_not_clear_the_other(physio, athlete):
    settle(athlete)
    store(athlete, 0, spared())
    injure(athlete, 1, group="soleus")
    page = physio.browser.get(athlete.get_absolute_url()).text
    for words in ("Left hamstring: red", "Right hamstring: unknown", "Left soleus: injured"):
        assert words in page


def test_a_metric_is_drawn_with_its_band_matches_and_injuries(club, physio, athlete):
    store(athlete, -42, in_unit(measured(), None))
    settle(athlete)
    store(athlete, 0, spared())
    Match.objects.create(club=club, date=day(-1)).appearances.create(athlete=athlete, minutes=90)
    injure(athlete, 1)
    page = physio.browser.get(f"/athletes/{athlete.pk}/metrics/?drill={CLAW}&metric=peak")
    chart = {series.sensor: chart for series, chart in page.context["panels"]}[
        "left biceps femoris"
    ]
    assert [point.is_outside for point in chart.points] == [False] * 5 + [True]
    assert chart.points[-1].y > chart.band.top + chart.band.height
    assert chart.axis.matches[0].x < chart.points[-1].x < chart.axis.injuries[0].x


def test_two_sessions_are_set_side_by_side_only_in_the_same_unit(physio, athlete):
    first, second = store(athlete, 0, measured()), store(athlete, 7, spared())
    unitless = store(athlete, 14, in_unit(spared(), None))

    def changes(other):
        query = {"first": first.pk, "second": other.pk}
        page = physio.browser.get(f"/athletes/{athlete.pk}/compare/", query)
        lines = dict(page.context["drills"])["Hamstring claw"]
        return {line.sensor: line.change for line in lines if line.metric.key == "peak"}

    assert changes(second)["left biceps femoris"] == "-75%"
    assert changes(second)["right biceps femoris"] == "+0%"
    assert set(changes(unitless).values()) == {""}


@pytest.mark.parametrize("view", ["", "metrics/", "compare/", "baseline/"])
def test_each_view_opens_with_no_session_and_with_one(lead, athlete, view):
    address = f"{athlete.get_absolute_url()}{view}?drill=x&metric=y&first=z&back=9"
    assert "card empty" in lead.browser.get(address).text
    store(athlete, 0)
    assert lead.browser.get(address).status_code == 200


def test_two_sessions_of_one_day_are_told_apart(lead, athlete):
    store(athlete, 0)
    store(athlete, 0, measured(1))
    for tab in ("compare", "baseline"):
        page = lead.browser.get(f"/athletes/{athlete.pk}/{tab}/").text
        assert "1 Sep 2025, MD+1 (1 of 2)" in page
        assert "1 Sep 2025, MD+1 (2 of 2)" in page
