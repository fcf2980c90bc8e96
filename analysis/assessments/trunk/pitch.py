"""The trunk's pitch, from an angle or from an accelerometer and a gyroscope."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.signal import find_peaks

from analysis.arrays import Floats, Mask
from analysis.assessments.curves import bridged, smoothed
from analysis.assessments.inputs import MissingSignalError, Part, Trace
from analysis.assessments.trunk.roles import ACCELEROMETER, GYROSCOPE, PITCH
from analysis.errors import InputError

RATE_HZ = 100
_SHORTEST_S = 4
_SLOWEST_HZ = 5
_BODY_HZ = 2  # a bend has nothing quicker, and tremor and noise would break up its holds
_DRIFT_HZ = 0.1  # below this the accelerometer is believed, and above it the gyroscope
_WORST_FIT = 0.25  # what the gyroscope leaves unexplained, as a share of the tilt's spread
_MOST_RADIANS = 3.2


@dataclass(frozen=True, eq=False)
class Pitch:
    degrees: Floats  # at `RATE_HZ`, with any zero and either sign
    lost: Mask
    source: str
    warnings: tuple[str, ...]


def has_motion(part: Part) -> bool:
    return any(trace.role != "emg" for trace in part.traces)


def pitch_in(part: Part) -> Pitch:
    if angles := part.all(PITCH.key):
        return _from_angle(angles)
    accelerometer = [x for role in ACCELEROMETER for x in part.all(role.key)[:1]]
    if len(accelerometer) < 3:
        raise MissingSignalError(
            "The trunk's pitch is missing, and without it the phases cannot be found. Point out "
            "its signal, or all three axes of an accelerometer on the back, with its gyroscope's."
        )
    gyroscope = [x for role in GYROSCOPE for x in part.all(role.key)[:1]]
    several = len(part.all(ACCELEROMETER[0].key)) > 1
    return _from_sensors(accelerometer, gyroscope, [_first_of_several(accelerometer)] * several)


def _from_angle(angles: Sequence[Trace]) -> Pitch:
    trace, warnings = angles[0], [_first_of_several(angles)] * (len(angles) > 1)
    _check(trace)
    degrees = trace.samples.copy()
    known = np.isfinite(degrees)
    if not trace.unit:
        radians = np.ptp(np.unwrap(degrees[known])) < _MOST_RADIANS and np.ptp(degrees[known]) < 7
        degrees = np.degrees(degrees) if radians else degrees
        warnings.append(
            f"The file gives no unit for “{trace.label}”. By its size it was taken to be in "
            f"{'radians' if radians else 'degrees'}: check that the depth of the bends is right."
        )
    degrees[known] = np.unwrap(degrees[known], period=360)
    if np.ptp(degrees[known]) > 200:
        raise InputError(
            f"“{trace.label}” spans {np.ptp(degrees[known]):.0f}°, which no trunk does. Check "
            "that it is the pitch, and its unit."
        )
    degrees, lost = _on_clock(degrees, trace.known_rate_hz)
    for start, stop in (folds := _folds(smoothed(degrees, RATE_HZ, _BODY_HZ))):
        degrees[start:stop] = degrees[start] + degrees[stop] - degrees[start:stop]
    if folds:
        warnings.append(
            "The pitch turns back at about 90°, as a sensor's does in a deeper bend. It was "
            "unfolded: check its plot."
        )
    return Pitch(smoothed(degrees, RATE_HZ, _BODY_HZ), lost, "angle", tuple(warnings))


def _folds(degrees: Floats) -> list[tuple[int, int]]:
    """Where a bend is past 90°, which an Euler angle shows as a dip between two peaks."""
    size = np.abs(degrees)
    if size.max() > 92 or size[0] > 45:
        return []
    peaks = find_peaks(size, height=80, prominence=2)[0].tolist()
    folds = list[tuple[int, int]]()
    for start, stop in pairwise(peaks):
        if size[start:stop].min() > 45 and not (folds and folds[-1][1] == start):
            folds.append((start, stop))
    return folds


def _from_sensors(
    accelerometer: Sequence[Trace], gyroscope: Sequence[Trace], warnings: list[str]
) -> Pitch:
    """Needs neither sensor's unit, nor how they sit: the bends themselves show the axis."""
    gravity, lost = _vectors(accelerometer)
    size = np.linalg.norm(gravity, axis=1)
    if not size.std() < 0.25 * size.mean():
        raise InputError(
            "The accelerometer does not read a steady gravity, so it gives no tilt. Export its raw "
            "signal, with gravity left in, or else the pitch."
        )
    # Gravity turns in one plane. The first two directions span it, and the third is the axis.
    first, second, axis = np.linalg.svd(gravity, full_matrices=False).Vh
    tilt = np.degrees(np.unwrap(np.arctan2(gravity @ second, gravity @ first)))
    fused = None
    if len(gyroscope) == 3 and all(np.isfinite(x.samples).any() for x in gyroscope):
        rotation, unknown = _vectors(gyroscope)
        count = min(len(tilt), len(rotation))
        if (fused := _fused(tilt[:count], rotation[:count] @ axis)) is not None:
            lost = lost[:count] | unknown[:count]
    if fused is None:
        fault = "disagrees with the accelerometer" if len(gyroscope) == 3 else "is missing"
        warnings.append(
            f"The gyroscope {fault}, so the pitch is from the accelerometer alone. The phases' "
            "edges are less exact."
        )
        return Pitch(smoothed(tilt, RATE_HZ, _BODY_HZ / 2), lost, "accelerometer", tuple(warnings))
    degrees = smoothed(fused, RATE_HZ, _BODY_HZ)
    return Pitch(degrees, lost, "accelerometer and gyroscope", tuple(warnings))


def _fused(tilt: Floats, speed: Floats) -> Floats | None:
    """A complementary filter, after a fit that finds the gyroscope's scale, sign and bias."""
    turned = (np.cumsum(speed) - speed / 2) / RATE_HZ
    terms = np.column_stack([turned, np.vander(np.linspace(-1, 1, len(tilt)), 4)])
    fitted: Floats = terms @ np.linalg.lstsq(terms, tilt)[0]
    if not np.std(tilt - fitted) < _WORST_FIT * tilt.std():
        return None
    # Mirrored ends, since the filter's own padding would pin them to one noisy sample.
    error = np.pad(tilt - fitted, len(tilt), "reflect")
    return fitted + smoothed(error, RATE_HZ, _DRIFT_HZ)[len(tilt) : -len(tilt)]


def _vectors(traces: Sequence[Trace]) -> tuple[Floats, Mask]:
    for trace in traces:
        _check(trace)
    axes, gaps = zip(*(_on_clock(x.samples, x.known_rate_hz) for x in traces), strict=True)
    count = min(map(len, axes))
    lost = np.sum([each[:count] for each in gaps], axis=0) > 0
    return np.column_stack([each[:count] for each in axes]), lost


def _on_clock(samples: Floats, rate_hz: float) -> tuple[Floats, Mask]:
    own, times = np.arange(len(samples)), np.arange(int(len(samples) * RATE_HZ / rate_hz))
    places = times * rate_hz / RATE_HZ
    slow = smoothed(bridged(samples), rate_hz, RATE_HZ / 5)
    return np.interp(places, own, slow), np.interp(places, own, np.isnan(samples)) > 0.5


def _check(trace: Trace) -> None:
    rate_hz = trace.known_rate_hz
    if rate_hz < _SLOWEST_HZ:
        raise InputError(
            f"“{trace.label}” is at {rate_hz:g} Hz, which is too slow to time a bend. Export it at "
            "25 Hz or more, and check the unit of its times."
        )
    if len(trace.samples) < _SHORTEST_S * rate_hz or np.isfinite(trace.samples).sum() < 20:
        raise InputError(
            f"“{trace.label}” has only {np.isfinite(trace.samples).sum() / rate_hz:.1f} s of "
            "values. Record the whole test: stand, bend, hold for about 4 s and rise, four times."
        )


def _first_of_several(traces: Sequence[Trace]) -> str:
    return (
        f"There are several motion sensors, and that of “{traces[0].label}” was used. If it is not "
        "the one on the upper lumbar spine, leave its signals out."
    )
