"""Sampled force, power and EMG, on simulated signals whose answers are known."""

import numpy as np
import pytest

from analysis.assessments.curves import as_csv
from analysis.assessments.paddling.simulate import BURSTS, paddle
from analysis.errors import InputError
from analysis.evaluation.paddling import assessed

LEFT, RIGHT = "Left force (N)", "Right force (N)"


def said(outcome, words):
    return any(words in each for each in outcome.warnings)


def why(outcome, key):
    return next(each.missing for each in outcome.metrics if each.key == key)


def only(run, word):
    return {label: x for label, x in run.columns.items() if word in label}


def joined(runs, rest_s):
    rest = np.zeros(1000 * rest_s)
    return {
        label: np.concatenate([x for run in runs for x in (run.columns[label], rest)])
        for label in runs[0].columns
    }


def test_a_run_gives_its_known_figures():
    run = paddle(180, 40, asymmetry=0.1, unsteadiness=0.05)
    values = assessed(run.columns, {"maximum_power_w": 300, "targets_pct": 65}).values
    tempos = run.power_w.reshape(-1, 2).mean(axis=1)[10:-10] / 3
    assert (values["strokes"], values["tempos"]) == (80, 20)
    assert values["target_error_pct"] == pytest.approx(tempos.mean() - 65, abs=0.05)
    assert values["fluidity_pct"] == pytest.approx(tempos.std(ddof=1), abs=0.05)
    assert values["asymmetry_pct"] == pytest.approx(0.1 * tempos.mean(), abs=0.3)
    assert values["tempo_duration_s"] == pytest.approx(
        np.diff(run.start_s[::2])[10:30].mean(), abs=0.002
    )
    assert values["tempo_power_r"] < -0.9


def test_runs_score_alike_in_one_file_and_in_four(assess_text):
    runs = [paddle(watts, 26) for watts in (150, 177, 204, 228)]  # 0, 1, 2 and 4 points short
    one = assessed(joined(runs, 12), {"maximum_power_w": 300})
    files = [as_csv({k: x[::10] for k, x in run.columns.items()}, 100) for run in runs]
    for outcome in (one, assess_text(*files, maximum_power_w=300)):
        scores = [outcome.values[f"target_error_{x}_pct"] for x in ("linear", "quadratic")]
        assert scores == pytest.approx([-520 / 260, -86 / 30], abs=0.03)
        assert outcome.values["target_error_exponential_pct"] == pytest.approx(-3.137, abs=0.03)
        assert said(outcome, "50, 60, 70 and 80% were assumed")
        assert outcome.condition == one.condition


def test_light_paddling_parts_runs_and_a_stumble_does_not():
    runs = [paddle(watts, 15) for watts in (200, 200, 60, 220)]
    assert assessed(joined(runs, 1), {}).table("runs").records()[0]["strokes"] == 60
    assert assessed(joined(runs, 1), {}).values["runs"] == 2


def test_run_times_part_steps_that_have_no_rest():
    columns = joined([paddle(watts, 15) for watts in (180, 210)], 0)
    outcome = assessed(columns, {"run_times_s": "0 20; 20 40"})
    assert [x["power_w"] for x in outcome.table("runs").records()] == pytest.approx(
        [180, 210], abs=0.5
    )
    with pytest.raises(InputError, match="fewer than three strokes from 90 to 99"):
        assessed(columns, {"run_times_s": "90 99"})


@pytest.mark.parametrize(("tempos", "kept"), [(25, 5), (20, 6), (3, 3)])
def test_a_short_run_keeps_some_tempos_and_says_so(tempos, kept):
    outcome = assessed(paddle(200, tempos).columns, {})
    assert outcome.values["tempos"] == kept
    assert outcome.values["mean_power_w"] == pytest.approx(200, abs=1)
    assert said(outcome, "too short to lose 10") == (tempos < 25)


def test_what_is_lacking_is_named_and_the_rest_is_computed():
    columns = paddle(200, asymmetry=-0.1).columns
    bare = assessed(columns, {})
    assert all(said(bare, words) for words in ("maximum power", "No targets", "EMG"))
    assert bare.values["target_error_linear_pct"] is None
    assert bare.values["asymmetry_of_mean_pct"] == pytest.approx(-10, abs=0.6)
    miscounted = assessed(columns, {"maximum_power_w": 300, "targets_pct": "50 60"})
    assert "2 targets were given" in why(miscounted, "target_error_linear_pct")
    assert miscounted.values["asymmetry_pct"] == pytest.approx(-6.7, abs=0.4)


def test_force_alone_is_never_passed_off_as_power():
    outcome = assessed(only(paddle(200, asymmetry=0.1), "force"), {"maximum_power_w": 300})
    assert outcome.values["mean_power_w"] is outcome.values["asymmetry_pct"] is None
    assert outcome.values["asymmetry_of_mean_pct"] == pytest.approx(10, abs=0.7)


def test_power_alone_and_force_with_cord_speed_give_the_power():
    run = paddle(200)
    assert assessed(only(run, "power"), {}).values["mean_power_w"] == pytest.approx(200, abs=0.5)
    speeds = {f"{x} cord speed (m/s)": np.full(len(run.columns[LEFT]), 2.0) for x in "LR"}
    watts = assessed(only(run, "force") | speeds, {}).values["mean_power_w"]
    assert watts == pytest.approx(2 * 200 / 2.5 * 4 / np.pi, rel=0.01)


def test_a_consoles_averaged_power_does_not_hide_asymmetry():
    forces = only(paddle(200, asymmetry=0.2), "force")
    power = np.linspace(195, 205, len(forces[LEFT]))
    outcome = assessed(forces | {"Power (W)": power}, {"maximum_power_w": 300})
    assert outcome.values["asymmetry_of_mean_pct"] == pytest.approx(20, abs=1.5)
    assert outcome.values["asymmetry_pct"] is None


def test_one_signal_for_both_sides_gives_no_left_or_right():
    power = sum(only(paddle(200, asymmetry=0.1), "power").values())
    values = assessed({"Power (W)": power}, {}).values
    assert values["asymmetry_of_mean_pct"] is None
    assert values["alternation_pct"] == pytest.approx(10, abs=0.6)
    assert values["tempo_duration_s"] == pytest.approx(1.2, abs=0.002)


def test_oars_that_pull_together_are_one_stroke():
    force = paddle(200, tempo_s=2.4).columns[LEFT]
    values = assessed({LEFT: force, RIGHT: 0.9 * np.roll(force, 8)}, {}).values
    assert (values["strokes"], values["asymmetry_of_mean_pct"]) == (32, None)


@pytest.mark.parametrize(
    "harm",
    [
        lambda x: x + 25,
        lambda x: -x,
        lambda x: x + np.random.default_rng(0).normal(0, 8, len(x)),
        lambda x: np.where(x > 0.97 * x.max(), 0, x),
        lambda x: x + 18 * (np.roll(x, 600) > 200),
    ],
    ids=["offset", "upside down", "noise", "a dip in the pull", "the cord's return"],
)
def test_strokes_are_counted_through(harm):
    columns = paddle(200).columns
    outcome = assessed(columns | {x: harm(columns[x]) for x in (LEFT, RIGHT)}, {})
    assert outcome.values["strokes"] == 64
    assert outcome.values["mean_power_w"] == pytest.approx(200, abs=1)


def test_a_gap_costs_its_strokes_and_nothing_more():
    columns = paddle(200, 40).columns
    for each in columns.values():
        each[20_000:21_000] = np.nan
    outcome = assessed(columns, {})
    assert said(outcome, "gaps")
    assert outcome.values["mean_power_w"] == pytest.approx(200, abs=0.5)
    assert outcome.values["fluidity_cv_pct"] < 0.3


def test_force_in_the_wrong_unit_is_refused_by_name():
    with pytest.raises(InputError, match="12 N"):
        assessed({k: x / 1000 for k, x in only(paddle(200), "force").items()}, {})


def test_muscles_are_classed_correlated_and_timed():
    outcome = assessed(paddle(200, muscles=list(BURSTS)).columns, {})
    rows = {row["muscle"]: row for row in outcome.table("muscles").records()}
    for name, row in rows.items():
        assert row["class"] == ("opposite side" if "pectoralis" in name else "same side")
    assert rows["Left latissimus dorsi"]["left_r"] > 0.8 > rows["Left latissimus dorsi"]["right_r"]
    assert rows["Left pectoralis major"]["right_r"] > 0.8
    profile = next(x for x in outcome.plots if x.title == "Right latissimus dorsi").series[0]
    assert np.argmax(profile.y) == pytest.approx(64, abs=3)


def test_coactivation_is_the_overlap_of_known_bursts():
    run = paddle(200, tempo_s=2.0)
    phase = (np.arange(len(run.columns[LEFT])) / 1000 - 1) / 2 % 1
    noise = np.random.default_rng(0).standard_normal((3, len(phase)))
    spans = {"Left deltoid": (0.1, 0.5), "Right deltoid": (0.3, 0.8), "Left soleus": (0.6, 0.7)}
    emg = {
        f"{name} (mV)": each * (0.01 + 0.5 * ((on < phase) & (phase < off)))
        for (name, (on, off)), each in zip(spans.items(), noise, strict=True)
    }
    matrix = [row[1:] for row in assessed(run.columns | emg, {}).table("coactivation").rows]
    # The 100 ms window lengthens each burst by as much, which is 5% of this tempo.
    assert np.array(matrix) == pytest.approx(
        np.array([[45, 25, 0], [25, 55, 15], [0, 15, 15]]), abs=1
    )


def test_intensity_has_one_maximum_over_all_files(assess_text):
    muscles = ["latissimus dorsi"]
    runs = [paddle(200, 8, muscles=muscles, emg_mv=size) for size in (0.3, 0.6)]
    rows = assess_text(*(as_csv(x.columns, 1000) for x in runs)).table("intensity").records()
    assert rows[1]["left_pct"] / rows[0]["left_pct"] == pytest.approx(2, abs=0.1)


def test_hum_is_notched_a_dead_sensor_left_out_and_an_envelope_not_filtered():
    columns = paddle(200, muscles=["latissimus dorsi"]).columns
    left = columns["Left latissimus dorsi (mV)"]
    clean = assessed(columns, {}).table("muscles").rows[0]
    hum = 0.1 * np.sin(2 * np.pi * 50 * np.arange(len(left)) / 1000)
    outcome = assessed(
        columns
        | {"Left latissimus dorsi (mV)": left + hum, "Right latissimus dorsi (mV)": 0 * left}
        | {"Left deltoid (mV)": np.convolve(np.abs(left), np.ones(50) / 50, "same")},
        {},
    )
    hummed, envelope = outcome.table("muscles").rows
    assert hummed[1] == pytest.approx(clean[1], abs=2)
    assert envelope[1] == pytest.approx(clean[1], abs=3)
    assert said(outcome, "Right latissimus dorsi")
