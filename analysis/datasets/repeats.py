"""Real repeat recordings. They state no licence, so they measure the flag and train nothing."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.datasets.folder import files


def sessions(data_dir: Path) -> dict[str, list[Floats]]:
    """For each movement, one person's 121 sessions in order: four forearm channels at 1 kHz."""
    found = {}
    for path in files(data_dir, "repeats/sessions-*.npz"):
        with np.load(path) as archive:
            keys = sorted(archive.files, key=int)
            found[path.stem] = [archive[key].astype(np.float32) for key in keys]
    return found


def visits(data_dir: Path) -> Iterator[tuple[str, list[Floats]]]:
    """Each person's visits, with new electrodes each time: three quadriceps in mV at 1 kHz."""
    for path in files(data_dir, "repeats/visits/*.npz"):
        with np.load(path) as archive:
            yield path.stem, [archive[key][:3].astype(np.float32) for key in sorted(archive.files)]
