"""A channel cut into short blocks and measured once, for all the checks to share."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.recording import Channel

BLOCK_S = 0.2  # a whole number of cycles at both 50 and 60 Hz
_MOST_BLOCKS = 1200  # spread evenly: one a second in a 20-minute screening


@dataclass(frozen=True, eq=False)
class Profile:
    channel: Channel
    starts: Ints  # of the blocks that hold a measurement
    blocks: Floats  # each centred on zero
    emg: Floats  # the same, with drift and mains hum taken out

    @cached_property
    def levels(self) -> Floats:
        levels: Floats = np.sqrt(np.einsum("ij,ij->i", self.emg, self.emg) / self.emg.shape[1])
        return levels

    @cached_property
    def rest(self) -> float:
        """RMS in the quiet blocks."""
        return float(np.percentile(self.levels, 10))

    @cached_property
    def work(self) -> float:
        """RMS in the loud blocks. In a long screening a muscle may work for 1% of the time."""
        return float(np.sort(self.levels)[-1 - len(self.levels) // 200])

    @property
    def rise(self) -> float:
        return self.work / self.rest if self.rest else np.inf

    def share_above(self, rise: float) -> float:
        """The share of the time spent at more than this multiple of the resting level."""
        return float(np.mean(self.levels > rise * self.rest))


def profile_of(channel: Channel) -> Profile | None:
    """None if the channel has too little signal to measure."""
    size = round(BLOCK_S * channel.rate_hz)
    count = len(channel.samples) // size if size >= 16 else 0
    if count < 2:
        return None
    picked = np.arange(0, count, -(-count // _MOST_BLOCKS))
    blocks = channel.samples[: count * size].reshape(count, size)[picked].astype(np.float32)
    measured = np.ptp(blocks, axis=1) > 1e-12  # any smaller, and its square is lost
    if channel.gaps:
        begins, ends = np.array(sorted(channel.gaps)).T * channel.rate_hz
        begun = np.searchsorted(begins, (picked + 1) * size - 0.5)
        clear = measured & (begun == np.searchsorted(np.sort(ends), picked * size + 0.5))
        measured = clear if np.count_nonzero(clear) >= 2 else measured
    if np.count_nonzero(measured) < 2:
        return None
    blocks = blocks[measured]
    blocks -= blocks.mean(axis=1, keepdims=True)
    basis = _interference(size, channel.rate_hz)
    return Profile(channel, picked[measured] * size, blocks, blocks - blocks @ basis @ basis.T)


@lru_cache(maxsize=8)
def _interference(size: int, rate_hz: float) -> Floats:
    """An orthonormal basis for drift, and for hum that may be a little off its frequency."""
    ramp = np.linspace(-1, 1, size)
    waves = list(np.polynomial.legendre.legvander(ramp, 5).T)
    for hz in (50, 60, 100, 120, 150, 180, 250, 300):
        if hz < 0.45 * rate_hz:
            phase = 2 * np.pi * hz / rate_hz * np.arange(size)
            shapes = (1, ramp) if hz <= 60 else (1,)
            waves += [shape * wave(phase) for shape in shapes for wave in (np.sin, np.cos)]
    return np.linalg.qr(np.transpose(waves)).Q.astype(np.float32)
