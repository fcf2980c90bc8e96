"""Values over time, laid out for SVG. Across is in %, so that text keeps its size at any width."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Self
from uuid import UUID

from django.urls import reverse

from analysis.risk.usual import Range
from athletes.models import Athlete, Injury
from sessions.common.period import Period
from sessions.models.verdict import Standing

HEIGHT, EDGE = 104, 8  # of a plot and its margins, in pixels
MARGIN = datetime.timedelta(days=2)
_TICKS, _MOST_MONDAYS, _MOST_WEEKS = 4, 7, 18


@dataclass(frozen=True)
class Mark:
    x: float
    words: str
    width: float = 0


@dataclass(frozen=True)
class Axis:
    """The dates that all of a page's charts share, with the athlete's matches and injuries."""

    start: datetime.date
    end: datetime.date
    matches: Sequence[Mark] = ()
    injuries: Sequence[Mark] = ()

    @classmethod
    def of(cls, athlete: Athlete, period: Period) -> Self:
        axis = cls.with_injuries(period.start, period.end, athlete.injuries.all())
        played = athlete.appearances.filter(match__date__range=(axis.start, axis.end))
        matches = [
            Mark(axis.x(each.match.date), f"{each.match}, {_day(each.match.date)}: {each}")
            for each in played.filter(minutes__gt=0).select_related("match")
        ]
        return replace(axis, matches=matches)

    @classmethod
    def with_injuries(
        cls, first: datetime.date, last: datetime.date, injuries: Iterable[Injury]
    ) -> Self:
        bare = cls(first - MARGIN, last + MARGIN)
        spells = [
            Mark(
                bare.x(each.date),
                f"Injury: {str(each).lower()}, {_day(each.date)}",
                round(bare.x(each.returned_on or bare.end) - bare.x(each.date), 2),
            )
            for each in injuries
            if each.date <= bare.end and (each.returned_on or bare.end) >= bare.start
        ]
        return replace(bare, injuries=spells)

    def x(self, date: datetime.date) -> float:
        return round(100 * min(max((date - self.start) / (self.end - self.start), 0), 1), 2)

    @property
    def ticks(self) -> list[Mark]:
        span = self.end - self.start
        dates = {self.start + span * (at + 0.5) / _TICKS for at in range(_TICKS)}
        return [Mark(self.x(date), _day(date)) for date in sorted(dates)]

    @property
    def calendar(self) -> list[Mark]:
        """For a wide chart: the firsts of months, or Mondays."""
        span = (self.end - self.start).days
        days = [self.start + datetime.timedelta(days=at) for at in range(1, span)]
        if span > _MOST_WEEKS * 7:
            return [Mark(self.x(each), f"{each:%b}") for each in days if each.day == 1]
        mondays = [Mark(self.x(each), _day(each)) for each in days if each.weekday() == 0]
        return mondays[:: 1 + len(mondays) // _MOST_MONDAYS] if len(mondays) > 1 else self.ticks


@dataclass(frozen=True)
class Value:
    date: datetime.date
    number: float
    words: str
    address: str = ""
    standing: Standing | None = None


@dataclass(frozen=True)
class Point:
    x: float
    y: float
    value: Value
    is_outside: bool

    @property
    def words(self) -> str:
        outside = ", outside the usual range" if self.is_outside else ""
        return f"{_day(self.value.date)} {self.value.date.year}: {self.value.words}{outside}"


@dataclass(frozen=True)
class Band:
    x: float
    top: float
    height: float
    usual: float

    @property
    def width(self) -> float:
        return round(100 - self.x, 2)


class Chart:
    def __init__(
        self,
        axis: Axis,
        values: Sequence[Value],
        usual: Range | None = None,
        usual_from: datetime.date = datetime.date.min,
        limits: Sequence[float] = (),
        height: int = HEIGHT,
    ) -> None:
        numbers = [*limits, *(each.number for each in values)]
        numbers += [usual.low, usual.high] if usual else []
        self.axis, self.low, self.high = axis, min(numbers), max(numbers)
        self.height = height
        self.points = [
            Point(
                axis.x(each.date),
                self.y(each.number),
                each,
                is_outside=bool(usual and each.date >= usual_from and each.number not in usual),
            )
            for each in values
        ]
        self.line = " ".join(f"{each.x},{each.y}" for each in self.points)
        self.band = None
        if usual:
            top, bottom = self.y(usual.high), self.y(usual.low)
            self.band = Band(axis.x(usual_from), top, round(bottom - top, 1), self.y(usual.usual))

    def y(self, number: float) -> float:
        share = (number - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        return round(self.height - EDGE - share * (self.height - 2 * EDGE), 1)


@lru_cache(1024)
def address_of(session: UUID) -> str:
    """Cached, as every lane of a timeline links to the same sessions."""
    return reverse("session", args=[session])


def _day(date: datetime.date) -> str:
    return f"{date.day} {date:%b}"
