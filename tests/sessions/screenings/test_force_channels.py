"""Force channels, from the upload to the flag and the page."""

import datetime
import functools
from dataclasses import replace

import pytest

from analysis import Force
from analysis.simulate import simulate_screening
from sessions.models import Session
from sessions.screenings import results
from tests.analysis.recordings import CALM
from tests.cast import fresh, work
from tests.recordings import csv_of, edited
from tests.sessions.flags.stored import found

CLAW = "hamstring_claw"


@functools.cache
def claw():
    forces = [Force(CLAW, "hamstring", 280, 400)]
    return csv_of(simulate_screening([CLAW], 1, conditions=CALM, forces=forces).recording)


def one_cell(heading, size=1.0):
    def merged(frame):
        legs = ["Left force (N)", "Right force (N)"]
        return frame.with_columns((frame[legs].sum_horizontal() / size).alias(heading)).drop(legs)

    return edited(claw(), merged)


def api(person, session, part="", body=None):
    address = f"/api/v1/sessions/{session.pk}/{part}"
    answer = person.api.post(address, body, format="json") if body else person.api.get(address)
    work()
    return answer.json()


def legs(session):
    forces = fresh(session).result.outline.forces
    return [(x.test, round(x.left_n, -1), round(x.right_n, -1)) for x in forces]


def test_a_drills_peaks_are_judged_against_its_own_earlier_ones(physio, athlete):
    session = physio.screen(athlete, claw())
    assert legs(session) == [(CLAW, 280, 400)]
    for week in range(1, 6):
        found(physio, athlete, -7 * week, 280, 400, test=CLAW)  # another instrument
    assert "forces_differ" in [x.code for x in fresh(session).flag.risk.reason_codes]

    screening = session.result.screening()
    usual = replace(screening, forces=(replace(screening.forces[0], left_n=400),))
    for week in range(1, 6):
        date = session.date - datetime.timedelta(weeks=week)
        results.store(Session.objects.get(date=date), usual, "", session.result.layout)
    work()
    body = api(physio, session)
    assert body["risk"]["raised_by"] == ["force"]
    assert (
        "force 30% under the usual in the hamstring claw (recorded)" in body["risk"]["reasons"][0]
    )
    assert body["recorded_forces"][0]["left"] == pytest.approx(280, abs=2)
    assert [(x["side"], x["not_judged"]) for x in body["drills"][0]["forces"]] == [
        ("left", ""),
        ("right", ""),
    ]
    assert "30% under the usual 400" in physio.browser.get(session.get_absolute_url()).text
    left, _ = api(physio, session, "signals/")["forces"]
    assert max(left["samples"]) - min(left["samples"]) == pytest.approx(280, abs=3)


def test_the_force_follows_a_drill_that_is_renamed_or_marked_anew(physio, athlete):
    session = physio.screen(athlete, one_cell("Force (kg)", 9.80665))
    (drill,) = session.result.screening().drills
    whole = {"name": "prone_curls", "start_s": drill.start_s, "end_s": drill.end_s}
    review = f"/api/v1/sessions/{session.pk}/review/"
    physio.api.put(review, {"revision": 0, "drills": [whole]}, format="json")
    work()
    assert legs(session) == [("prone_curls", 280, 400)]
    left = next(each for each in drill.sets if each.side == "left")
    half = whole | {"start_s": left.start_s, "end_s": left.end_s}
    physio.api.put(review, {"revision": 1, "drills": [half]}, format="json")
    work()
    (force,) = fresh(session).result.outline.forces
    assert (force.left_n, force.right_n) == (pytest.approx(280, abs=2), None)


def test_one_answer_names_an_unexplained_channel_for_the_whole_club(physio, athlete, teammate):
    first = physio.screen(athlete, one_cell("DNM", 9.80665))
    second = physio.screen(teammate, one_cell("DNM", 9.80665))
    assert (first.status, legs(first)) == ("done", [])
    assert "“DNM”" in physio.browser.get(first.get_absolute_url()).text
    mapping = api(physio, first, "mapping/")
    assert (mapping["questions"], mapping["forces"][0]["leave_out"]) == ([], True)

    swap = [
        {"label": f"{one} soleus", "muscle": "soleus", "side": other}
        for one, other in (("Left", "right"), ("Right", "left"))
    ]
    api(physio, first, "mapping/", {"forces": [{"label": "DNM", "unit": "kg"}], "channels": swap})
    later = physio.screen(teammate, one_cell("DNM", 9.80665) + b"\n", week=1)
    assert legs(first) == legs(second) == legs(later) == [(CLAW, 280, 400)]
    assert not any("DNM" in each for each in fresh(second).warnings)
    (saved,) = physio.api.get("/api/v1/sensor-setups/").json()["results"]
    assert (saved["channels"], saved["forces"][0]["unit"]) == ([], "kg")


def test_the_page_takes_a_load_cell_in_volts_with_its_scale(physio, athlete):
    session = physio.screen(athlete, one_cell("Load cell (V)", 200))
    assert "Its unit is not known." in physio.browser.get(session.get_absolute_url()).text
    address = f"{session.get_absolute_url()}channels/"
    form = physio.browser.get(address).context["form"]
    given = {each.name: each.value() or "" for each in form} | {"force_0": "N"}
    assert "Give how many N one V stands for" in physio.browser.post(address, given).text
    physio.browser.post(address, given | {"scale_0": "200"})
    work()
    assert legs(session) == [(CLAW, 280, 400)]


def test_a_channel_that_was_read_as_emg_can_be_called_a_force(physio, athlete):
    session = physio.screen(athlete, one_cell("EMG 9 (mV)", 1000))
    assert session.status == "needs_input"
    api(physio, session, "mapping/", {"forces": [{"label": "EMG 9", "unit": "N", "scale": 1000}]})
    assert legs(session) == [(CLAW, 280, 400)]
    refusal = api(physio, session, "mapping/", {"forces": [{"label": "EMG 10"}]})
    assert "no channel “EMG 10”" in refusal["error"]["message"]
