"""What the encoder sees of a drill: its stored metrics, as a change from the support set."""

from statistics import fmean

import numpy as np

from analysis.anatomy import MONTAGE, Group, Side
from analysis.arrays import Floats
from analysis.metrics.dictionary import METRICS
from analysis.risk.ugad import DRILL_FEATURES
from analysis.risk.variation import SCALES
from analysis.screening import Drill

SHOTS = 5

_SITES = [(muscle, side) for muscle in MONTAGE for side in Side]
_SITE_FEATURES = ("peak", "leg_recruitment")
_REACH = 6.0  # expected SDs

FEATURES = len(_SITES) * len(_SITE_FEATURES) + len(DRILL_FEATURES) + len(Group)


def describe(drill: Drill) -> Floats:
    """Two rows of metrics in expected SDs, NaN where missing: as measured, and legs swapped."""
    return np.array([_row(drill, mirrored=False), _row(drill, mirrored=True)])


def can_describe(drill: Drill) -> bool:
    """Whether it has peaks of its targets, and of enough other sites to set them against."""
    seen = {(each.muscle, each.side) for each in drill.metrics.channels if each.peak}
    targets = {(muscle, side) for muscle, side in _SITES if muscle in drill.targets}
    return bool(seen & targets) and len(seen.intersection(_SITES)) > len(_SITES) / 2


def changes(query: Floats, support: Floats) -> Floats:
    """The encoder's input, from a description and a stack of them on the first axis."""
    seen = np.isfinite(support)
    usual = np.where(seen, support, 0).sum(axis=0) / seen.sum(axis=0).clip(min=1)
    change = np.where(seen.any(axis=0), query - usual, 0)
    change[..., -len(Group) :] = query[..., -len(Group) :]
    return np.asarray(np.nan_to_num(change).clip(-_REACH, _REACH), np.float32)


def episode(query: Floats, support: Floats) -> Floats:
    """The query's input, then that of each support drill against the other four."""
    others = (changes(each, np.delete(support, at, axis=0)) for at, each in enumerate(support))
    return np.array([changes(query, support), *others])


def _row(drill: Drill, *, mirrored: bool) -> list[float]:
    peaks = [each.peak for each in drill.metrics.channels if each.peak]
    gain = float(np.exp(np.median(np.log(peaks)))) if peaks else 1.0

    def scaled(key: str, value: float | None, sd: float) -> float:
        if value is None:
            return np.nan
        return SCALES[key].forward(value / gain if METRICS[key].has_amplitude else value) / sd

    row = []
    for muscle, side in _SITES:
        site = (muscle, side.other if mirrored else side)
        own = [each for each in drill.metrics.channels if (each.muscle, each.side) == site]
        for key in _SITE_FEATURES:
            values = [value for each in own if (value := getattr(each, key)) is not None]
            row.append(scaled(key, fmean(values) if values else None, SCALES[key].sd_of(muscle)))
    for key in DRILL_FEATURES:
        value = _mirrored(drill, key) if mirrored else getattr(drill.metrics, key)
        row.append(scaled(key, value, SCALES[key].expected_sd(drill)))
    return [*row, *(float(group in drill.groups) for group in Group)]


def _mirrored(drill: Drill, key: str) -> float | None:
    swapped = {f"explosiveness_{side}": f"explosiveness_{side.other}" for side in Side}
    value: float | None = getattr(drill.metrics, swapped.get(key, key))
    return -value if value and key == "target_imbalance" else value
