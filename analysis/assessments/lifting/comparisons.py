"""Left against right and load against load, each with its 94% interval and a word on it."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.lifting.posterior import FEWEST, Interval, Posterior, posterior_of
from analysis.assessments.lifting.roles import JOINTS
from analysis.assessments.lifting.sets import Set, mean_of

TOO_FEW = "Too few repetitions"
_LEAST_SHARE = 0.01  # a steady difference smaller than these is within the equipment's error
_LEAST_DEGREES = 1.0
_MOST_FOR_ALL_PAIRS = 5  # sets


class Measure(NamedTuple):
    words: str
    unit: str
    values: dict[Side | None, Floats]  # for each repetition


class Comparison(NamedTuple):
    first: float
    second: float
    difference: float
    interval: Interval
    verdict: str


def interval_of(values: Floats) -> Interval:
    posterior = posterior_of(values)
    return posterior.hdi() if posterior else Interval()


def effort(lifted: Set, *, as_power: bool) -> Measure:
    """Power; or velocity, where a load is missing."""
    sides: list[Side | None] = [None, *lifted.sides]
    if as_power:
        return Measure("Power", "W", {side: lifted.power(side) for side in sides})
    return Measure("Velocity", "cm/s", {side: 100 * lifted.velocity(side) for side in sides})


def measures(lifted: Set, *, as_power: bool) -> Iterator[Measure]:
    yield effort(lifted, as_power=as_power)
    for joint in JOINTS:
        found = {side: x for side in (*Side, None) if (x := lifted.extremes.get((joint.key, side)))}
        for at, word in ((1, "Greatest"), (0, "Least")) if found else ():
            words = f"{word} {joint.words.lower()}"
            yield Measure(words, "°", {side: ends[at] for side, ends in found.items()})


def left_against_right(measure: Measure) -> Comparison | None:
    """Repetition by repetition, so that what the sides share, such as tiring, drops out."""
    if not all(side in measure.values for side in Side):
        return None
    left, right = measure.values[Side.LEFT], measure.values[Side.RIGHT]
    both = np.isfinite(left + right)
    left, right = left[both], right[both]
    names = ("Right higher", "Left higher")  # right less left, as in every other kind
    return _compared(right, left, posterior_of(right - left), measure.unit, names)


def set_against_set(
    sets: Sequence[Set], *, as_power: bool
) -> Iterator[tuple[Set, Set, Comparison]]:
    """Each set against every lighter one; among many, only against the next lighter."""
    ordered = sorted(sets, key=lambda each: each.load_kg or 0)
    pairs = combinations(ordered, 2) if len(sets) <= _MOST_FOR_ALL_PAIRS else pairwise(ordered)
    for lighter, heavier in pairs:
        first, second = (effort(x, as_power=as_power).values[None] for x in (heavier, lighter))
        one, other = posterior_of(first), posterior_of(second)
        difference = one.less(other) if one and other else None
        yield heavier, lighter, _compared(first, second, difference, "", ("Higher", "Lower"))


def _compared(
    first: Floats, second: Floats, posterior: Posterior | None, unit: str, names: tuple[str, str]
) -> Comparison:
    one, other = mean_of(first), mean_of(second)
    interval = posterior.hdi() if posterior else Interval()
    least = _LEAST_DEGREES if unit == "°" else _LEAST_SHARE * abs(one + other) / 2
    if min(np.isfinite(first).sum(), np.isfinite(second).sum()) <= FEWEST:
        verdict = TOO_FEW
    elif interval.low <= 0 <= interval.high:
        verdict = "No clear difference"
    elif abs(one - other) < least:
        verdict = "Under 1° apart" if unit == "°" else "Under 1% apart"
    else:
        verdict = names[one < other]
    return Comparison(one, other, one - other, interval, verdict)
