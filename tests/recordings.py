"""Files to upload."""

import functools
import io
import tempfile
from pathlib import Path

import polars as pl

from analysis.simulate import simulate_screening, write_csv

DRILLS = ("adductor_squeeze", "hamstring_claw")


def csv_of(recording):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "recording.csv"
        write_csv(recording, path)
        return path.read_bytes()


@functools.cache
def simulated(drills=DRILLS, seed=1):
    return csv_of(simulate_screening(drills=drills, seed=seed).recording)


def brief(seed=1):
    """The shortest of drills alone, for tests that only need something to analyse."""
    return simulated(("adductor_squeeze",), seed)


def edited(content, change):
    """A CSV after `change`, which takes and returns a polars frame."""
    return change(pl.read_csv(io.BytesIO(content))).write_csv(float_precision=5).encode()


def unlabelled(content, *, with_time=True):
    """The same samples under "EMG 1", "EMG 2"..., and the labels that those replaced."""
    header = content.partition(b"\n")[0].decode().split(",")
    names = {old: f"EMG {at} (mV)" for at, old in enumerate(header) if at}
    columns = slice(0 if with_time else 1, None)
    return edited(content, lambda frame: frame.rename(names)[:, columns]), header[1:]


def left_hamstrings_halved(content):
    weakened = pl.col("Left biceps femoris (mV)", "Left semitendinosus (mV)") / 2
    return edited(content, lambda frame: frame.with_columns(weakened))
