"""Any delimited text with a column a channel and a row a sample."""

from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import plain_headings
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "text table"


def recognises(source: Source) -> bool:
    return bool(source.opening) and not source.opening.startswith(("%PDF", "<", "{"))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    return [export_from(table, plain_headings(table), NAME)]
