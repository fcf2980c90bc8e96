"""The classifier's features: which muscles work, on which legs, and in what rhythm."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity
from analysis.quality import Use
from analysis.signals import Sensor

_SLOTS = (*Group, None)  # None: the loudest muscle outside the three groups
_PROFILE_POINTS = 10
RHYTHM_TRAITS = 6 + _PROFILE_POINTS
TRAITS = 6 * len(_SLOTS) + RHYTHM_TRAITS + 2


def on_montage(sensors: Sequence[Sensor]) -> bool:
    """Whether a trusted sensor is known to lie on a side of one of the three muscle groups."""
    return any(_placed(each) and each.muscle and each.muscle.group for each in sensors)


def traits(activity: Activity, sets: Sequence[DrillSet], leg: Side | None = None) -> Floats:
    """One vector for a drill. It is the same for its mirror image, and at any overall gain.

    With `leg`, it is the drill as if the other leg had done as that one did.
    """
    shown = [each for each in sets if leg is None or each.side in (leg, None)]
    views = [
        _muscles(activity, each, side, mirrored=bool(leg) and each.side is None)
        for each in shown
        for side in ([leg] if leg else Side)
        if each.side in (side, None) and activity.rows(side)
    ]
    working, resting, following = np.ma.masked_invalid(
        views or np.full((1, 3, 4), np.nan)
    ).swapaxes(0, 1)
    columns = (
        working.count(0) / len(working),
        working.mean(0).filled(0),
        working.min(0).filled(0),
        working.max(0).filled(0),
        resting.mean(0).filled(-1),
        following.mean(0).filled(0),
        np.mean([rhythm(activity, each) for each in shown], axis=0),
        [sets[0].side is None and all(map(activity.rows, Side)), len(sets) > 1],
    )
    return np.concatenate(columns, dtype=np.float32)


def rhythm(activity: Activity, drill_set: DrillSet) -> Floats:
    """Logs of a repetition's length, period, rise, hold and fall, and their number; its shape."""
    repetitions = drill_set.repetitions or ((drill_set.start_s, drill_set.end_s),)
    rows = activity.rows(drill_set.side) or activity.rows(None)
    curves = [activity.during(*each)[rows].sum(0) for each in repetitions]
    points = 5 * _PROFILE_POINTS
    resampled = [
        np.interp(np.linspace(0, len(x) - 1, points), np.arange(len(x)), x) for x in curves
    ]
    shape = np.mean([x / (np.percentile(x, 85) + 1e-30) for x in resampled], axis=0)
    length_s = np.median([end_s - start_s for start_s, end_s in repetitions])
    high = shape >= 0.75 * np.percentile(shape, 85)
    phases_s = length_s * np.array([high.argmax(), high.sum(), high[::-1].argmax()]) / points
    period_s = (drill_set.end_s - drill_set.start_s) / len(repetitions)
    logs = np.log(np.array([length_s, period_s, *phases_s, len(repetitions)]) + 0.1)
    return np.concatenate([logs, shape.reshape(_PROFILE_POINTS, -1).mean(1)])


def _muscles(activity: Activity, drill_set: DrillSet, side: Side, mirrored: bool) -> Floats:
    """For each slot: its level on this leg and on the other, and how it follows the drill."""
    effort = activity.during(drill_set.start_s, drill_set.end_s)
    own = _slot_curves(activity, effort, side)
    other = own if mirrored else _slot_curves(activity, effort, side.other)
    if np.isnan(own).all():
        return np.full((3, len(_SLOTS)), np.nan)
    drive = np.nansum(own, axis=0)
    loudest = np.nanmax(own.mean(1)) + 1e-30
    levels = [np.log(curves.mean(1) / loudest + 0.01) / 2 for curves in (own, other)]
    swing, drive_swing = own - own.mean(1, keepdims=True), drive - drive.mean()
    norms = np.linalg.norm(swing, axis=1) * np.linalg.norm(drive_swing) + 1e-30
    return np.array([*levels, swing @ drive_swing / norms])


def _slot_curves(activity: Activity, effort: Floats, side: Side) -> Floats:
    curves = np.full((len(_SLOTS), effort.shape[1]), np.nan)
    for slot, group in enumerate(_SLOTS):
        rows = [
            row
            for row, each in enumerate(activity.sensors)
            if _placed(each) and each.side is side and each.muscle and each.muscle.group is group
        ]
        if rows:
            loudest = effort[rows][effort[rows].mean(1).argmax()]
            curves[slot] = effort[rows].mean(0) if group else loudest
    return curves


def _placed(sensor: Sensor) -> bool:
    return bool(sensor.muscle and sensor.side) and sensor.quality.allows(Use.AMPLITUDE)
