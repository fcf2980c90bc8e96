"""Testing for a loss today, and for one that has lasted."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.risk.evidence import Concern
from analysis.risk.reasons import Reason
from analysis.risk.results import FULL_BASELINE
from analysis.risk.series import Change, Series

TODAY = {1: 1.0}
LASTING = {1: 0.33, 2: 0.05, 3: 0.62}  # the share of the false alarms, by screenings running

_RECOVERED_SDS = 3.0
_UNBROKEN = 0.92  # of healthy runs that are low enough to alarm, the share with every day down


def loss_tests(
    series: Series,
    pattern: Floats,
    side: Side | None,
    describe: Callable[[Change], tuple[Reason, ...]],
    runs: Mapping[int, float] = LASTING,
) -> Iterator[Concern]:
    """The last one, two and three days against the safe ones before them.

    A change that `describe` has no reasons for is not the loss that was sought, and raises nothing.
    """
    for run, share in runs.items():
        days = series.latest(pattern, run)
        if len(days) < run or days[-1] != len(series.values) - 1:
            return
        change = series.change(pattern, days)
        if change is None or (run > 1 and change.baseline_size < FULL_BASELINE):
            return
        change = _without_past_extremes(change)
        reasons = describe(change) if change.daily.min() > 0 else ()
        chance = change.healthy.chance_above(change.loss) * (_UNBROKEN if run > 1 else 1)
        yield Concern(chance if reasons else max(chance, 0.5), reasons, side, share, change, True)


def _without_past_extremes(change: Change) -> Change:
    """If today is far better than another day of the run, none counts for more than today.

    So one bad day makes no run, and a loss that is easing is still as bad as three days like today.
    """
    daily = change.daily
    if daily.max() - daily[-1] < _RECOVERED_SDS:
        return change
    capped = daily.clip(max=daily[-1])
    return replace(change, loss=float(capped.mean() * change.day_sd), daily=capped)
