"""Values over time, as fractions of a chart's width and height for its template to draw."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.dateformat import format as format_date

from analysis.risk.usual import Range

_SHORTEST = datetime.timedelta(weeks=4)


class Point(NamedTuple):
    date: datetime.date
    value: float
    level: str | None = None
    interval: tuple[float, float] | None = None


@dataclass(frozen=True)
class Timeline:
    """The axis that all of a report's charts share."""

    first: datetime.date
    last: datetime.date
    injuries: Sequence[datetime.date] = ()

    @classmethod
    def up_to(
        cls, last: datetime.date, dates: Iterable[datetime.date], injuries: Iterable[datetime.date]
    ) -> "Timeline":
        first = min([*dates, last - _SHORTEST])
        return cls(first, last, [each for each in injuries if first <= each <= last])

    def chart(
        self,
        title: str,
        points: Sequence[Point],
        *,
        usual: Range | None = None,
        covering: Sequence[float] = (),
        decimals: int = 0,
        margin: float | None = None,
    ) -> dict[str, object]:
        """The scale takes in the points, the usual range and the values of `covering`.

        All that is under `margin` is shaded.
        """
        band = (usual.low, usual.high) if usual else ()
        values = [*(point.value for point in points), *band, *covering] or [0.0]
        low, high = min(values), max(max(values), min(values) + 10**-decimals)

        def y(value: float) -> float:
            return (value - low) / (high - low)

        return {
            "title": title,
            "points": [(self._x(each.date), y(each.value), each.level) for each in points],
            "band": [y(edge) for edge in band],
            "intervals": [(self._x(x.date), *map(y, x.interval)) for x in points if x.interval],
            "margin": None if margin is None else y(margin),
            "zero": y(0) if low < 0 < high else None,
            "injuries": [self._x(date) for date in self.injuries],
            "values": [f"{value:z.{decimals}f}" for value in (low, high)],
            "dates": [format_date(date, "j M y") for date in (self.first, self.last)],
        }

    def _x(self, date: datetime.date) -> float:
        return (date - self.first) / (self.last - self.first)
