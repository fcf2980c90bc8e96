"""A recording's strokes, in the one shape that every kind of file is brought to."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.ndimage import median_filter

from analysis.arrays import Floats, Ints, Mask
from analysis.assessments.inputs import Part

LEFT, RIGHT = -1, 1
_SHORTEST_PAUSE_S = 2.0


@dataclass(frozen=True, eq=False)
class Curve:
    """What was pulled, sample by sample."""

    samples: Floats
    rate_hz: float

    def means(self, start_s: Floats, end_s: Floats) -> Floats:
        """Over each stretch of time, or NaN if over a tenth of it is missing."""
        known = np.isfinite(self.samples)
        edges_s = (np.arange(len(known) + 1) - 0.5) / self.rate_hz

        def total(values: Floats | Mask) -> Floats:
            running = np.concatenate([[0], np.cumsum(values)])
            sums: Floats = np.interp(end_s, edges_s, running) - np.interp(start_s, edges_s, running)
            return sums

        count = total(known)
        enough = count > 0.9 * (end_s - start_s) * self.rate_hz
        return total(np.where(known, self.samples, 0)) / np.where(enough, count, np.nan)


@dataclass(frozen=True, eq=False)
class Strokes:
    """Each array has a value a stroke, which is NaN where the file does not give it."""

    part: Part
    source: str  # such as "flywheel": results are compared only within one
    start_s: Floats  # the stroke's number, if the file has no times
    duration_s: Floats
    power_w: Floats
    side: Ints  # LEFT, RIGHT, or 0 if not known
    interval: Floats  # as the file numbers them
    peak_force_n: Floats
    boat_speed_m_s: Floats
    # Stands in for power, between the sides and against EMG, where power does not follow the pull.
    force_n: Floats | None = None
    curve: Curve | None = None  # of that force, or else of power
    drive_curves: Floats | None = None  # a row a stroke, over `CYCLE`
    drag_factor: float | None = None
    warnings: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.start_s)

    @property
    def is_timed(self) -> bool:
        return bool(np.isfinite(self.duration_s).any())

    @property
    def effort(self) -> Floats:
        return self.power_w if self.force_n is None else self.force_n

    @cached_property
    def idle_s(self) -> Floats:
        """The time without strokes before each one; 0 while they follow one another."""
        idle = np.diff(self.start_s) - self.duration_s[:-1]
        paused = idle > np.maximum(self.duration_s[:-1], self.duration_s[1:]) * 0.8
        return np.concatenate([[0], np.where(paused, idle, 0)])


def unknown(count: int) -> Floats:
    return np.full(count, np.nan)


def durations(start_s: Floats) -> Floats:
    """A stroke lasts until the next. One before a pause lasts as long as those around it."""
    steps = np.diff(start_s)
    if not len(steps):
        return unknown(len(start_s))
    usual = median_filter(steps, 9, mode="mirror")
    lengths = np.where(steps > np.maximum(2.5 * usual, _SHORTEST_PAUSE_S), usual, steps)
    return np.append(lengths, usual[-1])


def mean(values: Floats) -> float:
    """Of those that are known; NaN if none is."""
    known = values[np.isfinite(values)]
    return float(known.mean()) if len(known) else np.nan


def spread(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(known.std(ddof=1)) if len(known) > 2 else np.nan


def correlation(one: Floats, other: Floats) -> float:
    known = np.isfinite(one) & np.isfinite(other)
    one, other = one[known], other[known]
    if len(one) < 3 or any(x.std() <= 1e-6 * np.abs(x).max() for x in (one, other)):
        return np.nan
    return float(np.corrcoef(one, other)[0, 1])
