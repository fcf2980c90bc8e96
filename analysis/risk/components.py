"""Variance components: how much of the day-to-day variation each of its causes accounts for.

They are fitted by restricted maximum likelihood under a log-normal prior, so a few days move them
a little and many days move them a lot.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats, Ints, Mask

_FREE = 100.0  # a variance so large that the fit learns nothing from a shift common to all
_MOST_STEPS = 15
_LONGEST_STEP = 1.0
_CLOSE_ENOUGH = 0.01


@dataclass(frozen=True)
class Component:
    name: str
    variance: float  # of a log, as expected before any day is seen
    # How unsure that is, as SDs of its log. Components that name the same factor move together.
    doubts: Mapping[str, float]
    least: float  # the variance under which no run of steady days may take it


class Scatter(NamedTuple):
    """Some days' deviations from the usual, in the measures that all of those days have."""

    sharing: Floats  # components x measures x measures: 1 where two measures share a draw
    covariance: Floats
    freedom: float
    free_gain: bool  # a shift of all the measures at once is no variation
    among: Ints | None = None  # the places of its components, if the fit has others too


class Fit(NamedTuple):
    variances: Floats
    doubt: Floats  # the covariance of their logs

    def freedom(self, parts: Floats) -> float:
        """Satterthwaite's degrees of freedom for a variance with this part from each component."""
        shares = parts / parts.sum()
        return 2 / float(shares @ self.doubt @ shares)


def sharing(keys: Sequence[Hashable | None]) -> Mask:
    """Which measures have the same key. None is shared with nothing, not even itself."""
    codes = {key: code for code, key in enumerate(keys)}
    numbered = np.array([np.nan if key is None else codes[key] for key in keys])
    return np.asarray(numbered[:, None] == numbered)


def fit(components: Sequence[Component], scatters: Sequence[Scatter]) -> Fit:
    """The most probable variances, by Fisher scoring on their logs."""
    factors = list(dict.fromkeys(name for each in components for name in each.doubts))
    loadings = np.array([[each.doubts.get(name, 0) for name in factors] for each in components])
    precision = np.linalg.inv(loadings @ loadings.T)
    expected = np.log([each.variance for each in components])
    lowest = np.log([each.least for each in components])
    logs = np.maximum(expected, lowest)
    for _ in range(_MOST_STEPS):
        slope, information = precision @ (expected - logs), precision.copy()
        for scatter in scatters:
            own = np.arange(len(logs)) if scatter.among is None else scatter.among
            own_slope, own_information = _score(scatter, np.exp(logs[own]))
            slope[own] += own_slope
            information[np.ix_(own, own)] += own_information
        free = (logs > lowest) | (slope > 0)
        step = np.zeros_like(logs)
        step[free] = np.linalg.solve(information[np.ix_(free, free)], slope[free])
        logs = np.maximum(logs + step.clip(-_LONGEST_STEP, _LONGEST_STEP), lowest)
        if np.abs(step).max() < _CLOSE_ENOUGH:
            break
    return Fit(np.exp(logs), np.linalg.inv(information))


def _score(scatter: Scatter, variances: Floats) -> tuple[Floats, Floats]:
    """The slope of the log likelihood and the Fisher information, in the logs of the variances."""
    parts = variances[:, None, None] * scatter.sharing
    inverse = np.linalg.inv(parts.sum(axis=0) + _FREE * scatter.free_gain)
    misfit = inverse @ scatter.covariance @ inverse - inverse
    shares = inverse @ parts
    flat = (len(parts), -1)
    slope = parts.reshape(flat) @ misfit.ravel()
    information = shares.reshape(flat) @ shares.transpose(0, 2, 1).reshape(flat).T
    return scatter.freedom / 2 * slope, scatter.freedom / 2 * information
