"""Classifying a drill by its sound leg, when the two disagree.

A leg that spares the drill's muscles looks like a leg doing another drill, and so does one with a
sensor that reads far too low or too high.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from analysis.anatomy import Group, Side
from analysis.classify.routine import Odds
from analysis.classify.traits import traits
from analysis.classify.trouble import troubles
from analysis.labelling.activity import Activity
from analysis.protocol import PROTOCOL
from analysis.screening import DrillSet

if TYPE_CHECKING:
    from analysis.classify.classifier import Classifier

_DRILLS = {group: [x.name for x in PROTOCOL if x.targets[0].group is group] for group in Group}
_LEAST_SUPPORT = 0.02  # the classifier errs more often on one leg than its confidence says
_ONE_LEG = 0.05  # the weight of one leg's view against both legs', for a drill within its group
_DOUBT = 0.5  # of what both views leave to other drills, the share that trouble does not explain


def classify(classifier: "Classifier", activity: Activity, sets: Sequence[DrillSet]) -> Odds:
    """The classifier's answer for both legs and for each alone, weighed by which to believe."""
    both = classifier.probabilities(traits(activity, sets))
    explanations = troubles(activity, sets)
    if not explanations:
        return both
    views = {None: both} | {x: classifier.probabilities(traits(activity, sets, x)) for x in Side}
    odds: Odds = dict.fromkeys(both, 0.0)
    for (leg, group), chance in explanations.items():
        view = views[leg]
        support = sum(view[name] for name in _DRILLS[group])
        weight = chance * (_LEAST_SUPPORT + support)
        for name, each in (_within(group, both, view) if leg else both).items():
            odds[name] += weight * each
    total = sum(odds.values())
    return {name: each / total for name, each in odds.items()}


def _within(group: Group, both: Odds, alone: Odds) -> Odds:
    """The answer, if the drill loads this group."""
    outside = _DOUBT * both[None] * alone[None]
    drills = {name: both[name] + _ONE_LEG * alone[name] + 1e-30 for name in _DRILLS[group]}
    scale = (1 - outside) / sum(drills.values())
    return {None: outside, **{name: scale * each for name, each in drills.items()}}
