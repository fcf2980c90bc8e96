"""The layout of a session's traces file."""

from dataclasses import dataclass

import numpy as np

from analysis.recording import Span

SAMPLE = np.dtype("<i2")


@dataclass(frozen=True)
class Layout:
    """What it takes to read a traces file, and what pages draw without opening it."""

    length: int  # samples
    scales: tuple[float, ...]  # each sensor's unit per count
    artefacts: tuple[tuple[Span, ...], ...]  # for each sensor

    @property
    def row_bytes(self) -> int:
        return 2 * len(self.scales) * SAMPLE.itemsize
