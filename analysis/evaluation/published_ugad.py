"""UGAD exactly as the thesis has it (7.18 to 7.21). It is kept for comparison, and flags nobody."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri

from analysis.arrays import Floats
from analysis.risk.baseline import log_peaks
from analysis.risk.ugad import DRILL_FEATURES
from analysis.screening import Drill


@dataclass(frozen=True)
class Density:
    log_density: float
    squares: float  # the part of it that depends on the query: the sum of squared z-scores
    features: int

    def flags(self, false_alarm_rate: float) -> bool:
        """By the threshold that would give this rate if the fitted Gaussians were the true ones."""
        return bool(self.squares > chdtri(self.features, false_alarm_rate))


def published_ugad(drill: Drill, safe: Sequence[Drill]) -> Density:
    """One Gaussian for each feature, fitted to the safe drills by maximum likelihood."""
    query = _features(drill)
    past = [_features(each) for each in safe]
    columns = {key: [day[key] for day in past if key in day] for key in query}
    varied = [key for key, values in columns.items() if len(set(values)) > 1]
    variances: Floats = np.array([np.var(columns[key]) for key in varied])
    errors = np.array([query[key] - np.mean(columns[key]) for key in varied])
    squares = float((errors**2 / variances).sum())
    log_density = -(squares + float(np.log(2 * np.pi * variances).sum())) / 2
    return Density(log_density, squares, len(varied))


def _features(drill: Drill) -> dict[object, float]:
    values = {key: getattr(drill.metrics, key) for key in DRILL_FEATURES}
    features: dict[object, float] = {key: each for key, each in values.items() if each is not None}
    features.update((site, float(np.exp(peak))) for site, peak in log_peaks(drill).items())
    return features
