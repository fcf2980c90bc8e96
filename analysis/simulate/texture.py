"""sEMG at a steady strength, which the simulator modulates: from motor units, or from people."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from scipy import ndimage, signal

from analysis.arrays import Floats
from analysis.datasets.takes import takes
from analysis.filters import band_pass
from analysis.signals import RATE_HZ

_LENGTH = 12 * RATE_HZ
_PIECE = 1500


@dataclass(frozen=True, eq=False)
class Texture:
    """One muscle's signal with an RMS of 1. A weak effort shows single spikes; a strong one not."""

    weak: Floats
    strong: Floats

    def modulate(self, activation: Floats, rng: np.random.Generator) -> Floats:
        strong_share = np.clip(activation * 4, 0, 1)
        weak, strong = (_shuffled(x, len(activation), rng) for x in (self.weak, self.strong))
        return activation * (np.sqrt(1 - strong_share) * weak + np.sqrt(strong_share) * strong)


@cache
def motor_unit_textures() -> tuple[Texture, ...]:
    """Muscles whose median frequencies lie around the 96 Hz that the thesis found."""
    rng = np.random.default_rng(0)
    return tuple(
        Texture(motor_units(5, width_ms, rng), motor_units(30, width_ms, rng))
        for width_ms in np.geomspace(1.9, 3.6, 12)
    )


@cache
def real_textures(data_dir: Path) -> tuple[Texture, ...]:
    """The loudest channel of the training people's leg takes, with its envelope divided out."""
    textures = []
    for take in (*takes(data_dir, "lower-limb"), *takes(data_dir, "leg-holds")):
        if take.held_out or take.movement == "walking":
            continue
        loudest = band_pass(take.samples[take.samples.std(axis=1).argmax()], 20, None)
        envelope = np.sqrt(ndimage.gaussian_filter1d(loudest**2, 120))
        steady = (loudest / envelope)[envelope > 0.3 * np.percentile(envelope, 90)]
        if len(steady) > 2 * _PIECE:
            textures.append(Texture(steady / steady.std(), steady / steady.std()))
    return tuple(textures)


def motor_units(count: int, width_ms: float, rng: np.random.Generator) -> Floats:
    total = np.zeros(_LENGTH)
    for _ in range(count):
        t = np.arange(-20, 21) / (width_ms * rng.lognormal(0, 0.3))
        phase = rng.uniform(0, 2 * np.pi)  # between a two-phase and a three-phase potential
        potential = (np.cos(phase) * 2 * t + np.sin(phase) * (1 - 2 * t**2) * 0.6) * np.exp(-(t**2))
        intervals = RATE_HZ / rng.uniform(8, 24) * rng.lognormal(0, 0.18, 400)
        firings = (np.cumsum(intervals) - rng.uniform(0, intervals[0])).astype(int)
        train = np.zeros(_LENGTH)
        train[firings[firings < _LENGTH]] = rng.lognormal(0, 0.5)
        total += signal.convolve(train, potential, "same", method="direct")
    filtered = band_pass(total, 20, 450)
    return filtered / filtered.std()  # type: ignore[no-any-return]


def _shuffled(source: Floats, length: int, rng: np.random.Generator) -> Floats:
    """Random pieces end to end, so that no two channels and no two moments are alike."""
    starts = rng.integers(len(source) - _PIECE, size=length // _PIECE + 1)
    pieces = [source[start : start + _PIECE][:: rng.choice((-1, 1))] for start in starts]
    return np.concatenate(pieces)[:length]
