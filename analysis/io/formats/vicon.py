"""Vicon Nexus CSV: sections one under another, with a "Devices" section for each analogue rate.

A section is its title, its rate, and rows of devices, channels and units over the samples.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np

from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.names.markers import without_subjects
from analysis.io.source import Source
from analysis.io.tables.dialect import Dialect, number_in
from analysis.io.tables.headings import Heading, carried_right
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import Table, read_table

NAME = "Vicon Nexus CSV"
_TITLES = "Devices|Events|Trajectories|Joints|Model Outputs|Segments|Gait Cycle Parameters|Objects"
_TITLE_LINE = re.compile(rf'\n"?({_TITLES})"?[,;\t ]*(?=\n)'.encode())


def recognises(source: Source) -> bool:
    return bool(re.match(rf'({_TITLES})[",;\s]*\n', source.opening))


def read(source: Source) -> list[Export]:
    signals: list[Signal] = []
    events: list[Marker] = []
    start_s = 0.0
    for (_, title), pieces in groupby(_sections(source.blocks()), key=lambda piece: piece[:2]):
        blocks = (block for _, _, block in pieces)
        if title == b"Events":
            events += _events(next(blocks).decode(errors="replace"))
        elif title == b"Devices":
            try:
                devices, start_s = _devices(read_table(blocks))
            except refusals.NothingToReadError:
                continue
            signals += devices
        elif title in (b"Trajectories", b"Model Outputs") and not source.emg_only:
            try:
                points, start_s = _points(read_table(blocks))
            except refusals.NothingToReadError:
                continue
            signals += points
        limits.check_columns(len(signals))
        limits.check_values(sum(len(signal.samples) for signal in signals))
    markers = tuple(replace(event, start_s=event.start_s - start_s) for event in events)
    return [Export(NAME, tuple(signals), markers, has_spare_inputs=True)]


def _sections(blocks: Iterable[bytes]) -> Iterator[tuple[int, bytes, bytes]]:
    """The text in pieces, each with its section's number and title."""
    number, title = 0, b""
    for block in blocks:
        first, *rest = _TITLE_LINE.split(b"\n" + block)
        yield number, title, first[1:] + (b"\n" if rest else b"")
        for title, text in zip(rest[::2], rest[1::2], strict=True):
            number += 1
            limits.check_columns(number)
            yield number, title, text


def _devices(table: Table) -> tuple[tuple[Signal, ...], float]:
    """A section's signals, and the time in the trial at which they start."""
    rows = [table.cells(line) for line in table.preamble]
    at = next((at for at, row in enumerate(rows) if row[0] == "Frame"), None)
    if not at or not rows[at][table.filled[-1]]:
        raise refusals.damaged(NAME, "a Devices section lacks its rate or a channel's name")
    rate_hz = number_in(rows[0][0])
    blank = [""] * len(table.columns)
    devices = carried_right(rows[at - 1]) if at > 1 else blank
    units = rows[at + 1] if at + 1 < len(rows) else blank
    # Some plug-ins call every channel "v", and leave the telling name to its device.
    counts = Counter(name for name, _ in set(zip(rows[at], devices, strict=True)))
    shared = {name for name, count in counts.items() if name and count > 1}
    headings = [
        Heading(f"{device}: {name}" if name in shared else name, unit or None, rate_hz, device)
        for name, unit, device in zip(rows[at], units, devices, strict=True)
    ]
    first = 2 if rows[at][1].replace(" ", "").lower() == "subframe" else 1
    export = export_from(replace(table, columns=table.columns[first:]), headings[first:], NAME)
    frames = table.columns[0].numbers
    per_frame = np.count_nonzero(frames == frames[0])
    return export.signals, float((frames[0] - 1) * per_frame / (rate_hz or np.inf))


def _points(table: Table) -> tuple[tuple[Signal, ...], float]:
    """Markers or a model's outputs, labelled as in a C3D file, and the time at which they start."""
    rows = [table.cells(line) for line in table.preamble]
    at = next((at for at, row in enumerate(rows) if row[0] == "Frame"), 0)
    if at < 2 or at + 1 == len(rows):
        raise refusals.no_samples()
    rate_hz, names = number_in(rows[0][0]), without_subjects(carried_right(rows[at - 1]))
    headings = [
        Heading(f"{name} {axis.lower()}" if axis else "", unit or None, rate_hz, is_emg=False)
        for name, axis, unit in zip(names, rows[at], rows[at + 1], strict=True)
    ]
    export = export_from(replace(table, columns=table.columns[2:]), headings[2:], NAME)
    return export.signals, float((table.columns[0].numbers[0] - 1) / (rate_hz or np.inf))


def _events(text: str) -> Iterator[Marker]:
    """Rows of subject, context, name, time and description."""
    dialect = Dialect(max(",;\t", key=lambda each: text.count(each + "Name")))
    for line in text.splitlines()[:10_000]:
        _, context, name, time, description, *_ = dialect.cells(line) + [""] * 5
        if (time_s := number_in(time)) is not None:
            yield Marker(f"{context} {name} {description}", time_s)
