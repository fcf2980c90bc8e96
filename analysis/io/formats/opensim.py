"""OpenSim .mot and .sto: free text down to "endheader", then a time in seconds and the columns."""

import re
from dataclasses import replace

from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import plain_headings
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "OpenSim .mot or .sto"


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?im)^\W{0,9}endheader\W{0,999}$", source.opening))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    headings = [
        replace(heading, unit="s") if heading.label.lower() == "time" else heading
        for heading in plain_headings(replace(table, preamble=table.preamble[-1:]))
    ]
    return [export_from(table, headings, NAME)]
