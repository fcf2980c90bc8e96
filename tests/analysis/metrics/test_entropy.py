from itertools import combinations
from math import inf, log

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from analysis.metrics import measure
from analysis.metrics.entropy import HOP, WINDOW, sample_entropy
from tests.analysis.metrics.made_up import signals_of, whole


def plain_sample_entropy(window, tolerance):
    """Richman and Moorman's definition, one pair of templates at a time."""
    x = window.tolist()
    pairs = triples = 0
    for i, j in combinations(range(len(x) - 2), 2):
        if abs(x[i] - x[j]) <= tolerance and abs(x[i + 1] - x[j + 1]) <= tolerance:
            pairs += 1
            triples += abs(x[i + 2] - x[j + 2]) <= tolerance
    return log(pairs / triples) if triples else inf


def plain_windows(samples, tolerance):
    starts = range(0, len(samples) - WINDOW + 1, HOP)
    return [plain_sample_entropy(samples[start : start + WINDOW], tolerance) for start in starts]


@settings(max_examples=15)
@given(st.integers(0, 2**32), st.integers(0, 400), st.sampled_from([0.02, 0.25, 1, 10]))
def test_counting_by_lag_equals_the_plain_definition(seed, length, tolerance):
    samples = np.random.default_rng(seed).normal(size=length)
    assert sample_entropy(samples, tolerance) == pytest.approx(plain_windows(samples, tolerance))


def test_a_long_signal_full_of_ties_and_zeros_equals_the_plain_definition():
    samples = np.random.default_rng(0).integers(-3, 4, 3300).astype(np.float32)
    assert sample_entropy(samples, 1) == pytest.approx(plain_windows(samples, 1))


def test_a_repeating_signal_has_no_entropy():
    assert sample_entropy(np.tile([0.0, 1, 2, 3], 40), 0.1).tolist() == [0, 0]


def test_recruitment_is_the_share_of_entropy_under_one_pooled_tolerance():
    samples = np.random.default_rng(1).normal(size=(3, 500)) * [[1], [0.5], [0.2]]
    tolerance = 0.25 * np.sqrt(samples.var(axis=1).mean())
    sums = np.array([sum(plain_windows(row, tolerance)) for row in samples])
    found = measure(signals_of(samples), [whole(0.5)], ())
    shares = [channel.recruitment for channel in found.channels]
    assert shares == pytest.approx(100 * sums / sums.sum(), rel=1e-3)
    assert shares == sorted(shares, reverse=True)


def test_a_window_with_no_match_gets_the_largest_finite_value():
    samples = np.random.default_rng(2).normal(size=(16, 1000)) * 0.01
    samples[0] *= 100
    tolerance = 0.25 * np.sqrt(samples.var(axis=1).mean())
    windows = np.array([sample_entropy(row, tolerance) for row in samples])
    assert np.isinf(windows).any()
    sums = np.where(np.isinf(windows), windows[np.isfinite(windows)].max(), windows).sum(axis=1)
    found = measure(signals_of(samples), [whole(1)], ())
    assert found.channels[0].recruitment == pytest.approx(100 * sums[0] / sums.sum())
