"""Stage 1 from its bouts on: the drills that it finds, or those that a person has marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import isfinite

from analysis.errors import InputError
from analysis.labelling.activity import Activity
from analysis.labelling.marked import marked_sets
from analysis.labelling.pairing import Sets, pair_sets
from analysis.labelling.sets import split_bout
from analysis.protocol import Legs
from analysis.recording import Span

Mark = tuple[str | None, float, float]  # a name, or None to have it classified; start_s; end_s

_SHORTEST_MARK_S = 0.1
_OVERHANG_S = 1.0  # a mark may be this much past the recording's ends, as a rounded time is


@dataclass(frozen=True)
class Located:
    sets: Sets
    name: str | None = None  # a person's word
    marked: Span | None = None

    @property
    def span(self) -> Span:
        return self.marked or Span(self.sets[0].start_s, self.sets[-1].end_s)


def find_drills(
    activity: Activity, bouts: Sequence[Span], joins_s: Sequence[float]
) -> list[Located]:
    spans = [span for bout in bouts for span in split_bout(activity, bout)]
    return [Located(sets) for sets in pair_sets(activity, spans, joins_s)]


def marked_drills(
    activity: Activity, bouts: Sequence[Span], marks: Sequence[Mark], legs: Mapping[str, Legs]
) -> list[Located]:
    """A left set and a right set that are marked apart under one name become one drill."""
    drills: list[Located] = []
    for name, start_s, end_s in sorted(marks, key=lambda mark: mark[1]):
        span = Span(start_s, end_s)
        sets = marked_sets(activity, span, bouts, legs.get(name or "", Legs.EITHER))
        partner = next(
            (x for x in drills if name and x.name == name and _opposite(x.sets, sets)), None
        )
        if partner:
            whole = Span(partner.span.start_s, max(end_s, partner.span.end_s))
            drills[drills.index(partner)] = Located(partner.sets + sets, name, whole)
        else:
            drills.append(Located(sets, name, span))
    return drills


def checked(mark: Mark, duration_s: float) -> Mark:
    """The mark within the recording. Raises InputError if it is not a stretch of it."""
    name, start_s, end_s = mark
    first_s, last_s = max(0.0, float(start_s)), min(float(end_s), duration_s)
    if not (
        isfinite(start_s + end_s)
        and start_s >= -_OVERHANG_S
        and end_s <= duration_s + _OVERHANG_S
        and last_s - first_s >= _SHORTEST_MARK_S
    ):
        raise InputError(
            f"A drill from {start_s:g} to {end_s:g} s does not fit this recording. It must lie "
            f"between 0 and {duration_s:g} s and last at least {_SHORTEST_MARK_S:g} s."
        )
    return name, first_s, last_s


def _opposite(one: Sets, other: Sets) -> bool:
    sides = [each.side for each in (*one, *other)]
    return len(sides) == 2 and None not in sides and sides[0] is not sides[1]
