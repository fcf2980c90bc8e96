"""How far one screening resembles the last, which a test over several days must allow for."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from analysis.arrays import Floats, Ints

_FEWEST_DAYS = 6
_MOST_MEASURES = 6  # one athlete's measures are not independent, and count as so many at most
_DOUBT = 0.12  # the SD of one athlete's correlation around the expected


@dataclass(frozen=True)
class CarryOver:
    correlation: float = 0.0  # of one screening with the next
    decay: float = 0.9  # the share of that which is left with each further screening between

    def between(self, days: Ints) -> Floats:
        """The correlation matrix of these screenings, which are numbered in order."""
        lags = np.abs(days[:, None] - days)
        return np.where(lags, self.correlation * self.decay ** (lags - 1.0), 1.0)


# A slow drift, as in real repeat sessions, or a resemblance that soon fades.
_CHOICES = (
    *(CarryOver(tenths / 10, 0.9) for tenths in range(7)),
    *(CarryOver(tenths / 10, 0.55) for tenths in range(1, 6)),
)


def likeliest(deviations: Iterable[Floats], expected: CarryOver) -> CarryOver:
    """From tables of days x measures, each measure centred and in its own SDs; NaN if missing."""
    tables = [np.nan_to_num(each) for each in deviations if len(each) >= _FEWEST_DAYS]
    tables = [each for each in tables if each.any()]
    if not tables:
        return expected

    def cost(choice: CarryOver) -> float:
        surprise = ((choice.correlation - expected.correlation) / _DOUBT) ** 2
        surprise += 2 * (choice.decay != expected.decay) + 2 * (choice != expected)
        return surprise + sum(_deviance(each, choice) for each in tables)

    return min(_CHOICES, key=cost)


def _deviance(table: Floats, choice: CarryOver) -> float:
    days, measures = table.shape
    precision, log_determinant = _of_differences(days, choice)
    steps = np.diff(table, axis=0)
    squares = float((steps * (precision @ steps)).sum())
    return min(measures, _MOST_MEASURES) * float((days - 1) * np.log(squares) + log_determinant)


@lru_cache(maxsize=512)
def _of_differences(days: int, choice: CarryOver) -> tuple[Floats, float]:
    """Differences between days are free of the unknown usual."""
    covariance = np.diff(np.diff(choice.between(np.arange(days)), axis=0), axis=1)
    return np.linalg.inv(covariance), float(np.linalg.slogdet(covariance)[1])
