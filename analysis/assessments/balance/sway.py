"""Measures of a path about its mean. A path is samples x (x, y), with NaN in its gaps."""

import numpy as np
from scipy import signal, special

from analysis.arrays import Floats
from analysis.assessments.curves import bridged

_MOST_BRIDGED = 0.1  # of a trial, for its spectrum
_DIRECTIONS = np.radians(np.arange(180))  # a degree apart finds the range to 0.004%


def measures(points: Floats, rate_hz: float) -> dict[str, float]:
    """By the keys of `figures.FIGURES`, if the points are in cm."""
    known = points[np.isfinite(points[:, 0])]
    steps = np.diff(points, axis=0)
    # A whole trial of n samples lasts n / rate, and each gap takes away the steps that it hides.
    seconds = (np.isfinite(steps[:, 0]).sum() + 1) / rate_hz
    swept = points[:-1, 0] * steps[:, 1] - points[:-1, 1] * steps[:, 0]
    values = {
        "ellipse_area_cm2": np.pi * np.prod(np.linalg.norm(_half_axes(known), axis=0)),
        "sway_area_rate_cm2_s": np.nansum(np.abs(swept)) / 2 / seconds,
        "range_cm": max(np.ptp(known @ [np.cos(x), np.sin(x)]) for x in _DIRECTIONS),
    }
    hertz, power = spectrum(points, rate_hz)
    each_hz = np.array([np.trapezoid(hertz * x, hertz) / np.trapezoid(x, hertz) for x in power.T])
    whole_enough = len(known) >= (1 - _MOST_BRIDGED) * len(points)
    for name, axes in (("", [0, 1]), ("_x", [0]), ("_y", [1])):
        distances = np.linalg.norm(known[:, axes], axis=1)
        values[f"mean_distance{name}_cm"] = distances.mean()
        values[f"rms_distance{name}_cm"] = np.sqrt(np.mean(distances**2))
        length = np.nansum(np.linalg.norm(steps[:, axes], axis=1))
        values[f"mean_velocity{name}_cm_s"] = length / seconds
        mean_hz = np.average(each_hz[axes], weights=power.sum(axis=0)[axes])
        values[f"mean_frequency{name}_hz"] = mean_hz if whole_enough else np.nan
    values["range_x_cm"], values["range_y_cm"] = np.ptp(known, axis=0)
    return {key: float(value) for key, value in values.items()}


def spectrum(points: Floats, rate_hz: float) -> tuple[Floats, Floats]:
    """Frequencies, and each axis's power density at them."""
    whole, count = np.column_stack([bridged(axis) for axis in points.T]), len(points)
    hertz, power = signal.welch(whole, rate_hz, "hann", count // 2, count // 4, axis=0)
    return hertz, power


def ellipse(points: Floats) -> Floats:
    """The outline of the 95% prediction ellipse."""
    turn = np.linspace(0, 2 * np.pi, 73)
    half_axes = _half_axes(points[np.isfinite(points[:, 0])])
    outline: Floats = np.column_stack([np.cos(turn), np.sin(turn)]) @ half_axes.T
    return outline


def _half_axes(known: Floats) -> Floats:
    """A column for each."""
    n = len(known)
    scale = special.fdtri(2, n - 2, 0.95) * 2 * (n - 1) * (n + 1) / (n * (n - 2))
    variances, directions = np.linalg.eigh(np.cov(known.T))
    half_axes: Floats = directions * np.sqrt(np.maximum(variances, 0) * scale)
    return half_axes
