"""The posterior of the mean of a few repetitions: a Normal model, integrated on a grid.

    value ~ Normal(mean, scale);  mean ~ Normal(m, 100 s);  scale ~ HalfCauchy(2 s)

m and s are the sample's mean and SD. The paper's prior on the mean is only s wide, which counts
the sample twice and makes the intervals too narrow.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.integrate import cumulative_trapezoid

from analysis.arrays import Floats

MASS = 0.94
FEWEST = 3  # values, for an interval at all
MEAN_PRIOR = 100.0  # in sample SDs
SCALE_PRIOR = 2.0
# In standard errors: fine in the middle, and reaching far into the heavy tails of a small sample.
_GRID = np.sinh(np.linspace(-6.5, 6.5, 801))
_SCALES = np.geomspace(0.02, 2000, 600)


class Interval(NamedTuple):
    low: float = np.nan
    high: float = np.nan


@dataclass(frozen=True, eq=False)
class Posterior:
    mean: float
    error: float  # the sample's standard error, which sets the grid's size
    cumulative: Floats  # the probability up to each of `places`

    @property
    def places(self) -> Floats:
        return self.mean + self.error * _GRID

    def hdi(self) -> Interval:
        """The narrowest interval that holds `MASS`. The density is symmetric, so it is central."""
        ends = np.interp([(1 - MASS) / 2, (1 + MASS) / 2], self.cumulative, self.places)
        return Interval(*ends.tolist())

    def less(self, other: "Posterior") -> "Posterior":
        """Of this mean less an independent one."""
        mean, error = self.mean - other.mean, float(np.hypot(self.error, other.error))
        # Summing over the narrower of the two keeps the sum smooth. Both are symmetric.
        narrow, wide = sorted((self, other), key=lambda each: each.error)
        middles = narrow.error * (_GRID[1:] + _GRID[:-1]) / 2
        below = np.interp(error * _GRID[:, None] - middles, wide.error * _GRID, wide.cumulative)
        return Posterior(mean, error, below @ np.diff(narrow.cumulative))


def posterior_of(values: Floats) -> Posterior | None:
    """None if too few of the values are known."""
    known = values[np.isfinite(values)]
    if len(known) < FEWEST:
        return None
    error = max(float(known.std(ddof=1) / np.sqrt(len(known))), 1e-9)
    return Posterior(float(known.mean()), error, standardised(len(known)))


@lru_cache(maxsize=64)
def standardised(
    count: int, mean_prior: float = MEAN_PRIOR, scale_prior: float = SCALE_PRIOR
) -> Floats:
    """The cumulative posterior for a sample of mean 0 and SD 1, which serves for every sample."""
    mean, scale = _GRID[:, None] / np.sqrt(count), _SCALES
    likelihood = -count * np.log(scale) - (count - 1 + count * mean**2) / (2 * scale**2)
    prior = -((mean / mean_prior) ** 2) / 2 - np.log1p((scale / scale_prior) ** 2)
    joint = likelihood + prior + np.log(scale)  # the scales are evenly spaced in their logarithm
    density = np.exp(joint - joint.max()).sum(axis=1)
    cumulative: Floats = cumulative_trapezoid(density, _GRID, initial=0)
    return cumulative / float(cumulative[-1])
