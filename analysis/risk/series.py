"""An athlete's log measurements as a table of days, and estimates of a pattern of change in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import sqrt

import numpy as np

from analysis.arrays import Floats, Ints, Mask
from analysis.risk.carry_over import CarryOver, likeliest
from analysis.risk.components import Component, Fit, Scatter, fit
from analysis.risk.predictive import Predictive
from analysis.risk.robust import FEWEST, MAD_TO_SD, nan_mean, nan_median

_FITTED_DAYS = 60  # the latest: earlier ones add little but time
_WILD_SDS = 3.2
_OVERFIT, _FEW_MEASURES = 0.035, 8  # set so that six drills raise as many false alarms as one
_SAME_SENSOR = 0.5  # a correlation
_REFERENCE_REACH = 2.5  # SDs: a measure that is not under test can jump for reasons of its own
# The prior's doubt is there to let an unusual athlete's days be heard. Most athletes are usual, so
# taking all of it for error would raise fewer false alarms than were asked for, and miss more.
_SURENESS, _LEAST_FREEDOM = 2.0, 20.0


@dataclass(frozen=True, eq=False)
class Change:
    """How far some days have moved along a pattern. Sizes are logs, and a loss is positive."""

    series: "Series"
    loss: float
    healthy: Predictive  # of `loss`
    daily: Floats  # each day's own loss, in the SDs of one day
    day_sd: float
    baseline_size: int
    absolute: Floats  # each measure's change from its usual; NaN for those that took no part
    relative: Floats  # the same, less the change of the measures that are not under test
    highest: Floats  # of `relative`, on any one of the days
    loadings: Floats  # two changes of one series correlate by the dot product of these

    @property
    def score(self) -> float:
        return self.healthy.normal_score(self.loss)


@dataclass(frozen=True, eq=False)
class Series:
    values: Floats  # days x measures, oldest first; NaN where missing
    safe: Mask  # the days that make up the baseline
    components: Sequence[Component]
    sharing: Floats  # components x measures x measures
    expected_carry_over: CarryOver
    free_gain: bool  # one gain on all of a day's measures means nothing
    distinct: Mask | None = None  # the measures whose past is not a copy of another's

    def latest(self, pattern: Floats, count: int) -> Ints:
        """The last days that have one of the measures which the pattern lowers."""
        return np.flatnonzero(np.isfinite(self.values[:, pattern < 0]).any(axis=1))[-count:]

    def change(self, pattern: Floats, days: Ints, *, apart: bool = False) -> Change | None:
        """These days against the safe ones before them; None if no lowered measure has both.

        A pattern is -1 for the measures under test, 0 or more for those to set them against, and
        NaN for the rest. `apart` is for days that came too long after the baseline to resemble it.
        """
        baseline = self._baseline[: days[0]]
        use = np.isfinite(pattern + self.values[days].sum(axis=0))
        use &= np.isfinite(baseline).any(axis=0)
        tested = pattern[use] < 0
        if not tested.any():
            return None
        baseline, covariance = baseline[:, use], self.covariance[np.ix_(use, use)]
        in_time = self._time_weights(np.isfinite(baseline), days, apart)
        absolute = self.values[days][:, use] + np.nansum(in_time[: days[0]] * baseline, axis=0)
        cancelling = self.free_gain and not tested.all()
        gain = np.median(absolute[:, ~tested], axis=1, keepdims=True) if cancelling else 0.0
        sds = np.sqrt(covariance.diagonal())
        # A measure that is there to cancel a tested one's placement must do so in full.
        cancels = (covariance / np.outer(sds, sds))[tested].max(axis=0) > _SAME_SENSOR
        reach = np.where(cancels, np.inf, _REFERENCE_REACH * sds)
        weights = _weights(covariance, pattern[use], cancelling)
        losses = (absolute - gain).clip(-reach, reach) @ weights

        coefficients = np.zeros(self.values.shape)
        coefficients[:, use] = in_time * weights
        loadings = self._time_root.T @ coefficients @ self._root
        sd = float(np.linalg.norm(loadings))
        parts = self._fit.variances * (self.sharing[:, use][:, :, use] @ weights @ weights)
        freedom = max(_SURENESS * self._fit.freedom(parts), _LEAST_FREEDOM)
        day_sd = sqrt(parts.sum())
        changes = np.full((3, len(use)), np.nan)
        relative = absolute - gain
        changes[:, use] = absolute.mean(axis=0), relative.mean(axis=0), relative.max(axis=0)
        return Change(
            series=self,
            loss=float(losses.mean()),
            healthy=Predictive(0, sd * self._overfit, freedom),
            daily=losses / day_sd,
            day_sd=day_sd,
            baseline_size=int(
                np.isfinite(self._safe_values[: days[0], use][:, tested]).any(1).sum()
            ),
            absolute=changes[0],
            relative=changes[1],
            highest=changes[2],
            loadings=loadings.ravel() / sd,
        )

    @cached_property
    def covariance(self) -> Floats:
        """Of the measures on one healthy day."""
        return np.tensordot(self._fit.variances, self.sharing, 1)

    @cached_property
    def deviations(self) -> Floats:
        """The latest safe days less the usual, in expected SDs."""
        recent = self._baseline[np.isfinite(self._baseline).any(axis=1)][-_FITTED_DAYS:]
        counted = np.isfinite(recent).sum(axis=0) > 1
        if self.distinct is not None:
            counted &= self.distinct
        return np.where(counted, recent - nan_mean(recent, 0), np.nan) / self._expected_sds

    def scatters(self, carry_over: CarryOver) -> list[Scatter]:
        """The latest safe days, grouped by the measures that they have."""
        days, seen = len(self.deviations), np.isfinite(self.deviations)
        if not seen.any():
            return []
        # Days lie nearer to their own mean than to the true one, the more so if they are alike.
        centred = (np.eye(days) - 1 / days) @ carry_over.between(np.arange(days))
        freedom = centred.trace() ** 2 / (centred @ centred).trace()
        counts = seen.sum(axis=0).clip(min=2)
        inflation = counts / (counts - 1) * (days - 1) / centred.trace()
        deviations = self.deviations * self._expected_sds * np.sqrt(inflation)
        scatters = []
        for use in {row.tobytes(): row for row in seen if row.any()}.values():
            own = deviations[(seen == use).all(axis=1)][:, use]
            sharing, share = self.sharing[:, use][:, :, use], len(own) / days
            scatters.append(
                Scatter(sharing, own.T @ own / len(own), share * freedom, self._has_gains)
            )
        return scatters

    @cached_property
    def _overfit(self) -> float:
        """Weights that are fitted to many measures on few days look steadier than they are."""
        days, measures = self.deviations.shape
        return sqrt(1 + _OVERFIT * max(measures - _FEW_MEASURES, 0) / max(days - 1, 4) ** 2)

    @property
    def _has_gains(self) -> bool:
        return self.free_gain and self.values.shape[1] >= FEWEST

    @cached_property
    def _safe_values(self) -> Floats:
        return np.where(self.safe[:, None], self.values, np.nan)

    @cached_property
    def _expected_sds(self) -> Floats:
        variances = np.array([each.variance for each in self.components])
        return np.asarray(np.sqrt(variances @ self.sharing.diagonal(axis1=1, axis2=2)))

    @cached_property
    def _baseline(self) -> Floats:
        """The safe days at one gain, without their wild values (Tukey's median polish)."""
        values = self._safe_values
        for _ in range(2 * self._has_gains):
            gains = nan_median(values - nan_median(values, 0), 1)
            values = values - (gains - nan_median(gains, 0))[:, None]
        sizes = np.abs(values - nan_median(values, 0)) / self._expected_sds
        sizes[:, np.isfinite(values).sum(axis=0) < FEWEST] = np.nan
        # A measure that always jumps about is unsteady, and none of its days is wild.
        scale = np.fmax(MAD_TO_SD * nan_median(sizes, 0), 1)
        return np.where(sizes > _WILD_SDS * scale, np.nan, values)

    @cached_property
    def _carry_over(self) -> CarryOver:
        return likeliest([self.deviations], self.expected_carry_over)

    @cached_property
    def _fit(self) -> Fit:
        return fit(self.components, self.scatters(self._carry_over))

    @cached_property
    def _root(self) -> Floats:
        return np.linalg.cholesky(self.covariance)

    @cached_property
    def _time(self) -> Floats:
        """The correlation of the days. One with none of these measures takes up no time."""
        has_any = np.isfinite(self.values).any(axis=1)
        matrix = self._carry_over.between(has_any.cumsum()) * np.outer(has_any, has_any)
        np.fill_diagonal(matrix, 1)
        return matrix

    @cached_property
    def _time_root(self) -> Floats:
        return np.linalg.cholesky(self._time)

    def _time_weights(self, seen: Mask, days: Ints, apart: bool) -> Floats:
        """Days x measures: the mean of `days`, less its best prediction from the baseline."""
        weights = np.zeros((len(self.values), seen.shape[1]))
        weights[days] = 1 / len(days)
        for own in {column.tobytes(): column for column in seen.T}.values():
            before = np.flatnonzero(own)
            likeness = self._time[np.ix_(before, days)].mean(axis=1) * (not apart)
            both = np.c_[likeness, np.ones(len(before))]
            near, even = np.linalg.solve(self._time[np.ix_(before, before)], both).T
            usual = near + even * (1 - near.sum()) / even.sum()
            weights[np.ix_(before, (own == seen.T).all(axis=1))] = -usual[:, None]
        return weights


def _weights(covariance: Floats, pattern: Floats, cancelling: bool) -> Floats:
    """The least-squares estimate of the pattern's size. Weights that sum to zero cancel a gain."""
    along, common = np.linalg.solve(covariance, np.c_[pattern, np.ones(len(pattern))]).T
    if cancelling:
        along = along - common * along.sum() / common.sum()
    return np.asarray(along / (along @ pattern))
