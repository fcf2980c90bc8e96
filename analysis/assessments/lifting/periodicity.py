"""How closely power repeats itself. Power is weight x velocity, so the load is not needed."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.lifting.repetitions import Repetition

LAGS = np.linspace(0, 1.5, 151)  # in repetitions
_STEPS = 100  # to a repetition, as in `LAGS`


def autocorrelation(height: Floats, repetitions: Sequence[Repetition]) -> Floats:
    """Pearson's r between the set's power and itself, at each of `LAGS`."""
    found = np.full(len(LAGS), np.nan)
    if len(repetitions) < 3:
        return found
    period = np.median(np.diff([each.up.first for each in repetitions]))
    frames = np.arange(repetitions[0].whole.first, repetitions[-1].up.last, period / _STEPS)
    power = np.interp(frames, np.arange(len(height)), np.gradient(height))
    for lag in range(min(len(LAGS), len(power))):
        pairs = np.array([power[lag:], power[: len(power) - lag]])
        pairs = pairs[:, np.isfinite(pairs).all(axis=0)]
        if pairs.shape[1] >= _STEPS / 2 and pairs.std(axis=1).all():
            found[lag] = np.corrcoef(pairs)[0, 1]
    return found


def periodicity(correlations: Floats) -> float:
    """The best correlation about one repetition later."""
    return float(np.fmax.reduce(correlations[LAGS >= 0.5]))
