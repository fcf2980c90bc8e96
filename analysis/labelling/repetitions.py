"""Counting the contractions in a stretch of effort."""

from itertools import pairwise

import numpy as np
from scipy import ndimage, signal

from analysis.arrays import Floats
from analysis.labelling.activity import FRAME_S

_FINEST_S = 0.08  # smoothing that still parts the curls of one a second
_SMOOTHING = 0.09  # of a repetition's period: enough to merge the ripples of a hold
_RELAXATION = 0.62  # between two repetitions, effort falls to this share of the lower one or less
_WEAKEST = 0.25  # of the typical repetition's height
_KNOCK_S, _LONG_SET_S = 1.5, 8.0
_KNOCK_MARGIN = round(0.2 / FRAME_S)
_ONSET = 0.12  # of the way from the trough to the peak


def find_repetitions(effort: Floats) -> list[tuple[int, int]]:
    """The first and last frame of each repetition in sensors x frames of one set."""
    found = _repetitions(effort)
    # In a faint set, a knock that the cleaning missed can dwarf every real repetition.
    busy_s = sum(last - first for first, last in found) * FRAME_S
    if found and busy_s < _KNOCK_S and effort.shape[1] * FRAME_S > _LONG_SET_S:
        calm = effort.copy()
        for first, last in found:
            calm[:, max(first - _KNOCK_MARGIN, 0) : last + _KNOCK_MARGIN] = 0
        if len(others := _repetitions(calm)) > 2:
            return others
    return found


def _repetitions(effort: Floats) -> list[tuple[int, int]]:
    drive = _common_drive(effort)
    width_s = max(_FINEST_S, _SMOOTHING * min(_period_s(drive), 6.0))
    peaks = _peaks(_smoothed(drive, width_s), _WEAKEST)
    return _extents(_smoothed(drive, min(width_s, 0.15)), peaks)


def find_bursts(effort: Floats) -> list[tuple[int, int]]:
    """Like repetitions, where the stretch may hold sets of different strength and tempo."""
    drive = _smoothed(effort.sum(0), 0.15)
    return _extents(drive, _peaks(drive, weakest=0.1))


def _common_drive(effort: Floats) -> Floats:
    """The sensors' first principal component, in which an antagonist's turn counts for nothing."""
    smooth = _smoothed(effort, 0.2)
    swing = smooth - smooth.mean(1, keepdims=True)
    weights = np.linalg.eigh(swing @ swing.T)[1][:, -1]
    weights = weights * np.sign(weights[np.abs(weights).argmax()])
    return weights.clip(min=0) @ effort  # type: ignore[no-any-return]


def _smoothed(drive: Floats, width_s: float) -> Floats:
    return ndimage.gaussian_filter1d(drive, width_s / FRAME_S, mode="nearest")


def _period_s(drive: Floats) -> float:
    """The lag at which the drive first repeats itself well; its length if it never does."""
    centred = _smoothed(np.sqrt(drive), _FINEST_S)
    centred = centred - centred.mean()
    likeness = signal.correlate(centred, centred)[len(centred) - 1 :]
    lags, found = signal.find_peaks(likeness, prominence=0.2 * likeness[0])
    if not len(lags):
        return len(drive) * FRAME_S
    prominences = found["prominences"]
    return float(lags[np.argmax(prominences > 0.6 * prominences.max())] * FRAME_S)


def _peaks(drive: Floats, weakest: float) -> list[int]:
    # Rest is assumed at both ends, so a recording that stops mid-contraction keeps that one.
    logs = np.log(np.pad(drive, 1) + 1e-6 * drive.max() + 1e-30)
    peaks = signal.find_peaks(logs, prominence=-np.log(_RELAXATION))[0] - 1
    if not len(peaks):
        return []
    heights = drive[peaks]
    typical = np.median(heights[heights >= 0.3 * heights.max()])
    return peaks[heights >= weakest * typical].tolist()  # type: ignore[no-any-return]


def _extents(drive: Floats, peaks: list[int]) -> list[tuple[int, int]]:
    troughs = [left + int(drive[left:right].argmin()) for left, right in pairwise(peaks)]
    extents = []
    for peak, (first, last) in zip(peaks, pairwise((0, *troughs, len(drive))), strict=False):
        rise, fall = drive[first : peak + 1][::-1], drive[peak:last]
        top = drive[first:last].max()
        extents.append((peak + 1 - _reach(rise, top), peak + _reach(fall, top)))
    return extents


def _reach(away_from_peak: Floats, top: float) -> int:
    """How many frames pass before the drive has all but relaxed."""
    trough = away_from_peak.min()
    if trough > _RELAXATION * top:
        return len(away_from_peak)
    return max(1, int(np.argmax(away_from_peak <= trough + _ONSET * (top - trough))))
