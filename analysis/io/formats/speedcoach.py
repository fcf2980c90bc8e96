"""The NK SpeedCoach's CSV, with or without an Empower oarlock: summaries, then a row a stroke."""

import re
from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats
from analysis.io.export import Export
from analysis.io.formats import stroke_rows
from analysis.io.formats.stroke_rows import Rows
from analysis.io.source import Source

NAME = "SpeedCoach"

_SPEEDS = {
    r"m/s|mps": 1.0,
    r"km/?h|kph": 1 / 3.6,
    r"mph|mi/h": 0.44704,
    r"kn(ots)?|kts": 1852 / 3600,
}
_FORCES = {r"n(ewtons?)?": 1.0, r"kgf?|kilo.*": 9.80665, r"lb[sf]?|pound.*": 4.448222}
_MENDED_FIRMWARE = (2, 18)  # the rowingdata project scales down the power of any earlier one
_OVERSTATED = (
    "This SpeedCoach's firmware is older than 2.18, which is reported to overstate an oarlock's "
    "power. The power is given as exported, so do not compare it with a later firmware's."
)


def recognises(source: Source) -> bool:
    opening = source.opening.lower()
    return "session summary" in opening[:5000] and "total strokes" in opening


def read(source: Source) -> list[Export]:
    lines = stroke_rows.lines_of(source)
    table = stroke_rows.rows_under(lines, is_heading)
    if table is None:
        raise stroke_rows.no_strokes()
    times = table.column("elapsed time")
    real = np.isfinite(times)  # the oarlock also logs movements that the boat did not count
    if not real.any():
        raise stroke_rows.no_strokes()
    columns = [
        ("Interval", table.column("interval"), None),
        ("Elapsed time", times, "s"),
        ("Stroke rate", table.column("stroke rate"), None),
        ("Power", table.column("power"), "W"),
        ("Peak force", _converted(table, "force max", _FORCES), "N"),
        ("Boat speed", _converted(table, "(gps |imp )?speed", _SPEEDS), "m/s"),
    ]
    signals = stroke_rows.signals((label, x[real], unit) for label, x, unit in columns)
    warnings = _against_summary(lines, int(real.sum()))
    if any(each.label == "Power" for each in signals) and _has_early_firmware(source):
        warnings += (_OVERSTATED,)
    return [Export(NAME, signals, warnings=warnings)]


def is_heading(names: Sequence[str]) -> bool:
    return "elapsed time" in names and "stroke rate" in names


def summary(lines: Sequence[str], name: str) -> float:
    """A figure of the session's own summary, or NaN."""
    table = stroke_rows.rows_under(lines[:60], lambda names: "total strokes" in names)
    return float(table.column(name)[0]) if table and table.rows else np.nan


def _converted(table: Rows, name: str, factors: dict[str, float]) -> Floats:
    """The first such column that is in use. Speed has one for the GPS and one for the impeller."""
    for at in table.find(name):
        numbers, unit = table.numbers(at), table.units[at].lower()
        factor = next((x for spelt, x in factors.items() if re.fullmatch(spelt, unit)), None)
        if factor and (numbers > 0).any():
            return numbers * factor
    return np.full(len(table.rows), np.nan)


def _has_early_firmware(source: Source) -> bool:
    found = re.search(r"(?i)firmware version\W+(\d{1,3})[.,](\d\d?)", source.opening[:5000])
    # A spreadsheet saves 2.20 as 2.2.
    return bool(found and (int(found[1]), int(found[2].ljust(2, "0"))) < _MENDED_FIRMWARE)


def _against_summary(lines: Sequence[str], strokes: int) -> tuple[str, ...]:
    stated = summary(lines, "total strokes")
    if not strokes < 0.98 * stated:
        return ()
    return (
        f"The export's summary counts {stated:.0f} strokes, but it lists {strokes}. It may have "
        "been cut short: export it again.",
    )
