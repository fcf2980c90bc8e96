"""Which leg is working, where a file's name or a marker says so."""

from collections.abc import Mapping, Sequence

from analysis.anatomy import Side
from analysis.labelling.activity import Activity
from analysis.labelling.sets import CLEARLY_ONE_LEG, ONE_SIDED, laterality
from analysis.protocol import Legs
from analysis.recording import Hint, Span

_MARKER_REACH_S = 60.0


def hinted_legs(
    activity: Activity, hints: Sequence[Hint], sets: Sequence[Span], legs: Mapping[str, Legs]
) -> tuple[tuple[Span, Side], ...]:
    """Where each hint's side holds. One is dropped if the other leg clearly works under it.

    A side with no drill may be about something else, such as a sore knee. So it needs a hint for
    the other leg as well, or else its leg must lead.
    """
    told, both_legs = [], {hint.side for hint in hints} >= set(Side)
    for hint in hints:
        if hint.side is None or legs.get(hint.drill or "") is Legs.TOGETHER:
            continue
        own = [sets[at] for at in meant(hint, sets)]
        toward = 1 if hint.side is Side.LEFT else -1
        least = -CLEARLY_ONE_LEG if hint.drill or both_legs else ONE_SIDED
        if all(toward * laterality(activity, span) > least for span in own):
            spans = own if hint.end_s is None else [Span(hint.start_s, hint.end_s)]
            told += [(span, hint.side) for span in spans]
    return tuple(told)


def meant(hint: Hint, spans: Sequence[Span]) -> list[int]:
    """Which of these spans, in time order, the hint speaks of."""
    if hint.end_s is None:  # a marker, for the one under way or else the next
        ahead = [at for at, span in enumerate(spans) if span.end_s > hint.start_s]
        return [at for at in ahead[:1] if spans[at].start_s - hint.start_s < _MARKER_REACH_S]
    overlaps_s = (min(x.end_s, hint.end_s) - max(x.start_s, hint.start_s) for x in spans)
    return [at for at, overlap_s in enumerate(overlaps_s) if overlap_s > 2]
