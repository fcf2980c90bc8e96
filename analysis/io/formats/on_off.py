"""Muscles' on/off curves as CIMAP takes them: a row a muscle, 1,000 points a stride.

A leg with fewer strides than the other is padded with NaN.
"""

import csv
import re

import numpy as np

from analysis.arrays import Floats
from analysis.errors import ReadError
from analysis.io import limits
from analysis.io.export import Export, Signal
from analysis.io.names.words import words_in
from analysis.io.source import Source
from analysis.io.tables.dialect import MISSING

NAME = "on/off curves"
POINTS = 1000  # a stride
_SEPARATOR = r"[,;\t| ]"
_VALUE = r"[-−]?(?:[01](?:[.,]0+)?(?:e[-+]?0+)?|nan?)"
_ROW = re.compile(rf'(?im)^[" ]*[^\W\d][^,;\t|\n]{{0,60}}(?>{_SEPARATOR}[" ]*{_VALUE}"?){{300}}')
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
        for line in block.decode(errors="replace").splitlines():
            separator = next((each for each in "\t;|, " if line.count(each) >= 300), None)
            if separator is None:
                continue
            limits.check_values(total := total + line.count(separator))
            limits.check_columns(len(signals) + 1)
            label, *cells = next(csv.reader([line.rstrip()], delimiter=separator))
            kinds = set(cells)
            is_heading = not signals and len(kinds) > len(cells) / 2
            if is_heading or not "".join(kinds).strip():
                continue
            description = " ".join(_CODES.get(word, "") for word in words_in(label))
            curve = _curve(cells, len(signals) + 1)
            signals.append(Signal(label.strip(), curve, description=description, is_emg=False))
    return [Export(NAME, tuple(signals))]


def _curve(cells: list[str], row: int) -> Floats:
    values = {cell: _value(cell.strip()) for cell in set(cells)}
    if None in values.values():
        raise ReadError(f"On/off curve {row} has values other than 0 and 1. Export it again.")
    curve = np.array([values[cell] for cell in cells], np.float32)
    length = int(np.flatnonzero(np.isfinite(curve)).max(initial=-1)) + 1
    if length % POINTS:
        raise ReadError(
            f"On/off curve {row} has {length:,} points, which is not a whole number of strides. "
            f"Export it again, with {POINTS:,} points a stride."
        )
    return curve[:length]


def _value(cell: str) -> float | None:
    if re.match(MISSING, cell):
        return np.nan
    return float("1" in cell) if re.fullmatch(f"(?i){_VALUE}", cell) else None
