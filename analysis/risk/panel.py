"""The log peaks of several drills as one table of days, and tests for a pattern of change in it.

A healthy day's peak is its usual value times four things: a gain common to the whole day, which
the tests are blind to; the sensor's placement, shared by all the day's drills; the effort of that
leg's set; and the muscle's own variation in that drill.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.risk.baseline import Comparison, Site
from analysis.risk.predictive import PRIOR_WEIGHT, Predictive, shrunk
from analysis.risk.variation import EFFORT_SD, peak_sd

# Table 7.1 does not say how much of its variance is placement. Peaks are weighted for the likely
# share, and the result is judged under whichever extreme makes it the more variable.
_LIKELY_SHARE = 0.7
_EXTREME_SHARES = (0.4, 1.0)
_BYSTANDER_REACH = 2.5  # SDs: a sensor on a resting muscle can jump for reasons of its own


class Panel:
    def __init__(self, comparisons: Sequence[Comparison]) -> None:
        self.columns: list[tuple[Comparison, Site]] = [
            (comparison, site) for comparison in comparisons for site in comparison.changes
        ]
        self.sds = np.array([peak_sd(site.muscle) for _, site in self.columns])
        self.loaded = np.array([each.loads(site) for each, site in self.columns], bool)
        self.today = np.array([each.peaks[site] for each, site in self.columns])
        self.past = np.array(
            [[day.get(site, np.nan) for day in each.daily_peaks] for each, site in self.columns]
        ).T
        seen = np.isfinite(self.past)
        self._counts = seen.sum(axis=0)
        averaging = seen / self._counts
        self._usual = np.nansum(self.past * averaging, axis=0)
        self._usual_error = averaging.T @ averaging  # the usual is itself a mean of a few days

    def test(self, pattern: Floats, spread: float) -> tuple[float, Floats]:
        """The chance of a healthy day moving so far along a pattern, and each column's part in it.

        The expected SD, `spread` times that of table 7.1, is corrected by the athlete's own days.
        """
        every = np.ones(len(pattern), bool)
        (parts,) = self._parts(pattern, self.today[None], every, 1 + self._usual_error)
        squares, freedom = self.scatter(pattern)
        healthy = Predictive(0, shrunk(squares, freedom, spread), PRIOR_WEIGHT + freedom)
        return healthy.chance_above(float(parts.sum())), parts

    def scatter(self, pattern: Floats) -> tuple[float, int]:
        """The past days' sum of squares along a pattern, and its degrees of freedom."""
        # A past day is part of the usual, and so lies nearer to it than a new one would.
        inflation = 1 + self._usual_error - 1 / self._counts - 1 / self._counts[:, None]
        scores = [
            score
            for use, days in self._days_by_columns
            if (pattern[use] < 0).any()
            for score in self._parts(pattern, days, use, inflation).sum(axis=1)
        ]
        if len(scores) < 2:
            return 0.0, 0
        return float(np.mean(np.square(scores))) * (len(scores) - 1), len(scores) - 1

    def _parts(self, pattern: Floats, days: Floats, use: Mask, inflation: Floats) -> Floats:
        """Days x the columns in use: each row sums to a standard score along the pattern."""
        likely, *extremes = (self._covariances * inflation)[:, use][:, :, use]
        weights = _weights(likely, pattern[use])
        changes = (days - self._usual)[:, use]
        if np.ptp(pattern[use]):
            changes -= np.median(changes, axis=1, keepdims=True)
        reach = np.where(self.loaded[use], np.inf, _BYSTANDER_REACH * np.sqrt(likely.diagonal()))
        sd = np.sqrt(max(weights @ covariance @ weights for covariance in extremes))
        return np.asarray(weights * changes.clip(-reach, reach) / sd)

    @cached_property
    def _days_by_columns(self) -> list[tuple[Mask, Floats]]:
        """The past days, grouped by the columns that they have and some other day has too."""
        usable = np.isfinite(self.past) & (self._counts > 1)
        kinds = {row.tobytes(): row for row in usable}.values()
        return [(use, self.past[(usable == use).all(axis=1)]) for use in kinds]

    @cached_property
    def _covariances(self) -> Floats:
        """For the likely share and the two extremes. Table 7.1 is each one's diagonal."""
        sensor = _same([site for _, site in self.columns])
        drill_set = _same([(each, site.side) for each, site in self.columns])
        effort = EFFORT_SD**2 * (drill_set & np.outer(self.loaded, self.loaded))
        table = np.outer(self.sds, self.sds)
        shares = (_LIKELY_SHARE, *_EXTREME_SHARES)
        matrices = [share * table * sensor + effort for share in shares]
        for matrix in matrices:
            np.fill_diagonal(matrix, self.sds**2)
        return np.array(matrices)


def _weights(covariance: Floats, pattern: Floats) -> Floats:
    """The most powerful weights for the pattern that sum to zero, so that one gain cancels.

    Where every sensor is a target there is nothing to set them against, and amplitude is taken as
    it comes.
    """
    along, common = np.linalg.solve(covariance, np.c_[pattern, np.ones(len(pattern))]).T
    return np.asarray(along - common * along.sum() / common.sum() if np.ptp(pattern) else along)


def _same(keys: Sequence[object]) -> Mask:
    codes = {key: code for code, key in enumerate(keys)}
    numbered = np.array([codes[key] for key in keys])
    return np.asarray(numbered[:, None] == numbered)
