"""Values over time, laid out for SVG. Across is in %, so that text keeps its size at any width."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Self

from analysis.risk.usual import Range
from athletes.models import Athlete, Injury
from sessions.common.period import Period
from sessions.models.verdict import Standing

TOP, BOTTOM = 8, 96  # of the plot, in pixels
MARGIN = datetime.timedelta(days=2)
_TICKS = 4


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


@dataclass(frozen=True)
class Value:
    date: datetime.date
    number: float
    words: str
    address: str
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
    ) -> None:
        numbers = [*limits, *(each.number for each in values)]
        numbers += [usual.low, usual.high] if usual else []
        self.axis, self.low, self.high = axis, min(numbers), max(numbers)
        self.points = [
            Point(
                axis.x(each.date),
                self._y(each.number),
                each,
                is_outside=bool(usual and each.date >= usual_from and each.number not in usual),
            )
            for each in values
        ]
        self.line = " ".join(f"{each.x},{each.y}" for each in self.points)
        self.band = None
        if usual:
            top, bottom = self._y(usual.high), self._y(usual.low)
            self.band = Band(axis.x(usual_from), top, round(bottom - top, 1), self._y(usual.usual))

    def _y(self, number: float) -> float:
        share = (number - self.low) / (self.high - self.low) if self.high > self.low else 0.5
        return round(BOTTOM - share * (BOTTOM - TOP), 1)


def _day(date: datetime.date) -> str:
    return f"{date.day} {date:%b}"
