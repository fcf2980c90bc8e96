"""A stretch of work that may be one leg's set, and how well two of them make a drill."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from statistics import median
from typing import Self

import numpy as np

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity
from analysis.labelling.sets import cosine, laterality, leading_side, make_set
from analysis.recording import Span

# Logs of one leg's effort over the other's. Two sets are opposite when their difference is large,
# which no sensor's gain can fake.
OPPOSITE = 1.6
WORST_MATCH = 1.5
_MISCOUNTED = 0.5
_LEVEL_SET = 1.0  # added to the mismatch of a set in which neither leg leads
_JOINS_IN = 0.15  # of a set's main muscle, on the other leg: from here it may be a two-leg drill's
_SPARED = 0.3  # added where only a spared leg explains the difference

# A spared leg's set, beside the sound leg's.
_LEAST_TURN = 0.7  # the difference of their leans
_RESTING = 0.6  # of its effort in its own set, the most that the sound leg keeps up
_BRACING = 0.5  # of the sound leg's main muscle, the most that the resting leg's does
_MOST_RISE = 5.0  # of any muscle. More is another drill, not bracing or making up for a loss
_QUIET = 0.1  # of the loudest muscle; a rise is counted from here at least


@dataclass(frozen=True, eq=False)
class Stretch:
    activity: Activity
    span: Span
    lean: float
    side: Side | None
    levels: Floats  # each sensor's mean effort
    pattern: dict[Muscle | None, float]  # that leg's effort
    repetition_s: float
    found: tuple[Span, ...]  # its repetitions

    @classmethod
    def of(cls, activity: Activity, span: Span, side: Side | None = None) -> Self:
        """As the set of this leg, or else of the one that works harder."""
        lean = laterality(activity, span)
        side = side or leading_side(lean)
        effort = activity.during(*span).mean(1)
        pattern = {activity.sensors[row].muscle: float(effort[row]) for row in activity.rows(side)}
        found = make_set(activity, span, side).repetitions
        typical_s = median(end_s - start_s for start_s, end_s in found or (span,))
        return cls(activity, span, lean, side, effort, pattern, typical_s, found)

    @property
    def repetitions(self) -> int:
        return len(self.found) or 1

    @property
    def length_s(self) -> float:
        return self.span.end_s - self.span.start_s

    @cached_property
    def main_row(self) -> int:
        """Its leg's loudest sensor."""
        return max(self.activity.rows(self.side), key=lambda row: self.levels[row])

    @cached_property
    def twins(self) -> dict[int, int]:
        """For a sensor of its leg, the other leg's on the same muscle."""
        pairs = self.activity.twins()
        return dict(pairs) if self.side is Side.LEFT else {right: left for left, right in pairs}

    @property
    def drill_set(self) -> DrillSet:
        return DrillSet(self.side, *self.span, self.found)


@lru_cache(maxsize=4096)
def mismatch(one: Stretch, other: Stretch) -> float:
    """0 for mirror images. Patterns count for little, since a sore leg has another."""
    if one.lean * other.lean >= 0 or abs(one.lean - other.lean) < OPPOSITE:
        return np.inf
    shared = [muscle for muscle in one.pattern if muscle in other.pattern]
    patterns = (np.sqrt([each.pattern[muscle] for muscle in shared]) for each in (one, other))
    unlike = 1 - cosine(*patterns) if shared else 0.0
    # A set that hardly leans may be a two-leg drill's, unless the other set's leg rests in it.
    doubt = _LEVEL_SET * max(0.0, 1 - min(abs(one.lean), abs(other.lean)))
    spared = min(spared_mismatch(one, other), spared_mismatch(other, one))
    if max(_joining_in(one, other), _joining_in(other, one)) > _JOINS_IN:
        unlike = np.inf
    return min(4 * unlike + doubt + _rhythm_mismatch(one, other), _SPARED + doubt / 2 + spared)


def spared_mismatch(sound: Stretch, spared: Stretch) -> float:
    """How badly `spared` fits as the other leg's set, however little that leg does in it.

    Its own muscles say next to nothing, so the evidence is that the sound leg rests meanwhile.
    """
    turn = (sound.lean - spared.lean) * (1 if sound.side is Side.LEFT else -1)
    main = sound.main_row
    if turn < _LEAST_TURN or spared.levels[main] > _RESTING * sound.levels[main]:
        return np.inf
    if _joining_in(sound, spared) > _BRACING or _joining_in(spared, sound) > _JOINS_IN:
        return np.inf
    usual = np.maximum(sound.levels, _QUIET * sound.levels[main] + 1e-30)
    for own, twin in sound.twins.items():
        usual[twin] = max(usual[own], usual[twin])
    rows = [*sound.activity.rows(sound.side), *sound.twins.values()]
    rise = np.max(spared.levels[rows] / usual[rows])
    # Less is allowed where the sound leg's set may itself be a two-leg drill's.
    most = _MOST_RISE / 2 if _joining_in(sound, spared) > _JOINS_IN else _MOST_RISE
    return _rhythm_mismatch(sound, spared) if rise < most else np.inf


def _joining_in(one: Stretch, other: Stretch) -> float:
    """The other leg's share of this set's main muscle; 0 unless it does less in its own set."""
    twin = one.twins.get(one.main_row)
    if twin is None or one.activity.told_side(one.span):
        return 0.0
    if other.levels[twin] > _RESTING * one.levels[twin]:
        return 0.0
    return float(one.levels[twin] / one.levels[one.main_row])


def _rhythm_mismatch(one: Stretch, other: Stretch) -> float:
    tempo = abs(np.log(one.repetition_s / other.repetition_s))
    count = abs(np.log(one.repetitions / other.repetitions))
    # A sore leg may never relax between repetitions, so sets of one length match in any case.
    length = abs(np.log(one.length_s / other.length_s))
    return float(min(tempo + 0.4 * count, _MISCOUNTED + 2 * length))
