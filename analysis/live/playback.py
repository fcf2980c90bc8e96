"""A recorded ECG as the chunks that a device would have sent."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from analysis.assessments import kind_of
from analysis.assessments.cardiac.leads import name_of
from analysis.assessments.running import sort_signals
from analysis.errors import InputError
from analysis.io.export import Export
from analysis.live.feed import LEADS, MOST_LEADS, Chunk, Samples

CHUNK_S = 0.5


@dataclass(frozen=True, eq=False)
class Playback:
    rate_hz: float
    leads: tuple[str, ...]
    samples: Samples

    @classmethod
    def of(cls, exports: Sequence[Export]) -> Self:
        parts = sort_signals(kind_of("cardiac"), exports).parts
        traces = [trace for part in parts[:1] for trace in part.all("ecg")]
        if not traces:
            raise InputError("No ECG lead was recognised in the file. Name its columns as leads.")
        rate_hz = traces[0].known_rate_hz
        traces = [each for each in traces if each.rate_hz == rate_hz][:MOST_LEADS]
        if any(each.unit is None for each in traces):
            raise InputError("The file gives its ECG no unit. Head its columns like “II (mV)”.")
        names = [name_of(each.label) or "" for each in traces]
        leads = tuple(
            name if name in LEADS and names.count(name) == 1 else f"ECG{number}"
            for number, name in enumerate(names, start=1)
        )
        length = min(len(each.samples) for each in traces)
        return cls(rate_hz, leads, np.array([x.samples[:length] for x in traces], np.float32))

    def cut(self, from_s: float, seconds: float | None) -> Self:
        whole_s = self.samples.shape[1] / self.rate_hz
        if not (0 <= from_s < whole_s and (seconds is None or seconds > 0)):
            raise InputError(f"There is nothing to play there. The ECG lasts {whole_s:.0f} s.")
        start = round(from_s * self.rate_hz)
        stop = start + round(min(seconds or whole_s, whole_s) * self.rate_hz)
        return replace(self, samples=self.samples[:, start:stop])

    def chunks(self, chunk_s: float = CHUNK_S) -> Iterator[Chunk]:
        size = round(chunk_s * self.rate_hz)
        for start in range(0, self.samples.shape[1], size):
            yield Chunk(start, self.rate_hz, self.leads, self.samples[:, start : start + size])
