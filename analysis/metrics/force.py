"""Each leg's peak force in a drill."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats, Mask
from analysis.drill_set import DrillSet
from analysis.metrics.results import ForcePeak
from analysis.recording import Span
from analysis.signals import FORCE_RATE_HZ, ForceSensor, Signals

NO_EFFORT = "It shows no effort in this drill."
GAP = "It has no values for part of this drill."
CLIPPED = "It reached its limit in this drill, so the true peak is higher than it shows."
NO_ZERO = "Its reading at rest cannot be told from the effort. Record a few seconds of rest too."

_LAG_S = 0.3  # force follows the EMG, and outlasts it
_NEAR_S = 20  # rest is looked for this close to the set, since a load cell drifts
_REST_S = 0.5
_STILL = 0.02  # of the channel's range: at rest it moves less than this
# Of a torque's peak. A dynamometer is zeroed by its own software, and what little it reads at rest
# is the limb's weight at that angle.
_LIMB_SHARE = 0.1
_LEAST = {"N": 20.0, "Nm": 5.0}  # less is a touch, or the weight of a strap
_OVER_NOISE = 10  # in an unknown unit, an effort is this many times the noise
_SHORTEST_S = 0.3  # an effort stays over half its peak for this long,
_SHORTEST_SHARE = 0.15  # and for this much of its repetition
_MOST_MISSING = 0.1  # of the repetitions


def force_peaks(
    signals: Signals,
    sets: Sequence[DrillSet],
    others: Sequence[DrillSet] = (),
    joins_s: Sequence[float] = (),
    leg: Side | None = None,
) -> tuple[ForcePeak, ...]:
    """A peak for each channel and leg. A channel with no side takes the side of each set.

    `others` are the other drills' sets, which are no rest. `leg` is for sets that have no side.
    """
    found: list[ForcePeak] = []
    sided = {each.label for each in signals.force_sensors if each.side}
    rows = zip(signals.force_sensors, signals.forces, strict=True)
    for sensor, trace in sorted(rows, key=lambda each: each[0].side is None):
        idle = ~_within([Span(x.start_s, x.end_s) for x in (*sets, *others)], len(trace))
        by_side: dict[Side | None, list[ForcePeak]] = {}
        for each in sets:
            if sensor.side is None or each.side in (sensor.side, None):
                side = sensor.side or each.side or leg
                peak = _of_set(sensor, trace, each, idle, _near(each, joins_s))
                by_side.setdefault(side, []).append(replace(peak, side=side))
        # A leg's own channel stands before one that both share, such as their sum.
        own = {x.side for x in found if x.peak and x.unit == sensor.unit and x.label in sided}
        found += (_best(x) for side, x in by_side.items() if sensor.side or side not in own)
    return tuple(sorted(found, key=lambda each: list(Side).index(each.side) if each.side else 2))


def _best(peaks: Sequence[ForcePeak]) -> ForcePeak:
    """A set that could not be measured may have been the best."""
    spoilt = (each for each in peaks if each.missing in (GAP, CLIPPED))
    return next(spoilt, max(peaks, key=lambda each: each.peak or 0))


def _of_set(
    sensor: ForceSensor, whole: Floats, work: DrillSet, idle: Mask, near: Span
) -> ForcePeak:
    none = ForcePeak(sensor.label, sensor.side, sensor.unit)
    repetitions = work.repetitions or (Span(work.start_s, work.end_s),)
    around = _within([near], len(whole), margin_s=0)
    trace = np.where(around, whole, np.nan)
    at_work = trace[_within(repetitions, len(trace), margin_s=0) & around]
    known = at_work[np.isfinite(at_work)]
    if not len(known):  # as in a file that lacks this channel
        return replace(none, missing=NO_EFFORT if np.isnan(trace).all() else GAP)
    if len(known) < (1 - _MOST_MISSING) * len(at_work):
        return replace(none, missing=GAP)

    nearby = trace[np.isfinite(trace)]
    reach = float(np.ptp(nearby))
    least = _LEAST[sensor.unit] if sensor.unit else _OVER_NOISE * _noise(nearby)
    if reach <= least / 2:
        return replace(none, missing=NO_EFFORT)
    zero = _rest(np.where(idle, trace, np.nan), _STILL * reach)
    if zero and sensor.unit == "Nm" and abs(zero) < _LIMB_SHARE * np.abs(known).max():
        zero = None
    effort = trace - (zero or 0)
    effort *= np.sign(known.mean() - (zero or 0))
    peak, at = max(_efforts(effort, work, repetitions), default=(0.0, 0))
    if peak <= least:
        return replace(none, missing=NO_EFFORT)
    if zero is not None and abs(zero) > peak and not _is_floor(effort, peak):
        return replace(none, missing=NO_ZERO)
    if _within(sensor.clipped, len(trace))[at]:
        return replace(none, missing=CLIPPED)
    return replace(none, peak=peak, at_s=(at + 0.5) / FORCE_RATE_HZ, zero=zero)


def _rest(idle: Floats, tolerance: float) -> float | None:
    """The usual level of the stretches in which the channel is still."""
    blocks = _blocks(idle)
    still = blocks[np.ptp(blocks, axis=1) <= tolerance]  # false where there is a NaN
    return float(np.median(still)) if len(still) else None


def _noise(trace: Floats) -> float:
    """How far it moves in its stillest stretches."""
    ranges = np.ptp(_blocks(trace), axis=1)
    return float(np.percentile(ranges, 10)) if len(ranges) else 0.0


def _blocks(trace: Floats) -> Floats:
    size = round(_REST_S * FORCE_RATE_HZ)
    return trace[: len(trace) // size * size].reshape(-1, size)


def _is_floor(effort: Floats, peak: float) -> bool:
    """Whether a level far from 0 is rest, and not a part of the hold that the EMG missed."""
    return bool(np.nanmin(effort) > -peak / 2)


def _efforts(
    effort: Floats, work: DrillSet, repetitions: Sequence[Span]
) -> Iterator[tuple[float, int]]:
    """The height and place of each repetition's peak, unless it is only a jolt.

    The pauses are searched too, as a faint sensor may miss part of an effort.
    """
    between = ((one.end_s + other.start_s) / 2 for one, other in pairwise(repetitions))
    edges_s = [work.start_s - _LAG_S, *between, work.end_s + _LAG_S]
    for (start_s, end_s), edges in zip(repetitions, pairwise(edges_s), strict=True):
        part = _steps(*edges)
        values = np.nan_to_num(effort[part])
        peak = float(values.max(initial=0))
        held_s = np.count_nonzero(values > peak / 2) / FORCE_RATE_HZ
        if peak and held_s >= max(_SHORTEST_S, _SHORTEST_SHARE * (end_s - start_s)):
            yield peak, part.start + int(values.argmax())


def _near(work: DrillSet, joins_s: Sequence[float]) -> Span:
    """Within the set's own file, since each may have been zeroed anew."""
    before = (each for each in joins_s if each <= work.start_s + _LAG_S)
    after = (each for each in joins_s if each >= work.end_s - _LAG_S)
    return Span(max([work.start_s - _NEAR_S, *before]), min([work.end_s + _NEAR_S, *after]))


def _within(spans: Sequence[Span], length: int, margin_s: float = _LAG_S) -> Mask:
    mask = np.zeros(length, bool)
    for start_s, end_s in spans:
        mask[_steps(start_s - margin_s, end_s + margin_s)] = True
    return mask


def _steps(start_s: float, end_s: float) -> slice:
    return slice(max(0, round(start_s * FORCE_RATE_HZ)), round(end_s * FORCE_RATE_HZ))
