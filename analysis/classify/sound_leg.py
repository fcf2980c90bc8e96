"""Classifying a drill by its sound leg, when the two disagree.

A leg that spares the drill's muscles looks like a leg doing another drill, and so does one with a
sensor that reads far too low or too high.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from analysis.anatomy import Side
from analysis.classify.routine import Odds
from analysis.classify.traits import traits
from analysis.classify.trouble import troubles
from analysis.labelling.activity import Activity
from analysis.protocol import PROTOCOL
from analysis.screening import DrillSet

if TYPE_CHECKING:
    from analysis.classify.classifier import Classifier

_FLOOR, _POWER = 0.05, 0.5


def classify(classifier: "Classifier", activity: Activity, sets: Sequence[DrillSet]) -> Odds:
    """The classifier's answer for both legs and for each alone, weighed by which to believe."""
    both = classifier.probabilities(traits(activity, sets))
    weights = troubles(activity, sets)
    if not weights:
        return both
    alone = {leg: classifier.probabilities(traits(activity, sets, leg)) for leg in Side}
    odds = {name: each * max(0.0, 1 - sum(weights.values())) for name, each in both.items()}
    votes = {
        (leg, group): weight
        * (_FLOOR + sum(alone[leg][x.name] for x in PROTOCOL if x.targets[0].group is group))
        ** _POWER
        for (leg, group), weight in weights.items()
    }
    scale = sum(weights.values()) / (sum(votes.values()) + 1e-300)
    for (leg, group), vote in votes.items():
        weight = vote * scale
        # One leg is too little for the classifier to tell the group by, so it chooses within it.
        outside = both[None] * alone[leg][None]  # trouble alone makes either of them doubt
        drills = {
            x.name: alone[leg][x.name] + 1e-30 for x in PROTOCOL if x.targets[0].group is group
        }
        odds[None] += weight * outside
        for name, each in drills.items():
            odds[name] += weight * (1 - outside) * each / sum(drills.values())
    return odds
