"""A table's columns as signals, each timed by the nearest time column on its left."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.errors import ReadError
from analysis.io import limits
from analysis.io.export import Export, Marker, Signal
from analysis.io.names.muscles import identify
from analysis.io.names.words import words_in
from analysis.io.tables.clock import fit_clock, unwrapped
from analysis.io.tables.headings import RATE, Heading
from analysis.io.tables.layout import Kind
from analysis.io.tables.table import Column, Table
from analysis.io.units import seconds_in

_TIME_WORDS = {"time", "times", "timestamp", "timestamps", "datetime", "elapsed", "clock", "stamp"}
_TIME_WORDS |= {"tiempo", "tempo", "temps", "zeit", "zeitstempel", "hora", "heure", "seconds"}
_TIME_LABELS = re.compile(
    r"(?i)(t|ts|x|s|secs?|ms|msec|millis|micros|时间|時間)([ _.]?\d+)?|t_[mu]?s"
)
# A time without a unit is in the one that gives a rate from 20 Hz to 20 kHz. Only one can.
_UNITS_S = {"seconds": 1.0, "milliseconds": 1e-3, "microseconds": 1e-6, "nanoseconds": 1e-9}
_UNITS_S["days"] = 86_400.0


@dataclass(frozen=True, eq=False)
class _Timing:
    rate_hz: float | None = None
    start_s: float = 0.0
    rows: int | None = None  # how many have a time
    places: Ints | None = None
    warnings: list[str] = field(default_factory=list)


def export_from(table: Table, headings: Sequence[Heading], format_name: str) -> Export:
    """The table's signals, and the words in its text columns as markers."""
    pairs = list(zip(table.columns, headings, strict=True))
    times = {at: _timing(*pair) for at, pair in enumerate(pairs) if _is_time(at, *pair)}
    timings = {at: timing for at, timing in times.items() if timing.rate_hz}
    rates = {at: rate for at, pair in enumerate(pairs) if (rate := _rate_column(*pair))}
    earliest_s = min((timing.start_s for timing in timings.values()), default=0.0)
    warnings = [text for timing in timings.values() for text in timing.warnings]
    signals, markers, total = [], list[Marker](), 0
    for at, (column, heading) in enumerate(pairs):
        if at in times or at in rates:
            continue
        timing = timings[_nearest(at, list(timings))] if timings else _Timing()
        stated_hz = rates[_nearest(at, list(rates))] if rates else heading.rate_hz
        rate_hz = _agreed(stated_hz, timing.rate_hz)
        if column.texts and rate_hz:
            markers += _markers(column, timing, rate_hz)
        if column.kind is Kind.TEXT:
            _check_not_stacked(column, [table.columns[each] for each in times])
        if column.kind is Kind.TEXT or np.isnan(column.numbers).all():
            if heading.label and not column.texts:
                signals.append(_signal(at, heading, column.numbers[:0], rate_hz))
            continue
        samples, stride = _samples(column.numbers, timing)
        if rate_hz and stride != 1 and (timing.rate_hz or len({h.rate_hz for h in headings}) == 1):
            rate_hz = _agreed(stated_hz, (timing.rate_hz or rate_hz) / stride)
        elif stated_hz and rate_hz != stated_hz:
            warnings.append(
                f"The file states a rate of {stated_hz:g} Hz, but its times give {rate_hz:g} Hz. "
                "The times were followed."
            )
        late = round((timing.start_s - earliest_s) * rate_hz) if rate_hz and timings else 0
        if 1 < late < len(samples):  # a far later start is another clock, not a later sensor
            samples = np.concatenate([np.full(late, np.nan, samples.dtype), samples])
        limits.check_values(total := total + len(samples))
        signals.append(_signal(at, heading, samples, rate_hz))
    return Export(format_name, tuple(signals), tuple(markers), tuple(dict.fromkeys(warnings)))


def column_letters(index: int) -> str:
    """A column's name as a spreadsheet has it: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _signal(at: int, heading: Heading, samples: Floats, rate_hz: float | None) -> Signal:
    label = heading.label or f"Column {column_letters(at)}"
    labelled = bool(heading.label)
    return Signal(
        label, samples, rate_hz, heading.unit, heading.description, heading.is_emg, labelled
    )


def _nearest(at: int, others: Sequence[int]) -> int:
    return max((each for each in others if each < at), default=others[0])


def _agreed(stated_hz: float | None, timed_hz: float | None) -> float | None:
    if stated_hz and timed_hz and abs(stated_hz / timed_hz - 1) > 0.005:
        return timed_hz
    return stated_hz or timed_hz


def _is_time(at: int, column: Column, heading: Heading) -> bool:
    if column.kind is not Kind.RISING:
        return column.kind is Kind.CLOCK
    if _TIME_WORDS.intersection(words_in(heading.label)) or seconds_in(heading.unit):
        return True
    if heading.label and not heading.label.isdigit():
        return bool(_TIME_LABELS.fullmatch(heading.label))
    steps = np.diff(column.numbers[:1000])
    return at < 2 and bool((steps >= 0).all() and np.count_nonzero(steps) > len(steps) / 4)


def _rate_column(column: Column, heading: Heading) -> float | None:
    if not re.fullmatch(rf"(?i){RATE}", heading.label):
        return None
    values = column.numbers[np.isfinite(column.numbers)]
    if not len(values) or values.min() != values.max():
        return None
    return round(float(values[0]), 4) * (1000 if (heading.unit or "").lower() == "khz" else 1)


def _timing(column: Column, heading: Heading) -> _Timing:
    times = unwrapped(column.numbers) if column.kind is Kind.CLOCK else column.numbers
    if not times[-1] > 0 and times[0] >= 0:  # a short column is padded with blanks or zeros
        times = times[: len(times) - int(np.argmax(times[::-1] > 0))]
    clock = fit_clock(times)
    if clock is None:
        return _Timing()
    warnings = []
    if clock.restarts:
        warnings.append(
            "The time in the file goes back. Its rows were read in the order they stand."
        )
    named = (seconds_in(word) for word in words_in(heading.label) if word != "seconds")
    unit_s = seconds_in(heading.unit) or next(filter(None, named), None)
    if column.kind is Kind.CLOCK or (unit_s is None and 1e-5 <= clock.step <= 0.05):
        unit_s = 1.0
    if unit_s is None:
        if abs(clock.step - 1) < 1e-6 and clock.start < 1e11:
            return _Timing()  # 0, 1, 2 counts samples as likely as milliseconds
        fitting = [each for each in _UNITS_S.items() if 20 <= 1 / (clock.step * each[1]) < 20_000]
        if not fitting:
            return _Timing()
        name, unit_s = fitting[0]
        warnings.append(
            f"The time column has no unit. It was taken as {name}, which gives a rate of "
            f"{clock.rate_hz(unit_s):g} Hz."
        )
    if clock.places is not None:
        limits.check_duration(clock.places[-1] * clock.step * unit_s)
    return _Timing(
        float(clock.rate_hz(unit_s)), clock.start * unit_s, len(times), clock.places, warnings
    )


def _samples(numbers: Floats, timing: _Timing) -> tuple[Floats, float]:
    """A column's evenly spaced samples, and how many rows there are to each."""
    samples = numbers[: timing.rows].astype(np.float32, copy=False)
    if timing.places is not None:
        spread = np.full(timing.places[-1] + 1, np.nan, np.float32)
        spread[timing.places] = samples
        samples = spread
    if not np.isnan(samples).any():
        return samples, 1
    rows = np.flatnonzero(~np.isnan(samples))
    if len(rows) < 8:
        return samples[: rows[-1] + 1 if len(rows) else 0], 1
    strides = np.diff(rows)
    # A slower channel has a value in every so many rows, with blanks between.
    if strides.mean() > 1.2 and np.ptp(strides) <= 1 and rows[0] <= strides.max():
        return samples[rows], float(strides.mean())
    return samples[: rows[-1] + 1], 1


def _markers(column: Column, timing: _Timing, rate_hz: float) -> list[Marker]:
    def time_s(row: int) -> float:
        places = timing.places
        return float(row if places is None else places[min(row, len(places) - 1)]) / rate_hz

    return [
        Marker(text, time_s(first), time_s(stop) if stop - first > 1 else None)
        for first, stop, text in column.texts
    ]


def _check_not_stacked(column: Column, times: Sequence[Column]) -> None:
    """Refuse a table whose rows take turns among the channels: it would read as one fast one."""
    names = [text for _, _, text in column.texts[:200]]
    takes_turns = (
        len(names) > 20 and column.texts[20][0] == 20 and len(set(names)) <= len(names) / 2
    )
    stacked = len({text for text in names if identify(text).muscle}) > 1 and any(
        np.count_nonzero(np.diff(each.numbers) < 0) == len(names) - 1 for each in times
    )
    if stacked or (takes_turns and any(each.numbers[0] == each.numbers[1] for each in times)):
        raise ReadError(
            "The table has its channels one under another, with a column that names them. "
            "Export it with a column for each channel."
        )
