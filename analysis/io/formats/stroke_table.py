"""Any other table with a row a stroke. Read as samples, it would lose its times and its sides."""

import re
from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.io.export import Export
from analysis.io.formats import stroke_rows
from analysis.io.formats.stroke_rows import Rows
from analysis.io.names.muscles import identify
from analysis.io.names.quantities import says_emg
from analysis.io.source import Source

NAME = "stroke table"

_POWER = r"((mean|avg|average) )?(stroke )?(power|watts?)"
_COLUMNS = {
    "Interval": r"(workout )?(run|interval|piece|lap|stage|step)( ?(id|idx|no\.?|number|#))?",
    "Elapsed time": r"(elapsed |start )?time( ?stamp)?|elapsed|start|t",
    "Stroke duration": r"(stroke )?duration|stroke time",
    "Stroke rate": r"(stroke )?rate|spm|cadence|strokes per min(ute)?",
    "Power": _POWER,
    "Left power": rf"(left|l) {_POWER}|{_POWER} (left|l)",
    "Right power": rf"(right|r) {_POWER}|{_POWER} (right|r)",
    "Peak force": r"(peak|max) (drive )?force|force (peak|max)",
}
_SIDE = r"(stroke )?(side|hand)|stroke type"
_COUNT = r"(strokes?|tempo)( ?(no\.?|number|count|index|#))?"
_QUICKEST_S = 0.2  # rows closer than this are samples


def recognises(source: Source) -> bool:
    if not re.search("(?i)power|watt", source.opening[:5000]):
        return False
    table = stroke_rows.rows_under(source.opening.split("\n")[:300], _is_heading)
    if table is None or any(says_emg(x) or identify(x).muscle for x in table.headings):
        return False
    times = _column(table, "Elapsed time")
    if len(steps := np.diff(times[np.isfinite(times)])):
        # Stamps in milliseconds under a bare "Time" rise by 1 to 20 between samples.
        is_bare = not _unit(table, "Elapsed time") and any("force" in x for x in table.headings)
        return bool(np.median(steps) >= _QUICKEST_S) and (not is_bare or _counts_strokes(table))
    return _counts_strokes(table) or not table.find(rf"{_COUNT}|.*force.*")


def read(source: Source) -> list[Export]:
    table = stroke_rows.rows_under(stroke_rows.lines_of(source), _is_heading)
    if table is None or not table.rows:
        raise stroke_rows.no_strokes()
    columns = {label: _column(table, label) for label in _COLUMNS}
    for at in table.find(_COLUMNS["Interval"])[:1]:
        names = table.texts(at)
        changes = [bool(x) and x != last for last, x in zip(["", *names], names, strict=False)]
        columns["Interval"] = np.cumsum(changes, dtype=float)
    for at in table.find(_SIDE)[:1]:
        signs = {Side.LEFT: -1.0, Side.RIGHT: 1.0, None: np.nan}
        by_text = {x: signs[identify(f"{x} soleus").side] for x in set(table.texts(at))}
        columns["Stroke side"] = np.array([by_text[x] for x in table.texts(at)])
    units = {x: _unit(table, x) for x in _COLUMNS} | {"Elapsed time": "s", "Stroke duration": "s"}
    return [Export(NAME, stroke_rows.signals((k, x, units.get(k)) for k, x in columns.items()))]


def _is_heading(names: Sequence[str]) -> bool:
    def has(pattern: str) -> bool:
        return any(re.fullmatch(pattern, name) for name in names)

    powers = "|".join(_COLUMNS[label] for label in ("Power", "Left power", "Right power"))
    return has(powers) and has(rf"{_COUNT}|{_SIDE}|stroke (rate|time|duration)|spm")


def _counts_strokes(table: Rows) -> bool:
    counts = table.column(_COUNT)
    return len(counts) > 1 and bool(np.mean(np.diff(counts) == 1) > 0.45)


def _place(table: Rows, label: str) -> int | None:
    """A column of each stroke's own values comes before one of running averages."""
    places = table.find(_COLUMNS[label])
    return min(places, key=lambda at: len(table.headings[at]), default=None)


def _unit(table: Rows, label: str) -> str | None:
    return None if (at := _place(table, label)) is None else table.units[at] or None


def _column(table: Rows, label: str) -> Floats:
    if (at := _place(table, label)) is None:
        return np.full(len(table.rows), np.nan)
    is_time = label in ("Elapsed time", "Stroke duration")
    to_seconds = {"ms": 1e-3, "min": 60.0}.get(table.units[at].lower(), 1.0)
    is_clock = any(":" in text for text in table.texts(at)[:9])
    return table.numbers(at) * (to_seconds if is_time and not is_clock else 1.0)
