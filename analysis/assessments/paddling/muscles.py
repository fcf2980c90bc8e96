"""What each muscle does through the tempos: its EMG envelope, as a share of its own maximum."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats, Ints
from analysis.assessments import emg
from analysis.assessments.inputs import Trace
from analysis.assessments.paddling.effort import Effort
from analysis.assessments.paddling.runs import Run
from analysis.assessments.paddling.strokes import LEFT, RIGHT, Strokes, correlation, mean
from analysis.errors import InputError
from analysis.quality import Fault, Use
from analysis.signals import RATE_HZ

BAND_HZ = (20.0, 350.0)
WINDOW_S = 0.1
ACTIVE = 0.1  # of the maximum
_STEP_S = 0.005  # ample for an envelope that is smoothed over 100 ms
_ALIKE = 0.05  # the two sides' difference, as a share of their mean
_ODD_PEAK = 3  # times the usual tempo's peak


@dataclass(frozen=True, eq=False)
class Moments:
    """Evenly spaced instants of the kept tempos, of all runs in turn."""

    run: Ints
    side: Ints  # of the stroke under way
    phase: Ints  # % of the tempo
    pull: Floats  # power, or force in its place


@dataclass(frozen=True, eq=False)
class Activity:
    name: str
    side: Side | None
    level: Floats  # at each moment, from 0 to 1; NaN where it was not recorded
    at: Moments

    def intensity(self, side: int | None = None, run: int | None = None) -> float:
        chosen = np.ones(len(self.level), bool) if side is None else self.at.side == side
        return mean(self.level[chosen if run is None else chosen & (self.at.run == run)])

    def correlation(self, side: int | None = None) -> float:
        chosen = slice(None) if side is None else self.at.side == side
        return correlation(self.level[chosen], self.at.pull[chosen])

    @property
    def works_with(self) -> str | None:
        left, right = self.intensity(LEFT), self.intensity(RIGHT)
        if self.side is None or np.isnan(left + right):
            return None
        if abs(left - right) <= _ALIKE * (left + right) / 2:
            return "both alike"
        return "same side" if (left > right) == (self.side is Side.LEFT) else "opposite side"

    @cached_property
    def active(self) -> Floats:
        return np.where(np.isnan(self.level), np.nan, self.level > ACTIVE)

    def together(self, other: "Activity", run: int | None = None) -> float:
        """The share of the time for which both are active."""
        both = self.active * other.active
        return mean(both if run is None else both[self.at.run == run])


def by_phase(values: Floats, phase: Ints) -> Floats:
    """The mean at each point of `CYCLE`."""
    known = np.isfinite(values)
    counts = np.bincount(phase[known], minlength=101)
    return np.bincount(phase[known], values[known], 101) / np.where(counts, counts, np.nan)


def activities(effort: Effort) -> tuple[list[Activity], list[str]]:
    """Channels are matched across files by their labels, and share one maximum."""
    if not any(x.part.all("emg") for x in effort.recordings) or not effort.runs[0].strokes.curve:
        return [], []
    instants = [_instants(run) for run in effort.runs]
    times_s, tempos, sides, phases, pulls = zip(*instants, strict=True)
    sizes = [len(each) for each in times_s]
    numbers = np.repeat(np.arange(len(sizes)), sizes)
    at = Moments(numbers, np.concatenate(sides), np.concatenate(phases), np.concatenate(pulls))
    traces, levels, warnings = dict[str, Trace](), dict[str, Floats](), list[str]()
    for strokes in effort.recordings:
        for trace, envelope in _envelopes(strokes, warnings):
            traces.setdefault(trace.label, trace)
            level = levels.setdefault(trace.label, np.full(len(numbers), np.nan))
            for number, run in enumerate(effort.runs):
                if run.strokes is strokes:
                    places = np.round(times_s[number] * RATE_HZ).astype(int)
                    level[numbers == number] = np.append(envelope, np.nan).take(places, mode="clip")
    firsts = np.flatnonzero(np.diff(np.concatenate(tempos), prepend=-1))
    found, names = [], [x.words for x in traces.values()]
    for trace, level in zip(traces.values(), levels.values(), strict=True):
        name = trace.words if names.count(trace.words) == 1 else trace.label
        if not mean(level) > 0:
            warnings.append(f"{name} has no signal during the runs, and was left out.")
            continue
        peaks = np.fmax.reduceat(level, firsts)
        if np.nanmax(peaks) > _ODD_PEAK * np.nanmedian(peaks):
            warnings.append(
                f"{name}: its maximum is over {_ODD_PEAK} times its usual peak. If that was a "
                "knock on the sensor, its intensity and active time are too low."
            )
        found.append(Activity(name, trace.side, level / np.nanmax(level), at))
    return found, warnings


def _instants(run: Run) -> tuple[Floats, Ints, Ints, Ints, Floats]:
    """Their times, and the tempo, the stroke's side, the phase and the pull at each."""
    strokes, start_s, duration_s = run.strokes, run.start_s, run.duration_s
    times_s = np.arange(start_s[0], start_s[-1] + duration_s[-1], _STEP_S)
    tempo = np.searchsorted(start_s, times_s, "right") - 1
    phase = 100 * (times_s - start_s[tempo]) / duration_s[tempo]
    times_s, tempo, phase = (each[phase < 100] for each in (times_s, tempo, phase))
    side = strokes.side[np.searchsorted(strokes.start_s, times_s, "right") - 1]
    assert strokes.curve is not None
    own_s = np.arange(len(strokes.curve.samples)) / strokes.curve.rate_hz
    pull = np.interp(times_s, own_s, strokes.curve.samples)
    return times_s, tempo, side, np.round(phase).astype(int), pull


def _envelopes(strokes: Strokes, warnings: list[str]) -> list[tuple[Trace, Floats]]:
    try:
        channels = emg.prepared(strokes.part.all("emg"), *BAND_HZ)
    except InputError as error:
        warnings.append(f"The EMG of recording {strokes.part.number} was left out. {error}")
        return []
    envelopes = []
    for channel in channels:
        trace, faults = channel.trace, {x.fault for x in channel.quality.findings}
        if Fault.PROCESSED in faults and np.nanmin(trace.samples) >= 0:
            warnings.append(
                f"{trace.words} is already rectified or smoothed, so it was not filtered again."
            )
            envelope = _as_exported(trace, len(channel.samples))
        else:
            warnings += channel.warnings
            if not channel.quality.allows(Use.AMPLITUDE):
                warnings.append(f"{trace.words} was left out of recording {strokes.part.number}.")
                continue
            envelope = channel.rms(WINDOW_S)
        envelopes.append((trace, np.where(channel.lost, np.nan, envelope)))
    return envelopes


def _as_exported(trace: Trace, length: int) -> Floats:
    own_s = np.arange(len(trace.samples)) / trace.known_rate_hz
    even = np.interp(np.arange(length) / RATE_HZ, own_s, trace.samples)
    width = round(WINDOW_S * RATE_HZ)
    power: Floats = np.convolve(even**2, np.full(width, 1 / width))[width // 2 :][:length]
    return np.sqrt(power)
