"""Contacts estimated from the knee angle, which peaks once in each swing."""

import numpy as np
from scipy import signal

from analysis.arrays import Floats
from analysis.assessments.curves import bridged, smoothed
from analysis.assessments.gait.contacts import Contacts, gaps_in, seen
from analysis.assessments.inputs import Trace

_CUTOFF_HZ = 10
_LEAST_SWING_DEG = 20
_MOST_BENT = 0.55  # of a cycle: a walker's is bent for about 0.4, a squatter's for far more
_STILL = 0.1  # of the swing's fastest extension
# Both lags were set on one treadmill walk.
_STRIKE_LAG_S = 0.04  # after the knee stops straightening
_OFF_LAG_S = 0.02  # after it bends fastest


def flexion(knee: Trace) -> Floats:
    """The angle with bending positive: a walker's knee is nearly straight most of the time."""
    known = knee.samples[np.isfinite(knee.samples)]
    if not len(known):
        return knee.samples
    low, middle, high = np.percentile(known, (2, 50, 98))
    return knee.samples if high - middle >= middle - low else -knee.samples


def from_knee(knee: Trace) -> Contacts:
    rate_hz, known = knee.known_rate_hz, seen(knee)
    strikes, offs = [], []
    if known.sum() > max(rate_hz, 10):
        angle = smoothed(bridged(flexion(knee)), rate_hz, _CUTOFF_HZ)
        speed = np.gradient(angle)
        low, high = np.percentile(angle, (2, 98)).tolist()
        least = max((high - low) / 2, _LEAST_SWING_DEG if knee.unit else 0)
        for bends, peak, straightens in _swings(angle, least, rate_hz):
            if bends > 0 and known[bends:peak].all():
                offs.append(bends + _summit(speed[bends : peak + 1]))
            fastest = peak + int(speed[peak : straightens + 1].argmin())
            after = speed[fastest : fastest + round(0.5 * rate_hz)] - _STILL * speed[fastest]
            still = int(np.argmax(after > 0))
            if still and known[peak : fastest + still + 1].all():
                strikes.append(fastest + still - after[still] / (after[still] - after[still - 1]))
    strikes_s, offs_s = np.unique(strikes) / rate_hz, np.unique(offs) / rate_hz
    return Contacts(
        knee.side, strikes_s + _STRIKE_LAG_S, offs_s + _OFF_LAG_S, gaps_in(known, rate_hz)
    )


def _swings(angle: Floats, least: float, rate_hz: float) -> list[tuple[int, int, int]]:
    """Each swing's peak, between the places where the knee is a quarter bent."""
    # The padding lets a swing count that the recording begins or ends in.
    padded = np.pad(angle, 1, constant_values=np.percentile(angle, 2))
    peaks, _ = signal.find_peaks(padded, prominence=least, distance=max(1, 0.5 * rate_hz))
    widths, _, starts, stops = signal.peak_widths(padded, peaks, rel_height=0.75)
    if len(peaks) > 2 and np.median(widths[1:-1]) > _MOST_BENT * np.median(np.diff(peaks)):
        return []
    # A knee that stays bent for longer is exercising, and one for less is shaking.
    return [
        (max(int(start) - 1, 0), int(peak) - 1, min(int(stop), len(angle) - 1))
        for peak, width, start, stop in zip(peaks, widths, starts, stops, strict=True)
        if 0.15 < width / rate_hz < 1.0
    ]


def _summit(values: Floats) -> float:
    """Where the highest value lies, between samples."""
    at = int(values.argmax())
    if not 0 < at < len(values) - 1:
        return at
    before, top, after = values[at - 1 : at + 2]
    return float(at + (after - before) / (2 * (2 * top - before - after)))
