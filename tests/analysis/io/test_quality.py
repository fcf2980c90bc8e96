from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage, signal

from analysis import Recording
from analysis.io import check_quality, combine, read
from analysis.quality import Use

LABELS = ["L BF", "R BF", "L ST", "R ST", "L Soleus"]
TIME_S = np.arange(40_000) / 1000
random = np.random.default_rng(5)
BAND = signal.butter(2, (30, 160), "bandpass", fs=1000, output="sos")
LEFT, RIGHT = (((TIME_S - start) % 4 < 2) & (abs(TIME_S - start - 8) < 8) for start in (2, 22))
WORK = signal.sosfilt(BAND, random.normal(0, 0.3, (5, 40_000)))
NOISE = random.normal(0, 0.002, (5, 40_000))
# Each leg works in turn, and the soleus rests throughout.
CLEAN = WORK * [LEFT, RIGHT, LEFT, RIGHT, 0 * LEFT] + NOISE
MEASURES = {Use.AMPLITUDE, Use.WAVEFORM}


def with_first(samples):
    return Recording.from_array([samples, *CLEAN[1:]], 1000, LABELS)


def faults(quality):
    return {str(each.fault): set(each.spoils) for each in quality.findings}


def hum(hz):
    return 0.2 * np.sin(2 * np.pi * hz * TIME_S)


@pytest.mark.parametrize(
    "samples",
    [
        CLEAN[0],
        WORK[0] * LEFT * 0.02 + NOISE[0],
        CLEAN[0] * 0.1,
        WORK[0] * (0.7 + LEFT),
        CLEAN[0] + 3 + np.sin(TIME_S),
        (CLEAN[0] / 0.003).round() * 0.003,
        np.roll(CLEAN[1], -20_000),
        CLEAN[0] + 0.5 * CLEAN[2],
    ],
    ids=["clean", "weak", "low gain", "never resting", "drift", "coarse", "later", "crosstalk"],
)
def test_a_real_muscle_is_not_explained_away(samples):
    assert [faults(each) for each in check_quality(with_first(samples))] == [{}] * 5


@pytest.mark.parametrize(
    ("samples", "expected"),
    [
        (0 * TIME_S, {"flat": set(Use)}),
        (0 * TIME_S + 3.3, {"flat": set(Use)}),
        (np.nan * TIME_S, {"flat": set(Use)}),
        (NOISE[0] / 1000, {"flat": set(Use)}),
        (NOISE[0], {"flat": set(Use)}),
        (NOISE[0] + WORK[0] * (abs(TIME_S - 9) < 0.05), {"flat": set(Use)}),
        (NOISE[0] + hum(50), {"flat": set(Use), "mains_hum": set()}),
        (CLEAN[0].clip(-0.2, 0.2), {"clipped": MEASURES}),
        (CLEAN[0].clip(-0.47, 0.47), {"clipped": set()}),
        (CLEAN[0] + NOISE[0] * 50, {"low_snr": MEASURES}),
        (WORK[0], {"low_snr": MEASURES}),
        (np.where(abs(TIME_S - 3) < 0.5, np.nan, CLEAN[0]), {"gaps": set()}),
        (np.where(abs(TIME_S - 3) < 0.5, 0, CLEAN[0]), {"gaps": set()}),
        (abs(CLEAN[0]), {"processed": MEASURES}),
        (ndimage.uniform_filter1d(CLEAN[0] ** 2, 100) ** 0.5, {"processed": MEASURES}),
    ],
    ids=range(15),
)
def test_a_fault_is_found_on_its_own_channel_and_spoils_what_it_should(samples, expected):
    first, *others = check_quality(with_first(samples))

    assert faults(first) == expected
    assert not any(each.findings for each in others)


@pytest.mark.parametrize(("hz", "mains_hz"), [(50, 50), (49.9, 50), (60.05, 60), (150, 50)])
def test_hum_is_named_for_the_notch_and_spoils_nothing(hz, mains_hz):
    recording = Recording.from_array(CLEAN + hum(hz), 1000, LABELS)

    for quality in check_quality(recording):
        assert (faults(quality), quality.mains_hz) == ({"mains_hum": set()}, mains_hz)


@pytest.mark.parametrize("gain", [1, -0.5])
def test_both_copies_of_one_sensor_are_left_out(gain):
    qualities = check_quality(with_first(CLEAN[1] * gain))

    assert [faults(each) for each in qualities] == [{"duplicate": MEASURES}] * 2 + [{}] * 3


@pytest.mark.parametrize(("rate_hz", "spoils"), [(250, MEASURES), (500, set())])
def test_a_rate_under_500_hz_is_too_low(rate_hz, spoils):
    recording = Recording.from_array(CLEAN[0, :: 1000 // rate_hz], rate_hz, ["L BF"])

    assert faults(check_quality(recording)[0]) == {"low_rate": spoils}


def test_a_dropout_that_the_channel_does_not_list_spoils_it():
    channel = replace(with_first(CLEAN[0] * (TIME_S < 10)).channels[0], gaps=())

    assert faults(check_quality(Recording((channel,)))[0]) == {"gaps": MEASURES}


def test_a_sensor_worn_for_only_one_of_the_files_is_sound_there():
    short = Recording.from_array(CLEAN[:2, :8000], 1000, LABELS[:2])
    long = Recording.from_array(np.tile(CLEAN[1], 6), 1000, LABELS[1:2])

    assert faults(check_quality(combine([short, long]))[0]) == {"gaps": set()}


def test_no_channel_of_the_real_screenings_is_spoilt(real_data):
    folder = real_data / "lower-limb"
    for path in [folder / "both-legs-hamstring.csv", *folder.glob("screenings/[0-9]*.csv")]:
        for quality in check_quality(read(path)):
            assert faults(quality) in ({}, {"mains_hum": set()})
