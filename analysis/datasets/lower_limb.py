"""Sanchez and Sotelo's 15 men: one leg, four muscles, two knee exercises and a walk."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import polars as pl

from analysis.arrays import Floats
from analysis.datasets.folder import files, is_held_out
from analysis.io import read
from analysis.recording import Recording, Span
from analysis.signals import RATE_HZ, samples_in

LABELS = ("Rectus femoris", "Biceps femoris", "Vastus medialis", "Semitendinosus")
_MARGIN_S = 3.0  # kept around a set: less than the least rest between it and a walk


@dataclass(frozen=True, eq=False)
class RealSet:
    movement: str
    samples: Floats  # mV, in the order of LABELS, with a margin at each end
    span: Span  # within `samples`, from the knee angle
    repetitions: int
    offset_s: float  # where `samples` starts in the screening

    @property
    def span_in_screening(self) -> Span:
        return Span(self.offset_s + self.span.start_s, self.offset_s + self.span.end_s)


@dataclass(frozen=True, eq=False)
class Person:
    name: str
    held_out: bool
    screening: Recording
    sets: tuple[RealSet, ...]
    walk: Floats


@cache
def people(data_dir: Path) -> tuple[Person, ...]:
    drills = pl.read_csv(files(data_dir, "lower-limb/screenings/drills.csv")[0])
    found = []
    for position, path in enumerate(files(data_dir, "lower-limb/screenings/[0-9]*.csv")):
        screening = read(path)
        rows = drills.filter(pl.col("file") == path.name).drop("file").iter_rows()
        sets = tuple(_cut(_stack(screening), *row) for row in rows)
        (walk,) = files(data_dir, f"lower-limb/originals/{path.stem}mar.txt")
        walk_mv = _stack(read(walk, rate_hz=RATE_HZ))
        found.append(Person(path.stem, is_held_out(position), screening, sets, walk_mv))
    return tuple(found)


def _cut(samples: Floats, movement: str, start_s: float, end_s: float, repetitions: int) -> RealSet:
    offset_s = start_s - _MARGIN_S
    piece = samples[:, samples_in(offset_s, end_s + _MARGIN_S)]
    return RealSet(movement, piece, Span(_MARGIN_S, end_s - offset_s), repetitions, offset_s)


def _stack(recording: Recording) -> Floats:
    channels = recording.channels[: len(LABELS)]
    length = min(len(channel.samples) for channel in channels)
    return np.array([channel.samples[:length] for channel in channels], np.float32)
