"""A record's annotation files, such as .atr: passed over in an upload, and used to score by."""

import numpy as np

from analysis.io.source import Source

_SKIP, _TEXT = 59, 63
_LARGEST_BYTES = 2**22


def annotations_in(source: Source) -> list[tuple[int, int]] | None:
    """Each annotation's sample number and code. None if the file is something else."""
    if source.size % 2 or not 0 < source.size <= _LARGEST_BYTES:
        return None
    words = np.fromfile(source.path, "<u2").tolist()
    found, at, sample = [], 0, 0
    while at < len(words) and words[at]:
        code, value = divmod(words[at], 1024)
        at += 1
        if code == _SKIP and at + 1 < len(words):  # a signed 32-bit interval, its high half first
            sample += ((words[at] << 16 | words[at + 1]) ^ 2**31) - 2**31
            at += 2
        elif code == _TEXT:
            at += (value + 1) // 2
        elif code < _SKIP:
            sample += value
            found.append((sample, code))
    ends_rightly = at < len(words) and not any(words[at:])
    return found if ends_rightly else None
