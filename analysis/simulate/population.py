"""Screenings of strangers in varied conditions, to train and test on."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Group
from analysis.protocol import DRILL_TYPES
from analysis.simulate.player import SIDES, Deficit
from analysis.simulate.screening import SimulatedScreening, simulate_screening
from analysis.simulate.sensors import ORDINARY, ROUGH
from analysis.simulate.texture import Texture


def random_screening(
    rng: np.random.Generator, textures: Sequence[Texture] | None = None, own_share: float = 0.0
) -> SimulatedScreening:
    """Three drills by a new player. `own_share` of the drills are from outside the protocol."""
    names = [
        f"own {rng.integers(2**32)}" if rng.random() < own_share else name
        for name in rng.permutation(list(DRILL_TYPES))[:3].tolist()
    ]
    group, side = list(Group)[rng.integers(len(Group))], SIDES[rng.integers(len(SIDES))]
    return simulate_screening(
        names,
        int(rng.integers(2**63)),
        deficit=Deficit(group, side, rng.uniform(0.2, 0.65)) if rng.random() < 0.25 else None,
        conditions=ROUGH if rng.random() < 0.5 else ORDINARY,
        textures=textures,
    )
