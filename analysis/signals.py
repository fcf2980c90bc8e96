"""A recording's channels on one clock, as the stages work on them."""

from dataclasses import dataclass, field

import numpy as np

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats
from analysis.quality import Quality
from analysis.recording import Span

RATE_HZ = 1000  # the thesis's rate, in which its window lengths are counted
FORCE_RATE_HZ = 100


@dataclass(frozen=True)
class Sensor:
    """What is known of a channel, without its samples."""

    label: str
    muscle: Muscle | None
    side: Side | None
    unit: str | None
    quality: Quality = field(default_factory=Quality)
    gaps: tuple[Span, ...] = ()

    @property
    def words(self) -> str:
        """The sensor as it stands in a sentence: "left soleus", or its label if that is unknown."""
        if self.muscle is None:
            return self.label
        return f"{self.side} {self.muscle.words}" if self.side else self.muscle.words


@dataclass(frozen=True)
class ForceSensor:
    """What is known of a force channel, without its samples."""

    label: str
    side: Side | None
    unit: str | None  # "N" or "Nm"; None when the samples are as the file stored them
    clipped: tuple[Span, ...] = ()  # where it stood at its limit


@dataclass(frozen=True, eq=False)
class Signals:
    """Arrays are float32, sensors x samples, at `RATE_HZ`, in each sensor's unit."""

    sensors: tuple[Sensor, ...]
    raw: Floats  # resampled and centred on zero, nothing else
    cleaned: Floats  # artefacts removed, mains hum notched, drift filtered out
    artefacts: tuple[tuple[Span, ...], ...]  # for each sensor
    force_sensors: tuple[ForceSensor, ...] = ()
    # A row for each of those, at `FORCE_RATE_HZ`: without spikes, not zeroed, and NaN in gaps.
    forces: Floats = field(default_factory=lambda: np.empty((0, 0), np.float32))


def samples_in(start_s: float, end_s: float) -> slice:
    return slice(round(start_s * RATE_HZ), round(end_s * RATE_HZ))
