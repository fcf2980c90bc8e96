"""OpenSignals text (biosignalsplux, BITalino): a line of JSON about each device, then its columns.

Raw counts stay as they are stored: the gain that turns them into mV is not in the file.
"""

import json
from dataclasses import replace
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.io import refusals
from analysis.io.export import Export
from analysis.io.source import Source
from analysis.io.tables.headings import Heading
from analysis.io.tables.signals import export_from
from analysis.io.tables.table import read_table

NAME = "OpenSignals text"
_LOST = (
    "The device's sample counter skips, so samples were lost on the way to the computer. "
    "Times after a loss are a little early."
)


def recognises(source: Source) -> bool:
    return source.opening.startswith("# OpenSignals")


def read(source: Source) -> list[Export]:
    table = read_table(source.blocks())
    header = next(line for line in table.preamble if "{" in line)
    described, _ = json.JSONDecoder().raw_decode(header[header.index("{") :])
    devices = sorted(described.values(), key=lambda device: device.get("position", 0))
    if len(devices) == 1 and "column" not in devices[0]:  # early versions list only the sensors
        unnamed = len(table.filled) - len(devices[0]["label"]) - 1
        devices[0]["column"] = ["nSeq", *["Digital"] * unnamed, *devices[0]["label"]]
    headings = [heading for device in devices for heading in _headings(device)]
    if len(headings) != len(table.filled):
        raise refusals.damaged(NAME, "its header does not list the columns that it has")
    export = export_from(replace(table, columns=table.columns[: len(headings)]), headings, NAME)
    counters = [signal.samples for signal in export.signals if signal.label == "nSeq"]
    return [replace(export, warnings=(_LOST,) if any(map(_skips, counters)) else ())]


def _headings(device: dict[str, Any]) -> list[Heading]:
    """The counter and the digital lines come first, then a column for each sensor."""
    rate_hz = float(device["sampling rate"])
    columns, sensors = device["column"], device.get("sensor") or ["RAW"] * len(device["label"])
    first = len(columns) - len(sensors)
    headings = [Heading(str(name), None, rate_hz, is_emg=False) for name in columns[:first]]
    for sensor, label in zip(sensors, device.get("label") or columns[first:], strict=True):
        is_emg = None if sensor.upper().startswith(("RAW", "CUSTOM")) else "EMG" in sensor.upper()
        unit = "mV" if is_emg and device.get("convertedValues") else None
        headings.append(Heading(str(label), unit, rate_hz, is_emg=is_emg))
    return headings


def _skips(counter: Floats) -> bool:
    return bool((np.diff(counter[: 2**24]) > 1).any())  # float32 counts exactly that far
