"""The thesis's figure 7.3 for a squad, laid out in % of the plot's width and height."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

from sessions.dashboard.pairs import Pair

THESIS_LINE = 1.0  # the recruitment anomaly, in %, over which its three injured players lay
_ANOMALY_TICKS = (0, 0.25, 1, 2, 4, 8, 15, 30, 60, 100)
_NAMED_FROM = 10  # % of force imbalance: the thesis's uninjured players reached no further
_LABEL_WIDTH, _LABEL_HEIGHT = 12, 4


@dataclass(frozen=True)
class Dot:
    x: float
    y: float
    pair: Pair
    is_named: bool

    @property
    def is_far_right(self) -> bool:
        return self.x > 100 - 2 * _LABEL_WIDTH


class Scatter:
    def __init__(self, pairs: Sequence[Pair]) -> None:
        points = [
            (each.anomaly, each.imbalance, each)
            for each in pairs
            if each.anomaly is not None and each.imbalance is not None
        ]
        most = max([2 * THESIS_LINE, *(anomaly for anomaly, _, _ in points)])
        self._widest = next((each for each in _ANOMALY_TICKS if each >= most), most)
        highest = max([_NAMED_FROM, *(imbalance for _, imbalance, _ in points)])
        step = 5 if highest < 30 else 10
        self._tallest = step * (1 + int(highest // step))
        self.across = [(self._x(x), f"{x:g}") for x in _ANOMALY_TICKS if x <= self._widest]
        self.up = [(self._y(each), each) for each in range(0, self._tallest + 1, step)]
        self.line = self._x(THESIS_LINE)
        self.dots: list[Dot] = []
        for anomaly, imbalance, pair in points:
            x, y = self._x(anomaly), self._y(imbalance)
            stands_out = anomaly > THESIS_LINE or imbalance > _NAMED_FROM or bool(pair.injury)
            self.dots.append(Dot(x, y, pair, stands_out and self._has_room(x, y)))

    def _has_room(self, x: float, y: float) -> bool:
        named = (each for each in self.dots if each.is_named)
        return all(abs(at.x - x) > _LABEL_WIDTH or abs(at.y - y) > _LABEL_HEIGHT for at in named)

    def _x(self, anomaly: float) -> float:
        """By the square root, as most athletes lie near 0 and a few lie far from it."""
        return round(100 * sqrt(max(anomaly, 0) / self._widest), 2)

    def _y(self, imbalance: float) -> float:
        return round(100 * (1 - imbalance / self._tallest), 2)
