from dataclasses import replace

import pytest

from analysis import Group, Level, Side, assess
from tests.analysis.risk.squad import CLAW, ROUTINE, changed, healthy, screening, unnamed


def with_metrics(whole, **values):
    (drill,) = whole.drills
    return replace(whole, drills=(replace(drill, metrics=replace(drill.metrics, **values)),))


def test_with_no_history_an_even_athlete_is_unknown_and_is_told_why():
    risk = assess(screening())
    assert (risk.level, risk.provisional, risk.baseline_size) == (Level.UNKNOWN, True, 0)
    assert risk.reasons == ("There is no baseline yet (baseline 0 of 5) for the hamstring claw.",)
    assert risk.second_opinion is None


@pytest.mark.parametrize("size", range(1, 5))
def test_under_five_screenings_is_never_green_and_never_red(history, size):
    usual = assess(screening(), history[:size])
    collapsed = assess(screening(gains=changed(hamstring=0.1)), history[:size])
    assert (usual.level, collapsed.level) == (Level.UNKNOWN, Level.AMBER)
    for risk in (usual, collapsed):
        assert risk.provisional
        assert f"baseline {size} of 5" in risk.reasons[-1]


@pytest.mark.parametrize("drills", [(CLAW,), ROUTINE])
def test_halved_hamstrings_are_amber_though_their_anomaly_is_low(drills):
    halved = screening(drills=drills, gains=changed(hamstring=0.5))
    risk = assess(halved)
    assert halved.drills[0].metrics.recruitment_anomaly < 1
    assert (risk.level, risk.provisional) == (Level.AMBER, True)
    assert (risk.groups[0].group, risk.groups[0].side) == (Group.HAMSTRING, Side.LEFT)
    assert risk.reasons[0].startswith("Left biceps femoris and semitendinosus")


def test_a_high_anomaly_is_amber():
    risk = assess(with_metrics(screening(), compensation=33.78, recruitment_anomaly=2.61))
    assert risk.level is Level.AMBER
    assert "Recruitment anomaly 2.61%" in risk.reasons[0]


def test_an_anomaly_that_comes_of_low_compensation_is_no_concern():
    risk = assess(with_metrics(screening(), compensation=0, recruitment_anomaly=1.5))
    assert risk.level is Level.UNKNOWN


def test_poor_similarity_is_amber_though_its_anomaly_is_low():
    risk = assess(with_metrics(screening(), bilateral_similarity=51, recruitment_anomaly=0.44))
    assert risk.level is Level.AMBER
    assert "Bilateral similarity 51.0%" in risk.reasons[0]


def test_a_value_outside_the_squads_range_is_amber():
    squad = [healthy(seed, spread=0.3) for seed in range(15)]
    today = with_metrics(screening(), compensation=20)
    assert assess(today).level is assess(screening(), squad=squad).level is Level.UNKNOWN
    assert "outside the squad's range" in assess(today, squad=squad).reasons[0]


def test_an_unnamed_drill_is_checked_but_not_held_against_known_drills(history):
    risk = assess(unnamed(screening(gains=changed(hamstring=0.4))), history)
    assert (risk.level, risk.provisional, risk.baseline_size) == (Level.AMBER, True, 0)
    assert "must be named" in risk.reasons[-1]


def test_unnamed_drills_offered_as_history_are_matched_by_their_candidates():
    history = [unnamed(healthy(seed)) for seed in range(5)]
    risk = assess(unnamed(screening()), history)
    assert risk.level is Level.GREEN
    assert "by likeness" in risk.notes[0]
    assert assess(unnamed(screening(), best="prone_curls"), history).baseline_size == 0


def test_two_unnamed_drills_that_could_be_each_other_match_nothing():
    history = [unnamed(healthy(seed)) for seed in range(5)]
    assert assess(unnamed(screening(drills=(CLAW, CLAW))), history).baseline_size == 0
