"""Where a table's samples begin, and what kind of thing each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice, pairwise

from analysis.io import limits, refusals
from analysis.io.tables.dialect import Dialect, is_clock, is_text, is_value, number_in, sniff

_BODY_ROWS = 24  # enough to outvote a footer or a spoilt cell


class Kind(Enum):
    NUMBER = auto()
    RISING = auto()  # may be a time, which needs more digits than a sample does
    CLOCK = auto()
    TEXT = auto()


@dataclass(frozen=True)
class Layout:
    dialect: Dialect
    start: int  # the first line of samples
    kinds: tuple[Kind, ...]


def find_layout(lines: Sequence[str]) -> Layout:
    """The layout of a table, from its first lines."""
    with_digits = [line for line in lines if any(digit in line for digit in "0123456789")]
    if not with_digits:
        raise refusals.no_samples()
    body = with_digits[-min(_BODY_ROWS, (len(with_digits) + 1) // 2) :]
    dialect = sniff(lines, body)
    rows = [dialect.cells(line) for line in body]
    limits.check_columns(max(map(len, rows)))
    numeric = [
        at
        for at, cells in enumerate(_columns(rows))
        if sum(map(is_value, cells)) > sum(map(is_text, cells))
    ]
    start = _first_row_of_samples(lines, dialect, numeric)
    filled = (line for line in lines[start:] if line.strip(f" {dialect.delimiter}"))
    first_rows = [dialect.cells(line) for line in islice(filled, _BODY_ROWS)]
    headings = [dialect.cells(line) for line in lines[max(0, start - 4) : start]]
    width = max(map(len, (*first_rows, *rows, *headings)))
    limits.check_columns(width)
    kinds = [_kind(cells) for cells in _columns(first_rows)]
    return Layout(dialect, start, (*kinds, *[Kind.NUMBER] * (width - len(kinds))))


def _columns(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    return [[row[at] for row in rows if at < len(row)] for at in range(max(map(len, rows)))]


def _first_row_of_samples(lines: Sequence[str], dialect: Dialect, numeric: Sequence[int]) -> int:
    def holds_samples(row: Sequence[str]) -> bool:
        cells = [row[at] for at in numeric if at < len(row)]
        # "Rate 1000 1000" is a heading, where "c. 0.001 5 7" is a row with a spoilt first cell.
        if not cells or _is_word(cells[0]):
            return False
        if all(cell.lower() == "nan" for cell in cells[-2:]):
            return True
        return sum(map(is_value, cells)) >= max(1, sum(map(is_text, cells)))

    rows = ((at, row) for at, line in enumerate(lines) if any(row := dialect.cells(line)))
    for (at, row), (_, following) in pairwise(rows):
        # A lone number above the table, such as its rate, is not its first row.
        if holds_samples(row) and holds_samples(following):
            lone = sum(map(bool, row)) == 1 and sum(map(is_value, following)) > 2
            if not (lone and len(row) < len(following)) and not _numbers_the_columns(
                row, following
            ):
                return at
    raise refusals.no_samples()


def _is_word(cell: str) -> bool:
    is_comment = cell.partition(" ")[0] == "#"
    return (is_text(cell) or is_comment) and not re.fullmatch(r"\D{1,8}\d+[.,]\d+", cell)


def _numbers_the_columns(row: Sequence[str], following: Sequence[str]) -> bool:
    """Whether this row is the "0,1,2" that a program writes for columns without names."""
    cells = [cell for cell in row if cell]
    counts = [[str(first + at) for at in range(len(cells))] for first in (0, 1)]
    return cells in counts and (len(cells) > 3 or not all(map(str.isdigit, following)))


def _kind(cells: Sequence[str]) -> Kind:
    values = [cell for cell in cells if is_value(cell)]
    if sum(map(is_text, cells)) > len(values):
        return Kind.TEXT
    if any(map(is_clock, values)):
        return Kind.CLOCK
    numbers = [number_in(cell) or 0.0 for cell in values]
    falls = sum(later < earlier for earlier, later in pairwise(numbers))
    return Kind.RISING if numbers and falls <= 2 else Kind.NUMBER
