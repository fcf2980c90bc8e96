"""Signals in a MAT file's matrices and vectors, with the names, rates and units stored beside them.

Delsys saves Data, Channels, Fs and Time, a row a channel, and pads slower channels with zeros.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.io import limits
from analysis.io.export import Export, Signal
from analysis.io.formats.mat.variables import numbers_in, structs_in, texts_in
from analysis.io.names import quantities
from analysis.io.names.muscles import identify
from analysis.io.pauses import closed_up
from analysis.io.tables.clock import fit_clock
from analysis.io.tables.headings import RATE
from analysis.io.tables.timing import Timing
from analysis.io.units import seconds_in, split_unit

NAME = "MAT"
_NAMES = r"(emg_?)?((ch|chan|channel|col|column|muscle|signal)s?_?)?(names|labels?|titles?)"
_NAMES += r"|channels?|muscles?|description|(ch|chan|channel|muscle)_?name"
_RATES = rf"(?:{RATE})(_?emg)?|sr|f_?samp"
_TIMES = r"t|times?(tamps?)?(_?s)?|time_?vector"
_SHORTEST = 16  # samples; a shorter array is a setting
_T = TypeVar("_T")


def export(variables: dict[str, Any]) -> Export:
    signals: list[Signal] = []
    timings = {}
    for at, (signal, places) in enumerate(_signals(variables, "", [])):
        signals.append(signal)
        limits.check_columns(len(signals))
        if signal.rate_hz:
            timings[at] = Timing(signal.rate_hz, rows=len(signal.samples), places=places)
    (timings, pauses), values = closed_up(timings), 0
    for at, timing in timings.items():
        signals[at] = replace(signals[at], samples=timing.spread(signals[at].samples))
        limits.check_values(values := values + len(signals[at].samples))
    return Export(NAME, tuple(signals), pauses=pauses)


def _signals(
    struct: dict[str, Any], path: str, outer_rates: list[float]
) -> Iterator[tuple[Signal, Ints | None]]:
    """Each with its values' places among evenly spaced samples, if its times skip any."""
    names = _field(struct, _NAMES, texts_in) or []
    if path and not names and "data" in map(str.lower, struct):
        names = [name for name in texts_in(struct.get("name")) if _is_about_signals(name)]
    units = _field(struct, "units?", texts_in) or []
    rates = _rates(struct) or outer_rates
    times = _field(struct, _TIMES, numbers_in)
    for key, value in struct.items():
        for inner in structs_in(value):
            yield from _signals(inner, key, rates if len(rates) == 1 else [])
        if re.fullmatch(rf"(?i){_TIMES}|{_RATES}", key):
            continue
        rows = _rows(value, names)
        own_names = names if len(names) == len(rows) else []
        for at, row in enumerate(rows):
            rate_hz, clock = _of(rates, at, len(rows)), None
            own_times = _times_of(times, at, len(rows), len(row))
            if own_times is not None:
                own_times = own_times[: np.argmax(np.nan_to_num(own_times, nan=-np.inf)) + 1]
                row, clock = row[: len(own_times)], fit_clock(own_times)
                if rate_hz is None and clock and clock.step < 0.05:
                    rate_hz = clock.rate_hz(1.0)
            elif rate_hz and rate_hz < max(rates):
                padding = row[int(np.ceil(len(row) * rate_hz / max(rates))) :]
                row = row[: len(row) - len(padding)] if not np.nan_to_num(padding).any() else row
            # A variable may be named after the athlete, so only a telling name becomes a label.
            made_up = f"{key} {at + 1}" if len(rows) > 1 else key
            named = own_names[at] if own_names else made_up if _is_about_signals(key) else ""
            label, unit = split_unit(named)
            unit = unit or _of(units, at, len(rows))
            signal = Signal(label, row, rate_hz, unit, "" if own_names else f"{path} {key}")
            yield signal, clock.places if clock else None


def _field(struct: dict[str, Any], pattern: str, convert: Callable[[object], Any]) -> Any:
    found = (convert(value) for key, value in struct.items() if re.fullmatch(pattern, key, re.I))
    return next((each for each in found if len(each)), None)


def _rates(struct: dict[str, Any]) -> list[float]:
    if (rates := _field(struct, _RATES, numbers_in)) is not None:
        return [float(rate) for rate in rates.ravel()[: limits.MAX_COLUMNS]]
    interval = numbers_in(struct.get("isi"))  # as AcqKnowledge exports it
    unit_s = seconds_in("".join(texts_in(struct.get("isi_units"))))
    return [1 / (float(interval[0]) * unit_s)] if interval.any() and unit_s else []


def _rows(value: object, names: Sequence[str]) -> list[Floats]:
    """A variable's signals: its longer axis is time, unless the names say otherwise."""
    if isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object):
        return [row for cell in value for row in _rows(cell, names)]
    matrix = np.atleast_2d(numbers_in(value))
    if matrix.ndim != 2 or max(matrix.shape) < _SHORTEST:
        return []
    named_axes = [axis for axis in (0, 1) if matrix.shape[axis] == len(names)]
    axis = named_axes[0] if named_axes else int(np.argmin(matrix.shape))
    limits.check_columns(matrix.shape[axis])
    rows = matrix.T if axis else matrix
    return list(rows) if rows.shape[1] >= _SHORTEST else []


def _times_of(times: Floats | None, at: int, count: int, length: int) -> Floats | None:
    if times is None or times.shape not in ((length,), (count, length), (length, count)):
        return None
    rows: Floats = times.T if len(times) == length else times
    return rows if rows.ndim == 1 else rows[at]


def _of(values: Sequence[_T], at: int, count: int) -> _T | None:
    """A channel's own value, or the one that all share."""
    return values[at] if len(values) == count else values[0] if len(set(values)) == 1 else None


def _is_about_signals(name: str) -> bool:
    telling = quantities.says_emg(name) or quantities.says_other(name)
    return telling or identify(name).names_a_muscle or quantities.is_nameless(name)
