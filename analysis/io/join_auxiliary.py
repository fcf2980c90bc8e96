"""The force channels of several files, on the clock of their joined EMG."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from analysis.io import limits
from analysis.io.labels import unique_labels
from analysis.recording import Auxiliary, Recording


def side_by_side(files: Sequence[Recording]) -> tuple[Auxiliary, ...]:
    """An export of a file a sensor may repeat the force in each."""
    found: list[Auxiliary] = []
    for each in (channel for file in files for channel in file.auxiliary):
        alike = (x for x in found if (x.label, x.side) == (each.label, each.side))
        if not any(np.array_equal(x.samples, each.samples, equal_nan=True) for x in alike):
            found.append(each)
    return relabelled(found)


def in_time(takes: Sequence[Recording], edges_s: Sequence[float]) -> tuple[Auxiliary, ...]:
    """A channel is the same in another file only if its label, side and unit are."""
    keyed = [{(x.label, x.side, x.unit): x for x in take.auxiliary} for take in takes]
    keys = list(dict.fromkeys(key for take in keyed for key in take))
    fastest_hz = max((x.rate_hz for take in takes for x in take.auxiliary), default=0)
    limits.check_values(round(edges_s[-1] * fastest_hz) * len(keys))
    return tuple(_joined([take.get(key) for take in keyed], edges_s) for key in keys)


def relabelled(channels: Sequence[Auxiliary], taken: Sequence[str] = ()) -> tuple[Auxiliary, ...]:
    labels = unique_labels([*taken, *(each.label for each in channels)])[len(taken) :]
    return tuple(replace(x, label=label) for x, label in zip(channels, labels, strict=True))


def _joined(parts: Sequence[Auxiliary | None], edges_s: Sequence[float]) -> Auxiliary:
    """A slower part's samples are repeated: a filter would ring at its gaps."""
    present = [part for part in parts if part]
    rate_hz = max(part.rate_hz for part in present)
    edges = [round(edge_s * rate_hz) for edge_s in edges_s]
    samples = np.full(edges[-1], np.nan, np.float32)
    for part, start, stop in zip(parts, edges, edges[1:], strict=False):
        if part:
            places = (np.arange(stop - start) * (part.rate_hz / rate_hz)).astype(int)
            values = part.samples[places[places < len(part.samples)]]
            samples[start : start + len(values)] = values
    is_force = any(part.is_force for part in present)
    return replace(present[0], rate_hz=rate_hz, samples=samples, is_force=is_force)
