"""What a format's reader yields: every signal in the file, before anything is picked or scaled."""

from dataclasses import dataclass

from analysis.arrays import Floats
from analysis.recording import Pause


@dataclass(frozen=True, eq=False)
class Signal:
    label: str
    samples: Floats  # as stored, from 0 s; NaN where the file has no value
    rate_hz: float | None = None
    unit: str | None = None  # as the file spells it
    description: str = ""  # whatever else the file says of it; read for clues, never shown
    is_emg: bool | None = None  # set only where the format itself says so
    labelled: bool = True  # False when the reader made the label up, so that it means nothing


@dataclass(frozen=True)
class Marker:
    """An event or annotation, timed from the first sample. Its text may hold a person's name."""

    text: str
    start_s: float
    end_s: float | None = None


@dataclass(frozen=True, eq=False)
class Export:
    """A file's signals, or those of one of its sheets or activities."""

    format: str
    signals: tuple[Signal, ...]
    markers: tuple[Marker, ...] = ()
    warnings: tuple[str, ...] = ()
    title: str = ""  # of the sheet or activity, which may name a drill
    has_spare_inputs: bool = False  # a lab's analogue board: a nameless input is seldom EMG
    start_s: float = 0.0  # what the file's own clock reads at the first sample
    pauses: tuple[Pause, ...] = ()
    file: int = 0  # which of several files it is from
