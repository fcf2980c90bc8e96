"""A recording as its file holds it: the input to every stage."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from numpy.typing import ArrayLike

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats


class Span(NamedTuple):
    start_s: float
    end_s: float


class Pause(NamedTuple):
    """Time that a file's clock skips, and that was taken out of its samples."""

    at_s: float  # in what is left
    length_s: float


@dataclass(frozen=True, eq=False)
class Channel:
    """One EMG channel. Every channel of a recording starts at 0 s; rates and lengths may differ."""

    label: str
    muscle: Muscle | None
    side: Side | None
    rate_hz: float
    unit: str | None  # "mV", or None when the samples are as the file stored them
    samples: Floats  # always finite
    gaps: tuple[Span, ...] = ()  # where the file has no value, and the samples are only filler

    @property
    def duration_s(self) -> float:
        return len(self.samples) / self.rate_hz


@dataclass(frozen=True, eq=False)
class Auxiliary:
    """A force or torque beside the EMG, or a slow signal that a person may say is one."""

    label: str
    side: Side | None
    rate_hz: float
    unit: str | None  # "N" or "Nm"; "V" or "mV" if it is not calibrated; None if it is not known
    samples: Floats  # from 0 s; NaN where the file has no value
    is_force: bool = True

    @property
    def duration_s(self) -> float:
        return len(self.samples) / self.rate_hz


@dataclass(frozen=True)
class Hint:
    """What a marker, an annotation or a file's name says about a drill."""

    drill: str | None
    start_s: float
    end_s: float | None = None  # None for a marker, which stands at or shortly before the drill
    side: Side | None = None


@dataclass(frozen=True, eq=False)
class Recording:
    channels: tuple[Channel, ...]  # of EMG
    format: str = "array"
    hints: tuple[Hint, ...] = ()
    joins_s: tuple[float, ...] = ()  # where one file ends and the next begins, or a pause was
    warnings: tuple[str, ...] = ()
    pauses: tuple[Pause, ...] = ()
    auxiliary: tuple[Auxiliary, ...] = ()

    @property
    def forces(self) -> tuple[Auxiliary, ...]:
        return tuple(each for each in self.auxiliary if each.is_force)

    @property
    def duration_s(self) -> float:
        """That of the EMG, if there is any."""
        signals: Sequence[Channel | Auxiliary] = self.channels or self.auxiliary
        return max(each.duration_s for each in signals)

    @classmethod
    def from_array(cls, samples_mv: ArrayLike, rate_hz: float, labels: Sequence[str]) -> Self:
        """A recording of channels x samples. Muscle and side are read from the labels."""
        from analysis.io.from_array import channels_from_array  # analysis.io imports this module

        return cls(channels_from_array(samples_mv, rate_hz, labels))
