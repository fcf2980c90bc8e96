"""What an assessment is given: signals sorted into its roles, events, and earlier results."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats
from analysis.assessments.outcome import Outcome
from analysis.errors import InputError, UnknownRateError
from analysis.io.export import Marker

_T = TypeVar("_T")


class MissingSignalError(InputError):
    """Nothing can be computed without a signal that a person may be able to point out."""


@dataclass(frozen=True, eq=False)
class Trace:
    role: str
    label: str
    samples: Floats  # from 0 s; NaN where the file has no value
    rate_hz: float | None = None  # None if the file has no times, as with a row a stroke
    unit: str | None = None  # the role's, or None when the samples are as the file stored them
    side: Side | None = None
    muscle: Muscle | None = None

    @property
    def known_rate_hz(self) -> float:
        if self.rate_hz is None:
            raise UnknownRateError(
                f"The file gives no sampling rate for “{self.label}”, and no times that give one. "
                "Give the rate in Hz: the recording software shows it."
            )
        return self.rate_hz

    @property
    def words(self) -> str:
        """Such as "Left soleus", or the label if the muscle is not known."""
        if self.muscle is None:
            return self.label
        return f"{self.side or ''} {self.muscle.words}".strip().capitalize()


@dataclass(frozen=True, eq=False)
class Part:
    """One file, or one sheet or activity of a file."""

    traces: tuple[Trace, ...]
    events: tuple[Marker, ...] = ()  # their text may name a person, so none goes into an outcome
    format: str = "array"
    start_s: float = 0.0  # what the file's own clock reads at the first sample
    number: int = 1  # among all the recordings given, counting any that was passed over

    def all(self, role: str, side: Side | None = None) -> list[Trace]:
        return [x for x in self.traces if x.role == role and side in (None, x.side)]

    def first(self, role: str, side: Side | None = None) -> Trace | None:
        return next(iter(self.all(role, side)), None)


class Earlier(NamedTuple):
    date: datetime.date
    outcome: Outcome


@dataclass(frozen=True, eq=False)
class Inputs:
    parts: tuple[Part, ...]  # in the order given; never empty
    date: datetime.date | None = None
    earlier: tuple[Earlier, ...] = ()  # the athlete's results that kept something, oldest first
    model: bytes | None = None  # what the club has trained for this kind
    passed_over: int = 0  # recordings that had nothing for it

    def for_each_part(self, values: Sequence[_T], words: str) -> Sequence[_T | None]:
        """A setting that has one value for each part, one for all of them, or none.

        A part whose value was left blank gets None.
        """
        if len(values) == len(self.parts):
            return values
        if len(values) == len(self.parts) + self.passed_over:
            return [values[part.number - 1] for part in self.parts]
        if len(values) > 1:
            raise InputError(
                f"{words.capitalize()}: {len(values)} values were given, but the number of "
                f"recordings is {len(self.parts)}. Give one for each recording, or one for all."
            )
        return [values[0] if values else None] * len(self.parts)
