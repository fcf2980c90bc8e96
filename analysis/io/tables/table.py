"""Text to a table: the rows above the samples, and the samples by column."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from analysis.arrays import Floats
from analysis.io import limits
from analysis.io.tables.dialect import Dialect, is_value
from analysis.io.tables.layout import Kind, find_layout

if TYPE_CHECKING:
    from analysis.io.tables.cells import Cells

_SAMPLE_BYTES = 2**21
_SAMPLE_LINES = 2000
_CELLS_AT_ONCE = 2**23


@dataclass(frozen=True, eq=False)
class Column:
    kind: Kind
    numbers: Floats  # NaN where a cell holds none; a clock's times are in seconds
    texts: Sequence[tuple[int, int, str]]  # (first row, last row + 1, text) of each run of words


@dataclass(frozen=True, eq=False)
class Table:
    dialect: Dialect
    preamble: Sequence[str]  # the lines above the samples that are not blank
    columns: Sequence[Column]

    @cached_property
    def filled(self) -> list[int]:
        """The columns that have numbers."""
        return [
            at for at, each in enumerate(self.columns) if np.isfinite(each.numbers[:9999]).any()
        ]

    def cells(self, line: str) -> list[str]:
        """A line of the preamble as a cell for each column."""
        cells = [cell[:300] for cell in self.dialect.cells(line)]
        return (cells + [""] * len(self.columns))[: len(self.columns)]

    def stated(self, key: str) -> str:
        """What follows a key, given as a pattern, that opens a line of the preamble; or ""."""
        pattern = re.compile(rf"(?i)[\s\"#%/]*(?:{key})[\"\s:=,;|]+(.*?)[\"\s,;|]*$")
        found = (pattern.match(line[:300]) for line in self.preamble)
        return next((each[1] for each in found if each), "")


def read_table(blocks: Iterable[bytes]) -> Table:
    """Read blocks of whole lines, as `Source.blocks` gives them."""
    from analysis.io.tables.cells import parse_block  # polars is slow to import

    blocks = iter(blocks)
    first = b""
    while len(first) < _SAMPLE_BYTES and (block := next(blocks, None)) is not None:
        first += block
    sample = first[: first.rfind(b"\n", 0, _SAMPLE_BYTES)] if first[_SAMPLE_BYTES:][:1] else first
    raw_lines = sample[:_SAMPLE_BYTES].split(b"\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    lines = [line.decode(errors="replace") for line in raw_lines]
    layout = find_layout(lines)
    body = chain([first[sum(len(line) + 1 for line in raw_lines[: layout.start]) :]], blocks)
    del first, sample
    parts: list[list[Cells]] = [[] for _ in layout.kinds]
    for block in _bounded(_without_cut_row(body, layout.dialect), len(layout.kinds)):
        for part, cells in zip(parts, parse_block(block, layout), strict=True):
            part.append(cells)
    preamble = [line for line in lines[: layout.start] if line.strip(' \t,;|"')]
    # Popping lets go of each column's pieces as soon as they are joined.
    columns = [_joined(kind, parts.pop(0)) for kind in layout.kinds]
    return Table(layout.dialect, preamble, _without_footer(columns))


def _without_footer(columns: list[Column]) -> list[Column]:
    """Less the last rows that open with a word, such as "Mean", whose numbers are no samples."""
    rows = len(columns[0].numbers)
    for first, stop, _ in reversed(columns[0].texts) if columns[0].kind is not Kind.TEXT else ():
        rows = first if stop == rows else rows
    return [replace(each, numbers=each.numbers[:rows]) for each in columns] if rows else columns


def _bounded(blocks: Iterable[bytes], width: int) -> Iterator[bytes]:
    """Blocks of few enough cells: short rows in a wide table take far more memory than disk."""
    total = 0
    for block in blocks:
        ends = np.frombuffer(block, np.uint8) == ord("\n")
        rows = int(np.count_nonzero(ends))
        total += rows * width
        limits.check_values(total)
        step = _CELLS_AT_ONCE // width
        cuts = (np.flatnonzero(ends)[step::step] + 1).tolist() if rows > step else []
        yield from (block[a:b] for a, b in zip([0, *cuts], [*cuts, len(block)], strict=True))


def _without_cut_row(blocks: Iterable[bytes], dialect: Dialect) -> Iterator[bytes]:
    """The blocks, less a last row that stops short: its last number may have lost digits."""
    held = b""
    for block in blocks:
        if len(block) < _SAMPLE_BYTES and len(held) < 16 * _SAMPLE_BYTES:
            held += block
        else:
            yield held
            held = block
    tail = held[-(2**18) :].rstrip(b"\n").rsplit(b"\n", 12)[1:]
    if len(tail) > 2:
        *earlier, last = (dialect.cells(line.decode(errors="replace")) for line in tail)
        if _is_cut(last, earlier, ended=held.endswith(b"\n")):
            held = held[: held.rstrip(b"\n").rfind(b"\n") + 1]
    yield held


def _is_cut(last: list[str], earlier: list[list[str]], *, ended: bool) -> bool:
    before = next((row for row in reversed(earlier) if any(row)), last)
    if sum(map(is_value, last)) < sum(map(is_value, before)):
        return len(last) < len(before) or not ended
    if ended or not last or any(len(row) < len(last) for row in earlier):
        return False
    *usual, decimals = (len(re.sub(r"^[^.,]*", "", row[len(last) - 1])) for row in (*earlier, last))
    return len(set(usual)) == 1 and decimals < usual[0]


def _joined(kind: Kind, parts: Sequence["Cells"]) -> Column:
    texts: list[tuple[int, int, str]] = []
    offset = 0
    for part in parts:
        for first, stop, text in part.texts if len(texts) < 10_000 else ():
            carries_on = texts and texts[-1][1:] == (offset + first, text)
            texts.append((texts.pop()[0] if carries_on else offset + first, offset + stop, text))
        offset += len(part.numbers)
    return Column(kind, np.concatenate([part.numbers for part in parts]), texts)
