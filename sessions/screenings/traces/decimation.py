from collections.abc import Iterable

import numpy as np

from analysis.arrays import Floats, Ints


def extremes(rows: Ints, step: int) -> Ints:
    """The lowest and then the highest of every `step` rows, so that no spike is lost."""
    starts = np.arange(0, len(rows), step)
    pairs = np.stack([np.minimum.reduceat(rows, starts), np.maximum.reduceat(rows, starts)], axis=1)
    return pairs.reshape(-1, *rows.shape[1:])


def activity(channels: Iterable[Floats], points: int) -> tuple[int, ...]:
    """How hard the channels work from start to end, from 0 to 100: a thumbnail, not a measure."""
    spread = np.mean(
        [
            [part.std() for part in np.array_split(samples, min(points, len(samples)))]
            for samples in channels
        ],
        axis=0,
    )
    top = np.percentile(spread, 99)  # one knock must not flatten the rest
    return tuple(np.rint(100 * np.minimum(spread / (top or 1), 1)).astype(int).tolist())


def excursion(samples: Floats, points: int) -> tuple[int, ...]:
    """The same for a force: how far it is from the end of its range that is nearer 0."""
    parts = (x[np.isfinite(x)] for x in np.array_split(samples, min(points, len(samples))))
    levels = np.array([np.median(part) if len(part) else np.nan for part in parts])
    if np.isnan(levels).all():
        return (0,) * len(levels)
    rest = min(np.nanpercentile(levels, [5, 95]), key=abs)
    sizes = np.nan_to_num(np.abs(levels - rest))
    return tuple(np.rint(100 * sizes / (sizes.max() or 1)).astype(int).tolist())
