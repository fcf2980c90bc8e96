"""Which columns are times, in what unit, and what rate they give."""

import re
from dataclasses import dataclass, field

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.io import limits
from analysis.io.names.words import words_in
from analysis.io.tables.clock import fit_clock, unwrapped
from analysis.io.tables.headings import Heading
from analysis.io.tables.layout import Kind
from analysis.io.tables.table import Column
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
class Timing:
    rate_hz: float | None = None
    start_s: float = 0.0
    rows: int | None = None  # how many have a time
    places: Ints | None = None
    warnings: list[str] = field(default_factory=list)

    def spread(self, values: Floats) -> Floats:
        """One value for each row, as evenly spaced samples with NaN where rows are missing."""
        if self.places is None:
            return values
        limits.check_duration(self.places[-1] / (self.rate_hz or 1))
        limits.check_values(self.places[-1])
        samples = np.full(self.places[-1] + 1, np.nan, np.float32)
        samples[self.places] = values
        return samples


def is_time(at: int, column: Column, heading: Heading) -> bool:
    if column.kind is not Kind.RISING:
        return column.kind is Kind.CLOCK
    if _TIME_WORDS.intersection(words_in(heading.label)) or seconds_in(heading.unit):
        return True
    if heading.label and not heading.label.isdigit():
        return bool(_TIME_LABELS.fullmatch(heading.label))
    steps = np.diff(column.numbers[:1000])
    return at < 2 and bool((steps >= 0).all() and np.count_nonzero(steps) > len(steps) / 4)


def timing_of(column: Column, heading: Heading) -> Timing:
    times = unwrapped(column.numbers) if column.kind is Kind.CLOCK else column.numbers
    if not times[-1] > 0 and times[0] >= 0:  # a short column is padded with blanks or zeros
        times = times[: len(times) - int(np.argmax(times[::-1] > 0))]
    clock = fit_clock(times)
    if clock is None:
        return Timing()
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
            return Timing()  # 0, 1, 2 counts samples as likely as milliseconds
        fitting = [each for each in _UNITS_S.items() if 20 <= 1 / (clock.step * each[1]) < 20_000]
        if not fitting:
            return Timing()
        name, unit_s = fitting[0]
        warnings.append(
            f"The time column has no unit. It was taken as {name}, which gives a rate of "
            f"{clock.rate_hz(unit_s):g} Hz."
        )
    return Timing(
        float(clock.rate_hz(unit_s)), clock.start * unit_s, len(times), clock.places, warnings
    )
