"""Whether a real recording is known again when it is saved another way, and only then."""

import tempfile
from collections.abc import Callable, Iterator
from itertools import combinations
from pathlib import Path

import numpy as np
from scipy.io import savemat

from analysis import Recording, read
from analysis.arrays import Floats
from analysis.datasets import repeats
from analysis.datasets.folder import files
from analysis.datasets.takes import takes
from analysis.evaluation.figure import Figure, share
from analysis.io.fingerprint import are_same, fingerprint_of

RATE_HZ = 1000
Writer = Callable[[Path, Floats], None]


def figures(data_dir: Path) -> Iterator[Figure]:
    screenings = [read(path) for path in files(data_dir, "lower-limb/screenings/[0-9]*.csv")]
    in_mv = [np.array([each.samples for each in one.channels]) for one in screenings]
    in_mv += [visit for _, visits in repeats.visits(data_dir) for visit in visits]
    on = "Lower-limb screenings and repeat visits"
    with tempfile.TemporaryDirectory() as folder:
        for words, write in WAYS.items():
            known = [_is_known(samples, write, Path(folder, "copy")) for samples in in_mv]
            yield share(on, True, f"known again {words}", known)

    others = [x.samples for name in ("actions", "hand", "leg-holds") for x in takes(data_dir, name)]
    others += [one for each in repeats.sessions(data_dir).values() for one in each]
    prints = [_fingerprint(samples) for samples in (*in_mv, *others)]
    pairs = [are_same(*pair) for pair in combinations(prints, 2)]
    on = f"Every pair of {len(prints):,} recordings from six data sets"
    yield share(on, True, "taken for the same", pairs)


def _is_known(samples: Floats, write: Writer, path: Path) -> bool:
    write(path, samples)
    return are_same(_fingerprint(samples), fingerprint_of(read(path, RATE_HZ)))


def _fingerprint(samples: Floats) -> bytes:
    return fingerprint_of(Recording.from_array(samples, RATE_HZ, _labels(samples)))


def _labels(samples: Floats) -> list[str]:
    return [f"EMG {number}" for number in range(1, len(samples) + 1)]


def _text(unit: str, per_mv: float, decimals: int, part: slice = slice(None)) -> Writer:
    def write(path: Path, samples: Floats) -> None:
        header = ";".join(f"{label} ({unit})" for label in _labels(samples))
        rows = per_mv * samples[::-1, part].T  # with the channels in another order
        np.savetxt(path, rows, f"%.{decimals}f", ";", "\r\n", header, comments="")

    return write


def _mat(path: Path, samples: Floats) -> None:
    savemat(path, {"emg": samples.astype(float)}, appendmat=False)


WAYS: dict[str, Writer] = {
    "as MAT, with no unit": _mat,
    "as text in mV, to 5 decimals": _text("mV", 1, 5),
    "as text in whole µV": _text("uV", 1000, 0),
    "as text in whole counts of 0.3 µV": _text("counts", 3276.7, 0),
    "with a second cut from each end": _text("mV", 1, 5, slice(RATE_HZ, -RATE_HZ)),
}
