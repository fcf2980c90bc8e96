"""Tables that would be misread, and so are refused."""

import re
from collections.abc import Sequence

import numpy as np

from analysis.errors import ReadError
from analysis.io.names.muscles import identify
from analysis.io.names.quantities import says_emg
from analysis.io.tables.headings import Heading
from analysis.io.tables.layout import Kind
from analysis.io.tables.table import Column


def column_letters(index: int) -> str:
    """A column's name as a spreadsheet has it: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def check_readable(at: int, column: Column, heading: Heading) -> None:
    """A few unreadable cells are gaps. Many are a way of writing numbers that we would misread."""
    is_emg = says_emg(heading.label) or identify(heading.label).muscle
    spoilt = [first for first, _, text in column.texts if re.search(r"\d", text)]
    many = len(spoilt) > max(10, min(len(column.numbers), 10_000) / 20)
    if many and (is_emg or (column.kind is not Kind.TEXT and np.isfinite(column.numbers).any())):
        raise ReadError(
            f"Column {column_letters(at)} has many cells that are not plain numbers, the first in "
            f"row {spoilt[0] + 1} of the samples. Save it with numbers alone, such as -0.012, and "
            "the unit in the heading."
        )


def check_not_stacked(column: Column, times: Sequence[Column]) -> None:
    """Refuse a table whose rows take turns among the channels: it would read as one fast one."""
    if column.kind is not Kind.TEXT:
        return
    names = [text for _, _, text in column.texts[:200]]
    takes_turns = (
        len(names) > 20 and column.texts[20][0] == 20 and len(set(names)) <= len(names) / 2
    )
    stacked = len({text for text in names if identify(text).muscle}) > 1 and any(
        np.count_nonzero(np.diff(each.numbers) < 0) == len(names) - 1 for each in times
    )
    if stacked or (takes_turns and any(each.numbers[0] == each.numbers[1] for each in times)):
        raise ReadError(
            "The table has its channels one under another, with a column that names them. "
            "Export it with a column for each channel."
        )
