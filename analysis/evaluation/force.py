"""Peak force in real recordings, from an ordinary file, against a plain reference."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from analysis.arrays import Floats
from analysis.datasets.folder import files
from analysis.evaluation.figure import Figure, share
from analysis.findings import FORCE_UNITS
from analysis.io import read
from analysis.pipeline import analyse

_REFERENCE_S = 0.1
_QUADRICEPS = ("vastus lateralis", "rectus femoris", "vastus medialis")

Table = tuple[dict[str, Floats], Floats]  # EMG by heading, and force


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from _figures("Knee extensions, torque", _visits(data_dir), 1000, "Nm")
    yield from _figures("Holds, force", _holds(data_dir), 2000, "kg")


def _figures(on: str, tables: Iterator[Table], rate_hz: int, unit: str) -> Iterator[Figure]:
    peaks, found = [], []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "recording.csv")
        for emg, force in tables:
            pl.DataFrame(emg | {f"Force ({unit})": force}).write_csv(path)
            drills = analyse(read(path, rate_hz)).drills
            peak = max((x.peak or 0 for drill in drills for x in drill.forces), default=0)
            found.append(bool(drills))
            if drills:
                peaks.append(peak / FORCE_UNITS[unit][1] / _reference(force, rate_hz))
    errors = [100 * abs(each - 1) for each in peaks if each]
    yield share(on, True, "a drill found in the sEMG", found)
    yield share(on, True, "of those, given a peak", [bool(each) for each in peaks])
    yield Figure(on, True, "median difference", float(np.median(errors)), "%", len(errors))
    yield share(on, True, "within 5%", [each <= 5 for each in errors])
    yield Figure(on, True, "largest difference", max(errors), "%", len(errors))


def _reference(force: Floats, rate_hz: int) -> float:
    """The highest mean over 100 ms, anywhere in the file, from the file's own zero."""
    size = round(_REFERENCE_S * rate_hz)
    return float(np.convolve(force, np.ones(size) / size, "valid").max())


def _visits(data_dir: Path) -> Iterator[Table]:
    for path in files(data_dir, "repeats/visits/*.npz"):
        with np.load(path) as archive:
            for rows in (archive[key].astype(np.float32) for key in archive.files):
                yield {f"{x} (mV)": rows[at] for at, x in enumerate(_QUADRICEPS)}, rows[3]


def _holds(data_dir: Path) -> Iterator[Table]:
    for path in files(data_dir, "leg-holds/*.npz"):
        with np.load(path) as archive:
            arrays = {key: archive[key].astype(np.float32) for key in archive.files}
        forces = arrays.pop("DNM")
        for at, force in enumerate(forces.T):
            emg = {key: each[:, at] for key, each in arrays.items()}
            if np.isfinite(force).all() and all(len(x) == len(force) for x in emg.values()):
                yield emg, force
