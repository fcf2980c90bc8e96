"""One peak of the RMS envelope for each repetition, and how fast it was reached."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.signal import find_peaks

from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.metrics.envelope import WINDOW, rms_envelope
from analysis.metrics.work import Work, recorded
from analysis.signals import RATE_HZ

_RUN_UP_S = 0.5  # a repetition's span starts on its way up, so its onset is sought before it
_RELAXED = 0.4  # of a peak's height over rest: a shallower dip is a ripple of the same hold


@dataclass(frozen=True)
class Peak:
    time_s: float
    height: float
    rise_per_s: float | None  # None when the onset is not in the recording


def peaks_of(work: Work) -> list[Peak]:
    return [peak for each in work.sets for peak in _peaks_of_set(work, each)]


def prominent_peaks(envelope: Floats) -> list[int]:
    """The thesis's two passes (algorithm 2), with the ripples of one hold merged."""
    rest, low, high = np.percentile(envelope, [5, 40, 90])
    found, _ = find_peaks(envelope, prominence=high - low)
    if len(found) > 1:
        spacing = np.percentile(np.diff(found), 25, method="lower")
        # A quarter of all true spacings are under the first quartile, so it is given some slack.
        found, _ = find_peaks(envelope, prominence=high - low, distance=max(0.7 * spacing, 1))
    merged: list[int] = []
    for at in found[envelope[found] - rest >= _RELAXED * (high - rest)].tolist():
        if merged and _one_hold(envelope[merged[-1] : at + 1] - rest):
            merged[-1] = max(merged[-1], at, key=lambda index: envelope[index])
        else:
            merged.append(at)
    return merged or [int(envelope.argmax())]


def _one_hold(between: Floats) -> bool:
    return bool(between.min() > _RELAXED * min(between[0], between[-1]))


def _peaks_of_set(work: Work, drill_set: DrillSet) -> list[Peak]:
    stretch = work.within(drill_set.start_s - _RUN_UP_S, drill_set.end_s)
    present = recorded(stretch, work.sensor.gaps)
    if present.sum() < WINDOW:
        return []
    envelope = rms_envelope(work.samples[stretch] * present)

    def part(start_s: float, end_s: float) -> slice:
        span = work.within(start_s, end_s)
        return slice(max(span.start - stretch.start, 0), max(span.stop - stretch.start, 0))

    if drill_set.repetitions:
        parts = [part(*span) for span in drill_set.repetitions]
        whole = [each for each in parts if present[each].sum() > present[each].size / 2]
        tops = [each.start + int(envelope[each].argmax()) for each in whole]
    else:
        own = part(drill_set.start_s, drill_set.end_s)
        tops = (
            [own.start + at for at in prominent_peaks(envelope[own])] if present[own].any() else []
        )
    return [
        Peak(
            time_s=(stretch.start + top) / RATE_HZ,
            height=float(envelope[top]),
            rise_per_s=_rise_per_s(envelope[last : top + 1]) if present[last:top].all() else None,
        )
        for last, top in pairwise([0, *sorted(tops)])
    ]


def _rise_per_s(approach: Floats) -> float | None:
    """The slope from 10% to 90% of the way up from the trough to the peak at the end.

    The very top of a hold is whichever ripple is highest, and its time says nothing of speed.
    """
    climb = approach[approach.argmin() :]
    height = climb[-1] - climb[0]
    if height <= 0:
        return None
    arrival = int((climb >= climb[0] + 0.9 * height).argmax())
    onset = np.flatnonzero(climb[:arrival] <= climb[0] + 0.1 * height)
    if not len(onset):
        return None
    return float((climb[arrival] - climb[onset[-1]]) * RATE_HZ / (arrival - onset[-1]))
