from math import pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from analysis.anatomy import Side
from analysis.drill_set import DrillSet
from analysis.metrics import measure
from analysis.metrics.balance import Pairs, imbalance, pattern, recruitment_anomaly
from analysis.metrics.envelope import rms_envelope
from analysis.recording import Span
from tests.analysis.metrics.made_up import (
    AL,
    BF,
    HAMSTRINGS,
    SENSORS,
    SO,
    ST,
    signals_of,
    sine,
    whole,
)

LEFT_HEADS = (SENSORS[2], SENSORS[4])


def only_channel(samples, drill_set=None):
    sets = [drill_set or whole(len(samples) / 1000)]
    return measure(signals_of(samples), sets, ()).channels[0]


def shaped(times_s, heights):
    """A tone whose RMS runs in straight lines through these points."""
    carrier = sqrt(2) * sine(100, times_s[-1])
    return carrier * np.interp(np.arange(len(carrier)) / 1000, times_s, heights)


def test_the_balance_of_the_legs():
    # The eight sum to 100, so right minus left is 10, -10, -5 and 5 points.
    pairs = Pairs({AL: (5, 15), BF: (25, 15), ST: (15, 10), SO: (5, 10)}, {}, None)
    found = pattern(pairs, HAMSTRINGS)
    assert found["compensation"] == approx(20)
    assert found["bilateral_similarity"] == approx(100 * 650 / sqrt(900 * 650))
    assert imbalance(pairs, HAMSTRINGS) == approx(100 * (40 - 25) / (40 + 25))


def test_a_leg_that_is_weaker_throughout_is_still_wholly_similar():
    found = pattern(Pairs({AL: (1, 2), BF: (3, 6)}, {}, None), [BF])
    assert found["bilateral_similarity"] == approx(100)


@pytest.mark.parametrize(
    ("compensation", "similarity", "anomaly"), [(33.78, 99, 2.6142), (10, 51, 0.441), (10, 100, 0)]
)
def test_the_recruitment_anomaly(compensation, similarity, anomaly):
    assert recruitment_anomaly(compensation, similarity) == approx(anomaly, abs=5e-4)


def test_the_features_of_a_pure_tone():
    found = only_channel(0.2 * sine(73, 4))
    assert found.rms == approx(0.2 / sqrt(2), rel=1e-3)
    assert found.mav == approx(0.4 / pi, rel=1e-3)
    assert found.waveform_length_per_s == approx(1000 * 2 * sin(pi * 0.073) * 0.4 / pi, rel=1e-3)
    assert found.zero_crossings_per_s == approx(146, abs=0.5)
    assert found.mean_frequency_hz == approx(73, abs=0.1)
    assert found.median_frequency_hz == approx(73, abs=0.3)
    assert found.fatigue_hz_per_s == approx(0, abs=0.01)


def test_mean_and_median_frequency_weigh_power():
    found = only_channel(3 * sine(60, 2) + sine(260, 2))
    assert found.mean_frequency_hz == approx(0.9 * 60 + 0.1 * 260, abs=0.5)
    assert found.median_frequency_hz == approx(60, abs=1)


def test_fatigue_is_the_slope_of_a_falling_tone_within_each_set():
    seconds = np.arange(10_000) / 1000
    falling = np.sin(2 * pi * (120 * seconds - seconds**2))  # 120 Hz, less 2 Hz a second
    sets = [DrillSet(None, 0, 10, ()), DrillSet(None, 10, 20, ())]
    found = measure(signals_of(np.tile(falling, 2)), sets, ())
    assert found.channels[0].fatigue_hz_per_s == approx(-2, abs=0.02)


def test_the_envelope_of_a_steady_signal_is_its_rms_to_the_very_ends():
    assert rms_envelope(np.tile([3.0, -3.0], (2, 300))) == approx(np.full((2, 600), 3))


@pytest.mark.parametrize("repetitions", [(), (Span(0, 2), Span(3, 5), Span(6, 8))])
def test_the_peak_is_the_median_over_the_repetitions(repetitions):
    samples = shaped(range(10), [0, 0.36, 0, 0, 0.5, 0, 0, 0.4, 0, 0])
    found = only_channel(samples, DrillSet(None, 0, 9, repetitions))
    assert found.peak == approx(0.4 * 0.95, rel=0.01)  # the window rounds off a triangle's tip
    assert found.peak_times_s == approx([1, 4, 7], abs=0.02)


def test_the_ripples_of_a_hold_are_one_peak():
    hold = [0, 1, 0.75, 1.1, 0.75, 1, 0.75, 1, 0]
    found = only_channel(shaped(np.arange(18) / 2, hold * 2))
    assert found.peak_times_s == approx([1.5, 6], abs=0.05)


def test_explosiveness_is_the_slope_of_the_rise_however_late_the_hold_peaks():
    samples = shaped([0, 1, 3, 6, 6.5, 7], [0, 0, 0.5, 0.52, 0, 0])
    sets = [DrillSet(Side.LEFT, 1, 6.5, (Span(1, 6.5),))]
    found = measure(signals_of(samples, [SENSORS[2]]), sets, HAMSTRINGS)
    assert found.explosiveness_left == approx(0.25, rel=0.02)


@pytest.mark.parametrize(("own_noise", "expected"), [(0, 1), (1, 0.25), (100, 0)])
def test_coherence_is_the_square_of_the_shared_part_of_the_power(own_noise, expected):
    shared, *own = np.random.default_rng(0).normal(size=(3, 60_000))
    signals = signals_of(shared + own_noise * np.array(own), LEFT_HEADS)
    found = measure(signals, [whole(60)], HAMSTRINGS)
    assert found.coherence_left == approx(expected, abs=0.03)


def test_a_short_set_does_not_read_as_coherent():
    noise = np.random.default_rng(0).normal(size=(20, 2, 2500))
    found = [measure(signals_of(each, LEFT_HEADS), [whole(2.5)], ()) for each in noise]
    assert np.mean([each.coherence_left for each in found]) < 0.02
