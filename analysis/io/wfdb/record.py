"""A header with its files of samples, as signals."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.arrays import Ints
from analysis.io import refusals
from analysis.io.export import Export, Signal
from analysis.io.source import Source
from analysis.io.wfdb.header import Channel, Header
from analysis.io.wfdb.samples import BITS, counts_in, frames_in

_CHANGED = "The samples do not add up to their header's checksum, so some may have been changed."


@dataclass(frozen=True)
class Record:
    header: Header
    sources: tuple[Source, ...]  # one for each of the header's files

    def read(self) -> Export:
        signals: list[Signal] = []
        warnings = []
        for source, channels in zip(self.sources, self.header.files, strict=True):
            held = frames_in(source, channels)
            counts = counts_in(source, channels, min(held, self.header.frames or held))
            if held < self.header.frames:
                warnings.append(refusals.CUT_SHORT)
            elif adds_up(channels, counts) is False:
                warnings.append(_CHANGED)
            for channel, each in zip(channels, counts, strict=True):
                signals.append(self._signal(channel, each, len(signals) + 1))
        return Export("WFDB", tuple(signals), warnings=tuple(warnings))

    def _signal(self, channel: Channel, counts: Ints, position: int) -> Signal:
        with np.errstate(all="ignore"):  # whatever overflows ends as a gap
            samples = ((counts - float(channel.baseline)) / (channel.gain or 1)).astype(np.float32)
        samples[counts == -(1 << BITS[channel.format] - 1)] = np.nan  # the mark of a lost sample
        return Signal(
            channel.label or f"Signal {position}",
            samples[channel.skew * channel.per_frame :],
            self.header.rate_hz * channel.per_frame,
            channel.unit if channel.gain else None,
            labelled=bool(channel.label),
        )


def adds_up(channels: Sequence[Channel], counts: Sequence[Ints]) -> bool | None:
    """None if there are no checksums. Some programs write 0 for one that they never made."""
    pairs = zip(channels, counts, strict=True)
    misses = [(int(x.sum()) - channel.checksum) % 2**16 for channel, x in pairs if channel.checksum]
    return not any(misses) if misses else None
