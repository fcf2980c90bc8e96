"""From a bout to its sets: where the leg or the muscles change, and which leg works."""

from itertools import pairwise

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.labelling.activity import FRAME_S, Activity
from analysis.labelling.repetitions import find_bursts, find_repetitions
from analysis.recording import Span
from analysis.screening import DrillSet

_ALIKE = 0.62  # the cosine between two stretches' muscle patterns, under which they are two sets
_SHORTEST_SET_S = 2.0
_ONE_SIDED = np.log(2.0)


def split_bout(activity: Activity, bout: Span) -> list[Span]:
    """Cut the bout at each rest across which other muscles take over."""
    effort = activity.during(*bout)
    bursts = find_bursts(effort)
    if len(bursts) < 2:
        return [bout]
    spans = [_span(bout.start_s, *burst) for burst in bursts]
    spans[0], spans[-1] = Span(bout.start_s, spans[0].end_s), Span(spans[-1].start_s, bout.end_s)
    if legs_alternate(activity, spans):
        return spans
    work = np.array([effort[:, first:last].sum(1) for first, last in bursts])
    return _split(spans, work)


def make_set(activity: Activity, span: Span, side: Side | None) -> DrillSet:
    effort = activity.during(*span)[activity.rows(side)]
    found = find_repetitions(effort) if effort.size else []
    repetitions = (_span(span.start_s, *each) for each in found)
    inside = tuple(Span(start_s, min(end_s, span.end_s)) for start_s, end_s in repetitions)
    return DrillSet(side, span.start_s, span.end_s, inside)


def laterality(activity: Activity, span: Span) -> float:
    """The log of left over right effort, or 0 unless both legs have sensors."""
    effort = activity.during(*span).mean(1)
    rows = {side: activity.rows(side) for side in Side}
    if not all(rows.values()):
        return 0.0
    left, right = (np.linalg.norm(effort[rows[side]]) + 1e-12 for side in Side)
    return float(np.log(left / right))


def leading_side(lean: float) -> Side | None:
    return None if not lean else Side.LEFT if lean > 0 else Side.RIGHT


def legs_alternate(activity: Activity, spans: list[Span]) -> bool:
    """Whether these are the repetitions of a drill in which the legs take turns."""
    leans = [laterality(activity, span) for span in spans]
    return len(leans) >= 4 and all(
        one * other < 0 and abs(one - other) > 2 * _ONE_SIDED for one, other in pairwise(leans)
    )


def cosine(one: Floats, other: Floats) -> float:
    return float(one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-30))


def _split(spans: list[Span], work: Floats) -> list[Span]:
    whole = Span(spans[0].start_s, spans[-1].end_s)
    cuts = [
        (cosine(work[:at].sum(0), work[at:].sum(0)), at)
        for at in range(1, len(spans))
        if min(spans[at - 1].end_s - whole.start_s, whole.end_s - spans[at].start_s)
        >= _SHORTEST_SET_S
        and 0.06 < work[:at].sum() / work.sum() < 0.94
    ]
    likeness, at = min(cuts, default=(1.0, 0))
    if likeness > _ALIKE:
        return [whole]
    return _split(spans[:at], work[:at]) + _split(spans[at:], work[at:])


def _span(offset_s: float, first: int, last: int) -> Span:
    return Span(round(offset_s + first * FRAME_S, 3), round(offset_s + last * FRAME_S, 3))
