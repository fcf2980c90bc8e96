"""A simulated player's force tests and pain on one day."""

from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Group
from analysis.findings import WORST_PAIN, Force, Symptom
from analysis.simulate.player import SIDES, Deficit, Player


@dataclass(frozen=True)
class _Test:
    name: str
    typical_n: float
    weekly_sd: float  # of each leg's log force; the two legs share nearly as much again


_TESTS = {
    Group.HAMSTRING: _Test("prone_squeeze", 350, 0.05),
    Group.ADDUCTOR: _Test("adductor_squeeze", 420, 0.05),
    Group.SOLEUS: _Test("sitting_soleus_raise", 1500, 0.08),
}
_HIDDEN_SHARE = 0.5  # of spared muscles, whose helpers make up all of the force
_WEAKNESS = 0.4  # otherwise, the loss of force for each unit of lost activity
_SORE_SHARE = 0.5  # of spared muscles
_NIGGLE_CHANCE = 0.1  # of some pain in a healthy player


def forces(player: Player, deficit: Deficit | None, rng: np.random.Generator) -> tuple[Force, ...]:
    """Unlike in the flag's model, players differ in steadiness and days have heavy tails."""
    found = []
    for group, test in _TESTS.items():
        build = player.habit(f"{group} strength")
        usual_n = test.typical_n * build.lognormal(0, 0.15) * build.lognormal(0, 0.06, len(SIDES))
        shared, *own = rng.standard_t(6, 1 + len(SIDES)) * np.sqrt(4 / 6)
        sd = test.weekly_sd * build.lognormal(0, 0.2)
        today_n = usual_n * np.exp(sd * (0.8 * shared + np.array(own)))
        hidden = rng.random() < _HIDDEN_SHARE
        if deficit and deficit.group is group and not hidden:
            today_n[SIDES.index(deficit.side)] *= 1 - _WEAKNESS * deficit.drop
        found.append(Force(test.name, group, *today_n.round().tolist()))
    return tuple(found)


def symptoms(deficit: Deficit | None, rng: np.random.Generator) -> tuple[Symptom, ...]:
    if deficit and rng.random() < _SORE_SHARE:
        group, side, pain = deficit.group, deficit.side, rng.normal(9 * deficit.drop, 1.5)
    elif rng.random() < _NIGGLE_CHANCE:
        group, side = tuple(Group)[rng.integers(len(Group))], SIDES[rng.integers(len(SIDES))]
        pain = rng.exponential(1.7)
    else:
        return ()
    return (Symptom(group.value, side, min(max(round(pain), 1), WORST_PAIN)),)
