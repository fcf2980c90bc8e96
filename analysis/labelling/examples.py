"""Training windows for the labeller: simulated screenings, and real pieces put in new orders."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.labelling.activity import FRAMES_A_CELL, envelopes, frames_in
from analysis.labelling.collage import NOISE_LOG_SD, Collages
from analysis.nn.training import with_progress
from analysis.simulate.population import random_screening
from analysis.simulate.texture import motor_unit_textures, real_textures

_VISIBLE = 2.0  # times its resting level: a set that no chosen channel shows so is not labelled


@dataclass(frozen=True, eq=False)
class _Labelled:
    levels: Floats  # channels x frames; left and right take turns when there are eight
    sets: list[slice]


class Examples:
    def __init__(self, data_dir: Path, rng: np.random.Generator, screenings: int) -> None:
        self.rng = rng
        textures = (motor_unit_textures(), real_textures(data_dir))
        self.simulated = []
        for number in with_progress(range(screenings), "simulating"):
            screening = random_screening(rng, textures[number % 2], own_share=0.15)
            levels = envelopes(np.array([each.samples for each in screening.recording.channels]))
            sets = (each for drill in screening.drills for each in drill.sets)
            self.simulated.append(_Labelled(levels, [frames_in(x.start_s, x.end_s) for x in sets]))
        collages = Collages(data_dir, rng)
        self.one_leg = [_Labelled(*collages.draw(legs=1)) for _ in range(2 * screenings)]
        self.two_legs = [_Labelled(*collages.draw(legs=2)) for _ in range(screenings)]

    def batch(self, rows: int, most_cells: int) -> tuple[Floats, Floats]:
        """Levels, and the share of each cell that is drill. Length and channels vary by batch."""
        rng = self.rng
        cells = most_cells if rng.random() < 0.7 else int(rng.integers(10, most_cells))
        channels = rng.choice((1, 2, 4, 8, 12), p=(0.04, 0.1, 0.4, 0.43, 0.03))
        levels, labels = zip(*(self._row(channels, cells) for _ in range(rows)), strict=True)
        return np.array(levels, np.float32), np.array(labels, np.float32)

    def _row(self, channels: int, cells: int) -> tuple[Floats, Floats]:
        rng = self.rng
        real, real_share = (self.one_leg, 0.6) if channels <= 4 else (self.two_legs, 0.25)
        pool = real if rng.random() < real_share else self.simulated
        source = pool[rng.integers(len(pool))]
        levels = source.levels[self._choose(len(source.levels), channels)]
        resting = np.partition(levels, 40, axis=1)[:, 40:41]
        if rng.random() < 0.2:
            noise = resting * rng.uniform(0, 4) * rng.lognormal(0, NOISE_LOG_SD, levels.shape)
            levels, resting = (
                np.hypot(levels, noise),
                np.hypot(resting, noise.mean(1, keepdims=True)),
            )
        drill = np.zeros(levels.shape[1])
        for frames in source.sets:
            drill[frames] = (levels[:, frames].mean(1, keepdims=True) / resting).max() > _VISIBLE
        steps = np.arange(cells * FRAMES_A_CELL) * rng.uniform(0.85, 1.15)
        start = rng.uniform(0, max(0, len(drill) - 1 - steps[-1]))
        picked = (start + steps).round().astype(int)
        picked = np.where(picked < len(drill), picked, picked % 16)  # a short source ends in rest
        gains = rng.lognormal(0, 0.3, (channels, 1))
        return gains * levels[:, picked], drill[picked].reshape(cells, -1).mean(1)

    def _choose(self, available: int, wanted: int) -> list[int]:
        rng = self.rng
        if (available, wanted) == (8, 4) and rng.random() < 0.7:
            one_leg, hamstrings = list(range(rng.integers(2), 8, 2)), [2, 3, 4, 5]
            return one_leg if rng.random() < 0.6 else hamstrings
        return np.resize(rng.permutation(available), wanted).tolist()
