"""Saving and loading networks. A weights file carries the sizes that its network is built with."""

from functools import cache
from pathlib import Path
from typing import Any, ClassVar, Self

import msgspec
import numpy as np
import torch
from safetensors.torch import load, save
from torch import nn

from analysis.arrays import Floats
from analysis.nn.versions import SHIPPED, version_of, weights_path


class Network(nn.Module):
    """A network that is built from one frozen dataclass of sizes."""

    name: ClassVar[str]
    sizes_type: ClassVar[type]
    version = "unsaved"

    def __init__(self, sizes: Any) -> None:
        super().__init__()
        self._sizes_json = msgspec.json.encode(sizes).decode()

    def to_bytes(self) -> bytes:
        return save(self.state_dict(), metadata={"sizes": self._sizes_json})

    @classmethod
    def from_bytes(cls, weights: bytes) -> Self:
        # A safetensors file opens with the length of its JSON header.
        header = msgspec.json.decode(weights[8 : 8 + int.from_bytes(weights[:8], "little")])
        network = cls(msgspec.json.decode(header["__metadata__"]["sizes"], type=cls.sizes_type))
        network.load_state_dict(load(weights))
        network.version = version_of(weights)
        return network.eval()

    def save(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        weights_path(self.name, folder).write_bytes(self.to_bytes())

    @classmethod
    def load(cls, folder: Path = SHIPPED) -> Self:
        return cls.from_bytes(weights_path(cls.name, folder).read_bytes())

    @classmethod
    @cache
    def shipped(cls) -> Self:
        return cls.load()

    def predict(self, *inputs: Floats, batch: int = 128) -> Floats:
        """The outputs for any number of rows, a batch at a time so that memory stays flat."""
        outputs = []
        with torch.inference_mode():
            for start in range(0, len(inputs[0]), batch):
                rows = (np.array(each[start : start + batch], np.float32) for each in inputs)
                outputs.append(self(*map(torch.from_numpy, rows)).numpy())
        return np.concatenate(outputs)
