"""A record's .dat file, in the storage formats that are in common use."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Ints
from analysis.errors import ReadError
from analysis.io import limits
from analysis.io.source import Source
from analysis.io.wfdb.header import Channel

BITS = {16: 16, 24: 24, 32: 32, 61: 16, 80: 8, 160: 16, 212: 12}
# Each whole-byte format's type, and the count that stands for 0.
_PLAIN = {16: ("<i2", 0), 32: ("<i4", 0), 61: (">i2", 0), 80: ("u1", 2**7), 160: ("<u2", 2**15)}


def frames_in(source: Source, channels: Sequence[Channel]) -> int:
    """How many whole frames a file of this size would hold."""
    formats = {channel.format for channel in channels}
    if len(formats) > 1 or not formats <= BITS.keys():
        raise ReadError(
            f"This WFDB record is stored in format {max(formats - BITS.keys() or formats)}, and "
            f"Touchline reads {', '.join(map(str, BITS))}, one a file. Convert it to 16, or to EDF."
        )
    bits = BITS[channels[0].format] * sum(channel.per_frame for channel in channels)
    return max(0, source.size - channels[0].offset) * 8 // bits


def counts_in(source: Source, channels: Sequence[Channel], frames: int) -> list[Ints]:
    """Each channel's stored numbers, over the first `frames`."""
    widths, kind = [channel.per_frame for channel in channels], channels[0].format
    limits.check_values(count := frames * sum(widths))
    raw = np.fromfile(source.path, np.uint8, -(-count * BITS[kind] // 8), offset=channels[0].offset)
    table = _decoded(raw, kind)[:count].reshape(frames, sum(widths))
    return [each.ravel() for each in np.split(table, np.cumsum(widths)[:-1], axis=1)]


def _decoded(raw: Ints, kind: int) -> Ints:
    if kind in _PLAIN:
        dtype, zero = _PLAIN[kind]
        return raw.view(dtype).astype(np.int32) - zero
    low, middle, high = np.pad(raw, (0, -len(raw) % 3)).reshape(-1, 3).T.astype(np.int32)
    if kind == 24:
        unsigned = low | middle << 8 | high << 16
    else:  # two samples share the middle byte
        unsigned = np.column_stack([low | (middle & 15) << 8, high | (middle >> 4) << 8]).ravel()
    sign = 1 << BITS[kind] - 1
    return np.asarray((unsigned ^ sign) - sign)
