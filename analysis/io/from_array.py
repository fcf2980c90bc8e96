"""Channels from an array that a program hands over."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from analysis.errors import InputError
from analysis.io import limits
from analysis.io.gaps import fill_gaps
from analysis.io.labels import unique_labels
from analysis.io.names.muscles import identify
from analysis.recording import Channel


def channels_from_array(
    samples_mv: ArrayLike, rate_hz: float, labels: Sequence[str]
) -> tuple[Channel, ...]:
    """A channel a row, copied. NaN and infinite values become gaps."""
    try:
        rows = np.array(samples_mv, dtype=np.float32, ndmin=2, order="C")
    except (TypeError, ValueError):
        raise InputError("The samples must be numbers, in rows of equal length.") from None
    if isinstance(labels, str) or not all(isinstance(label, str) for label in labels):
        raise InputError("The labels must be a list of strings, one for each channel.")
    if rows.ndim != 2 or len(rows) != len(labels) or not rows.size:
        raise InputError(
            f"The samples have the shape {rows.shape} and there are {len(labels)} labels. "
            "Give channels x samples, with a label for each channel and at least one sample."
        )
    limits.check_rate(rate_hz)
    limits.check_channels(len(rows))
    limits.check_duration(rows.shape[1] / rate_hz)
    channels = []
    for label, row in zip(unique_labels(labels), rows, strict=True):
        site = identify(label)
        samples, gaps = fill_gaps(row, rate_hz)
        channels.append(Channel(label, site.muscle, site.side, float(rate_hz), "mV", samples, gaps))
    return tuple(channels)
