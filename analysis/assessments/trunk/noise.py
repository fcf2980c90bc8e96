"""How much of a channel's quiet is the sensor's hiss, and not the muscle."""

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.filters import band_pass

LOW_HZ, HIGH_HZ = 30, 450
_TOP_HZ = 300
_BLOCK = 500  # samples
# The top band's share of white noise, measured through these filters.
_WHITE_SHARE = 0.308


def quietest(samples: Floats, usable: Mask) -> float:
    """The mean rectified level of the quietest tenth of the recording."""
    levels = np.abs(_blocks(samples, usable)).mean(axis=1)
    return float(np.percentile(levels, 10)) if len(levels) else np.nan


def hiss(samples: Floats, usable: Mask) -> float:
    """The mean rectified level of the white noise. 0 if the muscle's spectrum is too like it.

    Muscle puts a small share of its power in the top band, and hiss a large one. Loud stretches
    give the muscle's share, and the quiet ones' excess over that gives the hiss. Taking the
    quietest level as noise would instead take real activity off a muscle that never rests.
    """
    power = np.square(_blocks(samples, usable)).mean(axis=1)
    top = np.square(_blocks(band_pass(samples, _TOP_HZ, None), usable)).mean(axis=1)
    order = np.argsort(power)
    quiet, loud = order[: len(order) // 4], order[len(order) - len(order) // 6 :]
    if not len(loud) or power[loud].mean() <= 1.5 * power[quiet].mean():
        return 0.0
    share = (top[loud].mean() - top[quiet].mean()) / (power[loud].mean() - power[quiet].mean())
    if share > _WHITE_SHARE / 2:
        return 0.0
    white = (top[quiet].mean() - share * power[quiet].mean()) / (_WHITE_SHARE - share)
    return float(np.sqrt(2 / np.pi * np.clip(white, 0, power[quiet].mean())))


def without(level: float, noise: float) -> float:
    """Independent signals add in power."""
    return float(np.sqrt(np.maximum(level**2 - noise**2, 0)))


def _blocks(samples: Floats, usable: Mask) -> Floats:
    kept = samples[usable].astype(float)
    return kept[: len(kept) // _BLOCK * _BLOCK].reshape(-1, _BLOCK)
