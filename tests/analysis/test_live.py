import numpy as np
import pytest

from analysis.assessments.cardiac import simulate
from analysis.errors import InputError
from analysis.live.alarms import Cause, Limits, Reading, Watch
from analysis.live.feed import Chunk, laid_out
from analysis.live.window import read_window

EASI = ("ES", "AS", "AI")


def ecg(bpm, rate_hz=250, **options):
    return simulate.ecg(simulate.beat_times([0, 11], [bpm, bpm]), 10, rate_hz, **options)


def raised_after(*readings, watch=None):
    """One reading a second, each a heart rate or a heart rate with ST levels."""
    watch = watch or Watch()
    for each in readings:
        rate, st_mv = each if isinstance(each, tuple) else (each, {})
        watch = watch.after(Reading(watch.reading.at_s + 1, rate, st_mv), Limits())
    return set(watch.raised)


@pytest.mark.parametrize(("bpm", "rate_hz"), [(32, 250), (60, 130), (150, 1000), (225, 250)])
def test_heart_rate_is_right_over_the_range_of_the_limits(bpm, rate_hz):
    reading = read_window(ecg(bpm, rate_hz), rate_hz, EASI, 10)
    assert reading.heart_rate_bpm == pytest.approx(bpm, abs=1)


@pytest.mark.parametrize("st_mv", [-0.3, 0, 0.3])
def test_st_level_is_the_one_put_in(st_mv):
    reading = read_window(ecg(100, st_mv=st_mv), 250, EASI, 10)
    assert reading.st_mv == pytest.approx(dict.fromkeys(EASI, st_mv), abs=0.03)


def test_a_signal_that_is_not_in_millivolts_has_a_rate_but_no_st():
    assert read_window(ecg(100) / 1000, 250, EASI, 10) == Reading(10, 100, {})


@pytest.mark.parametrize("fault", [0, np.nan, np.random.default_rng(0).normal(0, 1, (3, 1000))])
def test_beats_from_before_the_signal_was_lost_give_no_figures(fault):
    samples = ecg(100)
    samples[:, -1000:] = fault
    assert read_window(samples, 250, EASI, 10) == Reading(10)


def test_a_gap_is_not_taken_for_a_slow_beat():
    samples = ecg(150)
    samples[:, 1600:1850] = np.nan
    assert read_window(samples, 250, EASI, 10).heart_rate_bpm == pytest.approx(150, abs=1)


def test_a_breach_must_last_to_be_an_alarm():
    assert raised_after(200, 200, 150, 150, 200, 200) == set()
    assert raised_after(200, 200, 200) == {Cause.HEART_RATE_HIGH}
    assert raised_after(35, 35, 35) == {Cause.HEART_RATE_LOW}
    assert raised_after(*[(90, {"II": 0.25, "V5": -0.25})] * 9) == set()
    assert raised_after(*[(90, {"II": 0.25, "V5": -0.25})] * 10) == {Cause.ST_HIGH, Cause.ST_LOW}


def test_an_alarm_ends_only_well_inside_its_limit():
    assert raised_after(*[200] * 3, *[193] * 9) == {Cause.HEART_RATE_HIGH}
    assert raised_after(*[200] * 3, *[189] * 3) == set()


def test_an_unreadable_signal_neither_ends_an_alarm_nor_puts_one_off():
    assert raised_after(*[200] * 3, *[None] * 5) == {Cause.HEART_RATE_HIGH, Cause.UNREADABLE}
    assert raised_after(200, None, 200, None, 200) == {Cause.HEART_RATE_HIGH}


def test_a_signal_that_can_seldom_be_read_is_an_alarm():
    assert raised_after(*[None, None, None, 90] * 4) == {Cause.UNREADABLE}


def test_losing_the_lead_that_raised_an_st_alarm_does_not_end_it():
    low = [(90, {"II": 0.0, "V5": -0.3})] * 10
    assert raised_after(*low, *[(90, {"II": 0.0})] * 20) == {Cause.ST_LOW}
    assert raised_after(*low, *[(90, {"II": 0.0, "V5": 0.0})] * 10) == set()


def test_chunks_go_to_their_own_places_in_any_order():
    late, early = (Chunk.checked(start, 250, {"II": [1, None, 3]}) for start in (5, 0))
    np.testing.assert_array_equal(
        laid_out([late, early], 1, 2, 7), [[3, np.nan, np.nan, 1, np.nan]]
    )


@pytest.mark.parametrize(
    ("rate_hz", "leads", "words"),
    [
        (50, {"II": [0]}, "100 to 1000 Hz"),
        (250, {}, "1 to 12 leads"),
        (250, {"Sam Smith": [0]}, "named from"),
        (250, {"I": [0], "II": [0, 0]}, "differ in length"),
        (250, {"II": []}, "1 to 500 samples"),
        (250, {"II": [0] * 501}, "1 to 500 samples"),
        (250, {"II": [1e300]}, "Send millivolts"),
    ],
)
def test_a_bad_chunk_is_refused_with_its_cause(rate_hz, leads, words):
    with pytest.raises(InputError, match=words):
        Chunk.checked(0, rate_hz, leads)
