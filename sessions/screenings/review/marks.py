"""Converting between a result's drills and the marks that staff edit."""

from collections.abc import Sequence

from analysis import Drill
from sessions.models.review import Mark


def drafted(drills: Sequence[Drill]) -> tuple[Mark, ...]:
    """Marks for drills as they were found. The names are the models', so the marks have none.

    A drill gets a mark for each set when another drill lies between its left set and its right.
    """
    marks = []
    for drill in drills:
        others = (x for other in drills if other is not drill for x in other.sets)
        interrupted = any(drill.start_s < (x.start_s + x.end_s) / 2 < drill.end_s for x in others)
        spans = [(x.start_s, x.end_s) for x in drill.sets]
        for start_s, end_s in spans if interrupted else [(drill.start_s, drill.end_s)]:
            marks.append(Mark(None, round(start_s, 3), round(end_s, 3)))
    return tuple(sorted(marks, key=lambda mark: mark.start_s))


def position_of(mark: Mark, drills: Sequence[Drill]) -> int | None:
    """Which of the drills the mark became."""
    shared_s = [
        sum(max(0, min(x.end_s, mark.end_s) - max(x.start_s, mark.start_s)) for x in drill.sets)
        for drill in drills
    ]
    return shared_s.index(max(shared_s)) if any(shared_s) else None


def confirmed(marks: Sequence[Mark], drills: Sequence[Drill]) -> set[int]:
    """The positions of the drills whose name a person gave."""
    named = ((mark.name, position_of(mark, drills)) for mark in marks if mark.name)
    return {at for name, at in named if at is not None and drills[at].name == name}
