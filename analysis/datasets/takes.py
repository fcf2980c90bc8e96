"""Every public data set in one shape: short takes of a named movement, at the working rate."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.datasets import lower_limb
from analysis.datasets.folder import files, is_held_out
from analysis.io.resample import resample
from analysis.signals import RATE_HZ, samples_in

DATA_SETS = ("actions", "hand", "leg-holds", "lower-limb")
_LEG_HOLDS_RATE_HZ = 2000


@dataclass(frozen=True, eq=False)
class Take:
    person: str
    held_out: bool
    movement: str
    samples: Floats  # channels x samples, centred, in the data set's own unit

    @property
    def live_channels(self) -> list[Floats]:
        """A dead sensor only drifts, with next to no slope."""
        return [x for x in self.samples if np.diff(x).std() > 0.15 * x.std() > 0]


@cache
def takes(data_dir: Path, data_set: str) -> tuple[Take, ...]:
    found = _lower_limb(data_dir) if data_set == "lower-limb" else _archives(data_dir, data_set)
    return tuple(found)


@cache
def electrode_motion(data_dir: Path, *, held_out: bool = False) -> Floats:
    """Moody, Muldrow and Mark's two channels of electrode motion. The last third is held out."""
    (path,) = files(data_dir, "electrode-motion/em.dat")
    # WFDB format 212: each three bytes hold one 12-bit sample of each channel.
    first, middle, last = np.fromfile(path, np.uint8).reshape(-1, 3).T.astype(np.int16)
    counts = np.array([first | (middle & 0x0F) << 8, last | (middle & 0xF0) << 4])
    signed = np.where(counts > 2047, counts - 4096, counts).astype(np.float32)
    training, rest = np.split(signed, [2 * signed.shape[1] // 3], axis=1)
    return np.array([resample(x, 360, RATE_HZ) for x in (rest if held_out else training)])


def _archives(data_dir: Path, data_set: str) -> Iterator[Take]:
    for position, path in enumerate(files(data_dir, f"{data_set}/*.npz")):
        with np.load(path) as archive:
            for key in archive.files:
                if key == "DNM":  # force
                    continue
                samples = archive[key].T.astype(np.float32)
                samples -= np.median(samples, axis=1, keepdims=True)
                if data_set == "leg-holds":
                    samples = np.array([resample(x, _LEG_HOLDS_RATE_HZ, RATE_HZ) for x in samples])
                yield Take(path.stem, is_held_out(position), key.rpartition("_")[2], samples)


def _lower_limb(data_dir: Path) -> Iterator[Take]:
    for person in lower_limb.people(data_dir):
        yield Take(person.name, person.held_out, "walking", person.walk)
        for each in person.sets:
            samples = each.samples[:, samples_in(*each.span)]
            yield Take(person.name, person.held_out, each.movement, samples)
