"""C3D: the analogue channels and the events.

Read here and not by a library, because real files break the specification in ways that crash or
stop ezc3d and py-c3d: a misspelt ANALOG:OFFSET, offsets stored as floats, no POINT:SCALE.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from analysis.arrays import Floats
from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.formats.c3d.parameters import DEC, INTEL, MIPS, Parameters, Processor
from analysis.io.source import Source

NAME = "C3D"
_BLOCK = 512
_MOST_IN_HEADER = 65_535  # frames
_CHUNK_BYTES = 2**23
_T = TypeVar("_T")


@dataclass(frozen=True)
class _Header:
    points: int
    analogue_values: int  # in a frame, over all channels
    first_frame: int
    last_frame: int
    data_start: int  # in bytes
    frame_rate_hz: float
    value_bytes: int  # 2 for integers, 4 for floats

    @property
    def frame_bytes(self) -> int:
        return (4 * self.points + self.analogue_values) * self.value_bytes


def recognises(source: Source) -> bool:
    """The first byte is the parameters' block, nearly always 2, and the second is always 80."""
    return source.head[1:2] == b"P" and 0 < source.head[0] < 32 and not source.opening


def read(source: Source) -> list[Export]:
    with source.path.open("rb") as file:
        file.seek(max(source.head[0] - 1, 0) * _BLOCK)
        section = file.read(2**20)
    if len(section) < _BLOCK // 4 or section[3] not in (INTEL, DEC, MIPS):
        raise refusals.damaged(NAME, "its parameters are missing")
    processor = Processor(section[3])
    parameters = Parameters(section, processor)
    header = _header(source.head, processor, parameters)
    count = int(parameters.number("ANALOG:USED"))
    if not header.analogue_values:
        raise refusals.no_emg()
    if not count or header.analogue_values % count or not 0 < header.data_start < source.size:
        raise refusals.damaged(NAME, "its header and its parameters disagree, or it was cut short")
    limits.check_columns(count)
    frames, promised = _frame_count(source, header, parameters)
    limits.check_values(frames * header.analogue_values)
    rate_hz = header.frame_rate_hz * header.analogue_values / count
    stated_hz = parameters.number("ANALOG:RATE")
    if not rate_hz > 0 or abs(stated_hz / rate_hz - 1) < 0.001:
        rate_hz = stated_hz
    samples = _samples(source, header, processor, parameters, frames)
    signals = _signals(samples, round(rate_hz, 3), parameters)
    warnings = (refusals.CUT_SHORT,) if frames < promised else ()
    return [Export(NAME, signals, _events(parameters, header), warnings, has_spare_inputs=True)]


def _header(head: bytes, processor: Processor, parameters: Parameters) -> _Header:
    _, points, values, first, last, _, _, _, block, _ = processor.integers(
        head[:20], signed=False
    ).tolist()
    scale, rate_hz = processor.floats(head[12:16] + head[20:24]).tolist()
    block = block or int(parameters.number("POINT:DATA_START"))
    return _Header(
        points, values, first, last, (block - 1) * _BLOCK, rate_hz, 4 if scale < 0 else 2
    )


def _frame_count(source: Source, header: _Header, parameters: Parameters) -> tuple[int, int]:
    """How many frames there are, and how many there should be.

    The header counts to 65,535 only. Writers put a longer count in one of three places, or none.
    """
    room = (source.size - header.data_start) // header.frame_bytes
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
    if (room - promised) * header.frame_bytes <= _BLOCK or promised > _MOST_IN_HEADER:
        return min(room, promised), promised
    with source.path.open("rb") as file:
        file.seek(source.size - _BLOCK)
        padding = _BLOCK - len(file.read().rstrip(b"\0"))
    return min(room, -((header.data_start + padding - source.size) // header.frame_bytes)), 0


def _samples(
    source: Source, header: _Header, processor: Processor, parameters: Parameters, frames: int
) -> Floats:
    """Channels x samples, as (stored - offset) x scale x general scale."""
    count = int(parameters.number("ANALOG:USED"))
    # Old writers mark unsigned counts only by offsets near the middle of their range.
    signed = parameters.texts("ANALOG:FORMAT") != ["UNSIGNED"]
    signed &= min(parameters.numbers("ANALOG:OFFSET"), default=0) > -30_000
    offsets = np.array(_padded(parameters.numbers("ANALOG:OFFSET", signed=signed), count, 0.0))
    scales = np.array(_padded(parameters.numbers("ANALOG:SCALE"), count, 1.0), float)
    scales *= _padded(parameters.numbers("ANALOG:GEN_SCALE"), 1, 1.0)[0]
    samples = np.empty((count, frames * header.analogue_values // count), np.float32)
    done = 0
    with source.path.open("rb") as file:
        file.seek(header.data_start)
        step = max(1, _CHUNK_BYTES // header.frame_bytes)
        for start in range(0, frames, step):
            chunk = np.fromfile(file, np.uint8, min(step, frames - start) * header.frame_bytes)
            analogue = chunk.reshape(-1, header.frame_bytes)[
                :, 4 * header.points * header.value_bytes :
            ]
            raw = analogue.tobytes()
            is_float = header.value_bytes == 4
            stored = processor.floats(raw) if is_float else processor.integers(raw, signed=signed)
            rows = (stored.reshape(-1, count) - offsets) * scales
            samples[:, done : done + len(rows)] = rows.T
            done += len(rows)
    return samples


def _signals(samples: Floats, rate_hz: float, parameters: Parameters) -> tuple[Signal, ...]:
    labels, units, descriptions = (
        _padded(parameters.texts(f"ANALOG:{name}"), len(samples), "")
        for name in ("LABELS", "UNITS", "DESCRIPTIONS")
    )
    plates = parameters.numbers("FORCE_PLATFORM:CHANNEL") * bool(
        parameters.number("FORCE_PLATFORM:USED")
    )
    return tuple(
        Signal(
            labels[at] or f"Channel {at + 1}",
            row,
            rate_hz,
            units[at] or None,
            "force plate" if at + 1 in plates else descriptions[at],
        )
        for at, row in enumerate(samples)
    )


def _events(parameters: Parameters, header: _Header) -> tuple[Marker, ...]:
    """Times are minutes and seconds from the trial's frame 1, which may be cropped off."""
    times = parameters.numbers("EVENT:TIMES")
    contexts, labels = (
        _padded(parameters.texts(f"EVENT:{name}"), len(times), "")
        for name in ("CONTEXTS", "LABELS")
    )
    start_s = max(header.first_frame - 1, 0) / (header.frame_rate_hz or np.inf)
    return tuple(
        Marker(f"{context} {label}", 60 * minutes + seconds - start_s)
        for context, label, minutes, seconds in zip(
            contexts, labels, times[::2], times[1::2], strict=False
        )
    )


def _padded(values: Sequence[_T], count: int, default: _T) -> list[_T]:
    return [*values, *[default] * count][:count]
