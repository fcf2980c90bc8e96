"""A drill's embedding, as it is stored for the drill book."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats

WINDOW = 200  # samples that the encoder sees at a time


@dataclass(frozen=True)
class Embedding:
    version: str  # of the encoder; embeddings of different versions are never compared
    sensors: tuple[str, ...]
    features: int  # a sensor; the first is the log of its RMS
    packed: bytes  # float16, pieces of the drill x sensors x features
    rhythm: tuple[float, ...]  # empty for a single contraction

    @property
    def pieces(self) -> Floats:
        values = np.frombuffer(self.packed, "<f2").astype(np.float64)
        return values.reshape(-1, len(self.sensors), self.features)
