"""TRC marker files: rates and the unit, a row of markers' names, then x, y and z of each."""

import re
from dataclasses import replace

from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.names.markers import without_subjects
from analysis.io.source import Source
from analysis.io.tables.dialect import number_in
from analysis.io.tables.headings import Heading
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "TRC"


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?im)^\W{0,9}DataRate\W+CameraRate", source.opening[:2000]))


def read(source: Source) -> list[Export]:
    if source.emg_only:
        raise refusals.no_emg()
    table = read_table(source.blocks())
    rows = [table.dialect.cells(line) for line in table.preamble]
    keys, names = (
        next((at for at, row in enumerate(rows) if row and row[0].lower().startswith(word)), None)
        for word in ("datarate", "frame")
    )
    if keys is None or names is None or names <= keys + 1:
        raise refusals.damaged(NAME, "its header lacks the rate or the markers' names")
    stated = dict(zip(map(str.lower, rows[keys]), rows[keys + 1], strict=False))
    cells = rows[names][2:]
    # A name stands over the first of its three columns, unless spaces part the cells.
    markers = without_subjects(cells if any(cells[1::3]) else cells[::3])
    rate_hz, unit = number_in(stated.get("datarate", "")), stated.get("units") or None
    headings = [Heading("Time", "s")] + [
        Heading(f"{name or f'Point {at + 1}'} {axis}", unit, None, "marker", is_emg=False)
        for at, name in enumerate(filter(None, markers) if any(cells[1::3]) else markers)
        for axis in "xyz"
    ]
    columns = table.columns[1 : len(headings) + 1]
    export = export_from(replace(table, columns=columns), headings[: len(columns)], NAME)
    seen = (x for x in export.signals if x.samples.size)  # OpenSim ends each line with a tab
    signals = (replace(x, rate_hz=_rate(x.rate_hz, rate_hz)) for x in seen)
    return [replace(export, signals=tuple(signals))]


def _rate(timed_hz: float | None, stated_hz: float | None) -> float | None:
    """Times are rounded, so the header is more exact; but it is not updated on resampling."""
    if not stated_hz or stated_hz < 0 or (timed_hz and abs(stated_hz / timed_hz - 1) > 0.01):
        return timed_hz
    return stated_hz
