"""What a format's reader yields: every signal in the file, before anything is picked or scaled."""

from dataclasses import dataclass

from analysis.arrays import Floats


@dataclass(frozen=True, eq=False)
class Signal:
    label: str
    samples: Floats  # as stored; NaN where the file has no value
    rate_hz: float | None = None
    unit: str | None = None  # as the file spells it
    description: str = ""  # whatever else the file says of it, such as its device
    is_emg: bool | None = None  # set only where the format itself says so


@dataclass(frozen=True)
class Marker:
    """An event or annotation, timed from the first sample. Its text may hold a person's name."""

    text: str
    start_s: float
    end_s: float | None = None


@dataclass(frozen=True, eq=False)
class Export:
    signals: tuple[Signal, ...]
    markers: tuple[Marker, ...] = ()
    warnings: tuple[str, ...] = ()
