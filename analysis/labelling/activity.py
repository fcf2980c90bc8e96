"""The envelopes that stage 1 works on."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.filters import band_pass, frame_rms
from analysis.quality import Fault, Use
from analysis.signals import RATE_HZ, Sensor, Signals

FRAME = 64  # samples
FRAME_S = FRAME / RATE_HZ
CELL = 512  # samples that the labeller gives one answer for
FRAMES_A_CELL = CELL // FRAME


def envelopes(samples: Floats) -> Floats:
    """The RMS of each frame in the thesis's band, which leaves out most of any artefact."""
    return np.array([frame_rms(band_pass(x, 50, 300, order=3), FRAME) for x in samples])


def resting_levels(levels: Floats) -> Floats:
    """Channels x 1: the level of each at its quietest, not counting where it is silent."""
    live = (row[row > 1e-5 * row.max()] for row in levels)
    return np.array([[np.percentile(row, 5) if len(row) else 1e-9] for row in live], np.float32)


def frames_in(start_s: float, end_s: float) -> slice:
    start = int(start_s / FRAME_S + 1e-6)
    return slice(start, max(start + 1, round(end_s / FRAME_S)))


@dataclass(frozen=True, eq=False)
class Activity:
    """The sensors that can be trusted for timing."""

    sensors: tuple[Sensor, ...]
    levels: Floats  # sensors x frames
    effort: Floats  # the same without the resting noise, so that a noisy sensor counts for nothing

    @classmethod
    def of(cls, signals: Signals) -> Self:
        rows = [row for row, each in enumerate(signals.sensors) if each.quality.allows(Use.TIMING)]
        if signals.cleaned.shape[1] < FRAME:
            rows = []
        levels = np.empty((len(rows), signals.cleaned.shape[1] // FRAME), np.float32)
        for position, row in enumerate(rows):
            if any(each.fault is Fault.PROCESSED for each in signals.sensors[row].quality.findings):
                envelope = signals.raw[row]  # already one, which the band-pass would erase
                levels[position] = frame_rms(envelope - np.percentile(envelope, 1), FRAME)
            else:
                levels[position] = envelopes(signals.cleaned[row : row + 1])[0]
        return cls.from_levels(tuple(signals.sensors[row] for row in rows), levels)

    @classmethod
    def from_levels(cls, sensors: tuple[Sensor, ...], levels: Floats) -> Self:
        resting = resting_levels(levels).reshape(-1, 1)
        levels = np.maximum(levels, 0.8 * resting)  # a gap reads as rest
        # A file that holds one unbroken contraction has no rest to subtract, hence the floor.
        effort = np.sqrt(np.maximum(levels**2 - (1.3 * resting) ** 2, (0.15 * levels) ** 2))
        return cls(sensors, levels, effort)

    def rows(self, side: Side | None) -> list[int]:
        """The sensors on one side; all of them for None."""
        return [row for row, each in enumerate(self.sensors) if side in (None, each.side)]

    def during(self, start_s: float, end_s: float) -> Floats:
        frames = frames_in(min(start_s, (self.effort.shape[1] - 1) * FRAME_S), end_s)
        return self.effort[:, frames]
