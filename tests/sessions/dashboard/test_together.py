"""Force, pain, soreness and load beside the sEMG, on the athlete's pages and the squad's."""

import pytest

from analysis import Force
from analysis.risk.usual import force_ranges
from athletes.roster import enrol
from sessions.flags.baseline import Baselines
from sessions.models import Exclusion, ForceTest, Restart
from tests.analysis.risk.squad import CLAW
from tests.sessions.flags.stored import day, found, injure, measured, settle_force, spared, store

JUMP = {"test": "Jump", "group": None, "unit": "cm"}
MARKUP = "<b>x</b>"


def pain(score, region="hamstring", **more):
    return {"region": region, "side": "left", "pain": score, **more}


def lanes_of(person, athlete, **query):
    page = person.browser.get(athlete.get_absolute_url(), query)
    timeline = page.context["timeline"]
    return {heading: {x.title: x for x in own} for heading, own in timeline.items()}


def test_everything_of_one_day_lies_at_one_place_on_the_axis(physio, athlete):
    athlete.loads.create(date=day(0), distance_m=9000)
    store(athlete, -7)
    recorded = Force(CLAW, "hamstring", 200, 210, recorded=True)
    store(athlete, 0, measured().with_findings([recorded]), soreness=3)
    found(physio, athlete, 0, 400, 410, symptoms=[pain(5), pain(2, "knee", when="rest")])
    found(physio, athlete, 0, forces=[JUMP | {"both": 41.5}])
    lanes = lanes_of(physio, athlete)
    assert {heading: list(own) for heading, own in lanes.items()} == {
        "Hamstring": [
            "Flag",
            "sEMG: Hamstring claw",
            "Force: Hamstring claw (recorded)",
            "Force: Prone squeeze",
            "Pain: Hamstring",
        ],
        "Adductor": ["Flag", "sEMG: Adductor squeeze"],
        "Soleus": ["Flag", "sEMG: Sitting soleus raise"],
        "Soreness and other pain": ["Soreness", "Pain: Knee"],
        "Tests that raise no flag": ["Jump"],
        "Running load": ["Distance"],
    }
    traces = [trace for own in lanes.values() for lane in own.values() for trace in lane.traces]
    assert len({trace.chart.points[-1].x for trace in traces}) == 1


def test_each_leg_has_the_usual_that_the_flag_quotes_and_its_band(physio, athlete, teammate):
    settle_force(physio, teammate)
    settle_force(physio, athlete)
    session = found(physio, athlete, 0, 280, 400)
    lane = lanes_of(physio, athlete)["Hamstring"]["Force: Prone squeeze"]
    said = session.flag.risk.reason_codes[0].values
    assert lane.latest[0].words == f"Left 280 N ({said['change_percent']}%)"
    baselines = Baselines(athlete, day(0), day(0))
    (usual,) = force_ranges(
        baselines.own[-1].screening, baselines.history(day(0)), spread=baselines.spread(day(0))
    ).values()
    band = usual["left"].band
    assert lane.latest[0].detail == f"usual {said['usual_n']} N ({band.low:.0f} to {band.high:.0f})"
    left, right = ([x.is_outside for x in each.chart.points] for each in lane.traces)
    assert (left, right) == ([False] * 5 + [True], [False] * 6)

    Restart.objects.create(athlete=athlete, date=day(-10), reason="New frame")
    lane = lanes_of(physio, athlete)["Hamstring"]["Force: Prone squeeze"]
    assert lane.latest[0].detail == "usual 406 N, baseline 1 of 5"


def test_units_are_converted_but_a_torque_is_never_drawn_with_a_force(physio, athlete):
    test = {"test": "Nordic", "group": "hamstring"}
    found(physio, athlete, -14, forces=[test | {"unit": "Nm", "left": 130}])
    found(physio, athlete, -7, forces=[test | {"left_n": 392.266}])
    found(physio, athlete, 0, forces=[test | {"unit": "kg", "left": 36}])
    timeline = physio.browser.get(athlete.get_absolute_url()).context["timeline"]
    assert [(x.words, x.detail) for lane in timeline["Hamstring"][1:] for x in lane.latest] == [
        ("Left 130 Nm", "no usual yet"),
        ("Left 36.0 kg (-10%)", "usual 40.0 kg, baseline 1 of 5"),
    ]


def test_excluded_sessions_and_ignored_tests_are_not_drawn(physio, athlete):
    Exclusion.objects.create(session=found(physio, athlete, -7, 900, 400), reason="Slipped")
    found(physio, athlete, 0, 400, 400)
    found(physio, athlete, 0, forces=[JUMP | {"both": 40}])
    ForceTest.objects.filter(name="Jump").update(use="ignored")
    lanes = lanes_of(physio, athlete)
    assert list(lanes) == ["Hamstring"]
    assert len(lanes["Hamstring"]["Force: Prone squeeze"].scale.points) == 1


def test_twelve_weeks_can_be_shown_and_paged_through(physio, athlete):
    for number in (-100, 0):
        found(physio, athlete, number, 400 + number)
    for query, values in (
        ({}, [300, 400]),
        ({"weeks": 12}, [400]),
        ({"weeks": 12, "back": 1}, [300]),
    ):
        lane = lanes_of(physio, athlete, **query)["Hamstring"]["Force: Prone squeeze"]
        assert [each.value.number for each in lane.scale.points] == values


def test_load_alone_is_shown_and_typed_words_stay_text(physio, athlete):
    athlete.loads.create(date=day(0), minutes=90, sprint_m=0)
    assert list(lanes_of(physio, athlete)["Running load"]) == ["Sprint distance", "Time"]
    for number in (0, 7):
        found(physio, athlete, number, 400, 390, test=MARKUP, symptoms=[pain(3, MARKUP)])
    for address in ("", "metrics/", "compare/", "baseline/"):
        page = physio.browser.get(athlete.get_absolute_url() + address).text
        assert "&lt;b&gt;x" in page
        assert MARKUP not in page


def test_every_tab_reads_for_a_club_with_force_and_no_semg(physio, athlete):
    settle_force(physio, athlete)
    found(physio, athlete, 0, 300, 400, symptoms=[pain(5)], soreness=8)
    injure(athlete, 2)
    found(physio, athlete, 9, 200, 400, kind="rehab")

    def text(view, **query):
        return physio.browser.get(athlete.get_absolute_url() + view, query)

    overview = text("")
    assert "Raised by force. Not measured: sEMG" in overview.text
    (rehab,) = (each.rehab for each in overview.context["rehabs"])
    (title, (leg,)), _ = rehab.by_test
    deficit = rehab.steps[0].recovery.deficits[0]
    assert (title, leg.value) == ("Prone squeeze, left", 200)
    assert leg.change_percent == pytest.approx(deficit.change_percent)
    page = physio.browser.get(f"/injuries/{rehab.injury.pk}/rehab/").text
    assert "200 N" in page
    assert "sEMG peak" not in page

    assert "Left 50% lower" in text("metrics/").text
    assert "card empty" not in text("metrics/").text
    lines = text("compare/").context["findings"]
    assert [(each.detail, *each.texts, each.change) for each in lines] == [
        ("left", "300 N", "200 N", "-33%"),
        ("right", "400 N", "400 N", "+0%"),
        ("left against right", "Left 25% lower", "Left 50% lower", ""),
        ("left hamstring, on testing", "5 of 10", "None recorded", ""),
    ]
    assert text("baseline/").context["sizes"] == [("Force in the Prone squeeze", 5)]


def test_the_season_says_what_a_partly_green_week_judged_and_how_sore(physio, athlete):
    settle_force(physio, athlete)
    found(physio, athlete, 0, 400, 400, soreness=8)
    page = physio.browser.get("/season/").text
    assert "Partly green: only hamstring judged, soreness 8 of 10" in page
    assert "No week is wholly green" in page
    assert "No week is" not in physio.browser.get("/season/?group=hamstring").text


def test_the_squads_figure_pairs_one_days_force_and_semg(physio, athlete, teammate):
    absent = enrol(physio.access)
    store(athlete, -7, spared())
    found(physio, athlete, -7, 360, 400)
    found(physio, athlete, 0, 200, 400)
    injure(athlete, 60)
    store(teammate, -7)
    found(physio, teammate, 0, 400, 380)
    found(physio, teammate, 0, 100, 400, test="Nordic")

    def figure(**query):
        return physio.browser.get("/force-and-semg/", {"day": day(-1), **query}).context

    shown = figure()
    (dot,) = shown["scatter"].dots
    anomaly = spared().drills[1].metrics.recruitment_anomaly
    assert (dot.pair.athlete, dot.pair.imbalance, dot.pair.anomaly) == (athlete, 10, anomaly)
    assert (dot.x > shown["scatter"].line) == (anomaly > 1)
    assert dot.pair.injury.date == day(60)
    assert [(pair.imbalance, pair.anomaly) for pair, _ in shown["rows"]][1] == (5, None)
    assert shown["unmeasured"] == [absent]
    assert figure(test="Nordic")["scatter"].dots == []
    assert figure(group="soleus")["test"] is None
    assert figure(day="x", group="y", drill="z")["rows"] == []
