"""Heart rate and JT through the recording, and how far they move from where they began."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from analysis.arrays import Floats
from analysis.assessments.cardiac.measurement import STRETCH_S, Reading

RATE_SPAN_S = 10
START_S = 30  # the state index is a change from these first seconds
_JT_JUMP = 0.15  # from its neighbours, after allowing for the rate


@dataclass(frozen=True, eq=False)
class Course:
    """A value for each stretch that has a median beat."""

    times_s: Floats
    rr_s: Floats
    jt_s: Floats  # NaN where the T wave's end was not clear

    @property
    def heart_rate_bpm(self) -> Floats:
        return 60 / self.rr_s

    def at(self, times_s: Floats, values: Floats) -> Floats:
        """Between the stretches that have a value. NaN if none is near."""
        known = np.isfinite(values)
        if not known.any():
            return np.full(len(times_s), np.nan)
        near = np.abs(times_s[:, None] - self.times_s[known]).min(axis=1) <= STRETCH_S
        return np.where(near, np.interp(times_s, self.times_s[known], values[known]), np.nan)

    def state_index(self, *more: Floats) -> Floats:
        """The length of the change in RR, JT and any more, each in % of its value at the start."""
        state = np.array([self.rr_s, self.jt_s, *more])
        start = (self.times_s < START_S) & np.isfinite(state).all(axis=0)
        if not start.any() or self.times_s[-1] < START_S:
            return np.full(len(self.times_s), np.nan)
        change = state / state[:, start].mean(axis=1, keepdims=True) - 1
        return np.asarray(100 * np.linalg.norm(change, axis=0))


def course_of(reading: Reading) -> Course:
    rows = [(each.time_s, each.rr_s, each.jt_s) for each in reading.stretches]
    times_s, rr_s, jt_s = np.reshape(rows, (-1, 3)).T
    known = np.flatnonzero(np.isfinite(jt_s))
    if len(known) >= 5:  # JT changes slowly, so a jump is another wave taken for the T wave
        corrected = jt_s[known] / np.sqrt(rr_s[known])
        usual = ndimage.median_filter(corrected, 9, mode="reflect")
        jt_s[known[np.abs(corrected / usual - 1) > _JT_JUMP]] = np.nan
    return Course(times_s, rr_s, jt_s)


def heart_rates(reading: Reading) -> tuple[Floats, Floats]:
    """Times, and the rate over `RATE_SPAN_S` about each. NaN unless most of that was readable."""
    span_s = min(RATE_SPAN_S, reading.duration_s)
    step_s = max(1, reading.duration_s // 700)
    starts_s = np.arange(0, reading.duration_s - span_s + 1e-6, step_s)
    edges = np.searchsorted(reading.beats_s, [starts_s, starts_s + span_s])
    seconds, count = (
        np.diff(np.append(0, np.cumsum(each))[edges], axis=0)[0]
        for each in (np.nan_to_num(reading.rr_s), np.isfinite(reading.rr_s))
    )
    return starts_s + span_s / 2, 60 * count / np.where(seconds > 0.6 * span_s, seconds, np.nan)


def over_known(values: Floats, percentile: float) -> float:
    """NaN if no value is known."""
    known = values[np.isfinite(values)]
    return float(np.percentile(known, percentile)) if len(known) else np.nan
