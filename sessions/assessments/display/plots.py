"""An outcome's plots, laid out in millimetres for their template to draw."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Self

from analysis.assessments.outcome import Plot, Style
from sessions.assessments.display.styles import Drawing, Stroke, drawings

PAGE_MM, GUTTER_MM = 180, 6
HEIGHTS_MM = {1: 44, 2: 62, 3: 28}  # by the number of plots in a row
LETTER_MM, NAME_MM = 1.3, 3.2  # a letter's width and a name's height, on an axis
TICKS_APART_MM = 16, 9  # across and up, at the least
PADDING = 0.04  # of the data's span


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    length_mm: float

    @classmethod
    def over(cls, values: Iterable[float | None], names: Sequence[str], length_mm: float) -> Self:
        if names:
            return cls(-0.6, len(names) - 0.4, length_mm)
        known = [each for each in values if each is not None] or [0.0]
        low, high = min(known), max(known)
        margin = PADDING * (high - low) or abs(low) / 10 or 1
        return cls(low - margin, high + margin, length_mm)

    @property
    def per_mm(self) -> float:
        return (self.high - self.low) / self.length_mm

    def widened(self, per_mm: float) -> "Scale":
        middle, reach = (self.low + self.high) / 2, per_mm * self.length_mm / 2
        return Scale(middle - reach, middle + reach, self.length_mm)

    def mm(self, value: float) -> float:
        return round((value - self.low) / self.per_mm, 2)

    def ticks(self, names: Sequence[str], apart_mm: float) -> list[tuple[float, str]]:
        if names:
            return [(self.mm(at), name) for at, name in enumerate(names)]
        least = min(apart_mm * self.per_mm, (self.high - self.low) / 5)
        power = 10.0 ** math.floor(math.log10(least))
        step = next(each * power for each in (1, 2, 5, 10) if each * power >= least)
        places = range(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        return [(self.mm(at * step), f"{at * step:z.10g}") for at in places]


def plot_rows(plots: Sequence[Plot]) -> list[dict[str, object]]:
    return [
        {"abreast": count, "plots": [_laid_out(each, count) for each in run]}
        for count, run in groupby(drawings(plots), lambda each: _abreast(each.plot))
    ]


def _abreast(plot: Plot) -> int:
    return 3 if plot.small else 2 if plot.equal_axes else 1


def _laid_out(drawing: Drawing, abreast: int) -> dict[str, object]:
    plot, cell_mm = drawing.plot, (PAGE_MM + GUTTER_MM) / abreast - GUTTER_MM
    left_mm = min(max(12, 6 + _longest_mm(plot.y_names)), cell_mm / 2)
    height_mm = min(max(HEIGHTS_MM[abreast], NAME_MM * len(plot.y_names)), 200)
    corners = [point for each in drawing.strokes for run in _runs(each) for point in run]
    across = Scale.over((x for x, _ in corners), plot.x_names, cell_mm - left_mm)
    up = Scale.over((y for _, y in corners), plot.y_names, height_mm)
    if plot.equal_axes:
        per_mm = max(across.per_mm, up.per_mm)
        across, up = across.widened(per_mm), up.widened(per_mm)
    return {
        "title": plot.title,
        "note": plot.note,
        "labels": (plot.x_label, plot.y_label),
        "size": (across.length_mm, up.length_mm),
        "left": left_mm,
        "x_ticks": across.ticks(plot.x_names, TICKS_APART_MM[0]),
        "y_ticks": up.ticks(plot.y_names, TICKS_APART_MM[1]),
        "x_names": len(plot.x_names),
        "turned": _turned_mm(plot.x_names, across.length_mm),
        "key": [_ink(each) for each in drawing.key],
        "strokes": [
            _ink(each) | {"runs": [[(across.mm(x), up.mm(y)) for x, y in r] for r in _runs(each)]}
            for each in drawing.strokes
        ],
    }


def _runs(stroke: Stroke) -> list[list[tuple[float, float]]]:
    """The unbroken stretches of a series. Each bar is an outline of its own."""
    runs: list[list[tuple[float, float]]] = [[]]
    for x, y in zip(stroke.series.x, stroke.series.y, strict=True):
        if x is None or y is None:
            runs.append([])
        elif stroke.series.style == Style.BARS:
            left, right = x + stroke.bar_offset, x + stroke.bar_offset + stroke.bar_width
            runs.append([(left, 0), (left, y), (right, y), (right, 0)])
        else:
            runs[-1].append((x, y))
    return [run for run in runs if run]


def _ink(stroke: Stroke) -> dict[str, object]:
    drawn = {name: getattr(stroke, name) for name in ("name", "colour", "dash", "shape", "opacity")}
    return drawn | {"style": stroke.series.style, "dense": stroke.is_dense}


def _turned_mm(names: Sequence[str], width_mm: float) -> float:
    """The depth that names take if they must stand on end; 0 if they can be wrapped."""
    words = [word for name in names for word in name.split()]
    fits = _longest_mm(words) * len(names) < width_mm
    return 0 if fits else min(_longest_mm(names), 40)


def _longest_mm(names: Sequence[str]) -> float:
    return LETTER_MM * max(map(len, names), default=0)
