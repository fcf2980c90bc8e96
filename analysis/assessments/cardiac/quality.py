"""Telling an ECG from noise: its beats are sharp, stand out, and look like one another."""

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats, Ints, Mask, runs
from analysis.assessments.cardiac.filters import around, in_band, samples_in

ALIKE = 0.88
_NEIGHBOURS = 8  # on each side, so that every second or third beat may have another shape
_HALF, _CORE = samples_in(0.14), samples_in(0.04)
_SLIPS = (-1, 0, 1)  # samples by which two beats' marks may differ
_LONGEST_BRIDGE = samples_in(15)


def detail_of(leads: Floats) -> Floats:
    """The band in which beats are compared. Slower than this, any two bumps look alike."""
    return in_band(leads, 5, 35).astype(np.float32)


def likeness(detail: Floats, beats: Ints) -> Floats:
    """(lead, beat): the match with its two closest neighbours, 1 if same in shape and size."""
    matches = np.zeros((len(detail), len(beats), 2 * _NEIGHBOURS), np.float32)
    for lead, found in zip(detail, matches, strict=True):
        own = around(lead[None], beats, _HALF, _HALF)[0]
        energy = np.einsum("bt,bt->b", own, own) + 1e-30
        others = np.stack([around(lead[None], beats + x, _HALF, _HALF)[0] for x in _SLIPS])
        for apart in range(1, min(_NEIGHBOURS + 1, len(beats))):
            product = np.einsum("bt,sbt->sb", own[apart:], others[:, :-apart]).max(axis=0)
            match = 2 * product / (energy[apart:] + energy[:-apart])
            found[apart:, apart - 1] = found[:-apart, -apart] = match
    return np.asarray(np.sort(matches)[..., -2:].mean(axis=2))


def trusted(leads: Floats, detail: Floats, strength: Floats, beats: Ints) -> Mask:
    """The beats among whose neighbours most are clear."""
    if len(beats) < 3:
        return np.zeros(len(beats), bool)
    reach = samples_in(0.25)
    quiet = np.percentile(around(strength[None], beats, reach, reach)[0], 25, axis=1)
    shaped = [_like_a_complex(*lead, beats) for lead in zip(leads, detail, strict=True)]
    clear = (shaped & (likeness(detail, beats) > ALIKE)).any(axis=0)
    clear &= strength[beats] > 1.8 * quiet
    # An electrode that is tugged at each stride repeats itself too, but not in its fine detail.
    fine = likeness(in_band(leads, 12, 40).astype(np.float32), beats).max(axis=0) > ALIKE
    good, lasting = _share(clear, 15) > 0.5, _share(clear & fine, 61)
    mostly_noise = np.mean(good & (lasting > 0.4)) < 0.5  # then the rest must be the more certain
    return _bridged(good & (lasting > (0.75 if mostly_noise else 0.4)), beats)


def _share(flags: Mask, among: int) -> Floats:
    return ndimage.uniform_filter1d(flags.astype(float), among, mode="reflect")


def _like_a_complex(lead: Floats, detail: Floats, beats: Ints) -> Mask:
    """Not a slow wave such as a pulse, not a step or a sawtooth, and not a click of one sample."""
    whole = around(lead[None], beats, _HALF, _HALF)[0]
    height, core = np.ptp(whole, axis=1), whole[:, _HALF - _CORE : _HALF + _CORE]
    sharp = np.ptp(around(detail[None], beats, _HALF, _HALF)[0], axis=1) > 0.3 * height
    returns = np.abs(whole[:, -1] - whole[:, 0]) < 0.7 * height
    smooth = np.abs(np.diff(core, 2)).max(axis=1) < 1.2 * height
    rise, fall = np.diff(whole).max(axis=1), -np.diff(whole).min(axis=1)
    both_ways = np.minimum(rise, fall) > 0.25 * np.maximum(rise, fall)
    return np.asarray(sharp & returns & smooth & both_ways)


def _bridged(good: Mask, beats: Ints) -> Mask:
    """Trusts a short noisy spell too, if the rate on both sides carries on through it."""
    for start, stop in runs(~good):
        if start >= 5 and stop <= len(beats) - 5 and beats[stop] - beats[start] < _LONGEST_BRIDGE:
            within = np.diff(beats[start - 1 : stop + 1]).mean()
            sides = np.diff([beats[start - 5 : start], beats[stop : stop + 5]]).mean()
            good[start:stop] = abs(within / sides - 1) < 0.2
    return good
