import numpy as np
import pytest
from scipy import signal

from analysis.assessments.cardiac import simulate
from analysis.assessments.cardiac.measurement import read_ecg
from analysis.errors import InputError
from analysis.evaluation.cardiac import Marked, jt_error_ms, matched

TIMES = np.arange(5000) / 250
NOISE = np.random.default_rng(0).normal(size=len(TIMES))


def steady(rate_bpm, seconds=15, rate_hz=250, **how):
    beats_s = simulate.beat_times([0, seconds], [rate_bpm, rate_bpm])
    return beats_s, simulate.ecg(beats_s, seconds, rate_hz, **how)


@pytest.mark.parametrize(("rate_bpm", "rate_hz"), [(35, 128), (70, 360), (140, 1000), (215, 499.7)])
def test_it_finds_each_beat_at_any_rate(rate_bpm, rate_hz):
    beats_s, ecg = steady(rate_bpm, rate_hz=rate_hz)
    reading = read_ecg(ecg, rate_hz)
    assert reading.beats_s == pytest.approx(beats_s, abs=0.02)
    assert reading.heart_rate_bpm == pytest.approx(rate_bpm, rel=0.005)


@pytest.mark.parametrize("t_size", [1, -1, 2.5])
@pytest.mark.parametrize("rate_bpm", [45, 90, 140])
def test_jt_is_that_of_the_simulation(rate_bpm, t_size):
    (stretch,) = read_ecg(steady(rate_bpm, t_size=t_size)[1], 250).stretches
    assert stretch.jt_s == pytest.approx(simulate.jt_s(60 / rate_bpm), abs=0.012)


@pytest.mark.parametrize(
    "how", [{"rate_bpm": 70, "t_size": 0, "noise_mv": 0.005}, {"rate_bpm": 200}]
)
def test_a_t_wave_that_is_flat_or_meets_the_next_beat_gives_no_jt(how):
    (stretch,) = read_ecg(steady(**how)[1], 250).stretches
    assert np.isnan(stretch.jt_s)


@pytest.mark.parametrize("st_mv", [-0.2, 0, 0.15])
def test_st_is_measured_through_drift_and_hum_in_a_few_seconds(st_mv):
    ecg = steady(75, seconds=6, st_mv=st_mv)[1]
    ecg += 0.3 * np.sin(2 * np.pi * 50 * TIMES[:1500]) + 0.2 * TIMES[:1500]
    reading = read_ecg(ecg, 250)
    assert np.nanmedian(reading.st_mv, axis=1) == pytest.approx([st_mv] * 3, abs=0.02)
    assert np.nanmedian(reading.st_slope_mv_s) == pytest.approx(0, abs=0.4)


def test_no_time_depends_on_a_leads_gain_or_sign():
    ecg = steady(80)[1]
    plain, scaled = read_ecg(ecg, 250), read_ecg(ecg * [[1e-3], [-40], [2000]], 250)
    assert scaled.beats_s == pytest.approx(plain.beats_s)
    assert scaled.stretches[0].jt_s == pytest.approx(plain.stretches[0].jt_s)


def test_one_good_lead_is_enough():
    beats_s, ecg = steady(80, seconds=20)
    reading = read_ecg(np.array([5 * NOISE, ecg[1], 0 * NOISE]), 250)
    assert reading.beats_s == pytest.approx(beats_s, abs=0.02)
    assert np.isfinite(reading.st_mv).any(axis=1).tolist() == [False, True, False]


@pytest.mark.parametrize("filling", [np.nan, 0, "noise"])
def test_a_lost_spell_does_not_change_the_heart_rate(filling):
    ecg = steady(100, seconds=80)[1]
    ecg[:, 8000:13000] = NOISE if filling == "noise" else filling
    reading = read_ecg(ecg, 250)
    assert reading.heart_rate_bpm == pytest.approx(100, abs=1.5)
    assert 50 < reading.readable_s < 62


@pytest.mark.parametrize(
    "samples",
    [
        NOISE,
        NOISE.cumsum(),
        (0.2 * NOISE).round(),  # a dead lead whose last bit flickers
        NOISE * np.maximum(0, np.sin(2 * np.pi * TIMES)) ** 8,  # bursts of EMG
        np.maximum(0, np.sin(8 * TIMES)) ** 2,  # a pulse wave
        np.sin(2 * np.pi * 10 * TIMES),
        signal.square(2 * np.pi * TIMES),
        signal.sawtooth(3 * np.pi * TIMES),
        0 * TIMES,
        np.nan * TIMES,
        TIMES[:1],
    ],
)
def test_what_is_no_ecg_has_no_heart_rate(samples):
    reading = read_ecg(samples, 250)
    assert len(reading.beats_s) == 0
    assert np.isnan(reading.heart_rate_bpm)


def test_too_slow_a_signal_is_refused():
    with pytest.raises(InputError, match="at least 100"):
        read_ecg(NOISE, 50)


@pytest.mark.parametrize("name", ["ecg-mitbih/208", "ecg-qtdb/sel310"])
def test_real_beats_are_found(real_data, name):
    record = Marked.at(real_data / "assessments" / f"{name}.hea")
    marked_s, found_s = record.beats_s(), record.reading().beats_s
    assert matched(marked_s, found_s) >= 0.99 * max(len(marked_s), len(found_s))


def test_real_electrode_motion_has_no_heart_rate(real_data):
    motion = Marked.at(real_data / "electrode-motion" / "em.hea")
    assert read_ecg(motion.samples[:, :100_000], motion.rate_hz).readable_s == 0


def test_real_jt_is_near_the_cardiologists(real_data):
    folder = real_data / "assessments"
    records = [Marked.at(folder / "ecg-ludb" / f"{number}.hea") for number in range(2, 21, 2)]
    errors = [jt_error_ms(each.reading(), each.jt(".ii", ".v5")) for each in records]
    assert np.median(np.abs(errors)) < 15
    biphasic = Marked.at(folder / "ecg-qtdb" / "sel301.hea")
    assert abs(jt_error_ms(biphasic.reading(), biphasic.jt(".q1c"), where_marked=True)) < 25


def test_a_real_depressed_st_segment_is_not_taken_for_the_t_wave(real_data):
    record = Marked.at(real_data / "assessments" / "ecg-qtdb" / "sel301.hea")
    peak_of_exercise = read_ecg(record.samples[:, 240 * 250 : 390 * 250], record.rate_hz)
    jt_s = np.array([each.jt_s for each in peak_of_exercise.stretches])
    assert np.isfinite(jt_s).sum() >= 5
    assert 0.2 < np.nanmin(jt_s) <= np.nanmax(jt_s) < 0.26  # the ST segment alone gives 0.18
