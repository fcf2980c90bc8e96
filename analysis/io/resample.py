"""Anti-aliased resampling between any two rates."""

from fractions import Fraction
from typing import Any

import numpy as np

from analysis.arrays import Floats

_MAX_PHASES = 2000
_MAX_DRIFT = 0.01  # samples, by the end of the signal
_OVERSAMPLING = 4
_CHUNK = 2**18


def resample(samples: Floats, from_hz: float, to_hz: float) -> Floats:
    """Resample along the last axis. Sample k of the result stands at k / to_hz seconds.

    The result has round(n * to_hz / from_hz) samples. At equal rates it is the input itself.
    """
    if from_hz == to_hz:
        return samples
    length = max(1, round(samples.shape[-1] * to_hz / from_hz))
    ratio = Fraction(to_hz / from_hz).limit_denominator(_MAX_PHASES)
    drift = abs(float(ratio) * from_hz / to_hz - 1) * length
    if drift <= _MAX_DRIFT:
        return _polyphase(samples, ratio, from_hz, to_hz)[..., :length]
    # No small fraction keeps time to the end, so oversample and read off the exact instants.
    ratio = Fraction(_OVERSAMPLING * to_hz / from_hz).limit_denominator(_MAX_PHASES // 10)
    dense = _polyphase(samples, ratio, from_hz, to_hz)
    return _interpolate(dense, float(ratio) * from_hz / to_hz, length)


def _polyphase(samples: Floats, ratio: Fraction, from_hz: float, to_hz: float) -> Floats:
    from scipy import signal

    if ratio == 1:
        return samples
    up, down = ratio.as_integer_ratio()
    # Flat to 90% of the lower Nyquist frequency (450 Hz at 1 kHz), and 60 dB down from 110%.
    stretch = up * from_hz / min(from_hz, to_hz)
    taps = signal.firwin(2 * round(19 * stretch) + 1, 1 / stretch, window=("kaiser", 5.8))
    # The filter's phases differ slightly in gain, which would turn an offset into a tone.
    offset = samples.mean(axis=-1, keepdims=True, dtype=np.float64).astype(samples.dtype)
    window: Any = taps.astype(samples.dtype)  # scipy's stubs leave out that it may be the filter
    result: Floats = signal.resample_poly(samples - offset, up, down, -1, window, "edge")
    result += offset
    return result


def _interpolate(dense: Floats, step: float, length: int) -> Floats:
    """Cubic Lagrange interpolation at 0, step, 2 step..., in chunks to spare memory."""
    result = np.empty((*dense.shape[:-1], length), dense.dtype)
    for start in range(0, length, _CHUNK):
        position = np.arange(start, min(start + _CHUNK, length)) * step
        index = position.astype(np.intp)
        t = (position - index).astype(dense.dtype)
        a, b, c, d = (dense.take(index + shift, axis=-1, mode="clip") for shift in (-1, 0, 1, 2))
        outer = t * (t - 1) * (d * (t + 1) - a * (t - 2)) / 6
        inner = (t + 1) * (t - 2) * (b * (t - 1) - c * t) / 2
        result[..., start : start + len(t)] = outer + inner
    return result
