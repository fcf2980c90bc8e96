"""From sets to drills: the left and the right set of a single-leg drill are one drill."""

from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.optimize import linear_sum_assignment

from analysis.anatomy import Group
from analysis.drill_set import DrillSet
from analysis.labelling.activity import FRAME_S, Activity
from analysis.labelling.sets import (
    CHANGE_OF_POSTURE_S,
    CLEARLY_ONE_LEG,
    cosine,
    laterality,
    leading_side,
    legs_alternate,
    make_set,
)
from analysis.labelling.spared import faint_partner, pair_spared
from analysis.labelling.stretch import OPPOSITE, WORST_MATCH, Stretch, mismatch
from analysis.recording import Span

Sets = tuple[DrillSet, ...]

# A set with no partner needs a great lean to count as one leg's, because a weak leg in a two-leg
# drill is the very thing we look for.
_ALONE = np.log(8.0)
_HELPING = 0.35  # the most that the other muscles lean with the loudest when both legs work
_AT_WORK = 2.0  # times the resting level
_SET_BETWEEN = 0.3  # added to the mismatch of two sets for each set that lies between them
_LONGEST_PAUSE_S = 8.0  # within one set
_BETTER_FIT = WORST_MATCH / 2 + 0.01  # more than comes of there being one lone set fewer
_FARTHEST = round(WORST_MATCH / _SET_BETWEEN)  # places between two sets that can still pair
_AROUND = 20  # sets on each side of a change that it is judged by, so that time stays linear


def pair_sets(
    activity: Activity,
    spans: Sequence[Span],
    joins_s: Sequence[float] = (),
    within: Span | None = None,
) -> list[Sets]:
    """Group sets, given in time order, into drills. A missed set is looked for `within` a span."""
    drills, stretches = _take_alternating(activity, list(spans))
    stretches = _mend_pauses(activity, stretches, joins_s)
    stretches = _part_doubles(activity, stretches)
    pairs = _pairs(stretches)
    drills += [tuple(stretches[at].drill_set for at in pair) for pair in pairs]
    taken = [Span(x.start_s, x.end_s) for sets in drills for x in sets]
    lone = [stretches[at] for at in _unpaired(stretches, pairs)]
    taken += [each.span for each in lone]
    spared, lone = pair_spared(activity, lone, taken)
    within = within or Span(0, activity.levels.shape[1] * FRAME_S)
    for each in lone:
        alone = lone_set(activity, each.span)
        if alone.side and (faint := faint_partner(activity, each, taken, within)):
            spared.append((each, faint))
            taken.append(faint.span)
        else:
            drills.append((alone,))
    drills += [tuple(x.drill_set for x in sorted(pair, key=lambda x: x.span)) for pair in spared]
    return sorted(drills, key=lambda sets: sets[0].start_s)


def lone_set(activity: Activity, span: Span) -> DrillSet:
    """A set with no partner: both legs', unless one leg clearly does it all."""
    lean = laterality(activity, span)
    loudest = activity.sensors[activity.during(*span).mean(1).argmax()].muscle
    group = loudest.group if loudest else None
    if activity.told_side(span) or group is Group.HAMSTRING:  # which has no drill for two legs
        alone = abs(lean) > CLEARLY_ONE_LEG
    else:
        alone = abs(lean) > _ALONE and not _other_leg_helps(activity, span, lean, group)
    return make_set(activity, span, leading_side(lean) if alone else None)


def _other_leg_helps(activity: Activity, span: Span, lean: float, loudest: Group | None) -> bool:
    """Whether the quiet leg's other muscles work as the loud leg's do: then it is not resting."""
    helpers = [
        pair if lean > 0 else pair[::-1]
        for pair in activity.twins()
        if (muscle := activity.sensors[pair[0]].muscle) and muscle.group is not loudest
    ]
    if not helpers:
        return False
    loud, quiet = np.array(helpers).T
    effort = activity.during(*span).mean(1) + 1e-12
    at_work = np.median(effort[quiet] / activity.resting[quiet]) > _AT_WORK
    return bool(at_work and np.log(effort[loud] / effort[quiet]).mean() < _HELPING)


def _take_alternating(activity: Activity, spans: list[Span]) -> tuple[list[Sets], list[Stretch]]:
    """Set apart each run of single repetitions in which the legs take turns."""
    stretches = [Stretch.of(activity, span) for span in spans]
    drills, others, first = [], [], 0
    while first < len(stretches):
        last = first + 1
        while last < len(stretches) and _next_turn(stretches[last - 1], stretches[last]):
            last += 1
        if legs_alternate(activity, spans[first:last]):
            drills.append(tuple(each.drill_set for each in stretches[first:last]))
        else:
            others += stretches[first:last]
        first = last
    return drills, others


def _next_turn(one: Stretch, other: Stretch) -> bool:
    return (
        one.repetitions == other.repetitions == 1
        and _gap_s(one, other) < _LONGEST_PAUSE_S
        and mismatch(one, other) < WORST_MATCH
    )


def _mend_pauses(
    activity: Activity, stretches: list[Stretch], joins_s: Sequence[float]
) -> list[Stretch]:
    """Join the two parts of a set that a long pause broke, unless both are sets that pair."""
    at = 0
    while at < len(stretches) - 1:
        one, other = stretches[at : at + 2]
        joined = any(one.span.start_s < join_s < other.span.end_s for join_s in joins_s)
        if _gap_s(one, other) < _LONGEST_PAUSE_S and not joined:
            before, after = _around(stretches, at, at + 2)
            if whole := _mended(activity, before, one, other, after):
                stretches = [*stretches[:at], whole, *stretches[at + 2 :]]
                at -= len(before)
                continue
        at += 1
    return stretches


def _mended(
    activity: Activity, before: list[Stretch], one: Stretch, other: Stretch, after: list[Stretch]
) -> Stretch | None:
    same_muscles = cosine(one.levels, other.levels) > 0.93
    unbroken = _gap_s(one, other) < CHANGE_OF_POSTURE_S and one.lean * other.lean > 0
    if not (same_muscles or unbroken):
        return None
    whole = Stretch.of(activity, Span(one.span.start_s, other.span.end_s))
    mended, broken = [*before, whole, *after], [*before, one, other, *after]
    gain = _disorder(broken) - _disorder(mended)
    if same_muscles and abs(np.log(one.repetition_s / other.repetition_s)) < 0.5:
        stray = min(one.repetitions, other.repetitions) == 1
        return whole if stray or gain > 0 else None
    # A spared leg's pattern and tempo are unsteady, so a better fit with a partner outweighs them.
    partnered = len(_pairs(mended)) >= max(1, len(_pairs(broken)))
    return whole if partnered and gain > _BETTER_FIT else None


def _part_doubles(activity: Activity, stretches: list[Stretch]) -> list[Stretch]:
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
    activity: Activity, before: list[Stretch], stretch: Stretch, after: list[Stretch]
) -> list[Stretch]:
    whole = [*before, stretch, *after]
    if abs(stretch.lean) < OPPOSITE / 2 or 2 * len(_pairs(whole)) == len(whole):
        return []
    options = [
        [
            Stretch.of(activity, Span(stretch.span.start_s, one.end_s)),
            Stretch.of(activity, Span(following.start_s, stretch.span.end_s)),
        ]
        for one, following in pairwise(stretch.found[1:-1])
        if following.start_s - one.end_s > 1.5
    ]
    best = min(options, key=lambda parts: _disorder([*before, *parts, *after]), default=[stretch])
    parted = [*before, *best, *after]
    is_better = len(_pairs(parted)) > len(_pairs(whole)) and _disorder(parted) < _disorder(whole)
    return best if is_better else []


def _around(stretches: list[Stretch], first: int, stop: int) -> tuple[list[Stretch], list[Stretch]]:
    return stretches[max(0, first - _AROUND) : first], stretches[stop : stop + _AROUND]


def _disorder(stretches: list[Stretch]) -> float:
    """How badly these sets make up drills."""
    pairs = _pairs(stretches)
    alone = len(stretches) - 2 * len(pairs)
    return sum(_cost(stretches, *pair) for pair in pairs) + alone * WORST_MATCH / 2


def _pairs(stretches: list[Stretch]) -> list[tuple[int, int]]:
    left = [at for at, each in enumerate(stretches) if each.lean > 0]
    right = [at for at, each in enumerate(stretches) if each.lean < 0]
    costs = np.full((len(left), len(right)), WORST_MATCH)
    for row, one in enumerate(left):
        for column in range(bisect(right, one - _FARTHEST - 1), bisect(right, one + _FARTHEST)):
            costs[row, column] = min(_cost(stretches, one, right[column]), WORST_MATCH)
    return [
        (min(left[row], right[column]), max(left[row], right[column]))
        for row, column in zip(*linear_sum_assignment(costs), strict=True)
        if costs[row, column] < WORST_MATCH
    ]


def _unpaired(stretches: list[Stretch], pairs: list[tuple[int, int]]) -> list[int]:
    return [at for at in range(len(stretches)) if not any(at in pair for pair in pairs)]


def _cost(stretches: list[Stretch], one: int, other: int) -> float:
    between = abs(one - other) - 1
    return mismatch(stretches[one], stretches[other]) + _SET_BETWEEN * between


def _gap_s(one: Stretch, other: Stretch) -> float:
    return other.span.start_s - one.span.end_s
