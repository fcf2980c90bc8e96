"""BTS .emt: lines of "key: value", then tab-separated Frame, Time and a column a track."""

from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import Heading, labels_in, rate_in_words
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "BTS .emt"


def recognises(source: Source) -> bool:
    return source.opening.startswith("BTS ASCII format")


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    labels = labels_in(table, table.preamble[-1])
    if "Time" not in labels and not table.stated("Frequency"):
        raise refusals.no_emg()  # events, or cycles in per cent: not signals in time
    unit, kind = table.stated("Measure unit"), table.stated("Type")
    rate_hz = rate_in_words(table.stated("Frequency"))
    headings = [
        Heading(label, "s") if label == "Time" else Heading(label, unit, rate_hz, kind)
        for label in labels
    ]
    return [export_from(table, headings, NAME)]
