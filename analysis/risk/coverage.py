"""What a screening could not see. A leg or a target that was not measured is never green."""

from collections.abc import Sequence

from analysis.anatomy import Side
from analysis.risk import wording
from analysis.risk.baseline import Comparison


def blind_spots(drills: Sequence[Comparison]) -> list[str]:
    """A reason for each leg whose targets none of these drills can compare with a baseline."""
    today = {site.side for each in drills for site in each.watched if each.loads(site)}
    if not today and any(each.drill.groups for each in drills):
        return [f"No sensor is known to be on the target muscles {wording.in_drills(drills)}."]
    earlier = {
        site.side
        for each in drills
        for day in each.daily_peaks
        for site in day
        if site.side and each.loads(site)
    }
    seen = {site.side for each in drills for site in each.changes if site in each.watched}
    expected = today | earlier or seen or {None}
    legs = [_why(drills, side) for side in sorted(expected - seen, key=str)]
    return legs or _silent_targets(drills)


def _silent_targets(drills: Sequence[Comparison]) -> list[str]:
    """One hamstring head cannot clear the other, whose silence may be the injury itself."""
    targets = dict.fromkeys(site for each in drills for site in each.watched if each.loads(site))
    measured = {site for each in drills for site in each.peaks if each.loads(site)}
    return [
        f"The {site.words} was not measured, so its leg is not cleared."
        for site in targets
        if site not in measured
    ]


def _why(drills: Sequence[Comparison], side: Side | None) -> str:
    causes = (
        channel.missing.get("peak", "No earlier screening measured it.")
        for each in drills
        for channel in each.drill.metrics.channels
        if channel.side is side and channel.muscle in (each.drill.targets or [channel.muscle])
    )
    cause = next(causes, "No sensor is on its target muscles.")
    leg = f"The {side} leg" if side else "The leg"
    return f"{leg} could not be judged {wording.in_drills(drills)}. {cause}"
