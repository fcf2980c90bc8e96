"""A table of a walk's events, in seconds: a column for each kind of event, or a row an event.

Two columns with no telling names are touchdown and lift-off, as in Santuz's data,
if their times alternate at a walker's pace.
"""

import re
import unicodedata

import numpy as np

from analysis.arrays import Floats
from analysis.errors import ReadError
from analysis.io.export import Export, Marker
from analysis.io.names.gait import Event, event_in
from analysis.io.source import Source
from analysis.io.tables.dialect import Dialect, is_number, is_text, sniff
from analysis.io.units import seconds_in, split_unit

NAME = "gait events"
_MOST_BYTES = 2**18  # an hour's events; a recording is far larger
_GLANCE = 40  # lines
_PACE_S = (0.4, 4.0)  # from one event to the next of its kind

_NAMELESS = r"(?i)([vx]|var|col(umn)?)?[ _]?\d*"

_Rows = list[list[str]]


def recognises(source: Source) -> bool:
    return source.size < _MOST_BYTES and bool(source.opening) and bool(_events(source, _GLANCE))


def read(source: Source) -> list[Export]:
    return [Export(NAME, (), tuple(sorted(_events(source), key=lambda each: each.start_s)))]


def _events(source: Source, most_lines: int | None = None) -> list[Marker]:
    text = b"".join(source.blocks()).decode(errors="replace")
    lines = [line for line in text.splitlines() if line.strip(' \t,;|"') and len(line) < 500]
    lines = [unicodedata.normalize("NFKC", line) for line in lines[:most_lines]]
    if len(lines) < 2:
        return []
    dialect = sniff(lines, [line for line in lines if re.search(r"\d", line)][-12:] or lines[-1:])
    if len(dialect.cells(lines[-1])) > 12:
        return []
    rows = [dialect.cells(line) for line in lines]
    first = next((at for at, row in enumerate(rows) if _has_times(row)), len(rows))
    width = max(map(len, rows[first:]), default=0)
    rows = [(row + [""] * width)[:width] for row in rows]
    above, body = [[""] * width, *rows[:first]], rows[first:]
    if any(map(seconds_in, above[-1])):  # a row of units
        above[-2:] = [
            [f"{x} ({y})" if seconds_in(y) else x for x, y in zip(*above[-2:], strict=True)]
        ]
    heading = above[-1]
    if not body:
        return []
    times = np.array([[_number(cell, dialect) for cell in row] for row in body])
    times *= [seconds_in(split_unit(cell)[1] or "s") or 1 for cell in heading]
    return _by_row(heading, body, times) or _by_column(heading, times)


def _has_times(row: list[str]) -> bool:
    numbers, words = sum(map(is_number, row)), sum(map(is_text, row))
    return numbers > 0 and (numbers > words or event_in(" ".join(row)) is not None)


def _number(cell: str, dialect: Dialect) -> float:
    try:
        number = float(cell.replace(dialect.decimal, ".").replace("−", "-"))
    except ValueError:
        return np.nan
    return number if np.isfinite(number) else np.nan


def _by_row(heading: list[str], body: _Rows, times: Floats) -> list[Marker]:
    events = [event_in(" ".join(cell for cell in row if not is_number(cell))) for row in body]
    filled = [at for at in range(len(heading)) if np.isfinite(times[:, at]).any()]
    timed = [at for at in filled if re.search(r"(?i)time|sec|onset|\(m?s\)", heading[at])] or filled
    if sum(map(bool, events)) <= len(body) / 2 or len(timed) != 1 or len(filled) > 3:
        return []
    pairs = [(x, at) for x, at in zip(events, times[:, timed[0]], strict=True) if x and at >= 0]
    markers = [Marker(event.text, float(at)) for event, at in pairs]
    # A recording may name the phase in each of its rows.
    paces = [_pace([x.start_s for x in markers if x.text == y]) for y in {x.text for x in markers}]
    return _in_seconds(markers, paces)


def _by_column(heading: list[str], times: Floats) -> list[Marker]:
    names = (split_unit(cell)[0] for cell in heading)
    named = {at: event for at, name in enumerate(names) if (event := event_in(name))}
    if not any(event.is_strike for event in named.values()):
        named = _unnamed(heading, times)
    columns = {at: times[np.isfinite(times[:, at]), at] for at in named}
    # A recording may have its rate, once, under "Fs".
    if max(map(len, columns.values()), default=0) < max(2, len(times) / 2):
        return []
    if not all((np.diff(column) > 0).all() for column in columns.values()):
        return []
    markers = [Marker(named[at].text, float(x)) for at in named for x in columns[at]]
    return _in_seconds(markers, [_pace(column.tolist()) for column in columns.values()])


def _unnamed(heading: list[str], times: Floats) -> dict[int, Event]:
    # A row's number is no time.
    filled = [at for at in range(len(heading)) if (times[:, at] % 1 > 0).any()]
    nameless = all(re.fullmatch(_NAMELESS, split_unit(heading[at])[0]) for at in filled)
    if len(filled) != 2 or not nameless:
        return {}
    in_turn = times[:, filled].ravel()
    alternates = (np.diff(in_turn[np.isfinite(in_turn)]) > 0).all()
    if not (alternates and _PACE_S[0] < _pace(times[:, filled[0]].tolist()) < _PACE_S[1]):
        return {}
    return {filled[0]: Event(None, is_strike=True), filled[1]: Event(None, is_strike=False)}


def _pace(times: list[float]) -> float:
    steps = np.diff(np.unique([each for each in times if np.isfinite(each)]))
    return float(np.median(steps)) if len(steps) else np.nan


def _in_seconds(markers: list[Marker], paces: list[float]) -> list[Marker]:
    if any(pace < _PACE_S[0] for pace in paces):
        return []
    if any(pace > 10 * _PACE_S[1] for pace in paces):
        raise ReadError(
            "The events' times are too far apart to be seconds. Give seconds, not frames or "
            "samples, or end each heading with “(ms)” if they are milliseconds."
        )
    return markers
