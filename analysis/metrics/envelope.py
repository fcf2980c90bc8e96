"""The RMS envelope, on which peaks are read and which the pages draw."""

import numpy as np

from analysis.arrays import Floats

WINDOW = 200  # samples: smooths single motor-unit spikes, and still follows a one-second curl


def rms_envelope(samples: Floats, window: int = WINDOW) -> Floats:
    """The RMS in a window centred on each sample, along the last axis.

    The window shrinks at either end, so the envelope does not sag there.
    """
    length = samples.shape[-1]
    energy = np.zeros((*samples.shape[:-1], length + 1))
    np.cumsum(np.square(samples, dtype=np.float64), axis=-1, out=energy[..., 1:])
    first = np.arange(length) - window // 2
    starts, stops = np.maximum(first, 0), np.minimum(first + window, length)
    power = (energy[..., stops] - energy[..., starts]) / (stops - starts)
    return np.asarray(np.sqrt(power), dtype=np.float32)
