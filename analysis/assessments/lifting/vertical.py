"""Which way is up. Laboratories differ, and few files say."""

from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.lifting.markers import cleaned, without_jumps
from analysis.assessments.lifting.motion import AXES, Motion
from analysis.assessments.lifting.roles import FOOT, PELVIS
from analysis.assessments.lifting.settings import Settings
from analysis.errors import InputError
from analysis.io.formats import opensim, xsens

_BY_FORMAT = {opensim.NAME: "y", xsens.NAME: "z"}
_LEG_M = 0.6  # the least height of a standing pelvis above the feet


class Up(NamedTuple):
    axis: str
    sign: int = 1
    is_doubtful: bool = False

    def height(self, point: Floats, rate_hz: float) -> Floats:
        """Smoothed, and NaN where the point was hidden for long."""
        own = point[AXES.index(self.axis)]
        return cleaned(without_jumps(self.sign * own, rate_hz), rate_hz)


def up_for(point: Floats, motion: Motion, settings: Settings) -> Up:
    """A person's word; else the format's rule, the line of the legs, or the point's movement."""
    axes = [axis for axis, row in zip(AXES, point, strict=True) if np.isfinite(row).any()]
    sign = -1 if settings.downwards else 1
    if settings.vertical in axes:
        return Up(str(settings.vertical), sign)
    if "" in axes:
        return Up("", sign)
    if settings.vertical:
        raise InputError(
            f"The file has no {settings.vertical} for what was followed. Choose another vertical "
            "axis, or leave it blank."
        )
    if (axis := _BY_FORMAT.get(motion.format)) in axes:
        return Up(axis, sign)
    if (up := _along_the_legs(motion)) and up.axis in axes:
        return up
    scores = {axis: _likeness(axis, point[AXES.index(axis)], motion.rate_hz) for axis in axes}
    best, *others = sorted(axes, key=scores.__getitem__, reverse=True)
    return Up(best, sign, any(scores[each] > scores[best] / 2 for each in others))


def _along_the_legs(motion: Motion) -> Up | None:
    """For someone on their feet. A pelvis that keeps still may be lying down."""
    pelvis, feet = motion.point(PELVIS.key), motion.point(FOOT.key)
    if pelvis is None or feet is None:
        return None
    seen = np.isfinite(pelvis[:3] + feet[:3]).all(axis=0)
    if not seen.any() or np.ptp(pelvis[:3, seen], axis=1).max() < 0.1:
        return None
    legs = (pelvis - feet)[:3, seen]
    lengths = np.linalg.norm(legs, axis=0)
    straight = np.median(legs[:, lengths >= np.percentile(lengths, 80)], axis=1)
    at = int(np.abs(straight).argmax())
    if abs(straight[at]) < max(_LEG_M, 0.95 * float(np.linalg.norm(straight))):
        return None
    return Up(AXES[at], int(np.sign(straight[at])))


def _likeness(axis: str, metres: Floats, rate_hz: float) -> float:
    """How like a lift a coordinate moves. Speed is squared, since a walk-out is long but slow."""
    curve = cleaned(without_jumps(metres, rate_hz), rate_hz, cutoff_hz=2.0)
    if not np.isfinite(curve).any():
        return 0.0
    is_above_floor = np.nanmin(curve) > -0.05 and np.nanmax(curve) < 3
    odds = (1 if is_above_floor else 0.25) * (0.25 if axis == "x" else 1)
    return float(np.nansum(np.diff(curve) ** 2) * odds)
