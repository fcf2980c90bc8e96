"""The editor's list of drills: what staff marked, beside what the models found."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace

from analysis import Drill, Side
from sessions.models import Session
from sessions.models.review import Mark
from sessions.screenings.review.marks import drafted, position_of


@dataclass(frozen=True)
class Line:
    name: str | None
    start_s: float
    end_s: float
    position: int | None = None  # among the session's drills; None until it has been measured
    guess: str | None = None
    candidates: tuple[tuple[str, float], ...] = ()
    side: Side | None = None
    measured_sides: tuple[Side | None, ...] = ()  # of its sets, in time order


@dataclass(frozen=True)
class Sheet:
    revision: int
    author: str | None
    saved_at: datetime.datetime | None
    can_undo: bool
    automatic: bool  # the models found these drills, and nobody has changed them
    measured: bool  # the session's result follows this revision
    duration_s: float | None
    drills: tuple[Line, ...]


def sheet_of(session: Session) -> Sheet:
    review, result = session.reviews.first(), getattr(session, "result", None)
    revision = review.revision if review else 0
    measured = result is not None and result.revision == revision and not session.is_pending
    drills = result.screening().drills if result and measured else ()
    marks = review.marks_on(session.survey) if review else None
    return Sheet(
        revision=revision,
        author=review.author.email if review and review.author else None,
        saved_at=review.created_at if review else None,
        can_undo=review is not None and review.undoes_to is not None,
        automatic=marks is None,
        measured=measured,
        duration_s=result.outline.duration_s if result else None,
        drills=tuple(_line(mark, drills) for mark in (drafted(drills) if marks is None else marks)),
    )


def _line(mark: Mark, drills: Sequence[Drill]) -> Line:
    at = position_of(mark, drills)
    line = Line(mark.name, mark.start_s, mark.end_s, at, side=mark.side)
    if at is None:
        return line
    drill = drills[at]
    inside = (x for x in drill.sets if mark.start_s <= (x.start_s + x.end_s) / 2 <= mark.end_s)
    line = replace(line, measured_sides=tuple(dict.fromkeys(each.side for each in inside)))
    return line if mark.name else replace(line, guess=drill.name, candidates=drill.candidates)
