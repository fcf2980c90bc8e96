"""Muscles' on/off curves as CIMAP takes them: a row a muscle, 1,000 points a stride.

A leg with fewer strides than the other is padded with NaN.
"""

import re

import numpy as np

from analysis.arrays import Floats
from analysis.errors import ReadError
from analysis.io import limits
from analysis.io.export import Export, Signal
from analysis.io.names.words import words_in
from analysis.io.source import Source
from analysis.io.tables.dialect import MISSING, number_in

NAME = "on/off curves"
POINTS = 1000  # a stride
_SEPARATOR = r"[,;\t| ]"
_ROW = re.compile(
    rf'(?im)^[" ]*[a-z][^,;\t|\n]{{0,60}}({_SEPARATOR}["\s]{{0,3}}-?([01]([.,]0+)?|nan?)"?){{300}}'
)
_NUMBERED = re.compile(rf'(?i)^.{{0,40}}?({_SEPARATOR}[" ]*[a-z_]*\d+"?){{999}}')
_CODES = {"lgs": "gastrocnemius lateralis", "lh": "biceps femoris"}  # plain only in this format


def recognises(source: Source) -> bool:
    """Its heading may be longer than the opening, which then shows no muscle's row."""
    if _ROW.search(source.opening):
        return True
    if "\n" in source.opening.rstrip() or not _NUMBERED.match(source.opening):
        return False
    return bool(_ROW.search(next(source.blocks(), b"").decode(errors="replace")))


def read(source: Source) -> list[Export]:
    signals, total = list[Signal](), 0
    for block in source.blocks():
        for line in filter(_ROW.match, block.decode(errors="replace").splitlines()):
            separator = next(each for each in "\t;|, " if line.count(each) >= 300)
            limits.check_values(total := total + line.count(separator))
            limits.check_columns(len(signals) + 1)
            label, *cells = line.replace('"', "").strip().split(separator)
            description = " ".join(_CODES.get(word, "") for word in words_in(label))
            curve = _curve(cells, len(signals) + 1)
            signals.append(Signal(label.strip(), curve, description=description, is_emg=False))
    return [Export(NAME, tuple(signals))]


def _curve(cells: list[str], row: int) -> Floats:
    values = {
        cell: np.nan if re.match(MISSING, cell.strip()) else number_in(cell) for cell in set(cells)
    }
    if any(x is None or not (x in (0, 1) or np.isnan(x)) for x in values.values()):
        raise ReadError(f"On/off curve {row} has values other than 0 and 1. Export it again.")
    curve = np.array([values[cell] for cell in cells], np.float32)
    length = int(np.flatnonzero(np.isfinite(curve)).max(initial=-1)) + 1
    if length % POINTS:
        raise ReadError(
            f"On/off curve {row} has {length:,} points, which is not a whole number of strides. "
            f"Export it again, with {POINTS:,} points a stride."
        )
    return curve[:length]
