"""Summaries that one wild value cannot move. NaN stands for a value that is missing."""

from collections.abc import Sequence
from statistics import median

import numpy as np

from analysis.arrays import Floats

FEWEST = 3  # values, for one of them to be told as the odd one out
MAD_TO_SD = 1.4826

_WILD_SDS = 3.5


def nan_median(values: Floats, axis: int) -> Floats:
    """As `np.nanmedian`, but quick on small tables, and NaN without a warning where all are."""
    low, high = middle_pair(values, axis)
    return np.asarray((low + high) / 2)


def middle_pair(values: Floats, axis: int) -> tuple[Floats, Floats]:
    """The two values that the median lies between. Of an odd number, they are the same."""
    if not values.shape[axis]:
        missing = np.full(values.sum(axis).shape, np.nan)
        return missing, missing
    ordered = np.sort(values, axis)
    count = np.isfinite(values).sum(axis, keepdims=True)
    low, high = (np.take_along_axis(ordered, at, axis) for at in ((count - 1) // 2, count // 2))
    return low.squeeze(axis), high.squeeze(axis)


def nan_mean(values: Floats, axis: int) -> Floats:
    count = np.isfinite(values).sum(axis)
    return np.asarray(np.nansum(values, axis) / np.where(count, count, np.nan))


def without_wild(values: Sequence[float], expected_sd: float) -> Sequence[float]:
    """Those that lie near the median, by the expected SD or by their own if that is larger."""
    if len(values) < FEWEST:
        return values
    centre = median(values)
    sd = max(expected_sd, MAD_TO_SD * median(abs(value - centre) for value in values))
    return [value for value in values if abs(value - centre) <= _WILD_SDS * sd]
