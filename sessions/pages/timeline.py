"""Where things stand on a session's timeline, in % of its width."""

from dataclasses import dataclass

from analysis.screening import DrillSet
from sessions.pages.drills import DrillCard

TICK_STEPS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1200, 1800, 3600)
MOST_TICKS = 7


@dataclass(frozen=True)
class Mark:
    card: DrillCard
    part: DrillSet
    x: float
    width: float

    @property
    def middle(self) -> float:
        return self.x + self.width / 2


@dataclass(frozen=True)
class Timeline:
    duration_s: float
    overview: tuple[int, ...]
    cards: list[DrillCard]

    @property
    def marks(self) -> list[Mark]:
        """One for each set, since another drill may lie between the left set and the right."""
        return [
            Mark(card, part, self._x(part.start_s), self._x(part.end_s - part.start_s))
            for card in self.cards
            for part in card.drill.sets
        ]

    @property
    def ticks(self) -> list[tuple[int, float]]:
        fitting = (step for step in TICK_STEPS_S if self.duration_s / step <= MOST_TICKS)
        step = next(fitting, TICK_STEPS_S[-1])
        last_s = int(self.duration_s * 0.92)  # leaves room for the last label
        return [(second, self._x(second)) for second in range(0, last_s + 1, step)]

    def _x(self, seconds: float) -> float:
        return round(100 * seconds / self.duration_s, 3)
