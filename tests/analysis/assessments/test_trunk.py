from itertools import islice

import numpy as np
import pytest
from scipy.ndimage import uniform_filter1d

from analysis.assessments.running import sort_signals
from analysis.assessments.trunk import KIND, simulate
from analysis.errors import InputError
from analysis.evaluation.trunk import figures
from analysis.io.export import Export, Signal

TEST = simulate.bends(3, [0.1, 0.25, 0.5, 0.8])
HISS = np.random.default_rng(0).standard_normal(TEST.emg.shape)
EMG = TEST.emg + 0.002 * HISS
TIMES = np.arange(len(TEST.degrees)) / 1000
VERDICTS = ["Relaxes", "Relaxes", "Does not relax", "Does not relax"]


def muscles(emg=EMG, names=simulate.MUSCLES):
    return [Signal(name, x, 1000, "mV") for name, x in zip(names, emg, strict=False)]


def pitch(degrees=TEST.degrees, unit="deg"):
    return [Signal("Pitch", degrees[::10], 100, unit)]


def axes(name, vectors, unit=None):
    return [Signal(f"{name} {x}", vectors[::8, at], 125, unit) for at, x in enumerate("XYZ")]


def assess(*files, **settings):
    return sort_signals(KIND, [Export("array", tuple(each)) for each in files]).assess(settings)


def column(outcome, table, key):
    return [row[key] for row in outcome.table(table).records()]


def ratios(outcome, key="ratio"):
    return np.array(column(outcome, "ratios", key), float).reshape(-1, 4)


def edges(outcome):
    keys = ("start_s", "flexion_s", "full_flexion_s", "extension_s")
    return np.cumsum([column(outcome, "cycles", key) for key in keys], axis=0).T


def warned(outcome, words):
    return any(words in each for each in outcome.warnings)


def test_each_muscle_and_cycle_gets_its_ratio_and_verdict():
    outcome = assess(muscles() + pitch())
    assert ratios(outcome) == pytest.approx(TEST.ratios, abs=0.03)
    assert column(outcome, "muscles", "verdict") == VERDICTS
    assert outcome.values["relaxed_percent"] == 50
    assert outcome.values["highest_ratio"] == pytest.approx(np.median(TEST.ratios[3]), abs=0.03)
    assert outcome.values["left_ratio"] < outcome.values["right_ratio"]
    assert not outcome.warnings


def test_white_noise_in_place_of_emg_is_not_taken_for_hiss():
    phase = np.searchsorted(TEST.edges_s.ravel(), TIMES) % 4
    emg = [
        0.1 * np.array([0.2, 0.6, held, 1])[phase] * HISS[at] for at, held in enumerate([0.2, 0.5])
    ]
    assert ratios(assess(muscles(emg) + pitch())).mean(axis=1) == pytest.approx(
        [0.2, 0.5], abs=0.02
    )


@pytest.mark.parametrize(
    ("angle", "unit"),
    [
        (TEST.degrees, "deg"),
        (90 - TEST.degrees, None),
        (np.radians(-TEST.degrees), "rad"),
        (np.radians(TEST.degrees), None),
        ((TEST.degrees + 320) % 360 - 180, "deg"),
        (TEST.degrees + 0.2 * TIMES + HISS[0] / 2, "deg"),
    ],
    ids=["plain", "falling", "radians", "unstated radians", "wrapped", "drifting and noisy"],
)
def test_phases_come_from_a_pitch_of_any_sign_zero_and_unit(angle, unit):
    outcome = assess(pitch(angle, unit))
    assert edges(outcome) == pytest.approx(TEST.edges_s, abs=0.1)
    assert outcome.values["depth_deg"] == pytest.approx(80, abs=5)
    assert warned(outcome, "gives no unit") == (unit is None)


@pytest.mark.parametrize(("seed", "scale"), [(0, 1), (1, np.pi / 180), (2, -16.4), (3, 1)])
def test_phases_come_from_raw_sensors_however_mounted_and_scaled(seed, scale):
    acceleration, rotation = simulate.motion_sensor(seed, TEST.degrees)
    outcome = assess(axes("Acc", acceleration) + axes("Gyro", scale * (rotation + 20)))
    assert edges(outcome) == pytest.approx(TEST.edges_s, abs=0.08)
    assert outcome.values["depth_deg"] == pytest.approx(assess(pitch()).values["depth_deg"], abs=3)
    assert not warned(outcome, "gyroscope")


def test_a_dead_gyroscope_leaves_the_accelerometer():
    acceleration, _ = simulate.motion_sensor(0, TEST.degrees)
    outcome = assess(axes("Acc", acceleration) + axes("Gyro", HISS[:3].T))
    assert warned(outcome, "gyroscope disagrees")
    assert edges(outcome) == pytest.approx(TEST.edges_s, abs=0.3)


@pytest.mark.parametrize("depth", [1.2, -1.5])
def test_a_pitch_that_turns_back_at_90_degrees_is_unfolded(depth):
    true = depth * TEST.degrees
    outcome = assess(pitch(np.degrees(np.arcsin(np.sin(np.radians(true))))))
    assert edges(outcome) == pytest.approx(edges(assess(pitch(true))), abs=0.1)
    assert outcome.values["depth_deg"] == pytest.approx(80 * abs(depth), abs=5)
    assert warned(outcome, "unfolded")


def test_envelopes_get_no_verdict():
    outcome = assess(muscles(uniform_filter1d(abs(EMG), 100)) + pitch())
    assert outcome.values["muscles_judged"] == 0
    assert warned(outcome, "Export the raw EMG")


def test_slow_bends_keep_their_phases():
    slow = simulate.bends(1, [], cycles=2, depth_deg=50, move_s=8)
    outcome = assess(pitch(slow.degrees))
    assert warned(outcome, "bends were slow")
    assert edges(outcome) == pytest.approx(slow.edges_s, abs=0.4)


def test_heartbeat_does_not_hide_relaxation():
    outcome = assess(muscles(EMG + 2 * simulate.heartbeat(0, len(TIMES))) + pitch())
    assert ratios(outcome, "plain_ratio")[:2].mean() > TEST.ratios[:2].mean() + 0.08
    assert ratios(outcome) == pytest.approx(TEST.ratios, abs=0.04)
    assert column(outcome, "muscles", "verdict") == VERDICTS


def test_real_heartbeats_and_hiss_are_dealt_with(real_data):
    found = {(x.data, x.measure): x.value for x in islice(figures(real_data, tests=1), 20)}
    for stress in ("a real ECG at 1.5 mV", "12 µV of hiss"):
        assert found[f"simulated bends with {stress}", "corrected ratio's mean error"] < 0.03


def test_hiss_is_taken_out():
    hiss = 0.27 * np.percentile(np.abs(TEST.emg), 90, axis=1, keepdims=True) * HISS
    outcome = assess(muscles(TEST.emg + hiss) + pitch())
    assert ratios(outcome, "plain_ratio")[0].mean() > TEST.ratios[0].mean() + 0.1
    assert ratios(outcome) == pytest.approx(TEST.ratios, abs=0.06)


@pytest.mark.parametrize(
    "spoilt",
    [
        0 * HISS[0],
        0.003 * HISS[0],
        EMG[0] + 0.04 * HISS[0],
        EMG[0].clip(-0.02, 0.02),
        0.3 * simulate.heartbeat(0, len(TIMES)) + 0.003 * HISS[0],
    ],
    ids=["flat", "off the skin", "hissing", "clipped", "heartbeat alone"],
)
def test_a_dead_or_noisy_channel_gets_no_verdict_and_spoils_no_other(spoilt):
    outcome = assess(muscles([spoilt, *EMG[1:]]) + pitch())
    first, *others = column(outcome, "muscles", "verdict")
    assert first.startswith("No verdict")
    assert others == VERDICTS[1:]
    assert warned(outcome, "Left longissimus")
    assert outcome.condition == "right longissimus, left and right multifidus"


def test_noise_that_looks_like_muscle_is_not_called_a_failure_to_relax():
    noise = simulate.muscle_noise(np.random.default_rng(0), np.ones(len(TIMES)))
    outcome = assess(muscles([EMG[0] + 0.045 * noise]) + pitch())
    assert set(column(outcome, "ratios", "verdict")) == {"No verdict: may be noise"}


def test_a_gap_costs_only_its_own_cycle():
    emg, degrees = EMG[:1].copy(), TEST.degrees.copy()
    emg[0, (TEST.edges_s[0, 1] < TIMES) & (TEST.edges_s[0, 2] > TIMES)] = np.nan
    degrees[abs(TIMES - TEST.edges_s[2, 2]) < 0.5] = np.nan
    assert column(assess(muscles(emg) + pitch(degrees)), "ratios", "verdict") == [
        "No verdict: gap in the EMG",
        "Relaxes",
        "No verdict: gap in the pitch",
        "Relaxes",
    ]


def test_a_bend_that_is_not_held_gets_no_verdict():
    quick = simulate.bends(0, [0.1], cycles=2, hold_s=0)
    outcome = assess(muscles(quick.emg) + pitch(quick.degrees))
    assert outcome.values["highest_ratio"] is None
    assert warned(outcome, "hang still")


def test_a_recording_that_starts_bent_gets_no_verdict_until_the_sign_is_given():
    start = round(1000 * TEST.edges_s[0, 1]) + 500
    signals = muscles(EMG[:, start:]) + pitch(TEST.degrees[start:])
    assert warned(assess(signals), "phases are in doubt")
    assert assess(signals).values["muscles_judged"] == 0
    assert column(assess(signals, pitch_forwards="rises"), "muscles", "verdict") == VERDICTS


@pytest.mark.parametrize("past_s", [-1, 1])
def test_an_unfinished_bend_is_left_out(past_s):
    outcome = assess(pitch(TEST.degrees[TEST.edges_s[3, 2] + past_s > TIMES]))
    assert outcome.values["cycles"] == 3
    assert warned(outcome, "was left out")


def test_the_motion_may_come_in_a_file_of_its_own():
    assert warned(assess(pitch(), muscles(EMG[:1])), "taken to start together")
    late = assess(muscles(), pitch(TEST.degrees[2000:]), motion_delay_s=2)
    assert ratios(late) == pytest.approx(TEST.ratios, abs=0.03)


def test_muscles_are_named_and_only_the_back_is_judged():
    outcome = assess(muscles(names=["LSX", "MDX", "EMG 3", "Left biceps femoris"]) + pitch())
    assert column(outcome, "muscles", "muscle")[:2] == ["Left longissimus", "Right multifidus"]
    assert column(outcome, "muscles", "verdict")[2:] == [
        "Does not relax",
        "No verdict: not a back muscle",
    ]


def test_the_threshold_can_be_moved_and_then_parts_the_history():
    outcome = assess(muscles(EMG[2:3]) + pitch(), threshold=0.7)
    assert column(outcome, "muscles", "verdict") == ["Relaxes"]
    assert outcome.condition.endswith("threshold 0.7")


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ([muscles()], "pitch is missing"),
        ([muscles() + pitch(TEST.degrees / 10)], "No bend and rise"),
        ([pitch(TEST.degrees * np.nan)], "0.0 s of values"),
        ([pitch(TEST.degrees, "rad")], "which no trunk does"),
        ([axes("Acc", HISS[:3].T)], "steady gravity"),
        ([muscles() + pitch()] * 2, "one test at a time"),
    ],
)
def test_a_refusal_names_its_cause(files, cause):
    with pytest.raises(InputError, match=cause):
        assess(*files)
