"""Training windows for stage 2: the training people's sEMG, with artefacts of known shape added."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from scipy import signal

from analysis.arrays import Floats
from analysis.datasets.takes import electrode_motion, takes
from analysis.filters import band_pass
from analysis.signals import RATE_HZ
from analysis.simulate import artefacts, simulate_screening
from analysis.simulate.artefacts import THESIS_LENGTH, signal_peak
from analysis.simulate.sensors import Conditions

# Ratios of resampling. They move the spectrum, as other muscles and electrodes would.
_STRETCHES = ((1, 1), (1, 1), (5, 4), (4, 5))
_SHAPES_A_KIND = 3000
_SPIKE_SHARE = 0.25  # of windows are put around a large real spike, which must survive
_SPLICE_SHARE = 0.3  # have a seam, as a lost packet leaves, which is no motion artefact
_CLIPPED_COUNTS = 4000  # in `actions`


@dataclass(frozen=True)
class _Kind:
    shapes: list[Floats]
    share: float
    least_size: float  # below it, in signal peaks, the kind cannot be told from a motor unit


@dataclass(frozen=True)
class Batch:
    noisy: Floats
    artefact: Floats
    zones: Floats


class Examples:
    def __init__(self, data_dir: Path, rng: np.random.Generator) -> None:
        self.rng = rng
        self.sources, self.source_shares = _clean_sources(data_dir, rng)
        recorded = partial(artefacts.recorded, electrode_motion(data_dir))
        kinds = (
            (artefacts.thesis, 0.4, 0.7),
            (artefacts.knock, 0.04, 2.0),
            (artefacts.tap, 0.17, 1.5),
            (artefacts.pop, 0.07, 1.0),
            (artefacts.flap, 0.11, 1.2),
            (artefacts.sway, 0.04, 1.0),
            (artefacts.rub, 0.08, 1.5),
            (artefacts.shift, 0.03, 1.0),
            (recorded, 0.06, 1.0),
        )
        self.kinds = [
            _Kind([draw(rng) for _ in range(_SHAPES_A_KIND)], share, least_size)
            for draw, share, least_size in kinds
        ]

    def batch(self, rows: int, window: int, count_shares: tuple[float, ...]) -> Batch:
        """`count_shares` are the shares of rows with no artefact, one, two and so on."""
        rng = self.rng
        clean = self._clean(rows, window)
        artefact, zones = np.zeros_like(clean), np.zeros_like(clean)
        rows_hit = np.repeat(np.arange(rows), rng.choice(len(count_shares), rows, p=count_shares))
        kinds = rng.choice(len(self.kinds), len(rows_hit), p=[kind.share for kind in self.kinds])
        for row, kind in zip(rows_hit, kinds, strict=True):
            shape = self.kinds[kind].shapes[rng.integers(_SHAPES_A_KIND)]
            start = int(rng.integers(-len(shape) // 2, window - min(len(shape) // 2, 64)))
            first, last = max(start, 0), min(start + len(shape), window)
            size = self._size(self.kinds[kind]) * signal_peak(clean[row])
            artefact[row, first:last] += size * shape[first - start : last - start]
            margin = max(0, THESIS_LENGTH - len(shape)) // 2
            zones[row, max(first - margin, 0) : last + margin] = 1
        return Batch(clean + artefact, artefact, zones)

    def _size(self, kind: _Kind) -> float:
        sign, roll, position = self.rng.random(3)
        most = 150.0 if roll > 0.93 else 10.0  # a knock at rest dwarfs the noise
        if kind.least_size < 1 and roll < 0.85:
            most = 1.4  # the thesis's sizes, which are the hardest
        return float(np.sign(sign - 0.5) * kind.least_size * (most / kind.least_size) ** position)

    def _clean(self, rows: int, window: int) -> Floats:
        rng = self.rng
        clean = np.empty((rows, window), np.float32)
        for row, source in enumerate(rng.choice(len(self.sources), rows, p=self.source_shares)):
            clean[row] = self._excerpt(self.sources[source], window)
            if rng.random() < _SPLICE_SHARE:
                seam = rng.integers(window)
                clean[row, seam:] = self._excerpt(self.sources[source], window)[seam:]
        clean *= rng.choice((-1, 1), (rows, 1))
        reverse = rng.random(rows) < 0.3
        clean[reverse] = clean[reverse, ::-1]
        humming = np.flatnonzero(rng.random(rows) < 0.05)
        phase = 2 * np.pi * rng.choice((50, 60)) * (np.arange(window) + rng.random() * 50) / RATE_HZ
        clean[humming] += clean[humming].std(1, keepdims=True) * rng.uniform(0, 2) * np.sin(phase)
        return clean

    def _excerpt(self, channel: Floats, window: int) -> Floats:
        start = self.rng.integers(len(channel) - window)
        if self.rng.random() < _SPIKE_SHARE:
            spike = start + np.abs(channel[start : start + 4 * window]).argmax()
            start = np.clip(spike - self.rng.integers(window), 0, len(channel) - window)
        return channel[start : start + window]


def _clean_sources(data_dir: Path, rng: np.random.Generator) -> tuple[list[Floats], Floats]:
    """Channels as they were recorded, and how often to draw from each."""
    calm = Conditions(artefacts_per_minute=0, activity_chance=1)
    simulated = [
        channel.samples
        for seed in rng.integers(2**32, size=8).tolist()
        for channel in simulate_screening(["own drill"], seed, conditions=calm).recording.channels
    ]
    sources, shares = [], []
    for channels, share in (
        (_channels(data_dir, "lower-limb"), 0.5),
        (_channels(data_dir, "hand"), 0.17),
        (_channels(data_dir, "leg-holds"), 0.18),
        (
            [x for x in _channels(data_dir, "actions") if np.abs(x).max() < 0.9 * _CLIPPED_COUNTS],
            0.03,
        ),
        (simulated, 0.12),
    ):
        stretched = [
            _amplified(signal.resample_poly(channel, up, down).astype(np.float32), rng)
            for channel in channels
            for up, down in _STRETCHES
        ]
        lengths = np.array([len(channel) for channel in stretched])
        sources += stretched
        shares.append(share * lengths / lengths.sum())
    return sources, np.concatenate(shares)


def _amplified(channel: Floats, rng: np.random.Generator) -> Floats:
    """Most amplifiers pass about 20 to 450 Hz, some more steeply than others. Some pass all."""
    if rng.random() < 0.45:
        return channel
    low_hz = rng.choice((10, 15, 20, 25), p=(0.1, 0.1, 0.7, 0.1))
    high_hz = 450 if rng.random() < 0.7 else None
    return band_pass(channel, low_hz, high_hz, order=rng.choice((1, 2, 4), p=(0.1, 0.3, 0.6)))


def _channels(data_dir: Path, data_set: str) -> list[Floats]:
    training = (take for take in takes(data_dir, data_set) if not take.held_out)
    return [channel for take in training for channel in take.live_channels]
