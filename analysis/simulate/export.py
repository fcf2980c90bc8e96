"""Saving a simulated recording as a club's software would."""

from pathlib import Path

import numpy as np
import polars as pl

from analysis.arrays import Floats
from analysis.recording import Recording


def write_csv(recording: Recording, path: Path) -> None:
    """A plain table in mV, with any force. The channels must share a rate and a length."""
    first = recording.channels[0]
    columns: dict[str, Floats] = {"Time (s)": np.arange(len(first.samples)) / first.rate_hz}
    columns |= {f"{channel.label} (mV)": channel.samples for channel in recording.channels}
    columns |= {f"{each.label} ({each.unit})": each.samples for each in recording.forces}
    pl.DataFrame(columns).write_csv(path, float_precision=4)
