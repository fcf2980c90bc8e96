"""Steps that every source of channels shares."""

from collections.abc import Iterable

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.io.limits import MAX_LABEL_LENGTH
from analysis.recording import Span

_MOST_GAPS = 2000


def unique_labels(labels: Iterable[str]) -> list[str]:
    """Printable labels of a sane length, with "#2" added to the second of a kind."""
    taken: list[str] = []
    for position, raw in enumerate(labels, start=1):
        printable = "".join(each if each.isprintable() else " " for each in raw[:1000])
        stem = printable.strip()[:MAX_LABEL_LENGTH] or f"Channel {position}"
        label, copy = stem, 1
        while label in taken:
            copy += 1
            label = f"{stem} #{copy}"
        taken.append(label)
    return taken


def fill_gaps(samples: Floats, rate_hz: float) -> tuple[Floats, tuple[Span, ...]]:
    """Finite float32 samples, and the spans where a straight line stands in for missing ones."""
    with np.errstate(over="ignore", invalid="ignore"):
        samples = np.ascontiguousarray(samples, dtype=np.float32)
        missing = ~(np.abs(samples) < 1e15)  # beyond this a square overflows: no signal, a filler
    if not missing.any():
        return samples, ()
    filled = np.where(missing, np.float32(0), samples)
    edges = np.flatnonzero(~missing & (np.roll(missing, 1) | np.roll(missing, -1)))
    if len(edges):
        filled[missing] = np.interp(np.flatnonzero(missing), edges, samples[edges])
    return filled, _spans(missing, rate_hz)


def _spans(missing: Mask, rate_hz: float) -> tuple[Span, ...]:
    """The stretches of True. Where there are too many to list, the closest are merged."""
    edges = np.flatnonzero(np.diff(missing, prepend=False, append=False)) / rate_hz
    starts, ends = edges[::2], edges[1::2]
    apart = np.sort(np.argsort(starts[1:] - ends[:-1])[-_MOST_GAPS:])
    return tuple(map(Span, starts[np.r_[0, apart + 1]].tolist(), ends[np.r_[apart, -1]].tolist()))
