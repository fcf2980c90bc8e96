"""The pitch split into cycles of standing, flexion, full flexion and extension."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.signal import find_peaks

from analysis.arrays import Floats, Mask, runs
from analysis.assessments.trunk.pitch import RATE_HZ, Pitch
from analysis.assessments.trunk.settings import Change, Settings
from analysis.errors import InputError
from analysis.recording import Span

_LEAST_BEND_DEG = 15
_END_SHARE = 0.2  # of a bend's depth: a pause further than this from either end is a hesitation
_SHORTEST_HOLD_S = 1
_LONGEST_STANDING_S = 4  # the protocol's; what came before it may be anything
_LONGEST_GAP_S = 0.25
_MOST_CYCLES = 30


class Phases(NamedTuple):
    standing: Span
    flexion: Span
    full_flexion: Span
    extension: Span


@dataclass(frozen=True)
class Cycle:
    phases: Phases
    depth_deg: float
    hold_from_percent: float  # of the depth
    fault: str  # why no muscle can be judged in it


@dataclass(frozen=True, eq=False)
class Movement:
    degrees: Floats  # forwards from standing
    cycles: tuple[Cycle, ...]
    warnings: tuple[str, ...]


def movement_in(pitch: Pitch, settings: Settings) -> Movement:
    degrees = pitch.degrees if _rises(pitch, settings) else -pitch.degrees
    least = max(_LEAST_BEND_DEG, 0.35 * float(np.ptp(degrees)))
    peaks = _bends(degrees, least)
    if not peaks:
        raise InputError(
            f"No bend and rise of {_LEAST_BEND_DEG}° or more was found: the pitch spans "
            f"{np.ptp(degrees):.0f}°. Check its signal and its unit, and record from standing, "
            "through the bend and the hold, until upright again."
        )
    if len(peaks) > _MOST_CYCLES:
        raise InputError(
            f"There are {len(peaks)} bends, and this test has about four. Export only the test."
        )
    speed = np.abs(np.gradient(degrees)) * RATE_HZ
    cycles, warnings, earliest = list[Cycle](), list[str](), 0
    # A slow mover would never pass the threshold, or would seem still for most of the bend.
    still_deg_s = min(settings.still_deg_s, np.percentile(speed[speed > speed.mean()], 90) / 3)
    if still_deg_s < 0.9 * settings.still_deg_s:
        warnings.append(
            f"The bends were slow, so the trunk was counted as still under {still_deg_s:.0f}°/s "
            f"and not {settings.still_deg_s:g}°/s."
        )
    for peak, latest in zip(peaks, [*peaks[1:], len(degrees)], strict=True):
        edges = _edges(degrees[:latest], speed[:latest] < still_deg_s, earliest, peak)
        if edges:
            cycles.append(_cycle(degrees, pitch, edges, settings.motion_delay_s))
        earliest = edges[-1] if edges else peak
    unfinished = degrees[-1] - degrees[peaks[-1] :].min() > least
    if not cycles:
        raise InputError(
            "No bend both starts and ends with the athlete upright. Record from standing still "
            "until standing still again."
        )
    if unfinished or len(cycles) < len(peaks):
        warnings.append("A bend that does not start and end upright was left out.")
    upright = degrees[round((cycles[0].phases.flexion.start_s - settings.motion_delay_s) * RATE_HZ)]
    return Movement(degrees - min(upright, degrees[: peaks[0]].min()), (*cycles,), (*warnings,))


def _rises(pitch: Pitch, settings: Settings) -> bool:
    """The test starts upright, so forwards is away from where the pitch starts."""
    if settings.pitch_forwards and pitch.source == "angle":
        return settings.pitch_forwards is Change.RISES
    low, high = np.percentile(pitch.degrees, [5, 95])
    return bool(np.median(pitch.degrees[: RATE_HZ // 2]) < (low + high) / 2)


def _bends(degrees: Floats, least: float) -> list[int]:
    """A sample at the depth of each bend."""
    bends = list[int]()
    for peak in find_peaks(degrees, prominence=least)[0].tolist():
        # Two peaks of exactly one height are both prominent, however little lies between them.
        if not bends or degrees[peak] - degrees[bends[-1] : peak].min() >= least:
            bends.append(peak)
    return bends


def _edges(degrees: Floats, still: Mask, earliest: int, peak: int) -> tuple[int, ...] | None:
    """Where each phase starts, and where the last one ends."""
    before, after = degrees[earliest:peak].min(), degrees[peak:].min()
    top, at = degrees[peak], np.arange(len(degrees))
    if min(top - before, top - after) < 0.6 * max(top - before, top - after):
        return None
    upright = degrees < np.where(at < peak, before, after) * (1 - _END_SHARE) + top * _END_SHARE
    # A recording may start or end on the very edge of the movement.
    resting = upright & (still | (at == 0) | (at == len(at) - 1))
    starts, ends = at[earliest:peak][resting[earliest:peak]], at[peak:][resting[peak:]]
    if not len(starts) or not len(ends):
        return None
    bend = slice(starts[-1], ends[0])
    held = at[bend][still[bend] & (degrees[bend] > top - _END_SHARE * (top - before))]
    held = held if len(held) else at[peak : peak + 1]
    standing = max(earliest, starts[-1] - _LONGEST_STANDING_S * RATE_HZ)
    return tuple(map(int, (standing, starts[-1], held[0], held[-1] + 1, ends[0])))


def _cycle(degrees: Floats, pitch: Pitch, edges: tuple[int, ...], delay_s: float) -> Cycle:
    standing, flexion, hold, extension, end = edges
    upright = np.median(degrees[standing : flexion + 1])
    depth = float(degrees[hold:extension].max() - upright)
    gaps = [stop - start for start, stop in runs(pitch.lost[flexion:end])]
    fault = ""
    if max(gaps, default=0) > _LONGEST_GAP_S * RATE_HZ:
        fault = "gap in the pitch"
    elif extension - hold < _SHORTEST_HOLD_S * RATE_HZ:
        fault = "bend not held"
    times = [edge / RATE_HZ + delay_s for edge in edges]
    phases = Phases(*map(Span, times[:-1], times[1:]))
    return Cycle(phases, depth, float(100 * (degrees[hold] - upright) / depth), fault)
