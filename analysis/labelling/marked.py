"""The sets inside a span that a person has marked as one drill."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.labelling.activity import Activity
from analysis.labelling.pairing import OPPOSITE, Sets, lone_set
from analysis.labelling.sets import laterality, leading_side, make_set, split_bout
from analysis.protocol import Legs
from analysis.recording import Span
from analysis.screening import DrillSet

_CLEAR_LEAN = np.log(2.0)


def marked_sets(activity: Activity, span: Span, bouts: Sequence[Span], legs: Legs) -> Sets:
    """The labeller's bouts serve only to leave out a walk between the left and the right set."""
    if not activity.sensors:
        return (DrillSet(None, *span, ()),)
    if legs is not Legs.TOGETHER:
        clipped = (Span(max(x.start_s, span.start_s), min(x.end_s, span.end_s)) for x in bouts)
        whole = _by_leg(activity, split_bout(activity, span))
        inside = _by_leg(
            activity,
            [
                x
                for bout in clipped
                if bout.end_s - bout.start_s > 1
                for x in split_bout(activity, bout)
            ],
        )
        if sets := inside or whole:
            return sets
    return with_legs(activity, (_trimmed(lone_set(activity, span)),), legs)


def with_legs(activity: Activity, sets: Sets, legs: Legs) -> Sets:
    """Settle a lone set's side by how the drill is known to be done."""
    if len(sets) > 1 or legs is Legs.EITHER or not activity.sensors:
        return sets
    span = Span(sets[0].start_s, sets[0].end_s)
    lean = laterality(activity, span)
    side = leading_side(lean) if legs is Legs.ONE_AT_A_TIME and abs(lean) > _CLEAR_LEAN else None
    return sets if side is sets[0].side else (make_set(activity, span, side),)


def _by_leg(activity: Activity, spans: list[Span]) -> Sets:
    """The spans that belong to one leg each, if both legs have some."""
    leans = [laterality(activity, span) for span in spans]
    if not leans or max(leans) - min(leans) < OPPOSITE or max(leans) * min(leans) >= 0:
        return ()
    sets = []
    for span, lean in zip(spans, leans, strict=True):
        if lean > max(leans) / 2 or lean < min(leans) / 2:
            sets.append(_trimmed(make_set(activity, span, Side.LEFT if lean > 0 else Side.RIGHT)))
    return tuple(sets)


def _trimmed(drill_set: DrillSet) -> DrillSet:
    """Without the rest at its ends, which would make one leg look weaker than the other."""
    found = drill_set.repetitions
    if not found:
        return drill_set
    return DrillSet(drill_set.side, found[0].start_s, found[-1].end_s, found)
