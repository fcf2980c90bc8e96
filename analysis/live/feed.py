"""A feed's chunks. Each is numbered by its first sample, so each has one place in time."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import IO, Self

import numpy as np
from numpy.typing import NDArray

from analysis.errors import InputError
from analysis.io.limits import MAX_DURATION_S

Samples = NDArray[np.float32]  # (lead, time) in mV; NaN where there is none

RATES_HZ = (100, 1000)
MOST_LEADS = 12
LONGEST_CHUNK_S = 2
MOST_VALUES = 2**25  # over all leads: about 90 minutes of 12 leads at 500 Hz
LARGEST_MV = 1000  # an electrode's offset can reach hundreds
# A fixed list, since free text could name the athlete.
LEADS = (
    *("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6"),
    *("ES", "AS", "AI", "MLII", "CM5", "ECG"),
    *(f"ECG{number}" for number in range(1, MOST_LEADS + 1)),
)


@dataclass(frozen=True, eq=False)
class Chunk:
    start: int
    rate_hz: float
    leads: tuple[str, ...]
    samples: Samples

    @property
    def stop(self) -> int:
        return self.start + int(self.samples.shape[1])

    def body(self) -> dict[str, object]:
        """As a device posts it."""
        mv = self.samples.astype(float).round(6).tolist()
        rows = [[None if math.isnan(x) else x for x in lead] for lead in mv]
        leads = dict(zip(self.leads, rows, strict=True))
        return {"start": self.start, "rate_hz": self.rate_hz, "leads": leads}

    @classmethod
    def checked(
        cls, start: int, rate_hz: float, leads: Mapping[str, Sequence[float | None]]
    ) -> Self:
        if not RATES_HZ[0] <= rate_hz <= RATES_HZ[1]:
            raise InputError(
                f"The rate must be from {RATES_HZ[0]} to {RATES_HZ[1]} Hz, not {rate_hz:g}."
            )
        if not 1 <= len(leads) <= MOST_LEADS or leads.keys() - LEADS:
            raise InputError(f"Send 1 to {MOST_LEADS} leads, named from: {', '.join(LEADS)}.")
        lengths = {len(each) for each in leads.values()}
        if len(lengths) > 1:
            raise InputError("The leads differ in length. Send null for a sample that is missing.")
        most = round(LONGEST_CHUNK_S * rate_hz)
        if not 1 <= lengths.pop() <= most:
            raise InputError(
                f"A chunk holds 1 to {most} samples of each lead, which is {LONGEST_CHUNK_S} s."
            )
        names = tuple(name for name in LEADS if name in leads)
        samples = np.array([leads[name] for name in names], float)
        if (np.abs(samples) > LARGEST_MV).any():
            raise InputError(f"A sample is beyond ±{LARGEST_MV} mV. Send millivolts.")
        return cls(start, rate_hz, names, samples.astype("<f4"))


def most_samples(rate_hz: float, leads: int) -> int:
    return min(int(MAX_DURATION_S * rate_hz), MOST_VALUES // leads)


def laid_out(chunks: Iterable[Chunk], leads: int, start: int, stop: int) -> Samples:
    """The samples from `start` up to `stop`. What no chunk covers is NaN."""
    whole = np.full((leads, stop - start), np.nan, np.float32)
    for chunk in chunks:
        first, last = max(chunk.start, start), min(chunk.stop, stop)
        if first < last:
            own = chunk.samples[:, first - chunk.start : last - chunk.start]
            whole[:, first - start : last - start] = own
    return whole


def write_table(samples: Samples, rate_hz: float, leads: Sequence[str], file: IO[bytes]) -> None:
    """As a CSV that the cardiac assessment reads, with empty cells in the gaps."""
    import polars as pl

    columns = [pl.Series("Time (s)", (np.arange(samples.shape[1]) / rate_hz).round(6))]
    columns += [
        pl.Series(f"{name} (mV)", lead, nan_to_null=True)
        for name, lead in zip(leads, samples, strict=True)
    ]
    pl.DataFrame(columns).write_csv(file)
