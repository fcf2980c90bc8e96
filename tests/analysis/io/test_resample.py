import numpy as np
import pytest

from analysis.io.resample import resample


def tone(hz, rate_hz, count):
    return np.sin(2 * np.pi * hz / rate_hz * np.arange(count)).astype(np.float32)


@pytest.mark.parametrize(
    "rate_hz", [500, 1000.004, 1024, 1259.259, 1925.926, 2148.148, 4000, 9999.7]
)
def test_a_tone_keeps_its_size_and_its_time(rate_hz):
    hz = 0.35 * min(rate_hz, 1000)

    result = resample(tone(hz, rate_hz, round(60 * rate_hz)), rate_hz, 1000)

    assert (len(result), result.dtype) == (60_000, np.float32)
    np.testing.assert_allclose(result[100:-100], tone(hz, 1000, 60_000)[100:-100], atol=0.03)


def test_time_does_not_drift_over_four_hours():
    rate_hz = 1259.259
    count = round(4 * 3600 * rate_hz)

    result = resample(tone(100, rate_hz, count), rate_hz, 1000)

    last = np.arange(len(result) - 1100, len(result) - 100)
    np.testing.assert_allclose(result[last], np.sin(2 * np.pi * last / 10), atol=0.01)


@pytest.mark.parametrize("rate_hz", [1259.259, 2000, 2148.148])
def test_what_the_new_rate_cannot_hold_does_not_alias(rate_hz):
    result = resample(tone(600, rate_hz, 200_000), rate_hz, 1000)

    assert np.abs(result[100:-100]).max() < 0.002


def test_an_offset_stays_an_offset_to_the_very_ends():
    counts = np.full((2, 5000), 32_768, np.float32)

    np.testing.assert_allclose(resample(counts, 1925.926, 1000), 32_768, atol=0.01)


def test_equal_rates_change_nothing():
    samples = tone(50, 1000, 100)

    assert resample(samples, 1000, 1000.0) is samples
