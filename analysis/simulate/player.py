"""What stays the same about a simulated player, and what a sore muscle changes."""

from dataclasses import dataclass
from zlib import crc32

import numpy as np

from analysis.anatomy import MONTAGE, Group, Side
from analysis.arrays import Floats

SIDES = tuple(Side)
MUSCLES_BY_SIDES = (len(MONTAGE), len(SIDES))
UNEVEN_SHARE = 0.2  # as in real repeat recordings, where 2 of 10 healthy pairs differed so

# The thesis's table 7.1, in montage order: a healthy player's peaks from one day to the next.
_DAY_CV = np.array([0.48, 0.25, 0.28, 0.24])
_DAY_LOG_VARIANCE = np.log1p(_DAY_CV**2)[:, np.newaxis]
_PLACEMENT_SHARE = 0.7  # of that variance; the rest is drawn anew for each drill
_UNEVEN_RATIOS = (4, 6)
_FULL_EFFORT_MV = np.array([0.18, 0.20, 0.22, 0.13])[:, np.newaxis]


@dataclass(frozen=True)
class Player:
    seed: int
    uneven_share: float = 0.0  # the chance that a muscle reads over fourfold higher on one leg

    def habit(self, topic: str) -> np.random.Generator:
        """Random numbers that come out the same for this player and topic on every day."""
        return np.random.default_rng([self.seed, crc32(topic.encode())])

    def sensor_gains_mv(self, day: np.random.Generator) -> Floats:
        """Muscles x sides: the RMS of a full effort, with today's sensor placement."""
        build = self.habit("build")
        lasting = build.normal(0, 0.35) + build.normal(0, 0.25, (len(MONTAGE), 1))
        lasting = lasting + build.normal(0, 0.12, MUSCLES_BY_SIDES) + self._unevenness()
        return _FULL_EFFORT_MV * np.exp(lasting) * _vary(_PLACEMENT_SHARE, day)  # type: ignore[no-any-return]

    def _unevenness(self) -> Floats:
        build = self.habit("unevenness")
        uneven = build.random(len(MONTAGE)) < self.uneven_share
        ratios = np.log(build.uniform(*_UNEVEN_RATIOS, len(MONTAGE)))
        return np.outer(uneven * ratios * build.choice((-1, 1), len(MONTAGE)), (0.5, -0.5))


def effort_today(rng: np.random.Generator) -> Floats:
    """Muscles x sides: how one drill today differs from the player's habit."""
    return _vary(1 - _PLACEMENT_SHARE, rng)


@dataclass(frozen=True)
class Deficit:
    """A muscle group that spares itself, while the others of its leg make up for it."""

    group: Group
    side: Side
    drop: float  # the share of its activity that is lost in the drills that load it

    def factors(self, loaded: bool) -> Floats:
        drop = self.drop if loaded else 0.3 * self.drop
        helpers = 1 + drop if loaded else 1.0
        factors = np.ones(MUSCLES_BY_SIDES)
        factors[:, SIDES.index(self.side)] = [
            1 - drop if muscle.group is self.group else helpers for muscle in MONTAGE
        ]
        return factors


def _vary(share: float, rng: np.random.Generator) -> Floats:
    return np.exp(np.sqrt(share * _DAY_LOG_VARIANCE) * rng.standard_normal(MUSCLES_BY_SIDES))  # type: ignore[no-any-return]
