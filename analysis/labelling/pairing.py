"""From sets to drills: the left and the right set of a single-leg drill are one drill."""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from statistics import median
from typing import Self

import numpy as np
from scipy.optimize import linear_sum_assignment

from analysis.anatomy import Group, Muscle
from analysis.labelling.activity import Activity
from analysis.labelling.sets import cosine, laterality, leading_side, legs_alternate, make_set
from analysis.recording import Span
from analysis.screening import DrillSet

Sets = tuple[DrillSet, ...]

# Logs of one leg's effort over the other's. Two sets are opposite when their difference is large,
# which no sensor's gain can fake. A set with no partner needs far more to count as one leg's,
# because a weak leg in a two-leg drill is the very thing we look for.
OPPOSITE = 1.6
_ALONE = np.log(8.0)
_ALONE_HAMSTRING = np.log(3.5)  # the protocol has no hamstring drill for two legs
_WORST_MATCH = 1.5
_SET_BETWEEN = 0.3  # added to the mismatch of two sets for each set that lies between them
_MISCOUNTED = 0.5
_LONGEST_PAUSE_S = 8.0  # within one set
_FARTHEST = round(_WORST_MATCH / _SET_BETWEEN)  # places between two sets that can still pair
_AROUND = 20  # sets on each side of a change that it is judged by, so that time stays linear


@dataclass(frozen=True, eq=False)
class _Stretch:
    span: Span
    lean: float
    pattern: dict[Muscle | None, float]  # the leading leg's effort
    repetition_s: float
    found: tuple[Span, ...]  # its repetitions

    @classmethod
    def of(cls, activity: Activity, span: Span) -> Self:
        lean = laterality(activity, span)
        side = leading_side(lean)
        effort = activity.during(*span).mean(1)
        pattern = {activity.sensors[row].muscle: float(effort[row]) for row in activity.rows(side)}
        found = make_set(activity, span, side).repetitions
        typical_s = median(end_s - start_s for start_s, end_s in found or (span,))
        return cls(span, lean, pattern, typical_s, found)

    @property
    def repetitions(self) -> int:
        return len(self.found) or 1

    @property
    def length_s(self) -> float:
        return self.span.end_s - self.span.start_s


def pair_sets(
    activity: Activity, spans: Sequence[Span], joins_s: Sequence[float] = ()
) -> list[Sets]:
    """Group sets, given in time order, into drills."""
    drills, stretches = _take_alternating(activity, list(spans))
    stretches = _mend_pauses(activity, stretches, joins_s)
    stretches = _part_doubles(activity, stretches)
    pairs = _pairs(stretches)
    drills += [tuple(_one_leg(activity, stretches[at]) for at in pair) for pair in pairs]
    drills += [(lone_set(activity, stretches[at].span),) for at in _unpaired(stretches, pairs)]
    return sorted(drills, key=lambda sets: sets[0].start_s)


def lone_set(activity: Activity, span: Span) -> DrillSet:
    """A set with no partner: both legs', unless one leg clearly does it all."""
    lean = laterality(activity, span)
    loudest = activity.sensors[activity.during(*span).mean(1).argmax()].muscle
    limit = _ALONE_HAMSTRING if loudest and loudest.group is Group.HAMSTRING else _ALONE
    return make_set(activity, span, leading_side(lean) if abs(lean) > limit else None)


def _take_alternating(activity: Activity, spans: list[Span]) -> tuple[list[Sets], list[_Stretch]]:
    """Set apart each run of single repetitions in which the legs take turns."""
    stretches = [_Stretch.of(activity, span) for span in spans]
    drills, others, first = [], [], 0
    while first < len(stretches):
        last = first + 1
        while last < len(stretches) and _next_turn(stretches[last - 1], stretches[last]):
            last += 1
        if legs_alternate(activity, spans[first:last]):
            drills.append(tuple(_one_leg(activity, each) for each in stretches[first:last]))
        else:
            others += stretches[first:last]
        first = last
    return drills, others


def _next_turn(one: _Stretch, other: _Stretch) -> bool:
    return (
        one.repetitions == other.repetitions == 1
        and _gap_s(one, other) < _LONGEST_PAUSE_S
        and _mismatch(one, other) < _WORST_MATCH
    )


def _mend_pauses(
    activity: Activity, stretches: list[_Stretch], joins_s: Sequence[float]
) -> list[_Stretch]:
    """Join the two parts of a set that a long pause broke, unless both are sets that pair."""
    at = 0
    while at < len(stretches) - 1:
        one, other = stretches[at : at + 2]
        levels = (activity.during(*each.span).mean(1) for each in (one, other))
        if (
            _gap_s(one, other) < _LONGEST_PAUSE_S
            and not any(one.span.start_s < join_s < other.span.end_s for join_s in joins_s)
            and cosine(*levels) > 0.93
            and abs(np.log(one.repetition_s / other.repetition_s)) < 0.5
        ):
            whole = _Stretch.of(activity, Span(one.span.start_s, other.span.end_s))
            before, after = _around(stretches, at, at + 2)
            mended, broken = [*before, whole, *after], [*before, one, other, *after]
            stray = min(one.repetitions, other.repetitions) == 1
            if stray or _disorder(mended) < _disorder(broken):
                stretches = [*stretches[:at], whole, *stretches[at + 2 :]]
                at -= len(before)
                continue
        at += 1
    return stretches


def _part_doubles(activity: Activity, stretches: list[_Stretch]) -> list[_Stretch]:
    """Part one leg's last set of a drill from its first of the next, if both then find partners."""
    at = 0
    while at < len(stretches):
        before, after = _around(stretches, at, at + 1)
        if parts := _parts(activity, before, stretches[at], after):
            stretches = [*stretches[:at], *parts, *stretches[at + 1 :]]
            at -= len(before)
        else:
            at += 1
    return stretches


def _parts(
    activity: Activity, before: list[_Stretch], stretch: _Stretch, after: list[_Stretch]
) -> list[_Stretch]:
    whole = [*before, stretch, *after]
    if abs(stretch.lean) < OPPOSITE / 2 or 2 * len(_pairs(whole)) == len(whole):
        return []
    options = [
        [
            _Stretch.of(activity, Span(stretch.span.start_s, one.end_s)),
            _Stretch.of(activity, Span(following.start_s, stretch.span.end_s)),
        ]
        for one, following in pairwise(stretch.found[1:-1])
        if following.start_s - one.end_s > 1.5
    ]
    best = min(options, key=lambda parts: _disorder([*before, *parts, *after]), default=[stretch])
    parted = [*before, *best, *after]
    is_better = len(_pairs(parted)) > len(_pairs(whole)) and _disorder(parted) < _disorder(whole)
    return best if is_better else []


def _around(
    stretches: list[_Stretch], first: int, stop: int
) -> tuple[list[_Stretch], list[_Stretch]]:
    return stretches[max(0, first - _AROUND) : first], stretches[stop : stop + _AROUND]


def _disorder(stretches: list[_Stretch]) -> float:
    """How badly these sets make up drills."""
    pairs = _pairs(stretches)
    alone = len(stretches) - 2 * len(pairs)
    return sum(_cost(stretches, *pair) for pair in pairs) + alone * _WORST_MATCH / 2


def _pairs(stretches: list[_Stretch]) -> list[tuple[int, int]]:
    left = [at for at, each in enumerate(stretches) if each.lean > 0]
    right = [at for at, each in enumerate(stretches) if each.lean < 0]
    costs = np.full((len(left), len(right)), _WORST_MATCH)
    for row, one in enumerate(left):
        for column in range(bisect(right, one - _FARTHEST - 1), bisect(right, one + _FARTHEST)):
            costs[row, column] = min(_cost(stretches, one, right[column]), _WORST_MATCH)
    return [
        (min(left[row], right[column]), max(left[row], right[column]))
        for row, column in zip(*linear_sum_assignment(costs), strict=True)
        if costs[row, column] < _WORST_MATCH
    ]


def _unpaired(stretches: list[_Stretch], pairs: list[tuple[int, int]]) -> list[int]:
    return [at for at in range(len(stretches)) if not any(at in pair for pair in pairs)]


def _cost(stretches: list[_Stretch], one: int, other: int) -> float:
    between = abs(one - other) - 1
    return _mismatch(stretches[one], stretches[other]) + _SET_BETWEEN * between


@lru_cache(maxsize=4096)
def _mismatch(one: _Stretch, other: _Stretch) -> float:
    """0 for mirror images. Patterns count for little, since a sore leg has another."""
    if one.lean * other.lean >= 0 or abs(one.lean - other.lean) < OPPOSITE:
        return np.inf
    shared = [muscle for muscle in one.pattern if muscle in other.pattern]
    patterns = (np.sqrt([each.pattern[muscle] for muscle in shared]) for each in (one, other))
    unlike = 1 - cosine(*patterns) if shared else 0.0
    tempo = abs(np.log(one.repetition_s / other.repetition_s))
    count = abs(np.log(one.repetitions / other.repetitions))
    # A sore leg may never relax between repetitions, so sets of one length match in any case.
    length = abs(np.log(one.length_s / other.length_s))
    return float(4 * unlike + min(tempo + 0.4 * count, _MISCOUNTED + 2 * length))


def _gap_s(one: _Stretch, other: _Stretch) -> float:
    return other.span.start_s - one.span.end_s


def _one_leg(activity: Activity, stretch: _Stretch) -> DrillSet:
    return DrillSet(leading_side(stretch.lean), *stretch.span, stretch.found)
