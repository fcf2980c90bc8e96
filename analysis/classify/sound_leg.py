"""Classifying a drill by its sound leg, when the two disagree.

A leg that spares the drill's muscles looks like a leg doing another drill, and so does one with a
sensor that reads far too low or too high.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeVar

from analysis.anatomy import Group, Side
from analysis.classify.routine import Odds
from analysis.classify.traits import traits
from analysis.classify.trouble import troubles
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity
from analysis.protocol import PROTOCOL

if TYPE_CHECKING:
    from analysis.classify.classifier import Classifier

T = TypeVar("T")
Loads = dict[Group | None, float]  # None: no one group

_DRILLS = {group: [x.name for x in PROTOCOL if x.targets[0].group is group] for group in Group}
_LEAST_SUPPORT = 0.02  # the classifier errs more often than its confidence says
_ONE_LEG = 0.05  # the weight of one leg's view against both legs', for a drill within its group
_OUTSIDE = 0.1  # the support that a group has from the answer "none of these drills"


def classify(
    classifier: "Classifier", activity: Activity, sets: Sequence[DrillSet]
) -> tuple[Odds, Loads]:
    """The probability of each drill, and of each group being loaded if it is none of them.

    The classifier sees both legs, and each alone. It takes an unfamiliar rhythm for a drill outside
    the protocol, and the group can then still be known.
    """
    both = classifier.probabilities(traits(activity, sets))
    explanations = troubles(activity, sets)
    if not explanations:
        return both, {}
    views = {None: both} | {x: classifier.probabilities(traits(activity, sets, x)) for x in Side}
    odds: Odds = dict.fromkeys(both, 0.0)
    outside: Loads = defaultdict(float)
    for (leg, group), chance in explanations.items():
        view = views[leg]
        if group is None:
            outside[None] += chance * view[None]
            continue
        names = _DRILLS[group]
        weight = chance * (_LEAST_SUPPORT + sum(view[x] for x in names) + _OUTSIDE * view[None])
        # Trouble alone makes either view doubt, so only their joint doubt counts.
        doubt = both[None] * (view[None] if leg else 1)
        outside[group] += weight * doubt
        drills = {name: both[name] + _ONE_LEG * view[name] + 1e-30 for name in names}
        for name, each in drills.items():
            odds[name] += weight * (1 - doubt) * each / sum(drills.values())
    odds[None] = sum(outside.values())
    return _shares(odds), _shares(outside)


def _shares(weights: dict[T, float]) -> dict[T, float]:
    total = sum(weights.values()) + 1e-300
    return {key: each / total for key, each in weights.items()}
