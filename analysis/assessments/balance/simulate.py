"""Simulated sway: a slow wander, with quicker corrections about it."""

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.curves import as_csv, smoothed
from analysis.assessments.kind import Example

RATE_HZ = 100


def path(seed: int, size: float = 1.0, duration_s: float = 30, rate_hz: float = RATE_HZ) -> Floats:
    """Samples x (side to side, front to back), in cm."""
    random, count = np.random.default_rng(seed), round(duration_s * rate_hz)

    def noise(cutoff_hz: float) -> Floats:
        # Cut from the middle of a longer stretch, since a filter's ends swing wide.
        slow = smoothed(random.standard_normal(3 * count), rate_hz, cutoff_hz)[count:-count]
        scaled: Floats = slow / slow.std()
        return scaled

    axes = [size * cm * (noise(0.25) + 0.3 * noise(1.2) + 0.03 * noise(5)) for cm in (0.2, 0.36)]
    return np.column_stack(axes)


def example(seed: int) -> Example:
    """Two trials with the eyes open, and two with them closed."""
    random = np.random.default_rng(seed)
    own, without_sight, weight = random.uniform([0.85, 1.2, 680], [1.2, 1.6, 860])
    files = []
    for size in (own, own * without_sight) * 2:
        sideways, forwards = path(int(random.integers(2**31)), size * random.uniform(0.9, 1.1)).T
        columns = {
            "Fz (N)": weight + random.normal(0, 0.6, len(forwards)),
            "COP ML (cm)": sideways,
            "COP AP (cm)": forwards,
        }
        files.append(as_csv(columns, RATE_HZ))
    return Example(tuple(files), {"eyes": ["open", "closed"] * 2})
