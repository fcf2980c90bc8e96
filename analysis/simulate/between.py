"""Simulated rest, walking, jogging, jumps and stretches, often louder than the drills."""

from collections.abc import Callable

import numpy as np

from analysis.anatomy import MONTAGE
from analysis.arrays import Floats
from analysis.simulate.activation import FRAME_HZ, frames, ramp, still, wobble
from analysis.simulate.player import MUSCLES_BY_SIDES

# In montage order: where in the stride from heel strike each muscle fires, and how strongly.
_GAIT_PHASE = np.array([0.6, 0.97, 0.95, 0.4])
_GAIT_STRENGTH = np.array([0.25, 0.35, 0.35, 0.8])


def rest(duration_s: float, rng: np.random.Generator) -> Floats:
    """Lying or standing, with the odd shift of position."""
    activation = still(duration_s)
    for _ in range(rng.poisson(duration_s / 12)):
        twitch = _bump(rng.uniform(0.15, 1.2))
        _add(activation, _some_muscles(0.08, rng) * twitch, rng.integers(activation.shape[-1]))
    return activation


def walk(duration_s: float, rng: np.random.Generator) -> Floats:
    return _gait(duration_s, rng.uniform(0.95, 1.6), rng.uniform(0.5, 1.3), rng)


def jog(duration_s: float, rng: np.random.Generator) -> Floats:
    return _gait(duration_s, rng.uniform(0.62, 0.85), rng.uniform(1.2, 2.4), rng)


def jumps(duration_s: float, rng: np.random.Generator) -> Floats:
    activation = still(duration_s) + _some_muscles(0.03, rng)
    strength = rng.lognormal(0, 0.35, (len(MONTAGE), 1, 1)) * rng.uniform(0.6, 1.4)
    interval_s = rng.choice((rng.uniform(0.5, 0.7), rng.uniform(1.5, 3.5)))
    at_s = 0.1
    while at_s < duration_s - 0.5:
        _add(activation, strength * _bump(rng.uniform(0.25, 0.55)), frames(at_s))
        if interval_s > 1:  # a landing apart from the next take-off
            landing = strength * rng.uniform(0.5, 1.2) * _bump(rng.uniform(0.15, 0.4))
            _add(activation, landing, frames(at_s + rng.uniform(0.7, 1.0)))
        at_s += interval_s * rng.lognormal(0, 0.1)
    return activation * wobble(activation.shape, 0.3, 0.06, rng)


def stretch(duration_s: float, rng: np.random.Generator) -> Floats:
    """A low, restless activity while a position is held."""
    activation = rest(duration_s, rng)
    level = _some_muscles(0.04, rng) * wobble(activation.shape, 0.5, 0.3, rng)
    return activation + level * _faded(activation.shape[-1], 0.8)


ACTIVITIES: tuple[Callable[[float, np.random.Generator], Floats], ...] = (
    walk,
    walk,
    jog,
    jumps,
    stretch,
)


def _gait(duration_s: float, stride_s: float, effort: float, rng: np.random.Generator) -> Floats:
    length = frames(duration_s)
    strides = np.cumsum(wobble((length,), 0.05, 1.0, rng)) / (stride_s * FRAME_HZ) + rng.random()
    phase = strides + np.array([[0.0], [0.5]])
    column = (len(MONTAGE), 1, 1)
    centre = _GAIT_PHASE.reshape(column) + rng.normal(0, 0.05, column)
    bursts = np.zeros((*MUSCLES_BY_SIDES, length)) + rng.uniform(0.02, 0.12)
    for offset, height in ((0.0, np.ones(column)), (0.45, rng.uniform(0, 0.6, column))):
        distance = (phase - centre - offset + 0.5) % 1 - 0.5
        bursts += height * np.exp(-0.5 * (distance / rng.uniform(0.05, 0.13, column)) ** 2)
    strength = effort * _GAIT_STRENGTH.reshape(column) * rng.lognormal(0, 0.35, column)
    return strength * bursts * wobble(bursts.shape, 0.25, 0.15, rng) * _faded(length, 0.4)  # type: ignore[no-any-return]


def _some_muscles(level: float, rng: np.random.Generator) -> Floats:
    return level * rng.lognormal(0, 0.9, (*MUSCLES_BY_SIDES, 1))


def _bump(duration_s: float) -> Floats:
    return np.hanning(frames(duration_s) + 2)


def _faded(length: int, edge_s: float) -> Floats:
    edge = ramp(edge_s)[: length // 2]
    return np.concatenate([edge, np.ones(length - 2 * len(edge)), edge[::-1]])


def _add(activation: Floats, burst: Floats, start: int | np.integer) -> None:
    room = activation[..., start : start + burst.shape[-1]]
    room += burst[..., : room.shape[-1]]
