import datetime
import json
from functools import cache

import edfio
import numpy as np
import pytest

from analysis.assessments.cardiac import KIND, leads, simulate
from analysis.assessments.cardiac.calibration import calibrate
from analysis.assessments.cardiac.course import Course
from analysis.assessments.inputs import Earlier, MissingSignalError
from analysis.assessments.outcome import Outcome
from analysis.assessments.running import sort_signals
from analysis.assessments.settings import SettingError
from analysis.io.all_signals import read_signals
from analysis.io.export import Export, Signal
from clubapp.commands import main

DAY = datetime.date(2026, 3, 1)
WATTS = np.array([0, 50, 100, 150, 200])
SYSTOLIC = np.array([120, 135, 150, 165, 180])
STAGES = [[30 * at, watts] for at, watts in enumerate(WATTS.tolist())]
CUFF = [[30 * at + 22, each] for at, each in enumerate(SYSTOLIC.tolist())]


@cache
def ecg(rates_bpm=(70,), seed=0, st_mv=0.0):
    """30 s at each rate."""
    times_s = np.arange(1, 30 * len(rates_bpm) + 1)
    beats_s = simulate.beat_times(times_s, np.repeat(rates_bpm, 30))
    return simulate.ecg(beats_s, times_s[-1], 250, st_mv, seed)


def step_test(seed=0):
    return ecg((60, 80, 100, 120, 140), seed)


def assess(samples, names=leads.EASI, unit="mV", beside=(), days=0, earlier=(), **settings):
    signals = tuple(Signal(name, x, 250, unit) for name, x in zip(names, samples, strict=False))
    exports = [Export("array", signals), *([Export("array", beside)] if beside else [])]
    return sort_signals(KIND, exports).assess(settings, DAY + datetime.timedelta(days), earlier)


@cache
def calibrated():
    outcome = assess(step_test(), cuff=CUFF, load=STAGES)
    return outcome, (Earlier(DAY, Outcome((), kept=json.loads(json.dumps(outcome.kept)))),)


def said(outcome):
    return " ".join(outcome.warnings)


def test_an_ecg_alone_gives_what_it_can_and_names_what_is_missing():
    outcome = assess(ecg((70, 70), st_mv=-0.12))
    assert outcome.values["beats"] == 70
    assert outcome.values["peak_heart_rate_bpm"] == pytest.approx(70, abs=0.5)
    assert outcome.values["lowest_st_mv"] == pytest.approx(-0.12, abs=0.02)
    assert outcome.values["ecg_state_index_pct"] < 3
    missing = {metric.key: metric.missing for metric in outcome.metrics}
    assert "force or speed" in missing["mean_power_w"]
    assert "calibration" in missing["systolic_mmhg"]
    assert "calibration" in missing["state_index_pct"]
    assert outcome.kept == {}


@pytest.mark.parametrize(
    ("unit", "gain", "reason"), [(None, 1, "unit"), ("mV", 1000, "too large"), ("uV", 1, "small")]
)
def test_a_doubtful_scale_gives_no_st_but_the_same_times(unit, gain, reason):
    outcome = assess(gain * ecg(), unit=unit)
    assert outcome.values["lowest_st_mv"] is None
    assert reason in said(outcome)
    assert outcome.values["jt_ms"] == pytest.approx(assess(ecg()).values["jt_ms"])
    assert not any("mV" in plot.y_label for plot in outcome.plots)


def test_twelve_leads_are_derived_from_easi_by_the_clubs_matrix():
    def levels(**settings):
        rows = assess(ecg(st_mv=0.1), **settings).table("st").records()
        return {row["lead"]: row["st_mv"] for row in rows}

    st = levels()
    assert list(st) == [*leads.EASI, *(f"{name} (derived)" for name in leads.STANDARD)]
    assert st["V2 (derived)"] == pytest.approx(
        1.229 * st["ES"] - 1.05 * st["AS"] + 1.021 * st["AI"]
    )
    assert st["III (derived)"] == pytest.approx(st["II (derived)"] - st["I (derived)"])
    assert levels(easi_matrix=[[0, 2, 0]] * 8)["V6 (derived)"] == pytest.approx(2 * st["AS"])
    assert "lacks AI" in said(assess(ecg()[:2]))


def test_no_label_of_the_file_reaches_the_outcome():
    outcome = assess(ecg(), names=("Jo Bloggs ECG", "ECG Lead ii"))
    assert outcome.condition == "Leads ECG 1, II"
    assert "Bloggs" not in repr(outcome)


@pytest.mark.parametrize(
    ("labels", "condition"),
    [
        (("record 33, signal 0", "record 33, signal 1"), "Leads ECG 1, ECG 2"),
        (("mod.V1", "CM3"), "Leads CM3, V1"),
        (("V1-V2", "D3"), "Leads D3, V1V2"),
        (("V5", "V5 #2"), "Leads ECG 2, V5"),
    ],
)
def test_oddly_named_leads_are_all_used(labels, condition):
    assert assess(ecg(), names=labels).condition == condition


def test_st_at_a_high_rate_is_warned_of():
    assert "before ST is measured" in said(assess(ecg((175,))))
    assert "before ST is measured" not in said(calibrated()[0])


def test_mean_power_is_mean_force_times_mean_speed():
    wave = np.sin(2 * np.pi * np.arange(300) / 10)
    force, speed = Signal("Force", 50 + 50 * wave, 10, "N"), Signal("Speed", 18 + wave, 10, "km/h")
    assert assess(ecg(), beside=(force, speed)).values["mean_power_w"] == pytest.approx(250)
    assert "no speed" in said(assess(ecg(), beside=(force,)))


def test_the_papers_two_curves_are_recovered():
    jt_s, rate = np.array([0.31, 0.27, 0.24, 0.21, 0.18]), np.array([60, 80, 100, 120, 140])
    product = np.where(WATTS > 50, 70 / jt_s - 140, -900 * jt_s + 350)
    made = calibrate("", jt_s, rate, 100 * product / rate, WATTS)
    assert (made.heavy.slope, made.heavy.intercept) == pytest.approx((70, -140))
    assert (made.light.slope, made.light.intercept) == pytest.approx((-900, 350))
    systolic, extrapolated = made.systolic_mmhg(np.array([0.2, 0.16, 0.1]), 150, np.full(3, 200))
    assert systolic == pytest.approx([140, 297.5 / 1.5, np.nan], nan_ok=True)
    assert extrapolated.tolist() == [False, True, False]
    assert calibrate("", jt_s[::-1], rate, 100 * product / rate, WATTS) is None


def test_the_state_index_is_the_length_of_the_change():
    course = Course(np.array([10, 100]), np.array([1, 0.6]), np.array([0.3, 0.21]))
    assert course.state_index() == pytest.approx([0, 50])
    assert course.state_index(np.array([100, 220])) == pytest.approx([0, 130])


@pytest.mark.parametrize("load", [STAGES, []])
def test_a_calibration_gives_a_later_tests_pressure_and_is_not_handed_on_again(load):
    later = assess(step_test(1), days=30, earlier=calibrated()[1], load=load)
    assert later.values["peak_systolic_mmhg"] == pytest.approx(180, rel=0.05)
    assert later.values["systolic_mmhg"] == pytest.approx(150, rel=0.05)
    assert later.values["calibration_age_days"] == 30
    assert later.values["state_index_pct"] > later.values["ecg_state_index_pct"]
    assert "days old" not in said(later)
    assert later.kept == {}


@pytest.mark.parametrize(("days", "words"), [(70, "two months"), (200, "over 20%")])
def test_an_old_calibration_is_warned_of(days, words):
    assert words in said(assess(ecg(), days=days, earlier=calibrated()[1]))


@pytest.mark.parametrize("how", [{"names": ["II"]}, {"days": -1}])
def test_a_calibration_of_other_leads_or_a_later_day_is_not_used(how):
    assert assess(ecg(), earlier=calibrated()[1], **how).values["systolic_mmhg"] is None


def test_too_few_readings_check_the_earlier_calibration_and_do_not_replace_it():
    later = assess(step_test(), earlier=calibrated()[1], cuff=[[82, 125, 100], [900, 150, 100]])
    assert later.values["earlier_calibration_error_pct"] == pytest.approx(20, abs=4)
    assert "at 900 s were left out" in said(later)
    assert later.kept == {}


@pytest.mark.parametrize(
    "settings", [{"cuff": "120 10"}, {"cuff": "1"}, {"load": "60 1; 0 2"}, {"easi_matrix": "1 2 3"}]
)
def test_a_malformed_setting_is_named(settings):
    with pytest.raises(SettingError) as refusal:
        assess(ecg(), **settings)
    assert refusal.value.key in settings


def test_noise_is_refused():
    with pytest.raises(MissingSignalError, match="No heartbeat"):
        assess(np.random.default_rng(0).normal(size=(3, 5000)))


def test_an_edf_gives_its_ecg_and_not_its_other_signals(tmp_path):
    signals = [
        edfio.EdfSignal(1000 * lead, 250, label=label, physical_dimension="uV")
        for label, lead in zip(("ECG V5", "EMG soleus"), ecg(st_mv=-0.1)[1:], strict=True)
    ]
    edfio.Edf(signals).write(tmp_path / "test.edf")
    outcome = sort_signals(KIND, read_signals([tmp_path / "test.edf"])).assess({})
    assert outcome.condition == "Lead V5"
    assert outcome.values["lowest_st_mv"] == pytest.approx(-0.1, abs=0.02)


def test_a_real_record_with_wrong_gains_has_times_but_no_st_and_no_diagnosis(real_data, capsys):
    assert main(["assess", "cardiac", str(real_data / "assessments/ecg-ludb/1"), "--json"]) == 0
    printed = capsys.readouterr().out
    metrics = json.loads(printed)["metrics"]
    assert metrics["jt_ms"] == pytest.approx(400, abs=25)
    assert metrics["lowest_st_mv"] is None
    assert "hypertrophy" not in printed
