"""Frequencies, fatigue and coherence, from Hann-windowed frames that overlap by half."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from scipy.fft import rfft

from analysis.arrays import Floats
from analysis.signals import RATE_HZ

FRAME = 256
SHORTEST_FATIGUE_S = 3.0
FEWEST_COHERENCE_FRAMES = 16

Spectra = NDArray[np.complexfloating[Any, Any]]  # frames x bins

_HOP = FRAME // 2
_TAPER = np.hanning(FRAME)
_BIN_HZ = RATE_HZ / FRAME
_BAND = slice(round(20 / _BIN_HZ), round(450 / _BIN_HZ) + 1)
_HZ = np.arange(FRAME // 2 + 1)[_BAND] * _BIN_HZ
_COMMON_DRIVE = _HZ < 45  # where two muscles' shared nervous drive shows, and under the mains


def spectra(samples: Floats, stretches: Sequence[slice]) -> Spectra:
    """The 20-450 Hz spectrum of each frame. No frame crosses from one stretch to the next."""
    frames = [sliding_window_view(samples[each], FRAME)[::_HOP] for each in stretches]
    return np.asarray(rfft(np.concatenate(frames) * _TAPER))[:, _BAND]


def frame_times_s(stretches: Sequence[slice]) -> Floats:
    starts = [np.arange(each.start, each.stop - FRAME + 1, _HOP) for each in stretches]
    return np.asarray((np.concatenate(starts) + _HOP) / RATE_HZ)


def mean_frequency_hz(power: Floats) -> float:
    return float(power @ _HZ / power.sum())


def median_frequency_hz(power: Floats) -> Floats:
    """For each row of frames x bins, the frequency that halves its power."""
    total = power.cumsum(axis=1)
    half = total[:, -1] / 2
    crossing = (total >= half[:, None]).argmax(axis=1)
    rows = np.arange(len(power))
    overshoot = (total[rows, crossing] - half) / power[rows, crossing]
    return np.asarray(_HZ[crossing] + (0.5 - overshoot) * _BIN_HZ)


def fatigue_hz_per_s(power: Floats, times_s: Floats) -> float | None:
    """The slope of the median frequency through one set; None when the set is too short.

    Quiet frames are left out: their spectrum is the amplifier's.
    """
    loudness = power.sum(axis=1)
    working = loudness > np.percentile(loudness, 75) / 4
    if not working.any() or np.ptp(times_s[working]) < SHORTEST_FATIGUE_S:
        return None
    centred = times_s[working] - times_s[working].mean()
    return float(centred @ median_frequency_hz(power[working]) / (centred @ centred))


def coherence(first: Spectra, second: Spectra) -> float | None:
    """The mean magnitude-squared coherence at 20-45 Hz; None when there are too few frames.

    What unrelated signals of this loudness would reach by chance is taken off, since a short set
    would otherwise read higher than a long one.
    """
    first, second = first[:, _COMMON_DRIVE], second[:, _COMMON_DRIVE]
    one, other = np.abs(first) ** 2, np.abs(second) ** 2
    both = one.sum(axis=0) * other.sum(axis=0)
    if len(first) < FEWEST_COHERENCE_FRAMES or not both.all():
        return None
    found = np.mean(np.abs((first * second.conj()).sum(axis=0)) ** 2 / both)
    chance = one.sum(axis=1) @ other.sum(axis=1) / (one.sum() * other.sum())
    return float(np.clip((found - chance) / (1 - chance), 0, 1)) if chance < 1 else None
