"""Stage 1 from its bouts on: the drills that it finds, or those that a person has marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import isfinite

from analysis.anatomy import Side
from analysis.errors import InputError
from analysis.labelling.activity import Activity
from analysis.labelling.marked import in_turn, marked_sets, one_legs_set
from analysis.labelling.pairing import Sets, pair_sets
from analysis.labelling.sets import split_bout
from analysis.labelling.stretch import WORST_MATCH, Stretch, mismatch
from analysis.labelling.told import hinted_legs
from analysis.protocol import Legs
from analysis.recording import Hint, Span

# A name, or None to have it classified; start_s; end_s; and the leg, if it is one leg's set.
Mark = tuple[str | None, float, float] | tuple[str | None, float, float, Side | str | None]

_SHORTEST_MARK_S = 0.1
_OVERHANG_S = 1.0  # a mark may be this much past the recording's ends, as a rounded time is


@dataclass(frozen=True)
class Located:
    sets: Sets
    name: str | None = None  # a person's word
    marked: Span | None = None
    sided: bool = False  # a person said which leg it is

    @property
    def span(self) -> Span:
        return self.marked or Span(self.sets[0].start_s, self.sets[-1].end_s)


def with_hints(
    activity: Activity, bouts: Sequence[Span], hints: Sequence[Hint], legs: Mapping[str, Legs]
) -> Activity:
    """The activity, knowing which leg works where the recording's hints say so."""
    if not any(hint.side for hint in hints):
        return activity
    return replace(activity, told=hinted_legs(activity, hints, _sets_in(activity, bouts), legs))


def find_drills(
    activity: Activity, bouts: Sequence[Span], joins_s: Sequence[float]
) -> list[Located]:
    return [Located(sets) for sets in pair_sets(activity, _sets_in(activity, bouts), joins_s)]


def marked_drills(
    activity: Activity,
    bouts: Sequence[Span],
    marks: Sequence[Mark],
    legs: Mapping[str, Legs],
) -> list[Located]:
    """A left set and a right set that are marked apart under one name become one drill."""
    drills: list[Located] = []
    for mark in sorted(marks, key=lambda mark: mark[1]):
        (name, start_s, end_s), side = mark[:3], side_of(mark)
        span, how = Span(start_s, end_s), legs.get(name or "", Legs.EITHER)
        sets = (
            one_legs_set(activity, span, side) if side else marked_sets(activity, span, bouts, how)
        )
        new = Located(sets, name, span, sided=side is not None)
        for at, earlier in enumerate(drills):
            if both := _joined(activity, earlier, new, how):
                whole = Span(earlier.span.start_s, max(end_s, earlier.span.end_s))
                drills[at] = Located(both, name, whole)
                break
        else:
            drills.append(new)
    return drills


def checked(mark: Mark, duration_s: float) -> Mark:
    """The mark within the recording. Raises InputError if it is not a stretch of it."""
    (name, start_s, end_s), side = mark[:3], side_of(mark)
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
    return (name, first_s, last_s, side) if side else (name, first_s, last_s)


def side_of(mark: Mark) -> Side | None:
    side = mark[3] if len(mark) == 4 else None
    if side not in (None, *Side):
        raise InputError(f"A set's leg is “left”, “right” or None, not “{side}”.")
    return Side(side) if side else None


def _sets_in(activity: Activity, bouts: Sequence[Span]) -> list[Span]:
    return [span for bout in bouts for span in split_bout(activity, bout)]


def _joined(activity: Activity, one: Located, other: Located, legs: Legs) -> Sets:
    """The two marks' sets as one drill's, or nothing if they are not a left and a right of it."""
    if one.name != other.name or len(one.sets) + len(other.sets) > 2:
        return ()
    marks, sides = (one, other), [each.sets[0].side for each in (one, other)]
    spans = [Span(each.sets[0].start_s, each.sets[0].end_s) for each in marks]
    if set(sides) == set(Side):
        same = one.name or ((one.sided or other.sided) and _alike(activity, spans, sides))
        return one.sets + other.sets if same else ()
    if legs is not Legs.ONE_AT_A_TIME or not activity.sensors:
        return ()
    for told, unclear in (marks, marks[::-1]):
        if told.sided and (side := told.sets[0].side) and unclear.sets[0].side is None:
            sets = told.sets + one_legs_set(activity, unclear.span, side.other)
            return sets if told is one else sets[::-1]
    return () if one.sided or other.sided else in_turn(activity, *spans)


def _alike(activity: Activity, spans: Sequence[Span], sides: Sequence[Side | None]) -> bool:
    """Whether a left and a right set that nobody has named can be of one drill."""
    if not all(map(activity.rows, Side)):
        return False
    told = replace(activity, told=tuple((x, y) for x, y in zip(spans, sides, strict=True) if y))
    one, other = (Stretch.of(told, span) for span in spans)
    return mismatch(one, other) < WORST_MATCH
