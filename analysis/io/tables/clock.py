"""The sampling rate, and the rows that are missing, from a column of times.

Times are rounded, jittered or stamped a packet at a time, so no single step tells the rate. A long
step is a gap only if the times after it stay late.
"""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints

_NEIGHBOURS = 8
_MOST_PAUSES = 20
_LONGEST_JUMP = 2**36  # samples: years, and yet no sum of them overflows


@dataclass(frozen=True, eq=False)
class Clock:
    step: float  # between samples, in the unit of the times
    error: float  # how far the step may be out, as a fraction of it
    start: float
    places: Ints | None = None  # of each row among evenly spaced samples, if rows are missing
    restarts: int = 0

    def rate_hz(self, unit_s: float) -> float:
        """The roundest rate that the times allow."""
        exact = 1 / (self.step * unit_s)
        rounded = (round(exact, digits) for digits in range(-2, 7))
        return next((each for each in rounded if abs(each / exact - 1) <= self.error), exact)


def fit_clock(times: Floats) -> Clock | None:
    """None if the times do not run forward."""
    times = times.astype(np.float64, copy=False)
    if len(times) < 2:
        return None
    steps = np.diff(times)
    if 0 < steps.max() < 1.001 * steps.min():
        span = times[-1] - times[0]
        return Clock(span / len(steps), np.ptp(steps) / span + 1e-9, times[0])
    rows = _telling_rows(times)
    if len(rows) < 2 or np.count_nonzero(steps < 0) > 0.2 * len(steps):
        return None
    stamps = times[rows] - times[rows[0]]
    step = _usual_step(rows, stamps)
    if not 0 < step < np.inf:
        return None
    breaks = _breaks(stamps / step - rows)
    step, error = _fit(rows, stamps, breaks) or (step, 0.0)
    missing = np.round(np.diff(stamps)[breaks] / step - np.diff(rows)[breaks])
    restarts = int(np.count_nonzero(np.diff(stamps)[breaks] < 0))
    start = times[rows[0]] - rows[0] * step
    if not (missing > 0).any():
        return Clock(step, error, start, None, restarts)
    skipped = np.zeros(len(times), np.int64)
    skipped[rows[breaks + 1]] = missing.clip(0, _LONGEST_JUMP)
    return Clock(step, error, start, np.arange(len(times)) + skipped.cumsum(), restarts)


def unwrapped(times_s: Floats) -> Floats:
    """Times of day that run on past the hour, noon or midnight at which they start again."""
    steps = np.diff(times_s, prepend=times_s[:1])
    turns = np.zeros(len(times_s))
    for period_s in (3600, 43_200, 86_400):
        turns[np.abs(steps + period_s) < 60] = period_s
    running: Floats = times_s + turns.cumsum()
    return running


def _telling_rows(times: Floats) -> Ints:
    """The rows at which the time moves on, less any that stand out of order."""
    rows: Ints = np.flatnonzero(np.isfinite(times))
    moved = np.diff(times[rows], prepend=np.nan) != 0
    if len(rows) > 2 and not moved[1] and np.count_nonzero(moved) > 2:
        moved[0] = False  # the first stamp of a coarse clock covers only part of a tick
    rows = rows[moved]
    falls = np.flatnonzero(np.diff(times[rows]) < 0)
    return np.delete(rows, np.r_[falls, falls + 1])


def _usual_step(rows: Ints, stamps: Floats) -> float:
    """A first estimate of the step, which neither rounding nor lost rows lead far astray."""
    steps = np.diff(stamps) / np.diff(rows)
    commonest = float(np.median(steps))
    long = np.flatnonzero(steps > 1.5 * commonest)
    is_steady = np.mean(np.abs(steps - commonest) < 0.02 * commonest) > 0.7
    if (
        is_steady
        and len(long) > 4
        and np.median(steps[long]) < 4 * commonest
        and not _is_regular(long)
    ):
        return commonest
    lag = min(100, max(1, len(rows) // 8))
    return float(np.median((stamps[lag:] - stamps[:-lag]) / (rows[lag:] - rows[:-lag])))


def _breaks(lateness: Floats) -> Ints:
    """The steps across which lateness, in samples, shifts for good."""
    jumps = np.diff(lateness)
    suspects = np.flatnonzero(np.abs(jumps) > 0.5)
    around = np.arange(_NEIGHBOURS)
    before = lateness.take(suspects[:, None] - around, mode="clip")
    after = lateness.take(suspects[:, None] + 1 + around, mode="clip")
    later = after.min(axis=1) - before.max(axis=1) > 0.5
    earlier = before.min(axis=1) - after.max(axis=1) > 0.5
    # Where most steps jump, the clock itself is unsteady, and only far larger jumps mean anything.
    unsteadiness = 4 * np.percentile(np.abs(jumps), 75)
    lasting = (later | earlier) & (np.abs(jumps[suspects]) > unsteadiness)
    breaks: Ints = suspects[lasting]
    if len(breaks) > _MOST_PAUSES and np.median(jumps) < -0.5:
        return breaks[:0]  # packets stamped as they arrive: each jump is made up for afterwards
    slight = jumps[breaks] < 1.5
    return breaks[~slight] if _is_regular(breaks[slight]) else breaks


def _is_regular(places: Ints) -> bool:
    """Rounding makes a long step at even intervals, where lost rows fall anywhere."""
    return len(places) > 4 and bool(np.ptp(np.percentile(np.diff(places), [10, 90])) <= 2)


def _fit(rows: Ints, stamps: Floats, breaks: Ints) -> tuple[float, float] | None:
    """The slope that the unbroken stretches share, and its relative error."""
    stretch = np.searchsorted(breaks, np.arange(len(rows)))
    sizes = np.bincount(stretch)
    x = rows - (np.bincount(stretch, rows) / sizes)[stretch]
    y = stamps - (np.bincount(stretch, stamps) / sizes)[stretch]
    if not x.any() or (step := float((x * y).sum() / (x * x).sum())) <= 0:
        return None
    scatter = float(np.std(y - step * x))
    return step, min(0.002, scatter / (step * float(np.abs(x).max())) + 1e-9)
