"""Where the heart's beats show in back EMG, so that those moments can be left out.

Leaving them out needs no template of the beat, and a false find costs only a little signal.
"""

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d
from scipy.signal import find_peaks

from analysis.arrays import Floats, Mask
from analysis.assessments.emg import Emg
from analysis.filters import band_pass
from analysis.signals import RATE_HZ

_BEAT_S = 0.13  # a QRS complex, and the filters' ringing either side of it
_CLOSEST_S = 0.3
_STANDS_OUT = 4  # times the usual score


def beats_in(channels: Sequence[Emg]) -> Mask:
    """The heart beats in all channels at once, so each helps to find it in the others."""
    score = np.mean([_score(each.samples) for each in channels], axis=0)
    peaks, _ = find_peaks(score, _STANDS_OUT * np.median(score), distance=_CLOSEST_S * RATE_HZ)
    beats = np.zeros(len(score), bool)
    beats[peaks] = True
    widened: Mask = maximum_filter1d(beats, round(_BEAT_S * RATE_HZ))
    return widened


def _score(samples: Floats) -> Floats:
    """Slow power over quick power: it marks a beat, and not a burst of the muscle's own."""
    slow = _power(band_pass(samples, 0, 40), 0.07)
    quick = _power(band_pass(samples, 70, None), 0.3)
    score = slow / (quick + 1e-6 * quick.mean() + np.finfo(float).tiny)
    scaled: Floats = score / (np.median(score) or 1)
    return scaled


def _power(samples: Floats, window_s: float) -> Floats:
    power = uniform_filter1d(np.square(samples, dtype=float), round(window_s * RATE_HZ))
    return np.maximum(power, 0)
