"""Running a fixed-length network along a signal of any length."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from analysis.arrays import Floats, Ints


def window_starts(length: int, window: int, hop: int) -> Ints:
    """Starts that cover the length, the last window ending with it. It must hold one window."""
    return np.append(np.arange(0, length - window, hop), length - window)


def cut(samples: Floats, starts: Ints, window: int) -> Floats:
    """The windows along the last axis, stacked on a new first axis."""
    return np.moveaxis(sliding_window_view(samples, window, axis=-1), -2, 0)[starts]


def blend(outputs: Floats, starts: Ints, length: int) -> Floats:
    """A vote of overlapping windows, each counting least at its edges, where it errs most."""
    window = outputs.shape[1]
    taper = np.hanning(window + 2)[1:-1].astype(np.float32) + 1e-3
    total, weight = np.zeros(length, np.float32), np.full(length, 1e-12, np.float32)
    for start, output in zip(starts.tolist(), outputs * taper, strict=True):
        total[start : start + window] += output
        weight[start : start + window] += taper
    return total / weight


def at_least(samples: Floats, length: int) -> Floats:
    """Mirror the end of a short signal until it fills a window."""
    missing = length - samples.shape[-1]
    if missing <= 0:
        return samples
    return np.pad(samples, [(0, 0)] * (samples.ndim - 1) + [(0, missing)], "symmetric")
