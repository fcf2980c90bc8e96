"""The RP3 rowing ergometer's CSV: a row a stroke, with its force curve in one cell."""

import re
from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats
from analysis.io.export import Export
from analysis.io.formats import stroke_rows
from analysis.io.source import Source

NAME = "RP3"

_MOST_POINTS = 256  # of a curve, which has one for each 2.2 cm of the drive


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?i)stroke_number.*(energy_per_stroke|peak_force_pos)", source.opening))


def read(source: Source) -> list[Export]:
    table = stroke_rows.rows_under(stroke_rows.lines_of(source), is_heading)
    if table is None:
        raise stroke_rows.no_strokes()
    rate = table.column("stroke rate")
    real = rate > 0  # a row of zeros closes each interval
    if not real.any():
        raise stroke_rows.no_strokes()
    columns = [
        ("Interval", table.column("workout interval id")[real], None),
        ("Elapsed time", table.column("time")[real], "s"),
        ("Stroke rate", rate[real], None),
        ("Power", table.column("power")[real], "W"),
        ("Peak force", table.column("peak force")[real], "N"),
    ]
    for at in table.find("curve data")[:1]:
        columns.append(("Force curves", _curves(table.texts(at))[real].ravel(), "N"))
    return [Export(NAME, stroke_rows.signals(columns))]


def is_heading(names: Sequence[str]) -> bool:
    return "stroke number" in names and "stroke rate" in names


def _curves(cells: Sequence[str]) -> Floats:
    """A row a stroke, filled out with NaN. The RP3 fills its own with -32768."""
    curves = [re.findall(r"-?\d{1,6}(?:\.\d+)?", cell)[:_MOST_POINTS] for cell in cells]
    forces = np.full((len(curves), max(map(len, curves))), np.nan)
    for row, curve in zip(forces, curves, strict=True):
        row[: len(curve)] = [float(each) for each in curve]
    return np.where(forces > -30_000, forces, np.nan)
