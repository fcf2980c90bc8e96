"""Each muscle of one rehab screening against its usual range, which is too wide to clear anyone."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import expm1
from statistics import fmean

from analysis.anatomy import Group, Muscle, Side
from analysis.risk.baseline import Comparison, Site, compare
from analysis.risk.predictive import predict
from analysis.risk.results import FULL_BASELINE, Flag, Level
from analysis.risk.usual import COVERAGE
from analysis.risk.variation import peak_sd
from analysis.screening import History, Screening


@dataclass(frozen=True)
class MuscleRecovery:
    muscle: Muscle
    side: Side | None
    loaded: bool  # False when no drill targeted it, so that it was seen only as a helper or at rest
    change_percent: float  # of its peak, from the usual
    distance: float  # in SDs of a healthy day; negative when under the usual
    baseline_size: int
    in_range: bool | None  # None with fewer than five screenings to set the range


def muscle_recoveries(
    screening: Screening, baseline: History, spread: float
) -> tuple[MuscleRecovery, ...]:
    comparisons = compare(screening, baseline)
    sites = sorted({site for each in comparisons for site in each.changes}, key=str)
    return tuple(_muscle(site, site.muscle, comparisons, spread) for site in sites if site.muscle)


def back_in_range(
    muscles: Sequence[MuscleRecovery], flag: Flag, group: Group | None
) -> bool | None:
    """Whether the group's flag is green and each of its loaded muscles is in range."""
    if flag.provisional or flag.level is Level.UNKNOWN:
        return None
    own = (each for each in muscles if each.loaded and group in (None, each.muscle.group))
    return flag.level is Level.GREEN and all(each.in_range is not False for each in own)


def _muscle(
    site: Site, muscle: Muscle, comparisons: Sequence[Comparison], spread: float
) -> MuscleRecovery:
    """Its mean change over the drills that load it, against the same mean on each earlier day."""
    measured = [each for each in comparisons if site in each.changes]
    loading = [each for each in measured if each.loads(site)]
    drills = loading or measured
    drills = [each for each in drills if each.settled] or drills
    usuals = [each.peaks[site] - each.changes[site] for each in drills]
    days = [
        [peaks[site] - usual for peaks, usual in zip(day, usuals, strict=True) if site in peaks]
        for day in zip(*(each.daily_peaks for each in drills), strict=True)
    ]
    past = [fmean(day) for day in days if day]
    healthy = predict(past, spread * peak_sd(muscle))
    low, high = healthy.interval(COVERAGE)
    change = fmean(each.changes[site] for each in drills)
    return MuscleRecovery(
        muscle=muscle,
        side=site.side,
        loaded=bool(loading),
        change_percent=100 * expm1(change),
        distance=healthy.normal_score(change),
        baseline_size=len(past),
        in_range=low <= change <= high if len(past) >= FULL_BASELINE else None,
    )
