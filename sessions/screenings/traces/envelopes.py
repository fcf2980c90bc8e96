"""RMS envelopes of the cleaned signals, as the metrics read their peaks from."""

import math

import numpy as np

from analysis import Side
from analysis.arrays import Floats
from analysis.metrics.envelope import WINDOW, rms_envelope
from analysis.signals import RATE_HZ
from sessions.models import Result
from sessions.models.results import Layout
from sessions.screenings.traces.file import read_traces

_BLOCK = 2**16  # samples held in memory at once
_FINEST_STEP = 100
_MOST_POINTS = 8000


def read_envelopes(name: str, layout: Layout, start: int, stop: int, step: int) -> Floats:
    """Values x sensors: the highest of every `step` samples, so that a peak keeps its height."""
    block = step * max(1, _BLOCK // step)
    parts = []
    for at in range(start, stop, block):
        end = min(at + block, stop)
        first, last = max(at - WINDOW, 0), min(end + WINDOW, layout.length)
        cleaned = read_traces(name, layout, first, last, 1)[:, 1]
        envelopes = rms_envelope(cleaned.T).T[at - first : end - first]
        parts.append(np.maximum.reduceat(envelopes, np.arange(0, end - at, step)))
    return np.concatenate(parts)


def effort_by_leg(result: Result) -> dict[str, object]:
    """What the timeline draws, from 0 to 100. Sensors with no side count for both legs."""
    layout, sensors = result.layout, result.outline.sensors
    step = max(_FINEST_STEP, math.ceil(layout.length / _MOST_POINTS))
    envelopes = read_envelopes(result.traces.name or "", layout, 0, layout.length, step)
    legs = np.array(
        [envelopes[:, [x.side in (side, None) for x in sensors]].sum(axis=1) for side in Side]
    )
    top = np.percentile(legs.max(axis=0), 99.5) or 1  # one knock must not flatten the rest
    left, right = np.rint(100 * np.minimum(legs / top, 1)).astype(int).tolist()
    return {"step_s": step / RATE_HZ, "left": left, "right": right}
