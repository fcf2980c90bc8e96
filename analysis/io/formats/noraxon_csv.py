"""Noraxon MR3 CSV: a row of keys and a row of values, then a whole record or a single channel."""

import re
from dataclasses import replace

from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.dialect import number_in
from analysis.io.tables.headings import plain_headings
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "Noraxon CSV"


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?m)^\W*type\W.*begin_time\W.*frequency", source.opening[:1000]))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    at = next(at for at, line in enumerate(table.preamble) if "begin_time" in line)
    # These rows hold the athlete's name too, so they are never taken for headings.
    keys, values = map(table.dialect.cells, table.preamble[at : at + 2])
    about = dict(zip(keys, values, strict=False))
    rate_hz = number_in(about.get("frequency", ""))
    headings = []
    for heading in plain_headings(replace(table, preamble=table.preamble[at + 2 :])):
        if heading.label == "value":
            label = about.get("name") if about.get("type") == "signal" else None
            heading = replace(heading, label=label or "Signal", unit=about.get("units"))
        headings.append(replace(heading, rate_hz=rate_hz))
    return [replace(export_from(table, headings, NAME), title=about.get("record_name", ""))]
