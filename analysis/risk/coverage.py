"""What a screening could not see. A leg that was not measured is never green."""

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
    return [_why(drills, side) for side in sorted(expected - seen, key=str)]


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
