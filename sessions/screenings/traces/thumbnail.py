"""A drill's effort as a few small lines, enough to tell which drill it is."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis import Group
from analysis.signals import RATE_HZ
from sessions.models import Result
from sessions.screenings.traces.envelopes import read_envelopes

POINTS = 120  # along a line, which is drawn 100 wide and 100 high
OTHER = "other"


@dataclass(frozen=True)
class Lane:
    title: str
    lines: Sequence[tuple[str, str]]  # a side, and its line's points


def thumbnail(result: Result, spans_s: Sequence[tuple[float, float]]) -> list[Lane]:
    """A lane for each muscle group, with the spans end to end.

    The lanes share one scale, since which muscle is loudest is the main evidence.
    """
    layout = result.layout
    spans = [
        (round(start * RATE_HZ), min(round(end * RATE_HZ), layout.length)) for start, end in spans_s
    ]
    spans = [(start, stop) for start, stop in spans if start < stop]
    if not spans:
        return []
    step = math.ceil(sum(stop - start for start, stop in spans) / POINTS)
    name = result.traces.name or ""
    envelopes = np.concatenate([read_envelopes(name, layout, *span, step) for span in spans])
    columns: dict[str, dict[str, list[int]]] = {x: defaultdict(list) for x in (*Group, OTHER)}
    for at, sensor in enumerate(result.outline.sensors):
        group = sensor.muscle.group if sensor.muscle else None
        columns[group or OTHER][sensor.side or "both"].append(at)
    top = np.percentile(envelopes.max(axis=1), 98) or 1  # one knock must not flatten the rest
    across = np.linspace(0, 100, len(envelopes))

    def points(sensors: list[int]) -> str:
        down = 100 - 100 * np.minimum(envelopes[:, sensors].max(axis=1) / top, 1)
        return " ".join(f"{x:.1f},{y:.0f}" for x, y in zip(across, down, strict=True))

    return [
        Lane(title.capitalize(), [(side, points(sensors)) for side, sensors in sides.items()])
        for title, sides in columns.items()
        if sides
    ]
