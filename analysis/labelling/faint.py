"""Stretches in which one leg works too faintly for the labeller to take them for drill."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import ndimage

from analysis.anatomy import Side
from analysis.arrays import runs
from analysis.labelling.activity import FRAME_S, Activity, frames_in
from analysis.labelling.bouts import SHORTEST_S
from analysis.recording import Span

_SMOOTHING_S = 0.2
_HEIGHTS = (
    1.45,
    1.6,
    1.8,
    2.2,
    2.8,
    4.0,
    6.0,
)  # over the resting level, which noise alone stays well under
_PAUSES_S = (1.5, 2.5, 4.0, 7.0)  # between repetitions
_MARGIN_S = 0.5  # of another set, in which its muscles are still relaxing


def faint_spans(activity: Activity, side: Side, within: Span, taken: Sequence[Span]) -> set[Span]:
    """Every way to draw a set around this leg's activity. Most are wrong, so the caller chooses."""
    rows, frames = activity.rows(side), frames_in(*within)
    heights = activity.levels[rows, frames] / activity.resting[rows, None]
    if not heights.size:
        return set()
    height = ndimage.gaussian_filter1d(heights, _SMOOTHING_S / FRAME_S).max(0)
    times_s = (frames.start + np.arange(len(height) + 1)) * FRAME_S
    free = np.ones(len(height), bool)
    for start_s, end_s in taken:
        free &= (times_s[1:] < start_s - _MARGIN_S) | (times_s[:-1] > end_s + _MARGIN_S)
    return {
        Span(round(float(times_s[start + first]), 3), round(float(times_s[start + last]), 3))
        for start, stop in runs(free)
        for least in _HEIGHTS
        for pause_s in _PAUSES_S
        for first, last in _bridged(runs(height[start:stop] > least), pause_s / FRAME_S)
        if (last - first) * FRAME_S >= SHORTEST_S
    }


def _bridged(bursts: Sequence[tuple[int, int]], longest: float) -> Iterator[tuple[int, int]]:
    first = 0
    for at, (_, stop) in enumerate(bursts):
        if at + 1 == len(bursts) or bursts[at + 1][0] - stop > longest:
            yield bursts[first][0], stop
            first = at + 1
