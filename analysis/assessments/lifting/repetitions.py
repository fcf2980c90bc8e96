"""Repetitions in a height: a descent and a rise, each over half the range of the set."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.curves import bridged

LEAST_RISE_M = 0.08  # less is sway, a step or a breath
_STILL = 0.02  # of a phase's peak speed
_ALIKE = 1.25  # the ratio within which two rises are of one size
_NEARLY = 0.9  # of the usual rise


class Phase(NamedTuple):
    first: int
    last: int

    @property
    def frames(self) -> slice:
        return slice(self.first, self.last + 1)


@dataclass(frozen=True)
class Repetition:
    down: Phase | None  # None if the recording starts at the bottom
    up: Phase

    @property
    def whole(self) -> Phase:
        return Phase((self.down or self.up).first, self.up.last)


class _Usual(NamedTuple):
    """A set's rise, without the walk to the rack or the bend to the floor."""

    rise: float
    greatest: float
    top: float


class Count(NamedTuple):
    repetitions: tuple[Repetition, ...] = ()
    unfinished: int = 0  # rises that an end of the recording cuts off
    unlike: int = 0  # rises at another height than the set's, such as picking the bar up


def count(height: Floats) -> Count:
    """From a smooth height in metres. A repetition is counted by its rise."""
    known = np.flatnonzero(np.isfinite(height))
    if len(known) < 3:
        return Count()
    curve = bridged(height)
    usual = _usual(curve)
    if usual is None:
        return Count()
    turns = _turns(curve, max(LEAST_RISE_M, usual.greatest / 2))
    speed = np.gradient(curve)
    found, unfinished = [], 0
    for at, (bottom, top) in enumerate(pairwise(turns)):
        if curve[top] < curve[bottom]:
            continue
        up = _phase(curve, speed, bottom, top, usual)
        down = _phase(curve, speed, turns[at - 1], bottom, usual) if at else None
        is_cut = up.first <= known[0] or up.last >= known[-1]
        if is_cut and curve[up.last] - curve[up.first] < _NEARLY * usual.rise:
            unfinished += 1
        else:
            found.append(Repetition(down, up))
    alike = _alike(curve, found, usual.rise)
    return Count(tuple(alike), unfinished, len(found) - len(alike))


def _usual(curve: Floats) -> _Usual | None:
    levels = curve[_turns(curve, max(LEAST_RISE_M, float(np.ptp(curve)) / 6))]
    swings = np.abs(np.diff(levels))
    if not (np.diff(levels) > 0).any():
        return None
    # The size that accounts for most travel: neither many small bobs nor one long reach.
    sizes = np.sort(swings)
    sums = np.concatenate([[0], np.cumsum(sizes)])
    travel = sums[sizes.searchsorted(sizes * _ALIKE)] - sums[sizes.searchsorted(sizes / _ALIKE)]
    size = sizes[travel.argmax()]
    alike = (swings > size / _ALIKE) & (swings < size * _ALIKE)
    tops = np.maximum(levels[:-1], levels[1:])[alike]
    return _Usual(float(np.median(swings[alike])), swings[alike].max(), float(np.median(tops)))


def _turns(curve: Floats, least: float) -> list[int]:
    """Peaks and troughs by turns, each at least `least` from the last."""
    bends = np.flatnonzero(np.diff(np.sign(np.diff(curve)))) + 1
    turns: list[int] = []
    low = high = direction = 0
    for at in (*bends.tolist(), len(curve) - 1):
        low = at if curve[at] < curve[low] else low
        high = at if curve[at] > curve[high] else high
        if direction <= 0 and curve[at] - curve[low] > least:
            turns.append(low)
            direction, high = 1, at
        elif direction >= 0 and curve[high] - curve[at] > least:
            turns.append(high)
            direction, low = -1, at
    return [*turns, high if direction > 0 else low] if turns else []


def _phase(curve: Floats, speed: Floats, start: int, end: int, usual: _Usual) -> Phase:
    """The movement between two turns, less the pause at either end. A stall within it stays."""
    sign = np.sign(curve[end] - curve[start])
    path, pace = sign * curve[start : end + 1], sign * speed[start : end + 1]
    low, high = path[0], path[-1]
    # A long one may be two movements, such as a clean and a press: the set's own is wanted.
    shared = np.clip(np.sort([sign * usual.top, sign * (usual.top - usual.rise)]), low, high)
    if high - low > _ALIKE * usual.rise and np.ptp(shared) > usual.rise / 2:
        low, high = shared
    margin = (1 - _NEARLY) * (high - low)
    leaves = np.flatnonzero(path <= low + margin)[-1]
    arrives = max(leaves + 1, np.flatnonzero(path >= high - margin)[0])
    still = np.flatnonzero(pace <= _STILL * pace.max())
    first = still[still <= leaves].max(initial=0)
    last = still[still >= arrives].min(initial=len(path) - 1)
    return Phase(start + int(first), start + int(last))


def _alike(curve: Floats, found: list[Repetition], usual: float) -> list[Repetition]:
    """Less the rises that start or end far from the others. Under three, none is the odd one."""
    if len(found) < 3:
        return found
    bottom, top = np.median([curve[list(each.up)] for each in found], axis=0)

    def fits(phase: Phase) -> bool:
        low, high = np.sort(curve[list(phase)])
        return bool(low > bottom - usual / 2 and abs(high - top) < usual / 2)

    kept = [each for each in found if fits(each.up)]
    return [x if x.down and fits(x.down) else replace(x, down=None) for x in kept] or found
