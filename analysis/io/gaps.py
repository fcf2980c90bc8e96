"""Stretches of a channel that hold no measurement."""

import numpy as np

from analysis.arrays import Floats, Mask
from analysis.recording import Span

_MOST_GAPS = 2000
_SHORTEST_DROPOUT_S = 0.025  # about two packets of a wireless sensor
_SHORTEST_DROPOUT = 20  # samples
_SURE_DROPOUT_S = 2.0


def fill_gaps(samples: Floats, rate_hz: float) -> tuple[Floats, tuple[Span, ...]]:
    """Finite float32 samples, and the gaps: dropouts, and missing values under a straight line."""
    with np.errstate(over="ignore", invalid="ignore"):
        samples = np.ascontiguousarray(samples, dtype=np.float32)
        missing = ~(np.abs(samples) < 1e12)  # no instrument counts this far: it is a filler
    lost = missing | dropouts(samples, rate_hz)
    if missing.any():
        edges = np.flatnonzero(~missing & (np.roll(missing, 1) | np.roll(missing, -1)))
        line = np.interp(np.flatnonzero(missing), edges, samples[edges]) if len(edges) else 0
        samples = samples.copy()
        samples[missing] = line
    return samples, _spans(lost, rate_hz) if lost.any() else ()


def dropouts(samples: Floats, rate_hz: float) -> Mask:
    """Where one value is held, as a receiver does with zeros while it cannot hear its sensor."""
    lost = np.zeros(len(samples), bool)
    held = samples[1:] == samples[:-1]
    for shift in (1, 2, 4):
        held = held[shift:] & held[:-shift]  # ends true where nine samples running are equal
    if not held.any() or held.all():
        return lost
    edges = np.flatnonzero(np.diff(held, prepend=False, append=False))
    starts, stops = edges[::2], edges[1::2] + 8
    long = stops - starts >= max(_SHORTEST_DROPOUT, _SHORTEST_DROPOUT_S * rate_hz)
    # A quiet muscle on a coarse converter repeats values too, but mostly in shorter runs.
    if np.count_nonzero(~long) > np.count_nonzero(long) + 2:
        long = stops - starts >= _SURE_DROPOUT_S * rate_hz
    for start, stop in zip(starts[long], stops[long], strict=True):
        lost[start:stop] = True
    return lost


def _spans(lost: Mask, rate_hz: float) -> tuple[Span, ...]:
    """The stretches of True. Where there are too many to list, the closest are merged."""
    edges = np.flatnonzero(np.diff(lost, prepend=False, append=False)) / rate_hz
    starts, ends = edges[::2], edges[1::2]
    apart = np.sort(np.argsort(starts[1:] - ends[:-1])[-_MOST_GAPS:])
    return tuple(map(Span, starts[np.r_[0, apart + 1]].tolist(), ends[np.r_[apart, -1]].tolist()))
