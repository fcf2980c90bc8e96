"""Advice on the sEMG that goes with a verdict without being a reason for it."""

from collections.abc import Collection, Iterator, Sequence
from math import copysign, log
from statistics import fmean, median

from analysis.risk.baseline import Comparison, Site, names_of
from analysis.risk.reasons import Reason, percent, reason
from analysis.risk.variation import peak_sd

_OFF_SDS = 2.5
_ALIKE = 0.6  # of the mean change, which every drill must show
_WHOLE_DAY = log(1.7)


def unmeasured(drills: Sequence[Comparison], suspects: Collection[Site]) -> Iterator[Reason]:
    sites = (site for each in drills for site in each.watched if site not in each.peaks)
    for site in dict.fromkeys(site for site in sites if site not in suspects):
        lacking = [each for each in drills if site in each.watched and site not in each.peaks]
        channel = next(x for x in lacking[0].drill.metrics.channels if Site.of(x) == site)
        cause = channel.missing.get("peak", "")
        yield reason("not_measured", **site.values, drills=names_of(lacking), cause=cause)


def off_all_day(
    comparisons: Sequence[Comparison], spread: float, noted: Collection[Site]
) -> Iterator[Reason]:
    """Changes that are too small to be taken for a fault, but may be a sensor's all the same."""
    drills = [each for each in comparisons if each.settled]
    if not (changes := [change for each in drills for change in each.changes.values()]):
        return
    gain = median(changes)
    if abs(gain) > _WHOLE_DAY and all(change * gain > 0 for change in changes):
        yield reason("gain_changed", change_percent=percent(gain))
    for site in dict.fromkeys(site for each in drills for site in each.changes):
        own = [each.changes[site] for each in drills if site in each.changes]
        apart = fmean(own) - gain
        least = min(copysign(1, apart) * (change - gain) for change in own)
        off = abs(apart) > _OFF_SDS * max(spread, 1) * peak_sd(site.muscle)
        if off and site not in noted and len(own) > 1 and least > _ALIKE * abs(apart):
            change = percent(fmean(own))
            yield reason("sensor_off_all_day", **site.values, change_percent=change, count=len(own))
