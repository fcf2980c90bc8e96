"""Activation: how hard each muscle works, 0 to about 1, as muscles x sides x frames."""

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats
from analysis.simulate.player import MUSCLES_BY_SIDES

FRAME_HZ = 100


def frames(duration_s: float) -> int:
    return max(1, round(duration_s * FRAME_HZ))


def still(duration_s: float) -> Floats:
    return np.zeros((*MUSCLES_BY_SIDES, frames(duration_s)))


def ramp(duration_s: float, bend: float = 1.0) -> Floats:
    """A smooth rise from 0 to 1. A bend over 1 makes it start slowly."""
    return (0.5 - 0.5 * np.cos(np.linspace(0, np.pi, frames(duration_s)))) ** bend


def wobble(shape: tuple[int, ...], size: float, time_s: float, rng: np.random.Generator) -> Floats:
    """A factor around 1 that wanders along the last axis, with this log SD."""
    width = time_s * FRAME_HZ
    smooth = ndimage.gaussian_filter1d(rng.standard_normal(shape), width, truncate=2.5)
    return np.exp(size * np.sqrt(2 * np.sqrt(np.pi) * width) * smooth)  # type: ignore[no-any-return]
