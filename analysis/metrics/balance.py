"""The left leg against the right (thesis 7.3.2 to 7.3.4, and 7.3.8)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import hypot
from statistics import fmean

from analysis.anatomy import Muscle, Side
from analysis.metrics.readings import Reading
from analysis.metrics.work import Work

HEALTHY_COMPENSATION = 10.0
NO_TARGETS = "The drill's target muscles are not known. Name the drill."


@dataclass(frozen=True)
class Pairs:
    """One quantity for each muscle that was measured on both legs."""

    values: dict[Muscle, tuple[float, float]]  # left, right
    unpaired: dict[Muscle, str]  # the reason, for the others that have a sensor
    one_leg: str | None  # the reason, when no muscle could have been paired

    def obstacle(self, targets: Sequence[Muscle]) -> str | None:
        """Why these targets cannot be compared across the legs; None when one of them can."""
        if self.one_leg or not targets or any(muscle in self.values for muscle in targets):
            return self.one_leg
        absent = "No sensor is on the drill's target muscles."
        return next((self.unpaired[each] for each in targets if each in self.unpaired), absent)


def pair_up(readings: Mapping[Work, Reading]) -> Pairs:
    values, unpaired = {}, {}
    for muscle in Muscle:
        own = {work: value for work, value in readings.items() if work.sensor.muscle is muscle}
        left, right = (_of_side(own, muscle, side) for side in Side)
        if isinstance(left, str) or isinstance(right, str):
            if own:
                unpaired[muscle] = left if isinstance(left, str) else str(right)
        elif len({work.sensor.unit for work in own}) > 1:
            unpaired[muscle] = f"The left and right {muscle.words} are in different units."
        else:
            values[muscle] = (left, right)
    return Pairs(values, unpaired, _one_leg(list(readings)))


def pattern(activation: Pairs, targets: Sequence[Muscle]) -> dict[str, Reading]:
    """Compensation, similarity and their anomaly, over the muscles that both legs have."""
    left, right = ([pair[side] for pair in activation.values.values()] for side in (0, 1))
    obstacle = activation.obstacle(targets)
    if obstacle or len(left) < 2 or not (any(left) and any(right)):
        too_few = "Two muscles or more must be measured on both legs."
        keys = ("compensation", "bilateral_similarity", "recruitment_anomaly")
        return dict.fromkeys(keys, obstacle or too_few)
    spread, similarity = compensation(left, right), 100 * _cosine(left, right)
    return {
        "compensation": spread,
        "bilateral_similarity": similarity,
        "recruitment_anomaly": recruitment_anomaly(spread, similarity),
    }


def compensation(left: Sequence[float], right: Sequence[float]) -> float:
    differences = [theirs - ours for ours, theirs in zip(left, right, strict=True)]
    return 100 * (max(differences) - min(differences)) / (sum(left) + sum(right))


def recruitment_anomaly(compensation: float, similarity: float) -> float:
    return 100 * (1 - _cosine([compensation, similarity], [HEALTHY_COMPENSATION, 100]))


def imbalance(pairs: Pairs, targets: Sequence[Muscle]) -> Reading:
    if obstacle := pairs.obstacle(targets) or (None if targets else NO_TARGETS):
        return obstacle
    paired = [pairs.values[muscle] for muscle in targets if muscle in pairs.values]
    left, right = (sum(pair[side] for pair in paired) for side in (0, 1))
    if not left + right:
        return "The target muscles are silent on both legs."
    return 100 * (left - right) / (left + right)


def _cosine(one: Sequence[float], other: Sequence[float]) -> float:
    product = sum(a * b for a, b in zip(one, other, strict=True))
    return min(product / (hypot(*one) * hypot(*other)), 1.0)


def _of_side(own: Mapping[Work, Reading], muscle: Muscle, side: Side) -> Reading:
    readings = [value for work, value in own.items() if work.sensor.side is side]
    if values := [value for value in readings if not isinstance(value, str)]:
        return fmean(values)
    return readings[0] if readings else f"No sensor is on the {side} {muscle.words}."


def _one_leg(works: Sequence[Work]) -> str | None:
    sides = {work.sensor.side for work in works} - {None}
    if not sides:
        return "This needs both legs, and the recording does not say which leg a sensor is on."
    if len(sides) == 1:
        return f"This needs both legs, and only the {sides.pop()} leg has sensors."
    for side in Side:
        if not any(work.sets for work in works if work.sensor.side is side):
            return f"This needs both legs, and the drill has no set on the {side} leg."
    return None
