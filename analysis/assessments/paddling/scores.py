"""The three ways of weighting runs, so that the harder ones count for more."""

from collections.abc import Sequence

import numpy as np

from analysis.arrays import Floats

SCHEMES = ("linear", "quadratic", "exponential")


def weights(targets_pct: Sequence[float]) -> dict[str, Floats]:
    """In proportion to the target, to k² and to e^k, where k counts runs from the easiest."""
    k = np.argsort(np.argsort(targets_pct, kind="stable")) + 1.0
    sizes = np.array(targets_pct, float), k**2, np.exp(k - k.max())
    return {scheme: each / each.sum() for scheme, each in zip(SCHEMES, sizes, strict=True)}


def scores(values: Sequence[float], targets_pct: Sequence[float]) -> dict[str, float]:
    if not targets_pct:
        return dict.fromkeys(SCHEMES, np.nan)
    return {scheme: float(each @ values) for scheme, each in weights(targets_pct).items()}


def places(values: Sequence[float]) -> list[int]:
    """1 for the lowest. Values that read alike, to two decimals, share a place."""
    shown = [round(each, 2) for each in values]
    return [1 + sum(other < each for other in shown) for each in shown]
