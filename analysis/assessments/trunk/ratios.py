"""Each muscle's flexion-relaxation ratio in each cycle, and whether it can be believed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.assessments.emg import Emg
from analysis.assessments.trunk import noise
from analysis.assessments.trunk.phases import Cycle
from analysis.assessments.trunk.roles import BACK
from analysis.quality import Use
from analysis.recording import Span
from analysis.signals import samples_in

_LEAST_RISE = 1.5  # extension over the quietest level, of a channel that holds a muscle
_AT_FLOOR = 1.2  # full flexion over the quietest level, within which it may all be noise
_MOST_HISS = 0.3  # of the extension's level
_MOST_LOST = 0.25  # of a phase

# Why there is no verdict: in short, and then the remedy.
REMEDIES = {
    "poor signal": "",  # the channel's own findings say what is wrong
    "not a back muscle": "The threshold is for the back's extensors only.",
    "no rise in extension": "Check that the sensor is on the skin, over the muscle.",
    "too noisy": "Shave and clean the skin, and fix the sensor again.",
    "may be noise": "The channel is never clearly quieter than in full flexion, so the ratio may "
    "come from noise or from a muscle that never rests. Check the signal with the athlete lying "
    "relaxed.",
    "gap in the EMG": "Keep the receiver in sight of the sensors, and record the whole test.",
    "gap in the pitch": "Keep the receiver in sight of the motion sensor.",
    "bend not held": "Ask the athlete to hang still for about 4 s.",
    "phases in doubt": "",
}


@dataclass(frozen=True)
class Reading:
    """One muscle in one cycle. Levels are mean rectified EMG, and NaN if they are not known."""

    levels: tuple[float, ...]  # of each phase, without heartbeat and hiss
    peak: float
    ratio: float
    plain_ratio: float  # as the paper takes it, with nothing removed
    doubt: str  # a key of `REMEDIES`, if there is no verdict
    relaxes: bool | None

    def doubted(self, doubt: str) -> "Reading":
        return replace(self, doubt=self.doubt or doubt, relaxes=None)


@dataclass(frozen=True, eq=False)
class Channel:
    emg: Emg
    name: str
    samples: Floats  # in the paper's band
    usable: Mask
    hiss: float
    readings: tuple[Reading, ...]

    @property
    def judged(self) -> list[Reading]:
        return [each for each in self.readings if each.relaxes is not None]

    @property
    def ratio(self) -> float:
        """The median of the cycles that have a verdict."""
        return float(np.median([x.ratio for x in self.judged])) if self.judged else np.nan


def measured(
    emg: Emg, name: str, samples: Floats, beats: Mask, cycles: Sequence[Cycle], threshold: float
) -> Channel:
    usable = ~emg.lost & ~beats
    floor, hiss = noise.quietest(samples, usable), noise.hiss(samples, usable)
    rectified, readings = np.abs(samples), []
    for cycle in cycles:
        *_, hold, rise = found = [_mean(rectified, usable, emg.lost, x) for x in cycle.phases]
        plain = [_mean(rectified, ~emg.lost, emg.lost, x) for x in cycle.phases[2:]]
        levels = tuple(noise.without(each, hiss) for each in found)
        ratio = _over(levels[2], levels[3])
        doubts = {
            "poor signal": not emg.quality.allows(Use.AMPLITUDE),
            cycle.fault: bool(cycle.fault),
            "gap in the EMG": not np.isfinite([hold, rise, floor]).all(),
            "no rise in extension": rise <= _LEAST_RISE * floor,
            "too noisy": hiss > _MOST_HISS * rise,
            "not a back muscle": emg.trace.muscle not in (None, *BACK),
            "may be noise": ratio >= threshold and hold < _AT_FLOOR * floor,
        }
        doubt = next((words for words, holds in doubts.items() if holds), "")
        if doubt not in ("", "not a back muscle", "may be noise"):
            ratio = np.nan
        whole = _within(Span(cycle.phases.standing.start_s, cycle.phases.extension.end_s))
        peak = float(rectified[whole][usable[whole]].max(initial=0))
        plain_ratio = _over(*plain) if np.isfinite(ratio) else np.nan
        relaxes = None if doubt else bool(ratio < threshold)
        readings.append(Reading(levels, peak, ratio, plain_ratio, doubt, relaxes))
    return Channel(emg, name, samples, usable, hiss, tuple(readings))


def looks_reversed(channels: Sequence[Channel]) -> bool:
    """Lifting the trunk takes more than lowering it or standing. If not, the phases are wrong."""
    levels = np.array(
        [
            reading.levels
            for channel in channels
            for reading in channel.readings
            if channel.emg.trace.muscle in (None, *BACK) and reading.doubt != "poor signal"
        ]
    ).reshape(-1, 4)
    levels = levels[np.isfinite(levels[:, 1::2]).all(axis=1)]
    louder = np.fmax(levels[:, 0], levels[:, 1]) > 1.15 * levels[:, 3]
    return bool(len(louder) and louder.mean() > 0.5)


def _mean(rectified: Floats, usable: Mask, lost: Mask, span: Span) -> float:
    at, whole = _within(span), samples_in(*span)
    if np.count_nonzero(~lost[at]) < (1 - _MOST_LOST) * (whole.stop - whole.start):
        return np.nan
    return float(rectified[at][usable[at]].mean()) if usable[at].any() else np.nan


def _within(span: Span) -> slice:
    return samples_in(max(span.start_s, 0), max(span.end_s, 0))


def _over(top: float, bottom: float) -> float:
    return top / bottom if bottom > 0 else np.nan
