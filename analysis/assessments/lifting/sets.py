"""One file's set, measured repetition by repetition. What cannot be known is NaN."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.constants import g

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.lifting.bar import Track, sides_of
from analysis.assessments.lifting.markers import cleaned
from analysis.assessments.lifting.motion import Key, Motion
from analysis.assessments.lifting.periodicity import autocorrelation
from analysis.assessments.lifting.repetitions import Phase, Repetition
from analysis.assessments.lifting.roles import CHEST, HAND, PELVIS
from analysis.assessments.lifting.settings import Followed
from analysis.assessments.lifting.sticking_point import Sticking, sticking_point

_MOVING = 0.25  # of a phase's peak speed: at an end of the recording, the phase was cut off


@dataclass(frozen=True, eq=False)
class Set:
    """Each array has a value for each repetition. No side means the middle of the bar."""

    number: int
    load_kg: float | None
    motion: Motion
    track: Track

    @property
    def name(self) -> str:
        return f"Set {self.number}" + (f", {self.load_kg:g} kg" if self.load_kg else "")

    @property
    def repetitions(self) -> Sequence[Repetition]:
        return self.track.count.repetitions

    @cached_property
    def sides(self) -> dict[Side, Floats]:
        return sides_of(self.track, self.motion)

    def height(self, side: Side | None = None) -> Floats:
        if side is None:
            return self.track.metres
        return self.sides.get(side, np.full(len(self.track.height), np.nan))

    @cached_property
    def up_s(self) -> Floats:
        return self._each(lambda x: self._seconds(x.up))

    @cached_property
    def down_s(self) -> Floats:
        return self._each(lambda x: self._seconds(x.down))

    @property
    def total_s(self) -> Floats:
        pauses = self._each(lambda x: x.up.first - x.down.last if x.down else np.nan)
        return self.down_s + pauses * self.motion.frame_s + self.up_s

    def rise_m(self, side: Side | None = None) -> Floats:
        return self._each(lambda x: self._change(self.height(side), x.up))

    def velocity(self, side: Side | None = None) -> Floats:
        return self.rise_m(side) / self.up_s

    def power(self, side: Side | None = None) -> Floats:
        return (self.load_kg or np.nan) * g * self.velocity(side)

    @cached_property
    def peak_velocity(self) -> Floats:
        speed = np.gradient(self.height()) / self.motion.frame_s
        return self._each(lambda x: speed[x.up.frames].max() if self._is_whole(x.up) else np.nan)

    @property
    def depth_m(self) -> Floats:
        return self._depths(self.height())

    @cached_property
    def pelvis_depth_m(self) -> Floats:
        """Only where it says something that the depth does not."""
        depths = self._depths(self._height_of(PELVIS.key))
        return np.full(len(depths), np.nan) if self.track.words == Followed.PELVIS else depths

    @cached_property
    def above_chest_m(self) -> Floats:
        """The least height of the bar over the chest."""
        if self.track.words == Followed.PELVIS:
            return self._each(lambda _: np.nan)
        above = self.height() - self._height_of(CHEST.key)
        return self._each(lambda x: above[x.whole.frames].min())

    @cached_property
    def grip_m(self) -> Floats:
        left, right = (self.motion.point(HAND.key, side) for side in Side)
        if left is None or right is None or self.track.words == Followed.PELVIS:
            return self._each(lambda _: np.nan)
        apart = np.linalg.norm((left - right)[:3], axis=0)
        return self._each(lambda x: mean_of(apart[x.up.frames]))

    @cached_property
    def sticking(self) -> list[Sticking]:
        return [
            sticking_point(self.height()[each.up.frames], self.motion.frame_s)
            if self._is_whole(each.up)
            else Sticking()
            for each in self.repetitions
        ]

    @cached_property
    def extremes(self) -> dict[Key, tuple[Floats, Floats]]:
        """Each joint's least and greatest flexion."""
        found = {}
        for key, angle in self.motion.angles.items():
            curve = cleaned(angle, self.motion.rate_hz)
            spans = [curve[each.whole.frames] for each in self.repetitions]
            found[key] = np.array([x.min() for x in spans]), np.array([x.max() for x in spans])
        return found

    def autocorrelation(self, side: Side | None = None) -> Floats:
        return autocorrelation(self.height(side), self.repetitions)

    def warnings(self) -> Iterator[str]:
        track, counted = self.track, self.track.count
        yield from (*self.motion.warnings, *track.warnings)
        if track.up is None:
            yield (
                f"No height of the bar, the hands or the pelvis was found. The {track.words} gave "
                "the repetitions and their times, but gives no depth, velocity or power."
            )
        elif track.up.is_doubtful:
            yield f"The vertical axis is not clear, and was taken as {track.up.axis}. Check it."
        if counted.unfinished:
            yield "A repetition that the recording's start or end cuts off was not counted."
        if counted.unlike:
            yield (
                "Rises at another height than the set's, as in picking the bar up, were not "
                f"counted: {counted.unlike}. Check them in the plot."
            )
        if hidden := np.isnan(track.height).mean():
            yield (
                f"Sight of the {track.words} was lost for {max(hidden, 0.01):.0%} of the time. "
                "Repetitions in that time may be missed, or lack some figures."
            )

    def _each(self, measure: Callable[[Repetition], float]) -> Floats:
        return np.array([measure(each) for each in self.repetitions], float)

    def _height_of(self, role: str) -> Floats:
        point, up = self.motion.point(role), self.track.up
        if point is None or up is None:
            return np.full(len(self.track.height), np.nan)
        return up.height(point, self.motion.rate_hz)

    def _depths(self, height: Floats) -> Floats:
        """The descent; or the rise, for a lift that starts at the bottom."""
        falls = self._each(lambda x: -self._change(height, x.down))
        rises = self._each(lambda x: self._change(height, x.up))
        return np.where(np.isnan(falls), rises, falls)

    def _is_whole(self, phase: Phase) -> bool:
        height = self.track.height
        if not np.isfinite(height[max(0, phase.first - 1) : phase.last + 2]).all():
            return False
        speed = np.abs(np.diff(height[phase.frames]))
        at_ends = speed[0] * (phase.first == 0), speed[-1] * (phase.last == len(height) - 1)
        return bool(max(at_ends) <= _MOVING * speed.max())

    def _seconds(self, phase: Phase | None) -> float:
        if phase is None or not self._is_whole(phase):
            return np.nan
        return (phase.last - phase.first) * self.motion.frame_s

    def _change(self, height: Floats, phase: Phase | None) -> float:
        if phase is None or not self._is_whole(phase):
            return np.nan
        return float(height[phase.last] - height[phase.first])


def mean_of(values: Floats) -> float:
    """Of those that are known; NaN if none is."""
    known = values[np.isfinite(values)]
    return float(known.mean()) if len(known) else np.nan
