"""The RMS envelope, on which peaks are read and which the pages draw."""

import numpy as np

from analysis.arrays import Floats

WINDOW = 200  # samples: smooths single motor-unit spikes, and still follows a one-second curl


def rms_envelope(samples: Floats, window: int = WINDOW) -> Floats:
    """The RMS in a window centred on each sample, along the last axis.

    The window shrinks at either end, so the envelope does not sag there.
    """
    length = samples.shape[-1]
    before, after = window // 2, window - window // 2
    energy = np.zeros((*samples.shape[:-1], length + window + 1))
    inside = slice(before + 1, before + 1 + length)
    np.cumsum(np.square(samples, dtype=np.float64), axis=-1, out=energy[..., inside])
    energy[..., inside.stop :] = energy[..., inside.stop - 1, None]
    at = np.arange(length)
    sizes = np.minimum(at + after, length) - np.maximum(at - before, 0)
    power = (energy[..., window : window + length] - energy[..., :length]) / sizes
    return np.asarray(np.sqrt(power), dtype=np.float32)
