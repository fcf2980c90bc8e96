"""Where a median beat's QRS complex starts and ends, and where its T wave ends.

Each lead is scaled by its own complex first, so no gain matters.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage, signal

from analysis.arrays import Floats, runs
from analysis.assessments.cardiac.filters import RATE_HZ, samples_in
from analysis.assessments.cardiac.median_beat import BEFORE

_QRS = slice(BEFORE - samples_in(0.16), BEFORE + samples_in(0.16))
_NARROW_QRS = samples_in(0.1)
_BRIEF_LULL = np.ones(samples_in(0.02), bool)
_FIRST_PEAK = samples_in(0.06)  # after the J point: any sooner is a shifted ST segment
_LONGEST_LIMB = samples_in(0.16)
_P_WAVE_S = 0.07  # an end this close to the next complex is that of its P wave
_FAST_RR_S = 0.55
_LEAST_T = 0.02  # of the complex's height


class _Lobe(NamedTuple):
    peak: int
    sign: int
    foot: int  # where its way back stops
    height: float
    size: float


def qrs_limits(beat: Floats) -> tuple[int, int]:
    """The onset and the J point: between them, the leads together change quickly."""
    slopes = ndimage.gaussian_filter1d(_scaled(beat), 1, order=1)
    speed = np.linalg.norm(slopes, axis=0)[_QRS]
    speed = speed - np.percentile(speed, 20)

    def limits(share: float) -> tuple[int, int]:
        quick = ndimage.binary_closing(speed > share * speed.max(), _BRIEF_LULL)
        return max(runs(quick), key=lambda run: speed[slice(*run)].sum(), default=(0, 0))

    start, stop = limits(0.1)
    start = max(limits(0.04)[0], start - samples_in(0.02))  # a Q wave is slower than the rest
    return _QRS.start + start, _QRS.start + stop


def t_end(beat: Floats, onset: int, j_point: int, rr_s: float) -> float:
    """The leads' ends, averaged by their T waves' sizes without outliers.

    NaN if the T wave is flat, or runs into the next beat.
    """

    def latest(qtc_s: float, before_next_s: float) -> int:
        by_rate = samples_in(qtc_s * rr_s**0.5) + max(0, j_point - onset - _NARROW_QRS)
        return min(onset + min(by_rate, samples_in(rr_s - before_next_s)), beat.shape[1] - 1)

    after_j = _scaled(beat)[:, j_point : latest(0.66, 0.03) + 1]
    if after_j.shape[1] < samples_in(0.08):
        return np.nan
    last_peak = latest(0.52, min(0.19, 0.3 * rr_s)) - j_point  # any later is a U or P wave
    found = []
    for lead in ndimage.gaussian_filter1d(after_j, 0.012 * RATE_HZ, mode="nearest"):
        lobes = [x for x in _lobes(lead) if _FIRST_PEAK <= x.peak <= last_peak]
        if lobes:
            main = max(lobes, key=lambda lobe: lobe.size)
            early = (x for x in lobes if x.peak <= latest(0.44, 0.2) - j_point)
            last = max([main, *(x for x in early if _is_part_of(x, main))])
            knee = _knee(lead, last)
            # At speed, a limb that overshoots the baseline leads to a lobe that the P wave hides.
            if rr_s > _FAST_RR_S or -last.sign * lead[knee] < 0.4 * last.height:
                found.append((knee, main.size))
    if not found or max(size for _, size in found) < _LEAST_T:
        return np.nan
    ends, sizes = np.transpose(found)
    middle = np.quantile(ends, 0.5, weights=sizes, method="inverted_cdf")
    near = np.abs(ends - middle) <= samples_in(0.04)
    end = j_point + float(np.average(ends[near], weights=sizes[near]))
    return end if end <= onset + samples_in(rr_s - _P_WAVE_S) else np.nan


def _scaled(beat: Floats) -> Floats:
    return np.asarray(beat / np.ptp(beat[:, _QRS], axis=1, keepdims=True))


def _lobes(lead: Floats) -> Iterator[_Lobe]:
    for sign in (1, -1):
        upright = sign * lead
        peaks, found = signal.find_peaks(upright, prominence=0)
        for peak, base in zip(peaks.tolist(), found["right_bases"].tolist(), strict=True):
            foot = min(base, peak + _LONGEST_LIMB)
            fall = upright[peak] - upright[peak : foot + 1].min()
            height = max(0, upright[peak])
            rise = upright[peak] - upright[min(peak, samples_in(0.02)) : peak + 1].min()
            # The dip before a U or P wave has a way back too, but no height; and a depressed ST
            # segment has both, but no rise.
            size = min(fall, 0.2 * fall + min(1.5 * height, 3 * rise))
            yield _Lobe(peak, sign, foot, height, size)


def _is_part_of(lobe: _Lobe, main: _Lobe) -> bool:
    """The second half of a biphasic T wave, or the second hump of a notched one."""
    if lobe.sign == main.sign:
        return lobe.size >= 0.5 * main.size
    return lobe.height >= 0.5 * main.height and lobe.size >= 0.1 * main.size


def _knee(lead: Floats, lobe: _Lobe) -> int:
    """Where the way back levels off: the corner that makes the largest trapezium under it."""
    upright = lobe.sign * lead
    fall = -np.gradient(upright)
    limb = fall[lobe.peak : lobe.foot + 1]
    # At speed the next P wave rides on this limb, and steepens it a second time.
    steeps = signal.find_peaks(limb, height=0.5 * limb.max(), prominence=0.1 * limb.max())[0]
    steepest = lobe.peak + int(steeps[0] if len(steeps) else limb.argmax())
    ahead = fall[steepest : steepest + samples_in(0.1) + 1]
    lulls = signal.find_peaks(-ahead, prominence=0.2 * abs(ahead[0]))[0]
    places = steepest + np.arange(min([len(ahead), *(lulls + samples_in(0.03))]))
    areas = (upright[steepest] - upright[places]) * (2 * places[-1] - places - steepest)
    return int(places[areas.argmax()])
