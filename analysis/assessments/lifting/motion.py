"""A file's markers and angles on one clock, in metres and degrees."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments import units
from analysis.assessments.inputs import Part, Trace
from analysis.assessments.lifting.labels import parse
from analysis.assessments.lifting.markers import as_one
from analysis.assessments.lifting.roles import JOINTS, PLACES
from analysis.errors import InputError
from analysis.io.formats import opensim

AXES = ("x", "y", "z", "")  # the last is a height that the file gives with no axis
_USUAL_HZ = 60.0  # stands in for a missing rate, for smoothing only
_FEWEST_FRAMES = 10

Key = tuple[str, Side | None]


@dataclass(frozen=True, eq=False)
class Motion:
    markers: dict[Key, list[Floats]]  # by role and side; each is `AXES` x frames, NaN if unseen
    angles: dict[Key, Floats]
    rate_hz: float
    is_timed: bool
    format: str
    warnings: tuple[str, ...]

    @property
    def frame_s(self) -> float:
        """NaN if the file has no rate, so that all that depends on time comes out missing."""
        return 1 / self.rate_hz if self.is_timed else np.nan

    def point(self, role: str, side: Side | None = None) -> Floats | None:
        """The middle of a role's markers, or of those on one side."""
        found = [
            marker
            for (its_role, its_side), markers in self.markers.items()
            if its_role == role and side in (None, its_side)
            for marker in markers
        ]
        return np.array([as_one(rows) for rows in np.stack(found, axis=1)]) if found else None


def motion_in(part: Part) -> Motion:
    traces = [x for x in part.traces if np.isfinite(x.samples).sum() >= _FEWEST_FRAMES]
    if not traces:
        raise InputError(
            f"No position or angle has {_FEWEST_FRAMES} frames with a value. Check that the "
            "markers were seen, and export the whole set."
        )
    places = [x for x in traces if any(x.role == role.key for role in PLACES)]
    clock = max(places or traces, key=lambda x: (x.rate_hz or 0, len(x.samples)))
    warnings: list[str] = []
    markers = _markers(places, clock, part.format, warnings)
    angles: dict[Key, Floats] = {}
    for trace in (x for role in JOINTS for x in traces if x.role == role.key):
        if (trace.role, trace.side) not in angles and np.nanstd(trace.samples) > 0:
            angles[trace.role, trace.side] = _flexion(trace, _on(clock, trace), warnings)
    if clock.rate_hz is None:
        warnings.append(
            "The file gives no frame rate, so times, velocity and power are missing. Give the "
            "rate in Hz: the recording software shows it."
        )
    rate_hz, is_timed = clock.rate_hz or _USUAL_HZ, clock.rate_hz is not None
    return Motion(markers, angles, rate_hz, is_timed, part.format, tuple(warnings))


def _on(clock: Trace, trace: Trace) -> Floats:
    step = trace.rate_hz / clock.rate_hz if trace.rate_hz and clock.rate_hz else 1
    frames = np.arange(len(clock.samples)) * step
    return np.asarray(np.interp(frames, np.arange(len(trace.samples)), trace.samples, right=np.nan))


def _markers(
    traces: Sequence[Trace], clock: Trace, format_name: str, warnings: list[str]
) -> dict[Key, list[Floats]]:
    unstated = [x for x in traces if not (x.unit or parse(x.label).unit)]
    guess = _unit_by_size(unstated) if unstated else None
    if guess and (format_name, guess) != (opensim.NAME, "m"):
        warnings.append(
            f"The file gives no unit for its positions. By their size they were taken as {guess}."
        )
    by_name: dict[tuple[Key, str], Floats] = {}
    for trace in traces:
        label = parse(trace.label)
        marker = by_name.setdefault(
            ((trace.role, trace.side), f"{label.side} {label.name}"),
            np.full((len(AXES), len(clock.samples)), np.nan),
        )
        metres = units.factor(trace.unit or label.unit or guess, "m") or 1.0
        marker[AXES.index(label.axis)] = _on(clock, trace) * metres
    markers = defaultdict(list)
    for (key, _), marker in by_name.items():
        marker[:, (marker[:3] == 0).all(axis=0)] = np.nan  # how some systems write "not seen"
        if np.isfinite(marker).any(axis=0).sum() >= _FEWEST_FRAMES:
            markers[key].append(marker)
    return dict(markers)


def _unit_by_size(traces: Sequence[Trace]) -> str:
    """Nothing is lifted above 3 m or by more than 2.2 m. The floor's origin may be far off."""
    heights = [x for x in traces if parse(x.label).axis != "x"] or traces
    ends = np.array([np.nanpercentile(x.samples, [1, 99]) for x in heights])
    size, travel = np.abs(ends).max(), np.ptp(ends, axis=1).max()
    if travel <= 5 and size <= 20:
        return "m"
    return "cm" if size <= 300 and travel <= 220 else "mm"


def _flexion(trace: Trace, samples: Floats, warnings: list[str]) -> Floats:
    """In degrees from straight, whichever way the file counts."""
    if trace.unit is None and np.nanmax(np.abs(trace.samples)) <= np.pi:
        samples = np.degrees(samples)
        warnings.append("Angles with no unit were taken as radians, by their size.")
    if trace.role == "ankle" or not np.isfinite(samples).any():
        return samples
    low, high = np.nanpercentile(samples, [1, 99])
    if trace.role != "hip" and -low > high:  # older OpenSim models bend the knee negatively
        return -samples
    if high > 160 and low > 25:
        warnings.append(
            f"The {trace.role} angle seems to be 180° when straight, and was turned into flexion."
        )
        return 180 - samples
    return samples
