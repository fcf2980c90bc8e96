"""From a bout to its sets: where the leg or the muscles change, and which leg works."""

from itertools import pairwise

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.labelling.activity import FRAME_S, Activity
from analysis.labelling.repetitions import find_bursts, find_repetitions
from analysis.recording import Span

_ALIKE = 0.62  # the cosine between two stretches' muscle patterns, under which they are two sets
_SHORTEST_SET_S = 2.0
CHANGE_OF_POSTURE_S = 1.5
ONE_SIDED = np.log(2.0)
CLEARLY_ONE_LEG = np.log(3.5)  # a lean that the resting leg's bracing does not reach
_TOLD_LEAN = np.log(10.0)


def split_bout(activity: Activity, bout: Span) -> list[Span]:
    """Cut the bout at each rest across which other muscles take over."""
    spans = bursts_in(activity, bout)
    if len(spans) < 2:
        return [bout]
    spans[0], spans[-1] = Span(bout.start_s, spans[0].end_s), Span(spans[-1].start_s, bout.end_s)
    if legs_alternate(activity, spans):
        return spans
    return _split(activity, spans)


def bursts_in(activity: Activity, span: Span) -> list[Span]:
    return [_span(span.start_s, *burst) for burst in find_bursts(activity.during(*span))]


def make_set(activity: Activity, span: Span, side: Side | None) -> DrillSet:
    effort = activity.during(*span)[activity.rows(side)]
    found = find_repetitions(effort) if effort.size else []
    repetitions = (_span(span.start_s, *each) for each in found)
    inside = tuple(Span(start_s, min(end_s, span.end_s)) for start_s, end_s in repetitions)
    return DrillSet(side, span.start_s, span.end_s, inside)


def laterality(activity: Activity, span: Span) -> float:
    """The log of left over right effort, or 0 unless both legs have sensors.

    A leg that is said to be the working one leads clearly, however little it does.
    """
    effort = activity.during(*span).mean(1)
    rows = {side: activity.rows(side) for side in Side}
    if not all(rows.values()):
        return 0.0
    left, right = (np.linalg.norm(effort[rows[side]]) + 1e-12 for side in Side)
    lean = float(np.log(left / right))
    if told := activity.told_side(span):
        return max(lean, _TOLD_LEAN) if told is Side.LEFT else min(lean, -_TOLD_LEAN)
    return lean


def leading_side(lean: float) -> Side | None:
    return None if not lean else Side.LEFT if lean > 0 else Side.RIGHT


def legs_alternate(activity: Activity, spans: list[Span]) -> bool:
    """Whether these are the repetitions of a drill in which the legs take turns."""
    leans = [laterality(activity, span) for span in spans]
    return len(leans) >= 4 and all(
        one * other < 0 and abs(one - other) > 2 * ONE_SIDED for one, other in pairwise(leans)
    )


def cosine(one: Floats, other: Floats) -> float:
    return float(one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-30))


def _split(activity: Activity, bursts: list[Span]) -> list[Span]:
    cuts = ((_likeness(activity, bursts[:at], bursts[at:]), at) for at in range(1, len(bursts)))
    likeness, at = min(cuts, default=(1.0, 0))
    if likeness > _ALIKE:
        return [_whole(bursts)]
    return _split(activity, bursts[:at]) + _split(activity, bursts[at:])


def _likeness(activity: Activity, before: list[Span], after: list[Span]) -> float:
    """The cosine between the muscles of two stretches, or 1 if they cannot be two sets."""
    spans = _whole(before), _whole(after)
    one, other = (activity.during(*span).sum(1) for span in spans)
    shortest_s = min(span.end_s - span.start_s for span in spans)
    if shortest_s < _SHORTEST_SET_S or not 0.06 < one.sum() / (one + other).sum() < 0.94:
        return 1.0
    leans = [laterality(activity, span) for span in spans]
    other_leg = leans[0] * leans[1] < 0 and abs(leans[0] - leans[1]) > 2 * ONE_SIDED
    # On one leg, an antagonist's burst or an odd repetition is no new drill.
    rested = after[0].start_s - before[-1].end_s >= CHANGE_OF_POSTURE_S
    repeated = min(len(before), len(after)) > 1 or shortest_s > 5
    return cosine(one, other) if other_leg or (rested and repeated) else 1.0


def _whole(bursts: list[Span]) -> Span:
    return Span(bursts[0].start_s, bursts[-1].end_s)


def _span(offset_s: float, first: int, last: int) -> Span:
    return Span(round(offset_s + first * FRAME_S, 3), round(offset_s + last * FRAME_S, 3))
