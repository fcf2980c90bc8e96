"""Telling that two files hold the same recording, however each was saved.

A fingerprint holds a few of each channel's samples from around its steepest step. So it does not
depend on the format, the unit, the decimals, the labels, the order of channels or of files, or on
where the recording was cut. It does not outlast filtering or resampling.
"""

import numpy as np

from analysis.arrays import Floats
from analysis.recording import Channel, Recording

# Uneven, so that they keep no step with the mains. None is near the steepest step itself, which may
# be a knock that looks like any other.
_AFTER = 20 + np.arange(24) * (np.arange(24) + 9) // 2
_OFFSETS = np.r_[-_AFTER, _AFTER]
_ROW = np.dtype([("in_mv", "?"), ("size", "<f4"), ("shape", "<f2", len(_OFFSETS))])
_SAME_SHAPE = 0.99  # correlation; rounding to a microvolt stays above it
_SAME_SIZE = 0.02  # as a share


def fingerprint_of(recording: Recording) -> bytes:
    """About 100 bytes a channel. It is empty if no channel has a signal."""
    rows = []
    for channel in recording.channels:
        steps = _steps(channel)
        if np.count_nonzero(steps) > len(_OFFSETS) / 2:
            size = np.linalg.norm(steps)
            rows.append((channel.unit == "mV", size, steps / size))
    return np.array(rows, _ROW).tobytes()


def are_same(one: bytes, other: bytes) -> bool:
    """Whether most channels of the one with fewer have the same samples in the other."""
    if not (one and other):
        return False
    few, many = sorted((np.frombuffer(each, _ROW) for each in (one, other)), key=len)
    likeness = few["shape"].astype(np.float32) @ many["shape"].astype(np.float32).T
    found = likeness.max(axis=1) > _SAME_SHAPE
    if np.count_nonzero(found) <= len(few) / 2:
        return False
    # A channel may have several like it, where an export repeats a sensor.
    gains = np.log(many["size"] / few["size"][:, None])[found]
    alike = likeness[found] > _SAME_SHAPE
    in_mv = few["in_mv"].all() and many["in_mv"].all()
    return any(
        (alike & (np.abs(gains - gain) < _SAME_SIZE)).any(axis=1).all()
        for gain in ([0.0] if in_mv else gains[0, alike[0]])
    )


def _steps(channel: Channel) -> Floats:
    """Steps, and not values, since an offset or a drift says nothing."""
    steps = np.diff(channel.samples)
    if len(steps) <= 2 * _OFFSETS.max():
        return steps[:0]
    sizes = np.abs(steps)
    steepest = np.argmax(sizes >= 0.9999 * sizes.max())  # the first of equals
    around: Floats = steps.take(steepest + _OFFSETS, mode="wrap").astype(np.float64)
    return around
