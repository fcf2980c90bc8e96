"""Filling the gaps and removing the jumps in marker positions, before they are differentiated."""

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats, runs
from analysis.assessments.curves import bridged, smoothed

_JUMP_M = 0.05  # from the frames around it, which no bar does


def as_one(rows: Floats) -> Floats:
    """The mean of several markers' coordinate, with no step where one of them is hidden."""
    seen = np.isfinite(rows)
    best = rows[seen.sum(axis=1).argmax()]
    apart = [each[np.isfinite(each)] for each in rows - best]
    usable = [at for at, each in enumerate(apart) if len(each)]
    if not usable:
        return np.asarray(best)
    offsets = np.array([np.median(apart[at]) for at in usable])
    total = np.nansum(rows[usable] - offsets[:, None], axis=0)
    count = seen[usable].sum(axis=0)
    return np.where(count, total / np.maximum(count, 1) + offsets.mean(), np.nan)


def without_jumps(metres: Floats, rate_hz: float) -> Floats:
    """Less the frames in which a marker was mistaken for another."""
    if rate_hz < 25 or not np.isfinite(metres).any():
        return metres
    around = ndimage.median_filter(bridged(metres), 2 * round(0.05 * rate_hz) + 1, mode="nearest")
    return np.where(np.abs(metres - around) > _JUMP_M, np.nan, metres)


def cleaned(
    samples: Floats, rate_hz: float, cutoff_hz: float = 6.0, longest_gap_s: float = 0.15
) -> Floats:
    """Smoothed, with short gaps closed. Longer ones, and those at either end, stay NaN."""
    known = np.isfinite(samples)
    if known.sum() < 2:
        return np.full(len(samples), np.nan)
    curve = smoothed(bridged(samples), rate_hz, cutoff_hz).copy()
    for start, stop in runs(~known):
        if stop - start > longest_gap_s * rate_hz or start == 0 or stop == len(samples):
            curve[start:stop] = np.nan
    return curve
