"""What a screening could not see. A leg or a target that was not measured is never green."""

from collections.abc import Collection, Sequence

from analysis.anatomy import Side
from analysis.risk.baseline import Comparison, Site, names_of
from analysis.risk.reasons import Reason, reason


def blind_spots(drills: Sequence[Comparison], suspects: Collection[Site]) -> list[Reason]:
    """A reason for each leg whose targets none of these drills can compare with a baseline."""
    targets = dict.fromkeys(site for each in drills for site in each.watched if each.loads(site))
    if not targets and any(each.drill.groups for each in drills):
        return [reason("no_target_sensor", drills=names_of(drills))]
    watched = dict.fromkeys(site for each in drills for site in each.watched)
    if faulty := [site for site in watched if site in suspects]:
        return [reason("target_suspect", **site.values) for site in faulty]
    earlier = {
        site.side
        for each in drills
        for day in each.daily_peaks
        for site in day
        if site.side and each.loads(site)
    }
    seen = {site.side for each in drills for site in each.changes if site in each.watched}
    expected = {site.side for site in targets} | earlier or seen or {None}
    legs = [_why(drills, side) for side in sorted(expected - seen, key=str)]
    # One hamstring head cannot clear the other, whose silence may be the injury itself.
    measured = {site for each in drills for site in each.peaks if each.loads(site)}
    return legs or [reason("target_not_measured", **x.values) for x in targets if x not in measured]


def _why(drills: Sequence[Comparison], side: Side | None) -> Reason:
    for each in drills:
        for channel in each.drill.metrics.channels:
            if channel.side is side and channel.muscle in (each.drill.targets or [channel.muscle]):
                if cause := channel.missing.get("peak"):
                    return reason("leg_not_judged", side=side, drills=names_of(drills), cause=cause)
                return reason("leg_without_baseline", side=side, drills=names_of(drills))
    return reason("leg_without_sensor", side=side, drills=names_of(drills))
