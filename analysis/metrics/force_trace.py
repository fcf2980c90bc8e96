"""A recording's force channels on one clock, without their spikes."""

from math import ceil

import numpy as np

from analysis.arrays import Floats, runs
from analysis.findings import FORCE_UNITS
from analysis.recording import Auxiliary, Recording, Span
from analysis.signals import FORCE_RATE_HZ, ForceSensor

# A running median this long removes whatever lasts under half of it, as a knock does, and takes
# under 1% off the top of an isokinetic curve.
MEDIAN_S = 0.25
_HELD_S = 0.25  # no one holds a force so still that a load cell repeats its value for this long


def condition_forces(recording: Recording) -> tuple[tuple[ForceSensor, ...], Floats]:
    """The sensors, and a row of samples for each."""
    length = max(1, ceil(recording.duration_s * FORCE_RATE_HZ))
    rows = np.full((len(recording.forces), length), np.nan, np.float32)
    for row, channel in zip(rows, recording.forces, strict=True):
        samples = _without_spikes(_at_force_rate(channel))[:length]
        row[: len(samples)] = samples
    sensors = (
        ForceSensor(x.label, x.side, x.unit if x.unit in FORCE_UNITS else None, _clipped(x))
        for x in recording.forces
    )
    return tuple(sensors), rows


def _at_force_rate(channel: Auxiliary) -> Floats:
    """The mean of each step's samples. A slower channel's samples are repeated."""
    steps = np.arange(ceil(channel.duration_s * FORCE_RATE_HZ))
    edges = (steps * channel.rate_hz / FORCE_RATE_HZ).astype(int).clip(max=len(channel.samples) - 1)
    known = np.isfinite(channel.samples)
    sums = np.add.reduceat(np.where(known, channel.samples, 0), edges, dtype=np.float64)
    counts = np.add.reduceat(known, edges, dtype=np.int64)
    means: Floats = np.divide(sums, counts, out=np.full(len(sums), np.nan), where=counts > 0)
    return means


def _without_spikes(samples: Floats) -> Floats:
    """Short gaps are bridged, as in a table that gives a slow force on every tenth row."""
    from scipy.ndimage import median_filter

    known, size = np.isfinite(samples), round(MEDIAN_S * FORCE_RATE_HZ)
    if not known.any():
        return samples
    places = np.arange(len(samples))
    smooth: Floats = median_filter(np.interp(places, places[known], samples[known]), size)
    for start, stop in runs(~known):
        if stop - start > size:
            smooth[start:stop] = np.nan
    return smooth


def _clipped(channel: Auxiliary) -> tuple[Span, ...]:
    """A channel that also holds other values is only coarse, or was smoothed before export."""
    samples, rate_hz = channel.samples, channel.rate_hz
    same = np.flatnonzero(np.diff(samples[1:] == samples[:-1], prepend=False, append=False))
    held = same.reshape(-1, 2)
    held = held[held[:, 1] - held[:, 0] >= max(_HELD_S * rate_hz, 10)]
    if not len(held) or (np.abs(samples[held[:, 0]]) < np.nanmax(np.abs(samples))).any():
        return ()
    return tuple(Span(*each) for each in (held / rate_hz).tolist())
