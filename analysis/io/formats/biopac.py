"""Biopac AcqKnowledge .acq, with its event markers."""

import struct

from analysis.io import limits, refusals
from analysis.io.export import Export, Marker, Signal
from analysis.io.source import Source

NAME = "Biopac .acq"


def recognises(source: Source) -> bool:
    """There is no signature, only a revision, a header length and a channel count that fit."""
    if len(source.head) < 24:
        return False
    for order in "<>":
        revision, header_bytes, channels = struct.unpack_from(f"{order}iih", source.head, 2)
        if 30 <= revision < 256 and 24 < header_bytes < 2**20 and 0 < channels < 1024:
            return True
    return False


def read(source: Source) -> list[Export]:
    import bioread  # type: ignore[import-untyped]

    # bioread means to pass over an odd journal, but 2025.5 misspells this name as it says so.
    bioread.headers.JournalHeader.EXPECTED_TAG_VALUE_HEX = ""
    promised = bioread.read_headers(str(source.path))
    if not promised.is_compressed and sum(c.data_length for c in promised.channels) > source.size:
        raise refusals.damaged(NAME, "it ends before its header says it should")
    limits.check_values(sum(channel.point_count for channel in promised.channels))
    file = bioread.read(str(source.path))
    signals = tuple(
        Signal(each.name, each.data.astype("float32"), each.samples_per_second, each.units)
        for each in file.channels
    )
    markers = tuple(
        Marker(each.text, each.sample_index / file.samples_per_second)
        for each in file.event_markers or ()
    )
    return [Export(NAME, signals, markers, has_spare_inputs=True)]
