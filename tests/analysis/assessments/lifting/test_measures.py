"""Each figure against the answer that was built in."""

import numpy as np
import pytest
from scipy.constants import g

from analysis.assessments.lifting import simulation
from analysis.errors import InputError


def column(outcome, table, key):
    return [row[key] for row in outcome.table(table).records()]


def missing(outcome):
    return {each.key: each.missing for each in outcome.metrics if each.missing}


def test_power_is_weight_times_rise_over_time_without_the_pauses(random, assess):
    lift = simulation.lift(random, rest_s=3)

    outcome = assess(simulation.squat(random, lift), load_kg=80, exercise="squat")

    expected = 80 * g * lift.rises_m / lift.rises_s
    assert column(outcome, "repetitions", "power_w") == pytest.approx(expected, rel=0.04)
    assert column(outcome, "form", "depth_cm") == pytest.approx(100 * lift.rises_m, abs=0.4)
    assert outcome.values["eccentric_s"] == pytest.approx(1.2, abs=0.08)
    assert outcome.values["grip_width_cm"] == pytest.approx(72, abs=0.2)
    assert outcome.values["left_knee_max_deg"] == pytest.approx(111, abs=2)
    assert outcome.condition == "squat, 80 kg, by the hands"
    assert (missing(outcome), outcome.warnings) == ({}, ())


def test_a_bench_press_gives_the_bars_height_over_the_chest(lift, assess):
    still = np.ones(len(lift.fallen))

    outcome = assess({"Right Hand z (m)": 1.2 - lift.fallen, "T8 z (m)": 0.6 * still})

    expected = 60 - 100 * lift.rises_m
    assert column(outcome, "form", "above_chest_cm") == pytest.approx(expected, abs=0.2)


def test_a_stall_is_found_where_it_was_put(random, assess):
    lift = simulation.lift(random, rise_s=1.5, stall=0.7)

    outcome = assess(simulation.squat(random, lift))

    expected = simulation.STALL_AT * lift.rises_s
    assert column(outcome, "sticking_points", "time_s") == pytest.approx(expected, abs=0.07)
    assert outcome.values["stalls"] == 5


def test_with_no_stall_the_least_power_is_at_an_end_and_says_so(random, lift, assess):
    outcome = assess(simulation.squat(random, lift))

    assert outcome.values["stalls"] == 0
    assert all(min(x, 100 - x) < 6 for x in column(outcome, "sticking_points", "height_pct"))


@pytest.mark.parametrize(("lean", "verdict"), [(0.06, "Left higher"), (-0.06, "Right higher")])
def test_the_side_that_travels_further_has_more_power(lean, verdict, random, lift, assess):
    outcome = assess(simulation.squat(random, lift, lean), load_kg=60)

    assert outcome.values["asymmetry_pct"] == pytest.approx(-100 * lean, abs=1)
    power = outcome.table("left_against_right").records()[0]
    assert power["difference"] == pytest.approx(power["right"] - power["left"])
    assert (power["left"] > power["right"]) == (lean > 0)
    assert column(outcome, "left_against_right", "verdict")[0] == verdict


def test_loads_are_compared_and_the_heaviest_gives_the_figures(random, assess):
    paces = (1.6, 0.6, 0.9)
    sets = [simulation.squat(random, simulation.lift(random, rise_s=x)) for x in paces]

    outcome = assess(*sets, load_kg=[80, 40, 60])

    rows = outcome.table("load_against_load").records()
    assert [(x["set"], x["against"], x["verdict"]) for x in rows] == [
        ("Set 3, 60 kg", "Set 2, 40 kg", "No clear difference"),
        ("Set 1, 80 kg", "Set 2, 40 kg", "Lower"),
        ("Set 1, 80 kg", "Set 3, 60 kg", "Lower"),
    ]
    assert outcome.values["repetitions"] == 15
    assert outcome.values["power_w"] == column(outcome, "sets", "power_w")[0]


def test_a_file_with_no_lift_does_not_cost_the_others_their_result(lift, assess):
    outcome = assess({"Bar z (m)": np.ones(99)}, {"Bar z (m)": 1 - lift.fallen}, load_kg=[90, 50])

    assert column(outcome, "sets", "load_kg") == [50]
    assert outcome.warnings[0].startswith("Set 1 was left out")


def test_three_repetitions_are_called_too_few(random, assess):
    outcome = assess(simulation.squat(random, simulation.lift(random, 3), lean=0.2))

    assert set(column(outcome, "left_against_right", "verdict")) == {"Too few repetitions"}
    assert "too few" in outcome.warnings[-1]


def test_an_uneven_rhythm_lowers_the_autocorrelation(assess):
    even = np.linspace(0, 12 * np.pi, 900)
    uneven = even + 1.5 * np.sin(even / 3.3)

    found = [assess({"Bar z (m)": 1 + np.cos(x) / 4}).values for x in (even, uneven)]

    assert found[0]["autocorrelation"] > 0.99
    assert found[1]["autocorrelation"] < 0.7


def test_with_no_load_only_power_is_missing(random, lift, assess):
    outcome = assess(simulation.squat(random, lift))

    assert missing(outcome) == dict.fromkeys(
        ("power_w", "power_low_w", "power_high_w"), "It needs the load."
    )


def test_with_no_rate_there_are_counts_and_depths_but_no_times(random, lift, assess):
    outcome = assess(simulation.squat(random, lift), rate_hz=None, load_kg=60)

    assert outcome.values["depth_cm"] == pytest.approx(100 * lift.rises_m.mean(), abs=0.4)
    assert {missing(outcome)[x] for x in ("power_w", "concentric_s")} == {
        "It needs the frame rate."
    }


@pytest.mark.parametrize("stored", [lambda x: x, lambda x: -x, np.radians, lambda x: 180 - x])
def test_a_knee_angle_alone_gives_counts_and_flexion(stored, lift, assess):
    outcome = assess({"knee_angle_l": stored(200 * lift.fallen)}, load_kg=60)

    assert outcome.values["repetitions"] == 5
    assert outcome.values["left_knee_max_deg"] == pytest.approx(200 * lift.rises_m.mean(), abs=0.5)
    assert {"power_w", "depth_cm"} < set(missing(outcome))


def swings(peaks_m_s, rate_hz=240):
    """Each takes 0.2 s to reach its peak."""
    hump = np.concatenate([np.sin(np.linspace(0, np.pi, round(0.4 * rate_hz))), np.zeros(600)])
    return np.cumsum(np.concatenate([np.zeros(99), *(x * hump for x in peaks_m_s)])) / rate_hz


@pytest.mark.parametrize(("exercise", "limb"), [("kick", "Foot"), ("throw", "Hand")])
def test_a_swings_power_is_the_balls_energy_over_its_time(exercise, limb, assess):
    peaks = np.array([15, 17, 14, 18])
    columns = {f"Right {limb} x (m)": swings(peaks), f"Left {limb} x (m)": swings(peaks / 5)}

    outcome = assess(columns, rate_hz=240, exercise=exercise, ball_kg=0.4)

    assert column(outcome, "swings", "power_w") == pytest.approx(0.4 * peaks**2 / 2 / 0.2, rel=0.05)
    assert column(outcome, "swings", "side") == ["right"] * 4
    assert "stands in" in outcome.warnings[0]


def test_a_tracked_ball_gives_its_own_speed(assess):
    columns = {"RTOE x (m)": swings([15, 15]), "Ball x (m)": swings([20, 20])}

    outcome = assess(columns, rate_hz=240, exercise="kick")

    assert outcome.values["ball_speed_m_s"] == pytest.approx(20, rel=0.01)


def test_a_squat_is_no_throw(random, lift, assess):
    with pytest.raises(InputError, match="No throw"):
        assess(simulation.squat(random, lift), exercise="throw")
