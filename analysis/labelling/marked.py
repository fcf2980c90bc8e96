"""The sets inside a span that a person has marked as one drill."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from analysis.anatomy import Side
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity
from analysis.labelling.bouts import SHORTEST_S
from analysis.labelling.pairing import Sets, lone_set, pair_sets
from analysis.labelling.sets import (
    CLEARLY_ONE_LEG,
    ONE_SIDED,
    bursts_in,
    laterality,
    leading_side,
    make_set,
    split_bout,
)
from analysis.labelling.stretch import OPPOSITE
from analysis.protocol import Legs
from analysis.recording import Span

# Where the legs are known to take turns, this much shows whose turn each stretch is.
_LEAST_TURN = 0.5  # the difference of their leans
_LEAST_FALL = 1.5  # of one leg's effort, from its own turn to the other's
_SMALLEST_PART = 0.3  # of the other's length
_ANOTHER_SET = 1.6  # a change of effort that one set seldom shows from one half to the other
_SURELY_ANOTHER_SET = 2.5  # even if the same leg leads in both, as it does when it braces hard


def marked_sets(activity: Activity, span: Span, bouts: Sequence[Span], legs: Legs) -> Sets:
    """The labeller's bouts serve only to leave out a walk between the left and the right set."""
    if not activity.sensors:
        return (DrillSet(None, *span, ()),)
    if legs is not Legs.TOGETHER:
        clipped = (Span(max(x.start_s, span.start_s), min(x.end_s, span.end_s)) for x in bouts)
        inside = [
            x
            for bout in clipped
            if bout.end_s - bout.start_s > 1
            for x in split_bout(activity, bout)
        ]
        if sets := (
            _by_leg(activity, inside)
            or _as_found(activity, inside, span)
            or _by_leg(activity, split_bout(activity, span))
            or (
                in_turn(activity, *inside)
                if len(inside) == 2 and legs is Legs.ONE_AT_A_TIME
                else ()
            )
        ):
            return sets
    return with_legs(activity, (_trimmed(lone_set(activity, span)),), legs, span)


def one_legs_set(activity: Activity, span: Span, side: Side) -> Sets:
    """A span that a person has given to one leg."""
    if not activity.rows(side):  # the sensors may not say which leg they are on
        return (replace(_trimmed(make_set(activity, span, None)), side=side),)
    return (_trimmed(make_set(activity, span, side)),)


def with_legs(activity: Activity, sets: Sets, legs: Legs, marked: Span | None = None) -> Sets:
    """Settle a lone set by how the drill is known to be done.

    A single-leg drill's may turn out to be both legs' sets. It has no side if that cannot be told.
    """
    if len(sets) > 1 or legs is Legs.EITHER or not activity.sensors:
        return sets
    span = Span(sets[0].start_s, sets[0].end_s)
    side = None
    if legs is Legs.ONE_AT_A_TIME:
        halves = _halves(activity, marked or span)
        if halves and (both := in_turn(activity, *halves)):
            return both
        lean = laterality(activity, span)
        if abs(lean) > ONE_SIDED and not (halves and _two_sets(activity, halves, span)):
            side = leading_side(lean)
    return sets if side is sets[0].side else (make_set(activity, span, side),)


def in_turn(activity: Activity, one: Span, other: Span) -> Sets:
    """Two stretches of a single-leg drill as the two legs' sets, if they show whose each is."""
    (low, right), (high, left) = sorted((laterality(activity, x), x) for x in (one, other))
    if high - low < _LEAST_TURN or high < -CLEARLY_ONE_LEG or low > CLEARLY_ONE_LEG:
        return ()
    falls = (
        _effort(activity, own, side) / _effort(activity, others, side)
        for side, own, others in ((Side.LEFT, left, right), (Side.RIGHT, right, left))
    )
    if max(falls) < _LEAST_FALL:
        return ()
    sides = {left: Side.LEFT, right: Side.RIGHT}
    return tuple(_trimmed(make_set(activity, span, sides[span])) for span in (one, other))


def _as_found(activity: Activity, spans: list[Span], within: Span) -> Sets:
    """The one pair that stage 1 makes of these sets, so that confirming a drill changes nothing."""
    pairs = [sets for sets in pair_sets(activity, spans, within=within) if len(sets) > 1]
    return tuple(map(_trimmed, pairs[0])) if len(pairs) == 1 else ()


def _halves(activity: Activity, span: Span) -> tuple[Span, Span] | None:
    """The span cut at the rest where the legs are likeliest to have changed over."""
    bursts = bursts_in(activity, span)
    best, most = None, -1.0
    for last, following in pairwise(bursts):
        halves = Span(bursts[0].start_s, last.end_s), Span(following.start_s, bursts[-1].end_s)
        shorter_s, longer_s = sorted(end_s - start_s for start_s, end_s in halves)
        turn = abs(laterality(activity, halves[0]) - laterality(activity, halves[1]))
        score = turn * np.sqrt(shorter_s * longer_s)
        if shorter_s > max(SHORTEST_S, _SMALLEST_PART * longer_s) and score > most:
            best, most = halves, score
    return best


def _two_sets(activity: Activity, halves: tuple[Span, Span], span: Span) -> bool:
    """Whether the span reaches over a loud set and a faint one, which may be the other leg's."""
    faint, loud = sorted(_effort(activity, each, None) for each in halves)
    spanned = span.start_s < np.mean(halves[0]) and span.end_s > np.mean(halves[1])
    unclear = min(abs(laterality(activity, each)) for each in halves) < CLEARLY_ONE_LEG
    return bool(spanned and loud > (_ANOTHER_SET if unclear else _SURELY_ANOTHER_SET) * faint)


def _effort(activity: Activity, span: Span, side: Side | None) -> float:
    return float(np.linalg.norm(activity.during(*span).mean(1)[activity.rows(side)])) + 1e-12


def _by_leg(activity: Activity, spans: list[Span]) -> Sets:
    """The spans that belong to one leg each, if both legs have some."""
    leans = [laterality(activity, span) for span in spans]
    if not leans or max(leans) - min(leans) < OPPOSITE or max(leans) * min(leans) >= 0:
        return ()
    sets = []
    for span, lean in zip(spans, leans, strict=True):
        if lean > max(leans) / 2 or lean < min(leans) / 2:
            sets.append(_trimmed(make_set(activity, span, Side.LEFT if lean > 0 else Side.RIGHT)))
    # A knock on a leg that works only faintly must not pass for that leg's set.
    shorter_s, longer_s = sorted(
        sum(x.end_s - x.start_s for x in sets if x.side is y) for y in Side
    )
    return () if shorter_s < min(SHORTEST_S, _SMALLEST_PART * longer_s) else tuple(sets)


def _trimmed(drill_set: DrillSet) -> DrillSet:
    """Without the rest at its ends, which would make one leg look weaker than the other."""
    found = drill_set.repetitions
    if not found:
        return drill_set
    return DrillSet(drill_set.side, found[0].start_s, found[-1].end_s, found)
