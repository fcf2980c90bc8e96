"""Delsys Trigno Discover CSV, 1.4 to 2.

Under three lines about the recording come rows of sensor names, sensor modes and channel names.
1.4 puts a rounded rate in the channel's name; later versions put the unit there and add a row of
rates. A time column before each channel is optional, and 2 adds a table of markers on the right.
"""

import re
from dataclasses import replace

import numpy as np

from analysis.io import refusals
from analysis.io.export import Export, Marker
from analysis.io.names.quantities import says_emg
from analysis.io.source import Source
from analysis.io.tables.headings import Heading, carried_right, rate_in_words
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import Table, read_table

NAME = "Delsys Trigno Discover CSV"


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?m)^\W*Application:\W*Trigno Discover", source.opening[:1000]))


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    rows = [table.cells(line) for line in table.preamble]
    modes = next((at for at, row in enumerate(rows) if row[0].startswith("sensor mode")), None)
    if not modes or modes + 1 == len(rows):
        raise refusals.damaged(NAME, "the rows that name its sensors and channels are missing")
    sensors, channels, *below = carried_right(rows[modes - 1]), *rows[modes + 1 :]
    rates = next((row for row in below if any(cell.endswith("Hz") for cell in row)), None)
    width = max(at for at, channel in enumerate(channels) if channel) + 1
    headings = list(map(_heading, sensors, channels[:width], rates or channels))
    export = export_from(replace(table, columns=table.columns[:width]), headings, NAME)
    return [replace(export, markers=_markers(table, rows[-1]))]


def _heading(sensor: str, channel: str, rate: str) -> Heading:
    name, _, note = channel.removesuffix(")").partition(" (")
    unit = None if note.endswith("Hz") else note
    rate_hz = rate_in_words(rate.rpartition("(")[2]) if "Hz" in rate else None
    if "Time Series" in name:
        return Heading("Time", unit)
    # In 1.4 an EKG sensor's channel is called EMG too.
    if says_emg(name) and not re.search(r"(?i)\be[kc]g\b", sensor):
        return Heading(sensor or name, unit, rate_hz, name, is_emg=True)
    return Heading(f"{sensor}: {name}", unit, rate_hz, is_emg=False)


def _markers(table: Table, headings: list[str]) -> tuple[Marker, ...]:
    if "Label" not in headings or "Time (s)" not in headings:
        return ()
    times_s = table.columns[headings.index("Time (s)")].numbers
    words: dict[int, str] = {}
    for column, heading in zip(table.columns, headings, strict=True):
        for first, stop, text in column.texts if heading in ("Name", "Label") else ():
            for row in range(first, min(stop, first + 1000)):
                words[row] = f"{words.get(row, '')} {text}"
    return tuple(
        Marker(text, float(times_s[row]))
        for row, text in words.items()
        if np.isfinite(times_s[row])
    )
