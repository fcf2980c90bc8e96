"""Where a median beat's QRS complex starts and ends, and where its T wave ends.

Each lead is scaled by its own complex first, so no gain matters.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage, signal

from analysis.arrays import Floats, runs
from analysis.assessments.cardiac.conditioning import RATE_HZ, samples_in
from analysis.assessments.cardiac.median_beat import BEFORE

_QRS = slice(BEFORE - samples_in(0.16), BEFORE + samples_in(0.16))
_NARROW_QRS = samples_in(0.1)
_LONGEST_LIMB = samples_in(0.16)
_LEAST_T = 0.02  # of the complex's height


class _Lobe(NamedTuple):
    peak: int
    sign: int
    foot: int  # where its way back stops
    size: float


def qrs_limits(beat: Floats) -> tuple[int, int]:
    """The onset and the J point: between them, the leads together change quickly."""
    slopes = ndimage.gaussian_filter1d(_scaled(beat), 1, order=1)
    speed = np.linalg.norm(slopes, axis=0)[_QRS]
    speed = speed - np.percentile(speed, 20)

    def limits(share: float) -> tuple[int, int]:
        quick = ndimage.binary_closing(speed > share * speed.max(), np.ones(samples_in(0.02)))
        return max(runs(quick), key=lambda run: speed[slice(*run)].sum(), default=(0, 0))

    start, stop = limits(0.1)
    start = max(limits(0.04)[0], start - samples_in(0.02))  # a Q wave is slower than the rest
    return _QRS.start + start, _QRS.start + stop


def t_end(beat: Floats, onset: int, j_point: int, rr_s: float) -> float:
    """The leads' ends, averaged by their T waves' sizes without outliers. NaN if all are flat."""

    def latest(qtc_s: float, before_next_s: float) -> int:
        by_rate = samples_in(qtc_s * rr_s**0.5) + max(0, j_point - onset - _NARROW_QRS)
        return min(onset + min(by_rate, samples_in(rr_s - before_next_s)), beat.shape[1] - 1)

    after_j = _scaled(beat)[:, j_point : latest(0.66, 0.05) + 1]
    if after_j.shape[1] < samples_in(0.08):
        return np.nan
    found = []
    for lead in ndimage.gaussian_filter1d(after_j, 0.012 * RATE_HZ, mode="nearest"):
        lobes = [x for x in _lobes(lead) if samples_in(0.03) <= x.peak <= latest(0.52, 0.12) - j_point]
        if lobes:
            main = max(lobes, key=lambda lobe: lobe.size)
            early = (x for x in lobes if x.peak <= latest(0.44, 0.14) - j_point)
            last = max([main, *(x for x in early if _is_part_of(x, main))])
            found.append((_knee(lead, last), main.size))
    if not found or max(size for _, size in found) < _LEAST_T:
        return np.nan
    ends, sizes = np.transpose(found)
    middle = np.quantile(ends, 0.5, weights=sizes, method="inverted_cdf")
    near = np.abs(ends - middle) <= samples_in(0.04)
    return j_point + float(np.average(ends[near], weights=sizes[near]))


def _scaled(beat: Floats) -> Floats:
    return np.asarray(beat / np.ptp(beat[:, _QRS], axis=1, keepdims=True))


def _lobes(lead: Floats) -> Iterator[_Lobe]:
    for sign in (1, -1):
        upright = sign * lead
        peaks, found = signal.find_peaks(upright, prominence=0)
        for peak, base in zip(peaks.tolist(), found["right_bases"].tolist(), strict=True):
            foot = min(base, peak + _LONGEST_LIMB)
            fall = upright[peak] - upright[peak : foot + 1].min()
            # The dip between a T and a U or P wave falls too, but hardly leaves the baseline.
            yield _Lobe(peak, sign, foot, min(fall, 1.5 * max(0, upright[peak]) + 0.2 * fall))


def _is_part_of(lobe: _Lobe, main: _Lobe) -> bool:
    """The second half of a biphasic T wave, or the second hump of a notched one."""
    return lobe.size >= (0.5 if lobe.sign == main.sign else 0.25) * main.size


def _knee(lead: Floats, lobe: _Lobe) -> int:
    """Where the way back levels off: the corner that makes the largest trapezium under it."""
    upright = lobe.sign * lead
    steepest = lobe.peak + int(np.gradient(upright)[lobe.peak : lobe.foot + 1].argmin())
    places = np.arange(steepest, min(len(lead), steepest + samples_in(0.1) + 1))
    areas = (upright[steepest] - upright[places]) * (2 * places[-1] - places - steepest)
    return int(places[areas.argmax()])
