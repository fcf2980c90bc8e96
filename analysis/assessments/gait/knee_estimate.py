"""The knee angle from EMG alone: learnt on three quarters of a walk, and tried on the last."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from analysis.arrays import Floats, Ints
from analysis.assessments.curves import smoothed
from analysis.assessments.emg import Emg
from analysis.assessments.gait.knee import flexion
from analysis.assessments.inputs import Trace
from analysis.signals import RATE_HZ

STEPS_HZ = 100
LEAST_S = 5
_MOST_S = 120
_HISTORY = np.arange(0, 101, 5)  # steps back: about a stride, which tells one phase from another
_PAPERS_HISTORY = np.arange(3)
_MARGIN = 10  # steps before the last quarter, which the filters mix with it
_MOST_ROWS = 1500
_RIDGE = 0.1


class Estimate(NamedTuple):
    """Over the last quarter."""

    time_s: Floats
    measured: Floats
    estimated: Floats
    by_paper: Floats | None
    mean: float  # of the quarters learnt from

    def error(self, guess: Floats | float) -> float:
        return float(np.sqrt(np.mean(np.square(guess - self.measured))))


def estimate(muscles: Sequence[Emg], knee: Trace, published_too: bool = False) -> Estimate | None:
    """None if too little of the walk has every signal."""
    rate_hz, step = knee.known_rate_hz, RATE_HZ // STEPS_HZ
    seconds = min(len(muscles[0].samples) / RATE_HZ, len(knee.samples) / rate_hz, _MOST_S)
    time_s = np.arange(int(seconds * STEPS_HZ)) / STEPS_HZ
    angle = np.interp(time_s * rate_hz, np.arange(len(knee.samples)), flexion(knee))
    kept = slice(0, len(time_s) * step, step)
    envelopes = np.column_stack([smoothed(np.abs(x.samples), RATE_HZ, 6)[kept] for x in muscles])
    rows = np.flatnonzero(np.isfinite(angle) & ~np.any([x.lost[kept] for x in muscles], axis=0))
    if len(rows) < LEAST_S * STEPS_HZ:
        return None
    split = len(rows) * 3 // 4
    taught, tried = rows[: split - _MARGIN], rows[split:]
    return Estimate(
        time_s[tried],
        angle[tried],
        _from_a_stride(envelopes, taught, angle[taught], tried),
        _as_published(envelopes, taught, angle[taught], tried) if published_too else None,
        float(angle[taught].mean()),
    )


def _from_a_stride(envelopes: Floats, taught: Ints, angle: Floats, tried: Ints) -> Floats:
    """Kernel ridge regression on the last second's log envelopes.

    It is solved here because importing scikit-learn takes longer than the fit.
    """
    logs = np.log(np.maximum(envelopes, 0) + 0.1 * np.abs(envelopes[taught]).mean(axis=0) + 1e-12)
    logs = (logs - logs[taught].mean(axis=0)) / (logs[taught].std(axis=0) + 1e-12)
    thinned = slice(None, None, max(2, -(-len(taught) // _MOST_ROWS)))
    known, asked = (_with_history(logs, rows, _HISTORY) for rows in (taught[thinned], tried))

    def likeness(rows: Floats) -> Floats:
        return np.asarray(np.exp(-0.5 * cdist(rows, known, "sqeuclidean") / known.shape[1]))

    ridged = likeness(known) + _RIDGE * np.eye(len(known))
    weights = linalg.solve(ridged, angle[thinned] - angle.mean(), assume_a="pos")
    return np.asarray(likeness(asked) @ weights + angle.mean())


def _as_published(envelopes: Floats, taught: Ints, angle: Floats, tried: Ints) -> Floats:
    """The last three steps, turned by PCA, into 50 trees with leaves of 5."""
    from sklearn.decomposition import PCA
    from sklearn.ensemble import RandomForestRegressor

    known, asked = (_with_history(envelopes, rows, _PAPERS_HISTORY) for rows in (taught, tried))
    turn = PCA(svd_solver="full").fit(known)
    # Trees take values closer than 1e-7 for equal, and the last components can be that small.
    size = known.std() or 1
    forest = RandomForestRegressor(
        50, min_samples_leaf=5, max_features=min(5, known.shape[1]), random_state=0
    )
    forest.fit(turn.transform(known) / size, angle)
    return np.asarray(forest.predict(turn.transform(asked) / size))


def _with_history(values: Floats, rows: Ints, back: Ints) -> Floats:
    return np.reshape(values[np.maximum(rows[:, None] - back, 0)], (len(rows), -1))
