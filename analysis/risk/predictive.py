"""Where the next healthy value will fall, knowing how few have been seen."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import copysign, sqrt
from statistics import fmean

from scipy.special import ndtri, stdtr, stdtrit

from analysis.risk.robust import without_wild

PRIOR_WEIGHT = 12  # the expected spread counts for as much as this many screenings of one's own

_SMALLEST_TAIL = 1e-300


@dataclass(frozen=True)
class Predictive:
    """A Student's t distribution."""

    centre: float
    scale: float
    freedom: float

    def distance(self, value: float) -> float:
        return (value - self.centre) / self.scale

    def chance_above(self, value: float) -> float:
        return float(stdtr(self.freedom, -self.distance(value)))

    def normal_score(self, value: float) -> float:
        """The standard normal deviate that is as rare as the value."""
        distance = self.distance(value)
        tail = max(float(stdtr(self.freedom, -abs(distance))), _SMALLEST_TAIL)
        return copysign(float(ndtri(tail)), distance)

    def interval(self, coverage: float) -> tuple[float, float]:
        reach = float(stdtrit(self.freedom, (1 + coverage) / 2)) * self.scale
        return self.centre - reach, self.centre + reach


def shrunk(
    squares: float, freedom: float, expected_sd: float, weight: float = PRIOR_WEIGHT
) -> float:
    """An SD between the expected one and that of a sum of squares with so many degrees."""
    return sqrt((weight * expected_sd**2 + squares) / (weight + freedom))


def predict(
    values: Sequence[float],
    expected_sd: float,
    weight: float = PRIOR_WEIGHT,
    *,
    robust: bool = True,
) -> Predictive:
    """From one value or more, with the variance shrunk toward the expected."""
    values = without_wild(values, expected_sd) if robust else values
    centre, count = fmean(values), len(values)
    sd = shrunk(sum((value - centre) ** 2 for value in values), count - 1, expected_sd, weight)
    return Predictive(centre, sd * sqrt(1 + 1 / count), weight + count - 1)
