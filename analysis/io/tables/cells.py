"""One block of a table's rows as arrays. Clean numbers go straight through polars' parser."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import polars as pl

from analysis.arrays import Floats, Mask
from analysis.io import refusals
from analysis.io.tables.dialect import (
    CLOCK,
    COMMA_AND_SPACE,
    DATE_THEN_TIME,
    MISSING,
    SPACES,
    Dialect,
)
from analysis.io.tables.layout import Kind, Layout

MAX_TEXTS = 1000  # runs of text kept for a column: markers are few
_TYPES: dict[Kind, type[pl.DataType]] = {Kind.NUMBER: pl.Float32, Kind.RISING: pl.Float64}


class Cells(NamedTuple):
    """One column's share of a block."""

    numbers: Floats  # NaN where a cell holds none
    texts: Sequence[tuple[int, int, str]] = ()  # (first row, last row + 1, text) of each run


def parse_block(block: bytes, layout: Layout) -> list[Cells]:
    """The block's columns, without blank rows and rows of words alone."""
    dialect = layout.dialect
    if dialect.delimiter == SPACES:
        if Kind.CLOCK in layout.kinds:
            block = DATE_THEN_TIME.sub(r"\1T", block.decode(errors="replace")).encode()
        block = b"\n".join([b"\t".join(line.split()) for line in block.split(b"\n")])
    elif dialect.delimiter == COMMA_AND_SPACE:
        block = block.replace(b", ", b"\t")
    *columns, overflow = _frame(block, layout).get_columns()
    numbers = [
        _numbers(each, kind, dialect) for each, kind in zip(columns, layout.kinds, strict=True)
    ]
    keep = _rows_of_samples(columns, numbers)
    if not keep.all():
        columns = [each.filter(keep) for each in columns]
        numbers = [each.filter(keep) for each in numbers]
    arrays = [each.to_numpy() for each in numbers]
    if overflow.null_count() < len(overflow):
        # A row with a number too many has slipped sideways, so none of its cells can be trusted.
        slipped = _numbers(overflow, Kind.NUMBER, dialect).is_not_null().to_numpy()[keep]
        arrays = [np.where(slipped, np.nan, each) for each in arrays]
    return [
        Cells(array, _texts(column, number))
        for array, column, number in zip(arrays, columns, numbers, strict=True)
    ]


def _frame(block: bytes, layout: Layout) -> pl.DataFrame:
    dialect = layout.dialect
    separator = "\t" if dialect.delimiter in (SPACES, COMMA_AND_SPACE) else dialect.delimiter
    names = [str(at) for at in range(len(layout.kinds) + 1)]
    text = f"{separator.join(names)}\n".encode() + block

    def parsed(types: Sequence[type[pl.DataType]], quote: str | None) -> pl.DataFrame:
        return pl.read_csv(
            text,
            separator=separator,
            quote_char=quote,
            schema=dict(zip(names, types, strict=True)),
            decimal_comma=dialect.decimal == "," and separator != ",",
            truncate_ragged_lines=True,
            encoding="utf8" if block.isascii() else "utf8-lossy",
        )

    strings = [pl.String] * len(names)
    kinds = (*layout.kinds, Kind.TEXT)
    typed = [pl.String if dialect.grouped else _TYPES.get(kind, pl.String) for kind in kinds]
    # A stray quote must not swallow the rows after it.
    quote = '"' if b'"' in block and block.count(b'"') % 2 == 0 else None
    for types, quoting in ((typed, quote), (strings, quote), (strings, None)):
        with suppress(pl.exceptions.PolarsError, pl.exceptions.PanicException):
            return parsed(types, quoting)
    raise refusals.damaged("text")


def _numbers(column: pl.Series, kind: Kind, dialect: Dialect) -> pl.Series:
    if column.dtype != pl.String:
        return column
    cell = pl.first().str.strip_chars(' \t"\xa0\u200b')
    if kind is Kind.CLOCK:
        parts = cell.str.extract_groups(CLOCK).struct
        hours, minutes, seconds = (parts[at].cast(pl.Float64, strict=False) for at in range(3))
        fraction = ("0." + parts[3].fill_null("0")).cast(pl.Float64, strict=False)
        value = hours.fill_null(0) * 3600 + minutes * 60 + seconds + fraction
        return column.to_frame().select(value).to_series()
    group = "." if dialect.decimal == "," else ","
    cell = cell.str.normalize("NFKC").str.replace_many(["−", "–", "'", "’"], ["-", "-", "", ""])
    cell = cell.str.replace_all(r"^([-+]?\d{1,3}) (\d{3}\b)", "${1}${2}")
    is_grouped = cell.str.contains(rf"[{group}]\d{{3}}[{dialect.decimal}]") | dialect.grouped
    cell = pl.when(is_grouped).then(cell.str.replace_all(group, "", literal=True)).otherwise(cell)
    value = cell.str.replace(",", ".", literal=True).cast(
        _TYPES.get(kind, pl.Float32), strict=False
    )
    return column.to_frame().select(value).to_series()


def _rows_of_samples(columns: Sequence[pl.Series], numbers: Sequence[pl.Series]) -> Mask:
    if any(each.null_count() == 0 for each in numbers):
        return np.ones(len(numbers[0]), bool)
    keep = np.zeros(len(numbers[0]), bool)
    for column, number in zip(columns, numbers, strict=True):
        keep |= number.is_not_null().to_numpy()
        if column.dtype == pl.String:  # "NA" holds a sample's place, where a blank row does not
            keep |= (
                column.str.contains(r"(?i)^\s*(#?n/?a|null|none)\s*$").fill_null(False).to_numpy()
            )
    return keep


def _texts(column: pl.Series, numbers: pl.Series) -> list[tuple[int, int, str]]:
    if column.dtype != pl.String or column.null_count() == numbers.null_count():
        return []
    cell = pl.col("cell").str.strip_chars(' \t"').str.head(200)
    length = pl.col("len").cast(pl.Int64)
    found = (
        pl.DataFrame({"cell": column, "number": numbers})
        .select(pl.when(pl.col("number").is_null()).then(cell).rle().struct.unnest())
        .select(first=length.cum_sum() - length, stop=length.cum_sum(), text="value")
        .filter(~pl.col("text").str.contains(MISSING))
    )
    return found.head(MAX_TEXTS).rows()
