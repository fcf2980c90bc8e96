"""Motion Analysis .anc: rows of names, rates and ranges over a time column and counts.

The counts stay as stored. The range gives volts at the board, after an amplifier of unknown gain.
"""

import re
from dataclasses import replace

from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import Heading, rate_in_words
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "Motion Analysis .anc"


def recognises(source: Source) -> bool:
    return bool(re.match(r"File_Type:\W+Analog R/C ASCII", source.opening))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    rows = {row[0]: row[1:] for row in map(table.cells, table.preamble)}
    if "Name" not in rows or "Rate" not in rows:
        raise refusals.damaged(NAME, "its row of names or of rates is missing")
    precise = re.search(r"PreciseRate:\W+([\d.,]+)", source.opening)
    precise_hz = rate_in_words(precise[1]) if precise else None
    headings = [Heading("Time", "s")]
    for name, rate in zip(rows["Name"], rows["Rate"], strict=True):
        rate_hz = rate_in_words(rate)  # rounded to a whole number
        is_precise = rate_hz and precise_hz and abs(rate_hz - precise_hz) < 5
        headings.append(Heading(name, None, precise_hz if is_precise else rate_hz))
    return [replace(export_from(table, headings, NAME), has_spare_inputs=True)]
