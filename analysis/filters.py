"""Zero-phase filters and envelopes at the working rate, along the last axis."""

from functools import cache

import numpy as np
from scipy import signal

from analysis.arrays import Floats
from analysis.signals import RATE_HZ

NYQUIST_HZ = RATE_HZ / 2
_NOTCH_WIDTH_HZ = 2.0  # mains wanders by a few tenths of a hertz, and its harmonics by more


def band_pass(samples: Floats, low_hz: float, high_hz: float | None, order: int = 4) -> Floats:
    """Butterworth, forwards and backwards. A low of 0 or a high of None leaves that end open."""
    return _both_ways(_butterworth(low_hz, high_hz, order), samples)


def notch(samples: Floats, mains_hz: float) -> Floats:
    """Take out mains hum and its harmonics."""
    sections = [
        np.concatenate(signal.iirnotch(hz, hz / _NOTCH_WIDTH_HZ, fs=RATE_HZ))
        for hz in np.arange(mains_hz, NYQUIST_HZ - _NOTCH_WIDTH_HZ, mains_hz).tolist()
    ]
    return _both_ways(np.array(sections), samples)


def frame_rms(samples: Floats, frame: int) -> Floats:
    """The RMS of each whole frame of this many samples."""
    count = samples.shape[-1] // frame
    frames = samples[..., : count * frame].reshape(*samples.shape[:-1], count, frame)
    return np.sqrt(np.einsum("...i,...i->...", frames, frames) / frame)  # type: ignore[no-any-return]


@cache
def _butterworth(low_hz: float, high_hz: float | None, order: int) -> Floats:
    if high_hz is None:
        return signal.butter(order, low_hz, "highpass", fs=RATE_HZ, output="sos")
    if not low_hz:
        return signal.butter(order, high_hz, "lowpass", fs=RATE_HZ, output="sos")
    return signal.butter(order, (low_hz, high_hz), "bandpass", fs=RATE_HZ, output="sos")


def _both_ways(sections: Floats, samples: Floats) -> Floats:
    # Row by row: scipy works in float64 with several copies, which a long recording cannot afford.
    filtered = np.empty(samples.shape, np.float32)
    padding = min(samples.shape[-1] - 1, 200)
    for row in np.ndindex(samples.shape[:-1]):
        filtered[row] = signal.sosfiltfilt(sections, samples[row], padlen=padding)
    return filtered
