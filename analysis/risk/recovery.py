"""Return to play: how far a rehab screening is from the pre-injury baseline."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import expm1
from statistics import fmean

from analysis.anatomy import Group, Muscle, Side
from analysis.risk.baseline import Comparison, Site, compare
from analysis.risk.predictive import predict
from analysis.risk.results import FULL_BASELINE, Level
from analysis.risk.usual import COVERAGE
from analysis.risk.variation import peak_sd
from analysis.risk.verdict import assess
from analysis.screening import Screening


@dataclass(frozen=True)
class MuscleRecovery:
    muscle: Muscle
    side: Side | None
    loaded: bool  # False when no drill targeted it, so that it was seen only as a helper or at rest
    change_percent: float  # of its peak, from the usual
    distance: float  # in SDs of a healthy day; negative when under the usual
    baseline_size: int
    in_range: bool | None  # None with fewer than five screenings to set the range


@dataclass(frozen=True)
class Recovery:
    muscles: tuple[MuscleRecovery, ...]
    in_range: bool | None  # None when the screening cannot tell
    reasons: tuple[str, ...]


def return_to_play(
    screening: Screening,
    baseline: Sequence[Screening],
    group: Group | None = None,
    *,
    spread: float = 1.0,
) -> Recovery:
    """Set a rehab screening against the safe screenings from before an injury to `group`.

    One muscle's range is wide, so the athlete is back in range only when each loaded muscle of the
    group is, and the group's flag, which sees them together, would be green. With no group, all
    the loaded muscles and the whole verdict count.
    """
    comparisons = compare(screening, baseline)
    sites = sorted({site for each in comparisons for site in each.changes}, key=str)
    muscles = [_muscle(site, site.muscle, comparisons, spread) for site in sites if site.muscle]
    risk = assess(screening, baseline, spread=spread)
    flag = next((each for each in risk.groups if each.group is group), risk)
    if flag.provisional or flag.level is Level.UNKNOWN:
        return Recovery(tuple(muscles), None, flag.reasons)
    if flag.level is not Level.GREEN:
        return Recovery(tuple(muscles), False, flag.reasons)
    outside = tuple(
        _outside(each)
        for each in muscles
        if each.loaded and each.in_range is False and group in (None, each.muscle.group)
    )
    return Recovery(tuple(muscles), not outside, outside or flag.reasons)


def _muscle(
    site: Site, muscle: Muscle, comparisons: Sequence[Comparison], spread: float
) -> MuscleRecovery:
    """Its mean change over the drills that load it, against the same mean on each earlier day."""
    measured = [each for each in comparisons if site in each.changes]
    loading = [each for each in measured if each.loads(site)]
    drills = loading or measured
    drills = [each for each in drills if each.settled] or drills
    usuals = [fmean(each.past_peaks(site)) for each in drills]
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


def _outside(recovery: MuscleRecovery) -> str:
    name = f"{recovery.side or ''} {recovery.muscle.words}".strip().capitalize()
    way = "under" if recovery.change_percent < 0 else "over"
    return f"{name} {abs(recovery.change_percent):.0f}% {way} the usual, which is out of its range."
