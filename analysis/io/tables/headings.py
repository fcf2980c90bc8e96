"""What the rows above a plain table say of each column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from analysis.errors import ReadError
from analysis.io.names.muscles import identify
from analysis.io.names.terms import SIDE_WORDS
from analysis.io.tables.dialect import SPACES, is_number, number_in
from analysis.io.tables.table import Table
from analysis.io.units import is_unit, millivolts_in, seconds_in, split_unit

RATE = (
    r"(?:emg[ _]?)?(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|samples?[ _]per[ _]second|s?rate"
    r"|s?freq(?:uency)?|fs|hz|abtast(?:rate|frequenz)|frequenz|taxa de amostragem"
    r"|fr[eé][cq]u[eê]n(?:cia|ce|za)(?: de muestreo| de amostragem| d.[eé]chantillonnage"
    r"| di campionamento)?)(?:[ _]*[(\[]?k?hz[)\]]?)?"
)
_INTERVAL = r"(?:sampl(?:e|ing)[ _])?(?:interval|period)"
_UNIT = r"(?:emg |measure )?(?:units?|unidad(?:es?)?|unit[eéaà]s?|einheit(?:en)?)"
_PERSONAL = re.compile(
    r"(?i).*[:=]$|\W*((first|last|sur|file|record) ?_?name|name|subject|patient|player|athlete"
    r"|participant|nombre|nome?|date|born|sex)\W*$"
)


@dataclass(frozen=True)
class Heading:
    label: str = ""
    unit: str | None = None
    rate_hz: float | None = None
    description: str = ""
    is_emg: bool | None = None


def plain_headings(table: Table) -> list[Heading]:
    """A heading for each column, from its label and any row of units, rates or sides."""
    filled = table.filled
    blank = [""] * len(table.columns)
    units, rates, sides, candidates = blank, blank, blank, []
    for line in table.preamble[-8:]:
        row = labels_in(table, line.lstrip("#% ") if line[:1] in "#%" else line)
        cells = [row[at] for at in filled if row[at]]
        first, rest = (cells[0], cells[1:]) if cells else ("", [])
        spans = len(cells) > len(filled) / 2
        if len(rest) == 1 and re.fullmatch(rf"(?i){_UNIT}:?", first):
            continue  # one unit for all, as `Table.stated` finds it
        if spans and _are_units(cells):
            units = row
        elif spans and all(re.fullmatch(r"(?i)[\d.,]+ ?k?hz", cell) for cell in rest or cells):
            rates = row
        elif rest and re.fullmatch(rf"(?i){RATE}:?", first) and all(map(is_number, rest)):
            rates = row if len(rest) > 1 else rates
        elif cells and all(cell.lower() in SIDE_WORDS for cell in rest or cells):
            sides = carried_right(row)
            candidates += [row] * spans
        elif spans and (rest[1:] or any(_telling(rest)) or not _PERSONAL.match(first)):
            candidates.append(row)
    # Over a single column every title looks like a label, so only the nearest line can be one.
    nearest_first = candidates[::-1] if filled[1:] else candidates[-1:]
    labels = max(nearest_first, key=_telling, default=blank)
    _check_width(table)
    rate_hz, unit = stated_rate(table), table.stated(_UNIT)
    headings = []
    for text, own_unit, own_rate, side in zip(labels, units, rates, sides, strict=True):
        rate_in_label = re.search(r"(?i)\s*[(\[@]\s*([\d.,]{3,} ?hz)[)\]]?", text)
        if rate_in_label and (rate_in_words(rate_in_label[1]) or 0) > 500:  # else a filter's
            text, own_rate = text.replace(rate_in_label[0], ""), rate_in_label[1]
        label, label_unit = split_unit(text)
        spelt = label_unit or own_unit.strip("[]() ") or (unit if millivolts_in(unit) else None)
        headings.append(Heading(label, spelt, rate_in_words(own_rate) or rate_hz, side))
    return headings


def carried_right(cells: Sequence[str]) -> list[str]:
    """A row in which a name stands once, over the first of the columns that it covers."""
    carried = [""]
    for cell in cells:
        carried.append(cell or carried[-1])
    return carried[1:]


def rate_in_words(text: str) -> float | None:
    number = number_in(text)
    if number is None or number <= 0:
        return None
    if "khz" in text.lower():
        return number * 1000
    return number * 1000 if re.match(r"\s*[1-9]\.\d00\b", text) else number  # 2.000 Hz


def stated_rate(table: Table) -> float | None:
    """The rate that a line above the table gives."""
    if (interval := table.stated(_INTERVAL)) and (size := number_in(interval)):
        unit_s = seconds_in(interval.lstrip("0123456789., "))
        return 1 / (size * unit_s) if unit_s else None
    text = "\n".join(line[:300] for line in table.preamble[:100])
    found = re.search(
        rf"(?im)(?:^[\s\"#%/]*|\b(?=sampl|fs\b))(?P<key>{RATE})[\"\s:=,;|]+"
        r"(?P<rate>\d+(?:[.,]\d+)?(?:e[-+]?\d+)?(?: ?k?hz)?)",
        text,
    ) or re.search(r"(?im)(?P<key>^\W*|sampled at )(?P<rate>\d{3,}(?:\.\d+)?\W{0,2}hz)\W*$", text)
    if found is None:
        return None
    return rate_in_words(found["rate"] + (" kHz" if "khz" in found["key"].lower() else ""))


def _are_units(cells: Sequence[str]) -> bool:
    known = [
        is_unit(cell) or bool(re.fullmatch(rf"(?i){_UNIT}:?|.*mm:ss.*", cell)) for cell in cells
    ]
    volts = any(millivolts_in(cell) for cell in cells)
    return sum(known) > len(cells) / 2 if volts else all(known) and len(cells) > 1


def _telling(row: Sequence[str]) -> tuple[int, int]:
    """How much a row looks like the one that names the columns."""
    named = sum(identify(cell).names_a_muscle for cell in row[:200])
    return named, sum(bool(re.search(r"(?i)time|emg|\bch(an|\W?\d)", cell)) for cell in row[:200])


def labels_in(table: Table, line: str) -> list[str]:
    """A row's cells. Where spaces part the columns, they may also stand within a label."""
    if table.dialect.delimiter != SPACES or not table.filled:
        return table.cells(line)
    width = 1 + max([*table.filled, *(at for at, each in enumerate(table.columns) if each.texts)])
    sides = "|".join(word for word in SIDE_WORDS if len(word) > 1)
    ways = (
        table.dialect.cells(line),
        *(
            re.split(gap, re.sub(r"\s{2,}", "  ", line.strip()))
            for gap in (
                r"\s{2,}|\t",
                r"\s+(?![(\[])",
                r"(?<=[)\]])\s+",
                rf"(?i)\s+(?=(?:{sides})\s)",
                r"\s*[,;]\s*",
            )
        ),
    )
    cells = next((way for way in ways if len(way) == width), [])
    return [cell[:300] for cell in cells] + [""] * (len(table.columns) - len(cells))


def _check_width(table: Table) -> None:
    """Labels that do not line up with the columns would put one muscle's name on another."""
    filled = table.filled
    if not filled or table.dialect.delimiter == SPACES:
        return
    rows = [table.dialect.cells(line) for line in table.preamble[-8:]]
    labels = max(rows, key=lambda row: (len(row) > filled[-1], _telling(row)), default=[])
    # A separator after the last heading still marks a column, though a nameless one.
    if 1 < len(labels) <= filled[-1] and sum(_telling(labels)) > 1:
        raise ReadError(
            f"The table has {len(labels)} headings over {filled[-1] + 1} columns, so it is not "
            "clear which is which. Give every column a heading, and if the numbers have decimal "
            "commas, export with semicolons between the columns."
        )
