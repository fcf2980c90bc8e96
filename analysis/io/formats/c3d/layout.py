"""Where a C3D file's frames lie, and how many there are."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from analysis.io.formats.c3d.parameters import Parameters, Processor
from analysis.io.source import Source

BLOCK = 512
_MOST_IN_HEADER = 65_535  # frames
_CHUNK_BYTES = 2**23


@dataclass(frozen=True)
class Header:
    points: int
    analogue_values: int  # in a frame, over all channels
    first_frame: int
    last_frame: int
    data_start: int  # in bytes
    frame_rate_hz: float
    point_scale: float  # of coordinates stored as integers; negative if all values are floats

    @property
    def value_bytes(self) -> int:
        return 4 if self.point_scale < 0 else 2

    @property
    def point_bytes(self) -> int:
        return 4 * self.points * self.value_bytes

    @property
    def frame_bytes(self) -> int:
        return self.point_bytes + self.analogue_values * self.value_bytes

    @property
    def start_s(self) -> float:
        """From the trial's frame 1, which may be cropped off."""
        return max(self.first_frame - 1, 0) / (self.frame_rate_hz or np.inf)


def header_of(head: bytes, processor: Processor, parameters: Parameters) -> Header:
    _, points, values, first, last, _, _, _, block, _ = processor.integers(
        head[:20], signed=False
    ).tolist()
    scale, rate_hz = processor.floats(head[12:16] + head[20:24]).tolist()
    block = block or int(parameters.number("POINT:DATA_START"))
    return Header(points, values, first, last, (block - 1) * BLOCK, rate_hz, scale)


def frame_count(source: Source, header: Header, parameters: Parameters) -> tuple[int, int]:
    """How many frames there are, and how many there should be.

    The header counts to 65,535 only. Writers put a longer count in one of three places, or none.
    """
    room = (source.size - header.data_start) // header.frame_bytes
    stated = int(parameters.number("POINT:FRAMES"))
    # An editor may change this count and leave the header's, so one that fills the file decides.
    if 0 < stated < _MOST_IN_HEADER and 0 <= (room - stated) * header.frame_bytes < BLOCK:
        return stated, stated
    in_header = header.last_frame - header.first_frame + 1
    first, last = (
        sum(word * 65_536**at for at, word in enumerate(parameters.numbers(key, signed=False)[:2]))
        for key in ("TRIAL:ACTUAL_START_FIELD", "TRIAL:ACTUAL_END_FIELD")
    )
    in_header_is_whole = in_header > 0 and header.last_frame < _MOST_IN_HEADER
    if in_header_is_whole and room < in_header + _MOST_IN_HEADER and last <= _MOST_IN_HEADER:
        return min(room, in_header), in_header
    counts = (last - first + 1, *map(parameters.number, ("POINT:LONG_FRAMES", "POINT:FRAMES")))
    promised = int(max(in_header, *counts))
    if (room - promised) * header.frame_bytes <= BLOCK or promised > _MOST_IN_HEADER:
        return min(room, promised), promised
    with source.path.open("rb") as file:
        file.seek(source.size - BLOCK)
        padding = BLOCK - len(file.read().rstrip(b"\0"))
    return min(room, -((header.data_start + padding - source.size) // header.frame_bytes)), 0


def chunks(source: Source, header: Header, frames: int) -> Iterator[NDArray[np.uint8]]:
    """The frames, some at a time, with a row of bytes for each."""
    with source.path.open("rb") as file:
        file.seek(header.data_start)
        step = max(1, _CHUNK_BYTES // header.frame_bytes)
        for start in range(0, frames, step):
            chunk = np.fromfile(file, np.uint8, min(step, frames - start) * header.frame_bytes)
            yield chunk.reshape(-1, header.frame_bytes)
