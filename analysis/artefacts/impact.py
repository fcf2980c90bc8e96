"""A closer fit for the impact that the thesis measured in athletes (equation 5.12).

That shape has only a width, a time and a size. Where it explains a zone, least squares weighted
by the muscle's own spectrum finds those three more exactly than the denoiser draws the curve.
"""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft, ndimage

from analysis.arrays import Floats
from analysis.simulate.artefacts import THESIS_LENGTH, impact

_LONGEST_ZONE = 192
_CONTEXT = 512  # samples on each side, from which the spectrum is taken
_SEGMENT = 256
_SHIFTS = 6  # samples tried on each side of the denoiser's timing
_LIKENESS = 0.85  # the least cosine between the denoiser's curve and the shape
_TOLERANCE = 1.3  # how much more than the denoiser's the fit may leave unexplained


def refit(samples: Floats, artefact: Floats, start: int, stop: int) -> Floats:
    """The artefact from start to stop: the fitted impact if it is one, else as it was estimated."""
    estimate = artefact[start:stop]
    if stop - start > _LONGEST_ZONE or len(samples) < _SEGMENT:
        return estimate
    likeness = np.abs(_matches(np.pad(estimate, THESIS_LENGTH - 1))).max(0)
    if likeness.max() < _LIKENESS * np.linalg.norm(estimate):
        return estimate
    onset = start + int(likeness.argmax()) - (THESIS_LENGTH - 1)

    first, last = max(0, start - _CONTEXT), min(len(samples), stop + _CONTEXT)
    others = artefact[first:last].astype(np.float64)
    others[start - first : stop - first] = 0
    around, zone = samples[first:last] - others, slice(start - first, stop - first)
    denoised: Floats = artefact[first:last] - others
    fitted = denoised
    for _ in range(2):  # the second spectrum is free of the denoiser's errors
        whitener = _whitener(around - fitted)
        fitted = _best_impact(around, whitener, onset - first)
    left_by_fit, left_by_denoiser = (
        np.sum(np.convolve(around - each, whitener, "same")[zone] ** 2)
        for each in (fitted, denoised)
    )
    return fitted[zone] if left_by_fit <= _TOLERANCE * left_by_denoiser else estimate


@cache
def _shapes() -> Floats:
    """Widths x samples, each of unit energy."""
    shapes = np.array([impact(width) for width in np.geomspace(0.08, 0.62, 96)], np.float64)
    return shapes / np.linalg.norm(shapes, axis=1, keepdims=True)  # type: ignore[no-any-return]


@cache
def _autocorrelations() -> Floats:
    return np.array([np.correlate(shape, shape, "full") for shape in _shapes()])


def _matches(samples: Floats) -> Floats:
    """Widths x onsets: each shape's product with the samples, at every place where it fits."""
    return _shapes() @ sliding_window_view(samples, THESIS_LENGTH).astype(np.float64).T


def _whitener(semg: Floats) -> Floats:
    """A filter that flattens this signal's spectrum."""
    frames = sliding_window_view(semg, _SEGMENT)[:: _SEGMENT // 4]
    power = np.abs(fft.rfft(frames * np.blackman(_SEGMENT))) ** 2
    logs = np.log(power + 1e-5 * power.mean() + 1e-60).mean(0)
    gain = np.exp(-ndimage.gaussian_filter1d(logs - logs.min(), 1.0, mode="mirror") / 2)
    taps = np.roll(fft.irfft(gain), _SEGMENT // 2)[1:]
    return taps * np.hanning(len(taps))


def _best_impact(around: Floats, whitener: Floats, onset: int) -> Floats:
    """Least squares after whitening. Filtering the samples twice spares filtering every shape."""
    room = 2 * _SEGMENT  # for an impact that the recording's edge cuts off
    padded = np.pad(np.convolve(around, whitener, "same"), room)
    earliest = room + onset - _SHIFTS - len(whitener) // 2
    reach = 2 * _SHIFTS + THESIS_LENGTH + len(whitener) - 1
    # A filtered shape's energy is the product of its autocorrelation and the filter's.
    lags = np.correlate(np.pad(whitener, THESIS_LENGTH - 1), whitener)
    energies = _autocorrelations() @ lags[:, np.newaxis]
    sizes = _matches(np.correlate(padded[earliest : earliest + reach], whitener)) / energies
    width, shift = np.unravel_index(np.argmax(sizes**2 * energies), sizes.shape)
    fitted = np.zeros(len(padded))
    at = room + onset - _SHIFTS + shift
    fitted[at : at + THESIS_LENGTH] = sizes[width, shift] * _shapes()[width]
    return fitted[room:-room]
