"""The stretches of a drill during which one sensor's leg is working."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats, Mask, runs
from analysis.drill_set import DrillSet
from analysis.metrics.spectrum import FRAME
from analysis.quality import Use
from analysis.recording import Span
from analysis.signals import Sensor, samples_in

_MOST_LOST = 0.5  # of the work, to gaps: what is left of less may be only the ramps


@dataclass(frozen=True, eq=False)
class Work:
    """A sensor during its own leg's repetitions.

    Every metric is a mean or a median over these, never a sum, so neither a longer set nor a
    longer pause on one leg reads as asymmetry.
    """

    sensor: Sensor
    samples: Floats  # the whole recording
    sets: tuple[DrillSet, ...]  # its own leg's

    @cached_property
    def spans(self) -> list[Span]:
        """The repetitions, or the whole of a set in which none was counted."""
        return [
            span
            for each in self.sets
            for span in each.repetitions or [Span(each.start_s, each.end_s)]
        ]

    @cached_property
    def stretches(self) -> list[slice]:
        return self.stretches_without(self.sensor.gaps)

    @cached_property
    def joined(self) -> Floats:
        return np.concatenate([self.samples[each] for each in self.stretches], dtype=np.float64)

    def within(self, start_s: float, end_s: float) -> slice:
        """The part of a span that the recording holds."""
        return slice(*samples_in(max(start_s, 0), max(end_s, 0)).indices(len(self.samples))[:2])

    def stretches_without(self, gaps: Sequence[Span]) -> list[slice]:
        """The pieces of `spans` between the gaps that are long enough to measure."""
        pieces = []
        for span in self.spans:
            whole = self.within(*span)
            for start, stop in runs(recorded(whole, gaps)) if gaps else [(0, _length([whole]))]:
                if stop - start >= FRAME:
                    pieces.append(slice(whole.start + start, whole.start + stop))
        return pieces

    def obstacle(self, *uses: Use) -> str | None:
        """Why the sensor cannot serve all these uses in this drill; None when it can."""
        for finding in self.sensor.quality.findings:
            if any(use in finding.spoils for use in uses):
                return finding.message
        return self._obstacle

    @cached_property
    def _obstacle(self) -> str | None:
        if not self.sets:
            leg = f"the {self.sensor.side} leg" if self.sensor.side else "either leg"
            return f"The drill has no set on {leg}."
        whole = _length(self.stretches_without(()))
        if not whole:
            return "The repetitions are too short to measure."
        if _length(self.stretches) < (1 - _MOST_LOST) * whole:
            return f"The {self.sensor.words} signal dropped out for most of the drill."
        if not np.ptp(self.joined):
            return f"The {self.sensor.words} signal is flat during the drill."
        return None


def own_work(sensor: Sensor, samples: Floats, sets: Sequence[DrillSet]) -> Work:
    own = [each for each in sets if None in (each.side, sensor.side) or each.side is sensor.side]
    return Work(sensor, samples, tuple(own))


def recorded(stretch: slice, gaps: Sequence[Span]) -> Mask:
    """For each sample of the stretch, whether it lies outside every gap."""
    mask = np.ones(max(stretch.stop - stretch.start, 0), bool)
    for gap in gaps:
        lost = samples_in(*gap)
        mask[max(lost.start - stretch.start, 0) : max(lost.stop - stretch.start, 0)] = False
    return mask


def _length(stretches: Sequence[slice]) -> int:
    return sum(each.stop - each.start for each in stretches)
