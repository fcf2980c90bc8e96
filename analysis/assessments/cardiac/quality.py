"""Telling an ECG from noise: its beats are sharp, stand out, and look like one another."""

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats, Ints, Mask
from analysis.assessments.cardiac.conditioning import around, in_band, samples_in

ALIKE = 0.9  # a correlation
_NEIGHBOURS = 8  # on each side, so that every second or third beat may have another shape
_HALF = samples_in(0.14)
_SLIPS = (-2, 0, 2)  # samples by which two beats' marks may differ


def shapes(beats: Floats) -> Floats:
    """Without level or size, so that the product of two is their correlation."""
    centred = beats - beats.mean(axis=-1, keepdims=True)
    sizes: Floats = np.linalg.norm(centred, axis=-1, keepdims=True)
    return centred / sizes.clip(1e-30)


def likeness(leads: Floats, beats: Ints) -> Floats:
    """Each beat's best correlation with a neighbour, in its best lead."""
    best = np.zeros(len(beats))
    for lead in leads:
        wide = in_band(lead[None], 3, 35)
        own = shapes(around(wide, beats, _HALF, _HALF)[0])
        for slip in _SLIPS:
            other = shapes(around(wide, beats + slip, _HALF, _HALF)[0])
            for apart in range(1, min(_NEIGHBOURS + 1, len(beats))):
                match = np.einsum("bt,bt->b", own[apart:], other[:-apart])
                best[apart:] = np.maximum(best[apart:], match)
                best[:-apart] = np.maximum(best[:-apart], match)
    return best


def trusted(leads: Floats, strength: Floats, beats: Ints) -> Mask:
    """The beats among whose neighbours most are clear."""
    if len(beats) < 3:
        return np.zeros(len(beats), bool)
    reach = samples_in(0.25)
    quiet = np.percentile(around(strength[None], beats, reach, reach)[0], 25, axis=1)
    clear = (likeness(leads, beats) > ALIKE) & (strength[beats] > 2.5 * quiet)
    clear &= _sharpness(leads, beats) > 0.1
    return ndimage.uniform_filter1d(clear.astype(float), 11, mode="reflect") > 0.5


def _sharpness(leads: Floats, beats: Ints) -> Floats:
    """The share of a beat's height that is above 10 Hz. A pulse wave or a movement has little."""
    best = np.zeros(len(beats))
    for lead in leads[:, None]:
        fast, whole = (
            np.ptp(around(in_band(lead, low_hz, 35), beats, _HALF, _HALF)[0], axis=1)
            for low_hz in (10, 1)
        )
        best = np.maximum(best, fast / whole.clip(1e-30))
    return best
