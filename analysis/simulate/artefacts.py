"""The shapes of motion artefacts, each with a peak of 1, at the working rate."""

from collections.abc import Callable

import numpy as np
from scipy import interpolate, signal

from analysis.arrays import Floats
from analysis.signals import RATE_HZ

Range = tuple[float, float]
Kind = Callable[[np.random.Generator], Floats]
THESIS_LENGTH = 128


def thesis(rng: np.random.Generator, width: Range = (0.1, 0.5)) -> Floats:
    return impact(rng.uniform(*width))


def impact(width: float) -> Floats:
    """The thesis's equation 5.12, with n running from -5 to 5 over the 128 samples."""
    return _hermite(width, 1, 2, 2)


def knock(rng: np.random.Generator) -> Floats:
    """Any mix of the thesis's three functions."""
    return _hermite(rng.uniform(0.15, 1.2), *rng.normal(size=3))


def tap(rng: np.random.Generator, hz: Range = (8, 70), decay_s: Range = (0.012, 0.12)) -> Floats:
    """A knock that sets the sensor ringing."""
    decay = _log_uniform(decay_s, rng)
    t = _times(6 * decay)
    phase = rng.choice((0, rng.uniform(0, np.pi)))
    return _peak_of_one(np.sin(2 * np.pi * _log_uniform(hz, rng) * t + phase) * np.exp(-t / decay))


def pop(rng: np.random.Generator, decay_s: Range = (0.008, 0.2)) -> Floats:
    """The electrode loses the skin for an instant: a step that dies away."""
    decay = _log_uniform(decay_s, rng)
    t = _times(6 * decay)
    return _peak_of_one(np.exp(-t / decay) * -np.expm1(-t / _log_uniform((1e-4, 4e-3), rng)))


def flap(rng: np.random.Generator, hz: Range = (5, 30), duration_s: Range = (0.15, 0.8)) -> Floats:
    """Loose tape beating against the skin."""
    t = _times(rng.uniform(*duration_s))
    phase = 2 * np.pi * _log_uniform(hz, rng) * t * (1 + rng.uniform(-0.3, 0.3) * t / t[-1])
    beats = np.sin(phase + rng.uniform(0, 2 * np.pi))
    beats = np.sign(beats) * np.abs(beats) ** _log_uniform((0.4, 4), rng)
    beats += rng.uniform(0, 0.4) * np.sin(2 * phase)
    return _tapered(beats, rng)


def sway(rng: np.random.Generator, hz: Range = (1, 10), duration_s: Range = (0.3, 1.5)) -> Floats:
    """A cable swinging."""
    t = _times(rng.uniform(*duration_s))
    swing = np.sin(2 * np.pi * _log_uniform(hz, rng) * t + rng.uniform(0, 2 * np.pi))
    return _tapered(swing, rng)


def rub(rng: np.random.Generator) -> Floats:
    """Clothing dragged over the sensor: a smooth curve of no particular shape."""
    t = _times(_log_uniform((0.05, 0.8), rng))
    knots = max(4, round(t[-1] * _log_uniform((15, 110), rng)))
    curve = interpolate.CubicSpline(np.linspace(0, t[-1], knots), rng.normal(size=knots))
    return _tapered(curve(t), rng)


def shift(rng: np.random.Generator) -> Floats:
    """The sensor is pressed, then let go: the baseline steps away and back."""
    plateau = np.ones(len(_times(_log_uniform((0.03, 0.5), rng))))
    edge = np.hanning(round(_log_uniform((3, 60), rng)))
    return _peak_of_one(
        np.convolve(plateau * np.linspace(1, rng.uniform(0.2, 1), len(plateau)), edge)
    )


def recorded(source: Floats, rng: np.random.Generator, speed: Range = (1, 4)) -> Floats:
    """A piece of a real electrode-motion record, played faster to reach the sEMG band."""
    steps = np.arange(len(_times(_log_uniform((0.12, 1.2), rng)))) * _log_uniform(speed, rng)
    start = rng.integers(source.shape[1] - int(steps[-1]) - 2)
    piece = source[rng.integers(len(source)), start : start + int(steps[-1]) + 2]
    motion = np.interp(steps, np.arange(len(piece)), piece)
    return _tapered(motion - motion.mean(), rng)


SYNTHETIC: tuple[Kind, ...] = (thesis, knock, tap, pop, flap, sway, rub, shift)


def signal_peak(samples: Floats) -> float:
    """What an artefact's size is given against: the mean of the five largest rectified samples."""
    return float(np.partition(np.abs(samples), -5)[-5:].mean())


def _hermite(b: float, a0: float, a1: float, a2: float) -> Floats:
    u = np.linspace(-5, 5, THESIS_LENGTH) / b
    terms = a0 - a1 * np.sqrt(2) * u + a2 * (2 * u**2 - 1) / np.sqrt(2)
    return _peak_of_one(terms * np.exp(-(u**2) / 2))


def _times(duration_s: float) -> Floats:
    return np.arange(round(duration_s * RATE_HZ)) / RATE_HZ


def _log_uniform(limits: Range, rng: np.random.Generator) -> float:
    return float(np.exp(rng.uniform(*np.log(limits))))


def _tapered(shape: Floats, rng: np.random.Generator) -> Floats:
    return _peak_of_one(shape * signal.windows.tukey(len(shape), min(1, rng.uniform(0.1, 1.4))))


def _peak_of_one(shape: Floats) -> Floats:
    return (shape / np.abs(shape).max()).astype(np.float32)  # type: ignore[no-any-return]
