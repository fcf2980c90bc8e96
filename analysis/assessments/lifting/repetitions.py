"""Repetitions in a height: a descent and a rise, each over half the range of the set."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.curves import bridged

LEAST_RISE_M = 0.08  # less is sway, a step or a breath
_STILL = 0.02  # of a phase's peak speed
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
    usual, extent = _usual_rise(curve)
    if not usual:
        return Count()
    turns = _turns(curve, max(LEAST_RISE_M, extent / 2))
    speed = np.gradient(curve)
    found, unfinished = [], 0
    for at, (bottom, top) in enumerate(pairwise(turns)):
        if curve[top] < curve[bottom]:
            continue
        up = _phase(curve, speed, bottom, top, usual)
        down = _phase(curve, speed, turns[at - 1], bottom, usual) if at else None
        is_cut = up.first <= known[0] or up.last >= known[-1]
        if is_cut and curve[up.last] - curve[up.first] < _NEARLY * usual:
            unfinished += 1
        else:
            found.append(Repetition(down, up))
    alike = _alike(curve, found, usual)
    return Count(tuple(alike), unfinished, len(found) - len(alike))


def _usual_rise(curve: Floats) -> tuple[float, float]:
    """The set's usual rise, and its range without the walk to the rack or the bend to the floor."""
    levels = curve[_turns(curve, max(LEAST_RISE_M, float(np.ptp(curve)) / 6))]
    swings = np.abs(np.diff(levels))
    if not (np.diff(levels) > 0).any():
        return 0.0, 0.0
    # The size that accounts for most travel: neither many small bobs nor one long reach.
    sizes = np.sort(swings)
    sums = np.concatenate([[0], np.cumsum(sizes)])
    travel = sums[sizes.searchsorted(sizes * 1.25)] - sums[sizes.searchsorted(sizes / 1.25)]
    size = sizes[travel.argmax()]
    alike = (swings > size / 1.25) & (swings < size * 1.25)
    return float(np.median(swings[alike])), float(swings[alike].max())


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


def _phase(curve: Floats, speed: Floats, start: int, end: int, usual: float) -> Phase:
    """The movement between two turns, less the pause at either end. A stall within it stays."""
    sign = np.sign(curve[end] - curve[start])
    path, pace = sign * curve[start : end + 1], sign * speed[start : end + 1]
    most = _NEARLY * min(usual, path[-1] - path[0])
    leaves = int(np.flatnonzero(path <= path[-1] - most)[-1])
    arrives = int(np.flatnonzero(path >= path[0] + most)[0])
    leaves, arrives = sorted((leaves, arrives))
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
