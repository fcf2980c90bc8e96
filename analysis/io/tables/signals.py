"""A table's columns as signals, each timed by the nearest time column on its left."""

import re
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from analysis.arrays import Floats
from analysis.io import limits
from analysis.io.export import Export, Marker, Signal
from analysis.io.pauses import closed_up
from analysis.io.tables.headings import RATE, Heading
from analysis.io.tables.layout import Kind
from analysis.io.tables.misfits import check_not_stacked, check_readable, column_letters
from analysis.io.tables.table import Column, Table
from analysis.io.tables.timing import Timing, is_time, timing_of

_T = TypeVar("_T")


def export_from(table: Table, headings: Sequence[Heading], format_name: str) -> Export:
    """The table's signals, and the words in its text columns as markers."""
    pairs = list(zip(table.columns, headings, strict=True))
    times = {at: timing_of(*pair) for at, pair in enumerate(pairs) if is_time(at, *pair)}
    timings, pauses = closed_up({at: timing for at, timing in times.items() if timing.rate_hz})
    rates = {at: rate for at, pair in enumerate(pairs) if (rate := _rate_column(*pair))}
    earliest_s = min((timing.start_s for timing in timings.values()), default=0.0)
    warnings = [text for timing in timings.values() for text in timing.warnings]
    fastest_hz = max((heading.rate_hz or 0 for heading in headings), default=0) or None
    signals, markers, total = [], list[Marker](), 0
    for at, (column, heading) in enumerate(pairs):
        if at in times or at in rates:
            continue
        check_readable(at, column, heading)
        check_not_stacked(column, [table.columns[each] for each in times])
        stated_hz = _nearest(at, rates) or heading.rate_hz
        timing = _nearest(at, timings) or Timing(max(rates.values(), default=fastest_hz))
        markers += _markers(column, timing)
        if column.kind is Kind.TEXT or np.isnan(column.numbers).all():
            if heading.label and not column.texts:
                signals.append(_signal(at, heading, column.numbers[:0], stated_hz))
            continue
        samples, rate_hz = _timed(column.numbers, timing, stated_hz, warnings)
        late = round((timing.start_s - earliest_s) * (rate_hz or 0))
        if 1 < late < len(samples):  # a far later start is another clock, not a later sensor
            samples = np.concatenate([np.full(late, np.nan, samples.dtype), samples])
        limits.check_values(total := total + len(samples))
        signals.append(_signal(at, heading, samples, rate_hz))
    warned = tuple(dict.fromkeys(warnings))
    return Export(
        format_name, tuple(signals), tuple(markers), warned, start_s=earliest_s, pauses=pauses
    )


def _signal(at: int, heading: Heading, samples: Floats, rate_hz: float | None) -> Signal:
    label = heading.label or f"Column {column_letters(at)}"
    labelled = bool(heading.label)
    return Signal(
        label, samples, rate_hz, heading.unit, heading.description, heading.is_emg, labelled
    )


def _nearest(at: int, by_column: dict[int, _T]) -> _T | None:
    """That of the nearest column on the left, or else of the first on the right."""
    nearest = max((each for each in by_column if each < at), default=min(by_column, default=at))
    return by_column.get(nearest)


def _timed(
    numbers: Floats, timing: Timing, stated_hz: float | None, warnings: list[str]
) -> tuple[Floats, float | None]:
    """A column's samples and their rate, from the rows' own rate and the one stated for it."""
    samples, stride = _samples(numbers, timing)
    if timing.rate_hz is None:
        return (samples, None) if stride == 1 else (numbers, None)
    timed_hz = timing.rate_hz / stride
    if not stated_hz:
        return samples, timed_hz
    # A slower channel may also be packed at the top of its column, and so end early.
    lasts = len(samples) / stated_hz / (len(numbers) / timing.rate_hz)
    is_packed = stride == 1 and (timing.rows is None or abs(lasts - 1) < 0.05)
    if is_packed or abs(stated_hz / timed_hz - 1) < 0.005:
        return samples, stated_hz
    if stride == 1 and stated_hz >= 500:  # slower signals are seldom EMG, and often irregular
        warnings.append(
            f"The file states a rate of {stated_hz:g} Hz, but its times give {timed_hz:g} Hz. "
            "The times were followed."
        )
    return samples, timed_hz


def _rate_column(column: Column, heading: Heading) -> float | None:
    if not re.fullmatch(rf"(?i){RATE}", heading.label):
        return None
    values = column.numbers[np.isfinite(column.numbers)]
    if not len(values) or values.min() != values.max():
        return None
    return round(float(values[0]), 4) * (1000 if (heading.unit or "").lower() == "khz" else 1)


def _samples(numbers: Floats, timing: Timing) -> tuple[Floats, float]:
    """A column's evenly spaced samples, and how many rows there are to each."""
    samples = timing.spread(numbers[: timing.rows].astype(np.float32, copy=False))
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


def _markers(column: Column, timing: Timing) -> list[Marker]:
    """A word in one row marks an instant, and one repeated down the rows a span."""
    rate_hz, places = timing.rate_hz, timing.places
    if rate_hz is None:
        return []

    def time_s(row: int) -> float:
        return float(row if places is None else places[min(row, len(places) - 1)]) / rate_hz

    return [
        Marker(text, time_s(first), time_s(stop) if stop - first > 1 else None)
        for first, stop, text in column.texts
    ]
