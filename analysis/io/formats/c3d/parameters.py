"""A C3D file's parameter section, in any of its three number formats."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from analysis.arrays import Floats
from analysis.io.source import decode_field

INTEL, DEC, MIPS = 84, 85, 86
_TEXT, _BYTE, _INTEGER, _FLOAT = -1, 1, 2, 4
_T = TypeVar("_T")


@dataclass(frozen=True)
class Processor:
    code: int

    @property
    def order(self) -> str:
        return ">" if self.code == MIPS else "<"

    def integers(self, raw: bytes | NDArray[np.uint8], *, signed: bool) -> NDArray[Any]:
        return np.frombuffer(raw, f"{self.order}{'i' if signed else 'u'}2")

    def floats(self, raw: bytes | NDArray[np.uint8]) -> Floats:
        if self.code != DEC:
            return np.frombuffer(raw, f"{self.order}f4")
        # A DEC float has its two halves the other way round, and an exponent larger by two.
        swapped = np.frombuffer(raw, "<u2").reshape(-1, 2)[:, ::-1]
        values: Floats = np.frombuffer(swapped.tobytes(), "<f4") / 4
        return values


class Parameters:
    """Values by "GROUP:NAME". An absent one is empty: writers leave out what they like."""

    def __init__(self, section: bytes, processor: Processor) -> None:
        self._processor = processor
        groups: dict[int, str] = {}
        found: list[tuple[int, str, bytes]] = []
        at = 4
        while at + 4 < len(section) and section[at] and section[at + 1]:
            name_length, group = np.frombuffer(section, np.int8, 2, at).tolist()
            link = at + 2 + abs(name_length)
            if link + 2 > len(section):
                break
            name = decode_field(section[at + 2 : link]).upper()
            step = int(processor.integers(section[link : link + 2], signed=False)[0])
            if group < 0:
                groups[-group] = name
            else:
                found.append((group, name, section[link + 2 : link + step if step else None]))
            if not step:
                break
            at = link + step
        self._records = {f"{groups.get(group)}:{name}": record for group, name, record in found}

    def numbers(self, key: str, *, signed: bool = True) -> list[float]:
        values: list[float] = []
        for kind, _, raw in self._parts(key):
            if kind == _FLOAT:
                values += self._processor.floats(raw).tolist()
            elif kind == _INTEGER:
                values += self._processor.integers(raw, signed=signed).tolist()
            elif kind == _BYTE:
                values += raw
        return values

    def number(self, key: str) -> float:
        """A count or a rate; 0 if it is absent."""
        return next(filter(math.isfinite, self.numbers(key, signed=False)), 0)

    def array(self, key: str, axes: int) -> Floats:
        """Numbers in their dimensions, the first running fastest. Empty if too few."""
        shape = next((padded(each, axes, 1) for _, each, _ in self._parts(key)), [0] * axes)
        values = self.numbers(key)[: math.prod(shape)]
        if len(values) < math.prod(shape):
            return np.empty([0] * axes)
        return np.array(values, np.float32).reshape(shape, order="F")

    def texts(self, key: str) -> list[str]:
        return [
            decode_field(raw[at : at + width])
            for kind, (width, *_), raw in self._parts(key)
            if kind == _TEXT and width
            for at in range(0, len(raw), width)
        ]

    def _parts(self, key: str) -> list[tuple[int, list[int], bytes]]:
        """Type, dimensions and data. Past 255 values, LABELS carries on in LABELS2."""
        parts = []
        for suffix in ("", *range(2, 18)):
            record = self._records.get(f"{key}{suffix}", b"")
            if len(record) < 2:
                break
            kind = int.from_bytes(record[:1], signed=True)
            start = 2 + record[1]
            dimensions = list(record[2:start]) or [1]
            raw = record[start : start + abs(kind) * math.prod(dimensions)]
            parts.append((kind, dimensions, raw[: len(raw) - len(raw) % (abs(kind) or 1)]))
        return parts


def padded(values: Sequence[_T], count: int, default: _T) -> list[_T]:
    return [*values, *[default] * count][:count]
