"""Bouts: the stretches of a recording that the labeller takes for drill."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from analysis.arrays import Floats, runs
from analysis.labelling.activity import FRAME_S, FRAMES_A_CELL, Activity, frames_in
from analysis.nn.windows import at_least, blend, cut, window_starts
from analysis.recording import Span

if TYPE_CHECKING:
    from analysis.labelling.network import Labeller

SHORTEST_S = 2.5  # the protocol's shortest hold, with its rise and fall
_SURE = 1.0  # the logit that a bout must reach somewhere


def find_bouts(activity: Activity, joins_s: Sequence[float], labeller: "Labeller") -> list[Span]:
    """Each file of a recording is labelled by itself, so no bout crosses a join."""
    bouts = []
    for start_s, end_s in pairwise((0, *joins_s, activity.levels.shape[1] * FRAME_S)):
        if end_s - start_s < SHORTEST_S or not activity.sensors:
            continue
        logits = frame_logits(activity.levels[:, frames_in(start_s, end_s)], labeller)
        bouts += [
            Span(start_s + first * FRAME_S, min(end_s, start_s + last * FRAME_S))
            for first, last in runs(logits > 0)
            if (last - first) * FRAME_S >= SHORTEST_S and logits[first:last].max() > _SURE
        ]
    return bouts


def frame_logits(levels: Floats, labeller: "Labeller") -> Floats:
    frames = levels.shape[1]
    cells = -(-frames // FRAMES_A_CELL)
    window = min(cells, labeller.window_cells)
    starts = window_starts(cells, window, max(1, window // 4))
    padded = at_least(levels / levels.max(), cells * FRAMES_A_CELL)
    windows = cut(padded, starts * FRAMES_A_CELL, window * FRAMES_A_CELL)
    logits = blend(labeller.predict(windows, batch=16), starts, cells)
    return np.interp((np.arange(frames) + 0.5) / FRAMES_A_CELL, np.arange(cells) + 0.5, logits)
