"""Finding the beats, from all leads at once. No lead's gain or sign matters."""

import numpy as np
from scipy import ndimage, signal

from analysis.arrays import Floats, Ints, Mask
from analysis.assessments.cardiac.filters import RATE_HZ, in_band, samples_in
from analysis.assessments.cardiac.quality import ALIKE, likeness

_QRS_HZ = (6, 24)
_NARROW_HZ = (15, 40)  # narrow complexes have much here, wide ones less, and P and T waves little
_REFRACTORY = samples_in(0.2)
_T_REACH, _P_REACH = samples_in(0.38), samples_in(0.28)
# Heights, as shares of the usual beat's nearby.
_SURE, _FAINT = 0.33, 0.1


def qrs_strength(leads: Floats, band_hz: tuple[float, float] = _QRS_HZ) -> Floats:
    """About 1 at a usual beat. At each moment the cleanest leads count for most."""
    total, weights = np.zeros(leads.shape[1]), np.full(leads.shape[1], 1e-9)
    for lead in leads:
        size = np.sqrt(ndimage.gaussian_filter1d(in_band(lead, *band_hz) ** 2, 0.028 * RATE_HZ))
        if size.max() > 0:
            strength, weight = _against_its_own_beats(size / size.max())
            total += weight * strength
            weights += weight
    return np.asarray(total / weights)


def find_beats(leads: Floats, detail: Floats, strength: Floats) -> Ints:
    """Where each QRS complex is, in samples. Noise gives some too: see `quality`."""
    peaks = signal.find_peaks(strength, height=_FAINT, distance=_REFRACTORY)[0]
    narrow = ndimage.maximum_filter1d(qrs_strength(leads, _NARROW_HZ), samples_in(0.08))
    peaks = peaks[~_overshadowed(peaks, strength[peaks], narrow[peaks])]
    # Among large, wide beats the ordinary ones can be small.
    small = (narrow[peaks] > 0.2) & (narrow[peaks] > strength[peaks])
    familiar = likeness(detail, peaks).max(axis=0) > ALIKE
    sure = (strength[peaks] > _SURE) | (small & familiar)
    beats: Ints = peaks[sure]
    if len(beats) < 3:
        return beats
    beats = _without_intruders(beats, strength[beats], familiar[sure])
    return _with_faint_beats(beats, peaks, strength)


def _against_its_own_beats(size: Floats) -> tuple[Floats, Floats]:
    """One lead's strength, and its weight: the square of its beats' height over its noise."""
    step = RATE_HZ // 4
    coarse = ndimage.maximum_filter1d(size, step)[::step]
    highest = ndimage.maximum_filter1d(coarse, 7)  # 1.75 s, which nearly always holds a beat
    usual = ndimage.median_filter(highest, 41, mode="reflect")
    usual = usual.clip(max(1e-4, 0.2 * float(np.median(usual))))  # or a pause's noise would do
    noise = ndimage.percentile_filter(size[::5], 40, RATE_HZ // 5, mode="reflect")
    times = np.arange(len(size))
    level = np.interp(times, times[::step], usual)
    alive = np.interp(times, times[::step], (2 * highest / usual).clip(0, 1))
    weight = (alive / (np.interp(times, times[::5], noise) / level + 0.05)) ** 2
    return (size / level).clip(0, 1.5), weight


def _overshadowed(peaks: Ints, heights: Floats, narrow: Floats) -> Mask:
    """T and P waves: close to a peak that is much higher, or higher and much sharper."""
    gaps, ratios = np.diff(peaks), heights[1:] / heights[:-1]
    hidden = np.zeros(len(peaks), bool)
    blunt = (ratios < 0.9) & (narrow[1:] < 0.25 * narrow[:-1])
    hidden[1:] |= (gaps < _T_REACH) & ((ratios < 0.45) | blunt)
    hidden[:-1] |= (gaps < _P_REACH) & (ratios > 1 / 0.6)
    return hidden


def _usual_intervals(beats: Ints) -> Floats:
    return ndimage.median_filter(np.diff(beats).astype(float), 15, mode="reflect")


def _without_intruders(beats: Ints, heights: Floats, familiar: Mask) -> Ints:
    """Drops what the rhythm has no room for, if it is also weak or like no other beat."""
    if familiar.sum() < 3:
        return beats
    usual = np.interp(beats, beats[familiar][1:], _usual_intervals(beats[familiar]))
    kept = [0]
    for at in range(1, len(beats) - 1):
        last = kept[-1]
        crowded = beats[at + 1] - beats[last] < 1.3 * usual[at]
        weak = heights[at] < 0.6 * min(heights[last], heights[at + 1])
        if not (crowded and (weak or not familiar[at])):
            kept.append(at)
    return beats[[*kept, -1]]


def _with_faint_beats(beats: Ints, peaks: Ints, strength: Floats) -> Ints:
    """Searches each long interval again, for a peak that is low but well above the rest of it."""
    gaps = list(zip(beats[:-1], beats[1:], _usual_intervals(beats), strict=True))
    found = beats.tolist()
    while gaps:
        start, stop, usual = gaps.pop()
        if stop - start < 1.5 * usual:
            continue
        first, last = np.searchsorted(peaks, [start + 0.6 * usual, stop - 0.5 * usual])
        if first < last:
            best = peaks[first + strength[peaks[first:last]].argmax()]
            if strength[best] > max(_SURE / 2, 2.5 * np.median(strength[start:stop])):
                found.append(best)
                gaps += [(start, best, usual), (best, stop, usual)]
    return np.sort(found)
