"""How far each leg is from its baseline over the latest rehab days, with an interval."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import expm1, isnan

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.risk.baseline import compare
from analysis.risk.panel import MOST_DRILLS, Panel
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.series import Change, Series
from analysis.risk.sparing import legs, pattern
from analysis.risk.strength import Strength
from analysis.risk.variation import Variation
from analysis.screening import History, Screening, SetAside

MOST_DAYS = 3
COVERAGE = 0.9  # so each end is a one-sided 95% bound, as in a test of non-inferiority

_ANOTHER_STAGE_SDS = 3.0  # a day that differs from the last by more is not pooled with it


@dataclass(frozen=True)
class Deficit:
    """One leg's group by one source. Changes are logs of the ratio to the usual."""

    source: Source
    group: Group
    side: Side | None
    tests: tuple[str, ...]  # the force test, or the drills
    days: int
    change: float
    low: float
    high: float
    current: bool = True  # False when it was last measured on an earlier rehab day

    @property
    def change_percent(self) -> float:
        return 100 * expm1(self.change)

    @property
    def low_percent(self) -> float:
        return 100 * expm1(self.low)

    @property
    def high_percent(self) -> float:
        return 100 * expm1(self.high)


def deficits(today: Screening, history: History, variation: Variation) -> Iterator[Deficit]:
    """`history` is the baseline, and then the earlier rehab days as set aside."""
    days = [*history, SetAside(today)]
    rehab = [day.screening for day in days[-MOST_DAYS:] if isinstance(day, SetAside)]
    if not (today.forces or today.drills):
        return
    for test, group in sorted({(x.name, x.group) for day in rehab for x in day.forces}):
        series = Strength(test, group, days, variation).series
        for side, own, last in zip(Side, np.eye(2), series.values[-1].tolist(), strict=True):
            # The other leg has lost strength in the lay-off too, and would flatter this one.
            if change := _pooled(series, np.where(own, -1, np.nan)):
                deficit = _deficit(Source.FORCE, group, side, (test,), change)
                yield replace(deficit, current=not isnan(last))
    # Usual force never clears a spared muscle, so the latest sEMG counts even if it is not today's.
    for back, day in enumerate(reversed(rehab), 1):
        if day.drills:
            for deficit in _by_emg(day, days[:-back], variation):
                yield replace(deficit, current=back == 1)
            break


def _by_emg(today: Screening, history: History, variation: Variation) -> Iterator[Deficit]:
    drills = [each for each in compare(today, history) if each.settled and each.changes]
    if not (drills := drills[:MOST_DRILLS]):
        return
    panel = Panel(drills, variation)
    for group in Group:
        loading = [each for each in drills if group in each.drill.groups]
        names = tuple(dict.fromkeys(each.drill.name or each.taken_for or "" for each in loading))
        for side in legs(panel, loading):
            expected = pattern(panel, group, side, loading).clip(max=0)
            # A loss counts whether it shows beside the other sensors or only against the usual.
            patterns = expected, np.where(expected < 0, -1, np.nan)
            if changes := [change for x in patterns if (change := _pooled(panel.series, x))]:
                worst = max(changes, key=lambda change: change.loss)
                yield _deficit(Source.SEMG, group, side, names, worst)


def _pooled(series: Series, expected: Floats) -> Change | None:
    """Over the latest rehab days, back to the first that was clearly better or worse."""
    days = series.latest(expected, MOST_DAYS)
    days = days[~series.safe[days] & (days >= len(series.values) - MOST_DAYS)]
    found = None
    for first in range(len(days) - 1, -1, -1):
        change = series.change(expected, days[first:], apart=True)
        if change is None or change.baseline_size < FULL_BASELINE:
            break
        if abs(change.daily[0] - change.daily[-1]) > _ANOTHER_STAGE_SDS * np.sqrt(2):
            break
        found = change
    return found


def _deficit(
    source: Source, group: Group, side: Side | None, tests: Sequence[str], change: Change
) -> Deficit:
    low, high = (end - change.loss for end in change.healthy.interval(COVERAGE))
    return Deficit(source, group, side, tuple(tests), len(change.daily), -change.loss, low, high)
