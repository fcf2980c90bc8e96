"""One force test of both legs, as a series of days."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats, Mask
from analysis.risk.carry_over import CarryOver
from analysis.risk.components import Component
from analysis.risk.robust import FEWEST, nan_median
from analysis.risk.series import Series
from analysis.risk.variation import Variation
from analysis.screening import History, Screening, SetAside, screenings_of

# SDs of a log force between weeks: each leg's own, and what the two share. Published figures are
# 4 to 6% for the hamstrings and 9 to 12% for the soleus.
FORCE_SDS = {
    Group.HAMSTRING: (0.05, 0.04),
    Group.ADDUCTOR: (0.05, 0.04),
    Group.SOLEUS: (0.08, 0.06),
}
TOO_HIGH = 1.75  # times the usual: a slip of the finger, another unit, or both legs summed


@dataclass(frozen=True, eq=False)
class Strength:
    test: str
    group: Group
    days: History  # today last
    variation: Variation

    @cached_property
    def series(self) -> Series:
        """Its two measures are the left leg and the right."""
        components = [
            Component(name, self.variation.variances.get(name, sd**2), doubts, least=0.3 * sd**2)
            for part, sd in zip(("leg", "both legs"), FORCE_SDS[self.group], strict=True)
            for name in [f"force, {self.group}, {part}"]
            for doubts in [{f"force, {self.group}": 0.3, name: 0.2}]
        ]
        return Series(
            values=np.where(self._times_usual > TOO_HIGH, np.nan, np.log(self._forces)),
            safe=self._safe,
            components=components,
            sharing=np.array([np.eye(2), np.ones((2, 2))]),
            expected_carry_over=CarryOver(),
            free_gain=False,
        )

    @property
    def unit(self) -> str:
        forces = (each for day in screenings_of(self.days) for each in day.forces)
        return next(each.unit for each in forces if each.name == self.test)

    @property
    def size(self) -> int:
        """The safe screenings that have the test, on a leg that was tested on the last day."""
        seen = np.isfinite(self._forces)
        return int((seen & seen[-1])[self._safe].any(axis=1).sum())

    @property
    def too_high(self) -> dict[Side, float]:
        """The last day's legs that were left out of `series`, as multiples of their usual."""
        legs = zip(Side, self._times_usual[-1].tolist(), strict=True)
        return {side: times for side, times in legs if times > TOO_HIGH}

    @cached_property
    def _forces(self) -> Floats:
        return np.array([[self._best(day, side) for side in Side] for day in self.days])

    @cached_property
    def _safe(self) -> Mask:
        return np.array([not isinstance(day, SetAside) for day in self.days])

    @cached_property
    def _times_usual(self) -> Floats:
        """For the days outside the baseline, which has its own guard against wild values."""
        past = self._forces[self._safe]
        usual = np.where(np.isfinite(past).sum(axis=0) >= FEWEST, nan_median(past, 0), np.nan)
        return np.where(self._safe[:, None], np.nan, self._forces / usual)

    def _best(self, day: Screening | SetAside, side: Side) -> float:
        forces = (day.screening if isinstance(day, SetAside) else day).forces
        own = (x.of(side) for x in forces if (x.name, x.group) == (self.test, self.group))
        return max(filter(None, own), default=np.nan)


def strengths(today: Screening, history: History, variation: Variation) -> list[Strength]:
    """One for each of today's tests. Of several attempts at a test, each leg's best counts."""
    tests = sorted({(each.name, each.group) for each in today.forces})
    return [Strength(*each, [*history, SetAside(today)], variation) for each in tests]
