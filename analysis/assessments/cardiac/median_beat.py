"""One typical beat from a stretch of them. Noise and beats of other shapes drop out."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from analysis.arrays import Floats, Ints, Mask
from analysis.assessments.cardiac.filters import around, samples_in

BEFORE, AFTER = samples_in(0.3), samples_in(0.8)  # the beat's mark is at `BEFORE`
LEAST_BEATS = 3
_QRS = samples_in(0.08)
_SLIP = samples_in(0.04)


@dataclass(frozen=True, eq=False)
class Family:
    """The beats of a stretch that have its usual shape."""

    members: Mask  # of the stretch's beats
    beats: Ints  # the members' marks, moved so that their complexes line up
    clean: Mask  # the leads in which they agree


def usual_family(leads: Floats, beats: Ints, intervals: Floats) -> Family | None:
    """`leads` are free of drift. Of two common shapes, the early or wide one is not usual."""
    cut = around(leads, beats, _QRS + _SLIP, _QRS + _SLIP)
    slipped = _shapes(np.lib.stride_tricks.sliding_window_view(cut, 2 * _QRS + 1, axis=2))
    by_lead = np.einsum("lat,lbst->labs", slipped[:, :, _SLIP], slipped, optimize=True)
    best = by_lead.max(axis=3)
    others = best * ~np.eye(len(beats), dtype=bool)
    agreement = np.percentile(others, 80, axis=(1, 2))
    weights = (agreement > 0) / (1.02 - agreement)
    if not weights.any():
        return None
    match = np.average(by_lead, axis=0, weights=weights)
    alike = match.max(axis=2) > 0.88
    waits = np.where(np.isfinite(intervals), intervals, np.nanmedian(intervals))
    narrowness = weights @ (np.diff(slipped[:, :, _SLIP]) ** 2).sum(axis=2)
    model = (alike * match.max(axis=2) @ (waits**2 * narrowness)).argmax()
    members = alike[model]
    if members.sum() < LEAST_BEATS:
        return None
    slips = match[model, members].argmax(axis=1) - _SLIP
    clean = np.median(best[:, model, members], axis=1) > 0.85
    return Family(members, beats[members] + slips, clean) if clean.any() else None


def levelled(leads: Floats, knots: Ints) -> Floats:
    """Less a smooth curve through the PR segments, which unlike a filter leaves ST as it is."""
    knots = np.unique(knots.clip(0))
    levels = around(leads, knots, 2, 2).mean(axis=2)
    times = np.arange(leads.shape[1]).clip(knots[0], knots[-1])
    return np.asarray(leads - CubicSpline(knots, levels, axis=1, bc_type="natural")(times))


def median_of(leads: Floats, beats: Ints) -> Floats:
    return np.asarray(np.median(around(leads, beats, BEFORE, AFTER), axis=1))


def _shapes(beats: Floats) -> Floats:
    """Without level or size, so that the product of two is their correlation."""
    centred = beats - beats.mean(axis=-1, keepdims=True)
    sizes: Floats = np.linalg.norm(centred, axis=-1, keepdims=True)
    return np.asarray(centred / sizes.clip(1e-30))
