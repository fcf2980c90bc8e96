"""The envelopes that stage 1 works on."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.filters import band_pass, frame_rms
from analysis.quality import Fault, Use
from analysis.recording import Span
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
    told: tuple[tuple[Span, Side], ...] = ()  # where a person or a file says which leg works
    silent: tuple[Sensor, ...] = ()  # left out because they never rise above their noise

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
        silent = (
            x for x in signals.sensors if any(y.fault is Fault.FLAT for y in x.quality.findings)
        )
        activity = cls.from_levels(tuple(signals.sensors[row] for row in rows), levels)
        return replace(activity, silent=tuple(silent))

    @classmethod
    def from_levels(cls, sensors: tuple[Sensor, ...], levels: Floats) -> Self:
        resting = resting_levels(levels).reshape(-1, 1)
        levels = np.maximum(levels, 0.8 * resting)  # a gap reads as rest
        # A file that holds one unbroken contraction has no rest to subtract, hence the floor.
        effort = np.sqrt(np.maximum(levels**2 - (1.3 * resting) ** 2, (0.15 * levels) ** 2))
        return cls(sensors, levels, effort)

    @cached_property
    def resting(self) -> Floats:
        """Each sensor's resting level."""
        return resting_levels(self.levels).reshape(-1)

    def twins(self) -> list[tuple[int, int]]:
        """The left and right rows of each muscle whose levels can be compared across the legs."""
        rows = {
            (each.muscle, each.side): row
            for row, each in enumerate(self.sensors)
            if each.muscle and each.quality.allows(Use.AMPLITUDE)
        }
        return [
            (row, rows[muscle, Side.RIGHT])
            for (muscle, side), row in rows.items()
            if side is Side.LEFT and (muscle, Side.RIGHT) in rows
        ]

    def told_side(self, span: Span) -> Side | None:
        """The leg that is said to work for nearly all of this span."""
        least_s = 0.8 * (span.end_s - span.start_s)
        sides = {
            side
            for told, side in self.told
            if min(told.end_s, span.end_s) - max(told.start_s, span.start_s) >= least_s
        }
        return sides.pop() if len(sides) == 1 else None

    def rows(self, side: Side | None) -> list[int]:
        """The sensors on one side; all of them for None."""
        return [row for row, each in enumerate(self.sensors) if side in (None, each.side)]

    def during(self, start_s: float, end_s: float) -> Floats:
        frames = frames_in(min(start_s, (self.effort.shape[1] - 1) * FRAME_S), end_s)
        return self.effort[:, frames]
