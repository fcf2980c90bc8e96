"""LabChart's MAT: one vector of samples, and matrices with a row a channel and a column a block.

A block runs from one start of the recorder to its next stop. Each has its own rates and units.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from analysis.arrays import Floats
from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.formats.mat.variables import numbers_in, structs_in, texts_in

NAME = "LabChart MAT"


def blocks(variables: dict[str, Any]) -> list[Export]:
    """An export for each block; none if the file is not LabChart's."""
    structs = structs_in([variables, *variables.values()])  # MATLAB may have saved it again in one
    own = (each for each in structs if each.keys() >= {"data", "datastart", "dataend", "titles"})
    return [export for each in own for export in _blocks(each)]


def _blocks(variables: dict[str, Any]) -> list[Export]:
    data, titles = numbers_in(variables["data"]), texts_in(variables["titles"])
    shape = numbers_in(variables["datastart"]).reshape(len(titles), -1).shape
    limits.check_columns(shape[0] * shape[1])

    def matrix(key: str, default: float) -> Floats:
        stored = numbers_in(variables.get(key))
        return stored.reshape(shape) if stored.size else np.full(shape, default)

    starts, ends = (matrix(key, -1).astype(np.int64) for key in ("datastart", "dataend"))
    if ends.max() > len(data):
        raise refusals.damaged(NAME, "it has fewer samples than it lists")
    limits.check_values(int(np.maximum(ends - starts + 1, 0).sum()))
    rates_hz, unit_numbers = matrix("samplerate", 0), matrix("unittextmap", -1)
    offsets, scales = matrix("scaleoffset", 0), matrix("scaleunits", 1)  # of a 16-bit export
    units = dict(enumerate(texts_in(variables.get("unittext")), start=1))

    def signal(channel: int, block: int) -> Signal:
        at = channel, block
        samples = (data[starts[at] - 1 : ends[at]] + float(offsets[at])) * scales[at]
        unit = units.get(int(unit_numbers[at]))
        return Signal(titles[channel], samples, float(rates_hz[at]) or None, unit)

    return [
        Export(NAME, signals, tuple(_comments(variables, block)))
        for block in range(shape[1])
        # A channel that was switched off starts at -1.
        if (signals := tuple(signal(at, block) for at in range(shape[0]) if starts[at, block] > 0))
    ]


def _comments(variables: dict[str, Any], block: int) -> Iterator[Marker]:
    """A row of `com` is a channel, a block, a tick, a kind and the number of a text."""
    texts = dict(enumerate(texts_in(variables.get("comtext")), start=1))
    ticks_hz = numbers_in(variables.get("tickrate"))[block : block + 1].sum()
    for _, own_block, tick, _, text in numbers_in(variables.get("com")).reshape(-1, 5)[:10_000]:
        if own_block == block + 1 and ticks_hz > 0:
            yield Marker(texts.get(int(text), ""), float(tick / ticks_hz))
