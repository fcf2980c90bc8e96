"""The stretch of a recording that is a balance test, and what casts doubt on it."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Mask, runs
from analysis.assessments.balance.pressure import Pressure
from analysis.assessments.balance.settings import Settings
from analysis.assessments.curves import bridged, smoothed
from analysis.errors import InputError

_SHORTEST_S = 5
_ADVISED_S = 19.5
_SLOWEST_HZ = 5
_SETTLING_S = 2  # the second foot follows the first on to the plate, or off it
_FROZEN_S = 0.5  # nobody holds a plate's reading this still
_BRIDGED_S = 0.05
_LIGHTEST_N = 100
_FILTER_ORDER = 3  # the paper's
_BODY_HZ = 10  # sway has next to nothing above this
_NOISY = 1.1  # path as recorded, over path below `_BODY_HZ`


@dataclass(frozen=True, eq=False)
class Steady:
    points: Floats  # samples x (x, y), about their mean; NaN in gaps
    rate_hz: float
    start_s: float
    low_pass_hz: float | None
    warnings: tuple[str, ...]

    @property
    def duration_s(self) -> float:
        return len(self.points) / self.rate_hz


def steady_in(pressure: Pressure, settings: Settings) -> Steady:
    rate_hz, warnings = pressure.rate_hz, list[str]()
    if rate_hz < _SLOWEST_HZ:
        raise InputError(
            f"At {rate_hz:g} Hz the recording is too slow to follow sway. Export it at 25 Hz or "
            "more, and check the unit of its times."
        )
    start = round(settings.start_s * rate_hz)
    chosen = slice(start, round(settings.end_s * rate_hz) if settings.end_s else None)
    points = pressure.points[chosen]
    _check_length(points, rate_hz, "There are")
    first, stop = 0, len(points)
    if pressure.load is not None:
        first, stop = _on_plate(pressure.load[chosen], pressure)
        warnings += _doubts_of_load(pressure.load[chosen][first:stop], pressure)
    if stop - first < len(points):
        warnings.append(
            "The athlete stepped on or off the plate. Only the longest stay on it was used, from "
            f"{(start + first) / rate_hz:.1f} to {(start + stop) / rate_hz:.1f} s."
        )
    points = points[first:stop]
    lost = _lost(points, rate_hz)
    known = np.flatnonzero(~lost)
    whole = np.column_stack([bridged(np.where(lost, np.nan, axis)) for axis in points.T])
    if lost.any():
        warnings.append(
            f"The centre of pressure is missing or frozen for {lost.sum() / rate_hz:.2f} s in all. "
            "The figures are from the rest."
        )
    inside = slice(known[0], known[-1] + 1)
    whole, lost = whole[inside], lost[inside]
    for gap in runs(lost):
        lost[slice(*gap)] = gap[1] - gap[0] > _BRIDGED_S * rate_hz
    cutoff_hz = settings.low_pass_hz
    if cutoff_hz and cutoff_hz >= 0.45 * rate_hz:
        warnings.append(f"A recording at {rate_hz:g} Hz is too slow for a {cutoff_hz:g} Hz filter.")
        cutoff_hz = None
    if cutoff_hz:
        whole = _low_passed(whole, rate_hz, cutoff_hz)
    warnings += _doubts_of_path(whole, rate_hz, pressure.in_cm)
    whole[lost] = np.nan
    start_s = (start + first + inside.start) / rate_hz
    return Steady(whole - np.nanmean(whole, axis=0), rate_hz, start_s, cutoff_hz, tuple(warnings))


def _check_length(points: Floats, rate_hz: float, opening: str) -> None:
    if len(points) < _SHORTEST_S * rate_hz:
        raise InputError(
            f"{opening} only {len(points) / rate_hz:.1f} s to measure, and sway needs at least "
            f"{_SHORTEST_S} s. Record 30 s or more of keeping still."
        )


def _on_plate(load: Floats, pressure: Pressure) -> tuple[int, int]:
    """The longest stay, without the stepping at its ends."""
    if not np.isfinite(load).any() or np.nanmin(load) == np.nanmax(load):
        return 0, len(load)  # the force was not recorded
    load, margin = bridged(load), round(_SETTLING_S * pressure.rate_hz)
    weight = np.median(load[load >= np.percentile(load, 95) - abs(np.percentile(load, 95)) / 2])
    if weight <= 0 or (pressure.in_newtons and weight < _LIGHTEST_N):
        raise InputError(
            "The plate carries next to no load. Check that this is the plate that was used, that "
            "it was zeroed while empty, and its calibration."
        )
    first, stop = max(runs(load > weight / 2), key=lambda run: run[1] - run[0])
    first, stop = first + margin * (first > 0), stop - margin * (stop < len(load))
    _check_length(load[first : max(first, stop)], pressure.rate_hz, "Between steps there are")
    return first, stop


def _lost(points: Floats, rate_hz: float) -> Mask:
    lost: Mask = ~np.isfinite(points.sum(axis=1))
    for name, axis in zip("xy", points[~lost].T, strict=True):
        if len(axis) and np.ptp(axis) <= 1e-6 * np.abs(axis).max():
            raise InputError(
                f"The centre of pressure never moves along {name}. Check that the plate was "
                "connected, and that the right columns were exported."
            )
    for first, stop in runs((np.diff(points, axis=0) == 0).all(axis=1)):
        lost[first : stop + 1] |= stop - first >= _FROZEN_S * rate_hz
    # Some software writes 0, 0 for no reading, which would count as a leap there and back.
    if (zero := (points == 0).all(axis=1) & ~lost).any() and (rest := ~zero & ~lost).sum() > 1:
        usual = np.median(np.hypot(*np.diff(points[rest], axis=0).T))
        beside = rest & (np.roll(zero, 1) | np.roll(zero, -1))
        if beside.any() and np.median(np.hypot(*points[beside].T)) > 10 * usual > 0:
            lost |= zero
    _check_length(points[~lost], rate_hz, "Without missing and frozen values there are")
    return lost


def _doubts_of_load(load: Floats, pressure: Pressure) -> list[str]:
    if not np.isfinite(load).any() or not (weight := np.nanmedian(load)):
        return []
    change = np.abs(smoothed(bridged(load), pressure.rate_hz, _BODY_HZ) / weight - 1).max()
    if change < 0.25:
        return []
    return [
        f"The load on the plate changes by up to {change:.0%}. If the athlete hopped, put a foot "
        "down or held on to something, repeat the trial."
    ]


def _doubts_of_path(points: Floats, rate_hz: float, in_cm: bool) -> list[str]:
    doubts = []
    if len(points) < _ADVISED_S * rate_hz:
        doubts.append(
            f"Only {len(points) / rate_hz:.0f} s were measured. Short trials vary a lot from one "
            "to the next: record 30 s or more."
        )
    if rate_hz < 20:
        doubts.append(f"At {rate_hz:g} Hz quick corrections are missed, so the velocity reads low.")
    body = _low_passed(points, rate_hz, _BODY_HZ)
    if (inflation := _length(points) / _length(body)) > _NOISY:
        doubts.append(
            f"Noise above {_BODY_HZ} Hz lengthens the path by {inflation - 1:.0%}, so the velocity "
            f"and the sway area rate read high. Set the low-pass filter to {_BODY_HZ} Hz."
        )
    distances = np.hypot(*(body - np.median(body, axis=0)).T)
    usual = np.median(distances)
    if distances.max() > max(10 * usual, 4 * in_cm):
        doubts.append(
            f"The path strays {distances.max() / max(usual, 1e-9):.0f} times as far as is usual "
            "in this trial, as in a step or a stumble. Repeat it, or set where to start and end."
        )
    if in_cm and not 0.015 < usual < 4:
        doubts.append(
            f"The path is usually {usual:.2g} cm from its centre, which is unlike a person keeping "
            "still. Check the length unit and the calibration."
        )
    return doubts


def _low_passed(points: Floats, rate_hz: float, cutoff_hz: float) -> Floats:
    return np.column_stack([smoothed(x, rate_hz, cutoff_hz, _FILTER_ORDER) for x in points.T])


def _length(points: Floats) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())
