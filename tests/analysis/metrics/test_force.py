"""Peak force, on traces whose peaks are known."""

import numpy as np
import pytest

from analysis import Channel, Recording, Side
from analysis.drill_set import DrillSet
from analysis.metrics import force
from analysis.pipeline import prepare
from analysis.recording import Auxiliary, Span

LEFT = DrillSet(Side.LEFT, 5, 15, (Span(5, 9), Span(11, 15)))
RIGHT = DrillSet(Side.RIGHT, 20, 30, (Span(20, 24), Span(26, 30)))
BOTH = DrillSet(None, 5, 15, LEFT.repetitions)


def trace(*heights, rate_hz=1000, noise=1.0):
    """35 s, with a hold of each height in the four repetitions."""
    times = np.arange(35 * rate_hz) / rate_hz
    samples = np.random.default_rng(0).normal(0, noise, len(times))
    for height, (start, end) in zip(heights, LEFT.repetitions + RIGHT.repetitions, strict=False):
        samples += np.interp(times, [start, start + 1, end - 1, end], [0, height, height, 0])
    return samples


def cell(samples, side=None, unit="N", label="Force"):
    return Auxiliary(label, side, len(samples) / 35, unit, samples.astype(np.float32))


def peaks(*cells, sets=(LEFT, RIGHT), **options):
    emg = Channel("EMG", None, None, 1000, "mV", np.zeros(35_000, np.float32))
    signals = prepare(Recording((emg,), auxiliary=cells), clean=False)
    found = force.force_peaks(signals, sets, **options)
    return [(each.side, each.missing or pytest.approx(each.peak, rel=0.01)) for each in found]


@pytest.mark.parametrize("rate_hz", [10, 50, 148, 2000])
@pytest.mark.parametrize(("sign", "offset"), [(1, 0), (-1, 0), (1, -40), (-1, 900), (1, 900)])
def test_rate_sign_and_offset_change_nothing(rate_hz, sign, offset):
    samples = sign * trace(300, 320, 400, 380, rate_hz=rate_hz) + offset
    assert peaks(cell(samples)) == [("left", 320), ("right", 400)]


def test_knocks_and_what_happens_between_sets_are_no_effort():
    samples = trace(300, 320, 400, 380)
    samples[7000:7080] += 2000  # within a hold
    samples[9800:10_000] += 900  # in a pause, and too long for the filter
    samples[16_500:18_500] += 700  # the athlete kneels on it to turn over
    assert peaks(cell(samples)) == [("left", 320), ("right", 400)]


def test_each_legs_channel_counts_in_its_own_set_and_stands_before_their_sum():
    left, right = trace(300, 320, 500, 0), trace(0, 0, 400, 380)
    cells = (
        cell(left + right, label="Sum"),
        cell(left, Side.LEFT, label="L"),
        cell(right, Side.RIGHT, label="R"),
    )
    assert peaks(*cells) == [("left", 320), ("right", 400)]


def test_one_cell_under_both_legs_belongs_to_neither():
    assert peaks(cell(trace(600, 640)), sets=[BOTH]) == [(None, 640)]


@pytest.mark.parametrize("unit", ["N", None])
@pytest.mark.parametrize("offset", [0, 250])
def test_a_cell_that_this_drill_does_not_use_gives_no_force(offset, unit):
    for samples in (trace(), trace(0, 0, 400, 380), trace(noise=0)):
        assert peaks(cell(samples + offset, unit=unit), sets=[LEFT]) == [("left", force.NO_EFFORT)]


def test_a_gap_or_a_limit_gives_no_peak_rather_than_a_low_one():
    lost = trace(300, 320, 400, 380)
    lost[11_000:15_000] = np.nan
    assert peaks(cell(lost)) == [("left", force.GAP), ("right", 400)]
    limited = trace(300, 320, 400, 380).clip(max=350)
    assert peaks(cell(limited)) == [("left", 320), ("right", force.CLIPPED)]
    assert peaks(cell(trace(300, 320, 400, 380, noise=0))) == [("left", 320), ("right", 400)]


def test_each_file_has_its_own_zero():
    samples = trace(300, 320, 400, 380)
    samples[17_000:] += 150
    assert peaks(cell(samples), joins_s=[17]) == [("left", 320), ("right", 400)]


def test_a_dynamometers_own_zero_stands_unless_it_is_far_out():
    assert peaks(cell(trace(200, 210) - 10, unit="Nm"), sets=[LEFT]) == [("left", 200)]
    assert peaks(cell(trace(200, 210) - 60, unit="Nm"), sets=[LEFT]) == [("left", 210)]
