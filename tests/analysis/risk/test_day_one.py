from dataclasses import replace

import pytest

from analysis import Group, Level, Side, assess
from tests.analysis.risk.squad import (
    CLAW,
    LEFT_BF,
    LEFT_ST,
    ROUTINE,
    changed,
    healthy,
    only_on,
    screening,
)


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
    collapsed = assess(screening(activity=changed(hamstring=0.1)), history[:size])
    assert (usual.level, collapsed.level) == (Level.UNKNOWN, Level.AMBER)
    for risk in (usual, collapsed):
        assert risk.provisional
        assert f"baseline {size} of 5" in risk.reasons[-1]


@pytest.mark.parametrize("drills", [(CLAW,), ROUTINE])
def test_halved_hamstrings_are_amber_though_their_anomaly_is_low(drills):
    halved = screening(drills=drills, activity=changed(hamstring=0.5))
    risk = assess(halved)
    assert halved.drills[0].metrics.recruitment_anomaly < 1
    assert (risk.level, risk.provisional) == (Level.AMBER, True)
    assert (risk.groups[0].group, risk.groups[0].side) == (Group.HAMSTRING, Side.LEFT)
    told = {x.values["muscle"]: x.values["difference_percent"] for x in risk.reason_codes[:2]}
    assert told == pytest.approx({"biceps_femoris": 50, "semitendinosus": 50}, abs=6)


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


def test_one_loud_head_does_not_make_the_other_leg_low():
    """The right semitendinosus is the higher here, so no reason may call it the lower."""
    risk = assess(screening(activity=only_on(LEFT_BF, factor=9) * only_on(LEFT_ST, factor=0.8)))
    assert risk.groups[0].side is None
    assert not any("under the" in each for each in risk.reasons)


def test_an_asymmetry_that_was_there_at_the_first_screening_is_not_flagged_again():
    first, second = (screening(seed, gains=changed(hamstring=0.45)) for seed in range(2))
    assert assess(first).level is Level.AMBER
    assert assess(second, [first]).level is Level.UNKNOWN


def test_one_uneven_head_crosses_no_limit_but_a_spared_leg_does():
    uneven = screening(activity=only_on(LEFT_BF, factor=0.15))
    spared = screening(activity=changed(hamstring=0.15))
    values = {"compensation": 33.78, "recruitment_anomaly": 2.61}
    assert assess(with_metrics(uneven, **values)).level is Level.UNKNOWN
    assert assess(with_metrics(spared, **values)).level is Level.AMBER
