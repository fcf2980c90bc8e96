"""What exports with a row a stroke share. Their rows are uneven in time, so they have no rate."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from analysis.arrays import Floats
from analysis.errors import ReadError
from analysis.io.export import Signal
from analysis.io.source import Source
from analysis.io.tables.dialect import CLOCK, Dialect, is_number, is_value

MOST_BYTES = 2**25  # some 60,000 strokes with their force curves
_HEADING_LINES = 300


@dataclass(frozen=True)
class Rows:
    headings: Sequence[str]  # in lower case, with spaces for underscores
    units: Sequence[str]
    rows: Sequence[Sequence[str]]  # each as long as the headings

    def find(self, pattern: str) -> list[int]:
        return [at for at, each in enumerate(self.headings) if re.fullmatch(pattern, each)]

    def texts(self, at: int) -> list[str]:
        return [row[at] for row in self.rows]

    def numbers(self, at: int) -> Floats:
        return np.array([self._number(row[at]) for row in self.rows])

    def column(self, pattern: str) -> Floats:
        """The first column of this name that has numbers, or else NaN throughout."""
        columns = (self.numbers(at) for at in self.find(pattern))
        return next((x for x in columns if np.isfinite(x).any()), np.full(len(self.rows), np.nan))

    @cached_property
    def _has_points(self) -> bool:
        cells = (cell for row in self.rows[:500] for cell in row)
        return any(re.fullmatch(r"-?[\d,]+\.(\d\d?|\d{4,})", cell) for cell in cells)

    @cached_property
    def _has_commas(self) -> bool:
        cells = (cell for row in self.rows[:500] for cell in row)
        return any(re.fullmatch(r"-?[\d.]+,(\d\d?|\d{4,})", cell) for cell in cells)

    def _number(self, cell: str) -> float:
        if ":" in cell and (clock := re.match(CLOCK, cell)):
            hours, minutes, seconds, fraction = clock.groups("0")
            return int(hours) * 3600 + int(minutes) * 60 + float(f"{seconds}.{fraction}")
        if not is_number(cell):
            return np.nan
        group = "," if self._has_points else "." if self._has_commas else None
        if group and re.fullmatch(rf"-?[1-9]\d{{0,2}}([{group}]\d{{3}})+([^\d{group}]\d+)?", cell):
            cell = cell.replace(group, "")
        plain = re.sub(r"[\s'’]", "", re.sub("[−–]", "-", cell)).replace(",", ".")
        try:
            return float(plain)
        except ValueError:
            return np.nan


def lines_of(source: Source) -> list[str]:
    if source.size > MOST_BYTES:
        raise ReadError(
            f"A file with a row a stroke may be up to {MOST_BYTES // 2**20} MB, and this one is "
            "larger. Export one workout at a time."
        )
    text = b"".join(source.blocks()).decode(errors="replace")
    return unicodedata.normalize("NFKC", text).split("\n")


def rows_under(lines: Sequence[str], is_heading: Callable[[Sequence[str]], bool]) -> Rows | None:
    """The rows that open with a value and stand under the first heading that is wanted."""
    for at, line in enumerate(lines[:_HEADING_LINES]):
        if len(line) > 5000 or not re.search("[A-Za-z]{3}", line):
            continue
        dialect = Dialect(max("\t;|,", key=line.count))
        names = [_name_and_unit(cell) for cell in dialect.cells(line)]
        if is_heading([name for name, _ in names]):
            return _rows(names, map(dialect.cells, lines[at + 1 :]))
    return None


def signals(columns: Iterable[tuple[str, Floats, str | None]]) -> tuple[Signal, ...]:
    """From each column's label, numbers and unit. One with no numbers is left out."""
    return tuple(
        Signal(label, numbers, None, unit, is_emg=False)
        for label, numbers, unit in columns
        if np.isfinite(numbers).any()
    )


def no_strokes() -> ReadError:
    return ReadError(
        "The file has no rows of strokes, or they lack their times or rates. Export the workout "
        "again with its per-stroke data."
    )


def _rows(names: Sequence[tuple[str, str]], lines: Iterable[list[str]]) -> Rows:
    units, rows = [unit for _, unit in names], list[list[str]]()
    is_short = False
    for cells in filter(any, lines):
        row = (cells + [""] * len(names))[: len(names)]
        if not any(map(is_value, row)):
            if not rows:
                units = [x or cell.strip("()[] ") for x, cell in zip(units, row, strict=True)]
        elif not re.match(r"(?i)total|mean|average|avg|sum|min|max", row[0]):
            rows.append(row)
            is_short = len(cells) < len(names)
    if len(rows) > 1 and is_short and sum(map(bool, rows[-1])) < sum(map(bool, rows[-2])):
        rows.pop()  # the file was cut here, and the last number may have lost digits
    return Rows([name for name, _ in names], units, rows)


def _name_and_unit(cell: str) -> tuple[str, str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", cell[:100])
    name = " ".join(spaced.lower().replace("_", " ").strip('\ufeff"').split())
    name = re.sub(r" \((gps|imp)\)$", "", name)  # where a speed comes from, and no unit
    found = re.fullmatch(r"(.+?) ?[(\[](.+)[)\]]|(.+) (k?w|watts|m?s|secs?|n|spm)", name)
    return (found[1] or found[3], found[2] or found[4]) if found else (name, "")
