"""The target muscles of a drill that the signal leaves in doubt, from the athlete's routine."""

from collections import Counter, defaultdict
from dataclasses import replace

from analysis.anatomy import Muscle
from analysis.protocol import DRILL_TYPES
from analysis.screening import Drill, History, Screening, screenings_of

Targets = tuple[Muscle, ...]

_LIKELY = 0.5  # by the signal alone
_SURE = 0.8  # among the targets that the athlete's routine has and today lacks


def with_presumed_targets(today: Screening, history: History) -> Screening:
    """A badly spared leg makes its drill hard to know, and the drill must not then go unjudged."""
    days = [day for day in screenings_of(history) if day.drills]
    counts = Counter(x for day in days for x in {drill.targets for drill in day.drills})
    known = {drill.targets for drill in today.drills}
    # Where such drills are the athlete's usual, they are compared with one another.
    lacking = {targets for targets, count in counts.items() if count > counts[()]} - known
    return replace(today, drills=tuple(_presumed(each, lacking) for each in today.drills))


def _presumed(drill: Drill, lacking: set[Targets]) -> Drill:
    if drill.name or drill.targets:
        return drill
    chances: dict[Targets, float] = defaultdict(float)
    for name, chance in drill.candidates:
        if name in DRILL_TYPES and DRILL_TYPES[name].targets in lacking:
            chances[DRILL_TYPES[name].targets] += chance
    least = max(_LIKELY, _SURE * sum(chances.values()))
    return replace(drill, targets=next((x for x in chances if chances[x] >= least), ()))
