"""Shared operations on slow signals, such as a force or an angle."""

import io
from collections.abc import Mapping

import numpy as np
from scipy import signal

from analysis.arrays import Floats

CYCLE = np.linspace(0, 100, 101)  # % of a stride, a stroke or a repetition


def bridged(samples: Floats) -> Floats:
    """A straight line across each missing stretch. Some value must be known."""
    known = np.flatnonzero(np.isfinite(samples))
    return np.interp(np.arange(len(samples)), known, samples[known])


def smoothed(samples: Floats, rate_hz: float, cutoff_hz: float, order: int = 2) -> Floats:
    """A Butterworth low-pass, both ways. A signal too slow to hold the cutoff is left alone."""
    if cutoff_hz >= 0.45 * rate_hz or len(samples) < 3:
        return samples
    sections = signal.butter(order, cutoff_hz, fs=rate_hz, output="sos")
    padding = min(len(samples) - 1, round(3 * rate_hz / cutoff_hz))
    return signal.sosfiltfilt(sections, samples, padlen=padding)


def over_cycle(samples: Floats, rate_hz: float, start_s: float, end_s: float) -> Floats:
    """A stretch of a signal at each point of `CYCLE`."""
    first = max(0, int(start_s * rate_hz))
    stretch = samples[first : int(end_s * rate_hz) + 2]
    places = (start_s + (end_s - start_s) * CYCLE / 100) * rate_hz - first
    return np.interp(places, np.arange(len(stretch)), stretch)


def as_csv(columns: Mapping[str, Floats], rate_hz: float) -> bytes:
    """Equally long signals as a file with a time column, for a kind's example."""
    table = np.column_stack(list(columns.values()))
    table = np.column_stack([np.arange(len(table)) / rate_hz, table])
    file, heading = io.BytesIO(), ",".join(["Time (s)", *columns])
    formats = ["%.9g"] + ["%.6g"] * len(columns)
    np.savetxt(file, table, formats, ",", header=heading, comments="", encoding="utf-8")
    return file.getvalue()
