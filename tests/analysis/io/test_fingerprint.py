from itertools import combinations

import numpy as np
import pytest

from analysis import Recording, read
from analysis.evaluation.copies import WAYS
from analysis.io.fingerprint import are_same, fingerprint_of


def noise(seed):
    return np.random.default_rng(seed).normal(0, 0.1, (4, 20_000)) * np.hanning(20_000)


def of(samples):
    labels = [f"EMG {at}" for at in range(len(samples))]
    return fingerprint_of(Recording.from_array(samples, 1000, labels))


@pytest.mark.parametrize("way", WAYS)
def test_a_recording_is_known_however_it_is_saved(tmp_path, way):
    WAYS[way](tmp_path / "copy", noise(1))
    copy = fingerprint_of(read(tmp_path / "copy", 1000))
    assert (are_same(of(noise(1)), copy), are_same(of(noise(2)), copy)) == (True, False)


def test_it_is_known_without_one_of_its_channels():
    assert are_same(of(noise(1)), of(noise(1)[1:]))


@pytest.mark.parametrize("gains", [(1, 1, 1, 0.5), (1.1, 1.1, 1.1, 1.1)])
def test_other_amplitudes_are_other_samples(gains):
    assert not are_same(of(noise(1)), of(noise(1) * np.array(gains)[:, None]))


def test_dead_or_tiny_recordings_are_like_nothing():
    for samples in (np.zeros((2, 5000)), noise(1)[:, 9000:9100]):
        assert not are_same(of(samples), of(samples))


def test_no_two_real_screenings_are_the_same(real_data):
    paths = sorted((real_data / "lower-limb/screenings").glob("[0-9]*.csv"))
    prints = [fingerprint_of(read(path)) for path in paths]
    assert len(prints) == 15
    assert all(are_same(each, each) for each in prints)
    assert not any(are_same(*pair) for pair in combinations(prints, 2))
