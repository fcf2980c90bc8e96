"""The sheets of an Xsens MVN workbook, which count frames and state the rate on a sheet apart.

Several sheets share their headings ("Pelvis x" is a position, a velocity and an angle), so only a
sheet's name tells what it holds.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from analysis.io.export import Export, Signal
from analysis.io.tables.dialect import number_in

NAME = "Xsens workbook"
_POSITIONS = re.compile(r"(?i)\s*segment[ _]?positions?\s*")
_ANGLES = re.compile(r"(?i)\s*joint[ _]?angles?([ _]?zxy)?\s*")
_INFORMATION = re.compile(r"(?i)\s*(general[ _]?)?info(rmation)?\s*")
_OTHERS = re.compile(r"(?i)\s*(segment|sensor |ergonomic|joint angles|cent(er|re) of mass|markers)")


def is_one(sheets: Sequence[str]) -> bool:
    return any(_POSITIONS.fullmatch(x) or (_ANGLES.fullmatch(x) and "ZXY" in x) for x in sheets)


def is_information(sheet: str) -> bool:
    return bool(_INFORMATION.fullmatch(sheet))


def is_wanted(sheet: str) -> bool:
    return bool(_POSITIONS.fullmatch(sheet) or _ANGLES.fullmatch(sheet))


def is_unused(sheet: str) -> bool:
    """These are most of a workbook, and slow to read."""
    return bool(_OTHERS.match(sheet)) and not is_wanted(sheet)


def rate_in(rows: Iterable[Sequence[object]]) -> float | None:
    for row in rows:
        key, value, *_ = [str(cell) for cell in row if cell != ""] + ["", ""]
        if re.match(r"(?i)\s*(frame|sampl\w+|update)[ _]?(rate|freq)", key):
            rate_hz = number_in(value)
            return rate_hz if rate_hz and rate_hz > 0 else None
    return None


def joined(sheets: Mapping[str, Export], rate_hz: float | None) -> Export:
    """Positions and angles, as the one recording that they are."""

    def signals() -> Iterator[Signal]:
        for name, sheet in sheets.items():
            usual = "m" if _POSITIONS.fullmatch(name) else "deg"
            for each in sheet.signals:
                if each.label.lower() != "frame":
                    own_hz, unit = each.rate_hz or rate_hz, each.unit or usual
                    yield replace(each, rate_hz=own_hz, unit=unit, is_emg=False)

    warnings = dict.fromkeys(text for sheet in sheets.values() for text in sheet.warnings)
    return Export(NAME, tuple(signals()), warnings=tuple(warnings))
