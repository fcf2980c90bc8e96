"""A squad's weekly screenings. Some injuries give no warning, and some warnings no injury."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Group, Side
from analysis.findings import Force, Symptom
from analysis.simulate import findings
from analysis.simulate.player import SIDES, UNEVEN_SHARE, Deficit, Player
from analysis.simulate.screening import SimulatedScreening, simulate_screening
from analysis.simulate.sensors import EVERYDAY, ORDINARY, Conditions

_GROUPS = (Group.HAMSTRING, Group.ADDUCTOR, Group.SOLEUS)
_GROUP_SHARES = (0.55, 0.27, 0.18)
_WARNED_SHARE = 0.75  # of injuries
_FALSE_WARNINGS_PER_INJURY = 0.3


@dataclass(frozen=True)
class Injury:
    player: int
    match_day: int
    days_after: int  # that match day's screening
    group: Group
    side: Side
    days_out: int


@dataclass(frozen=True)
class Visit:
    player: int
    match_day: int
    minutes: int
    soreness: int
    deficit: Deficit | None
    recovering: bool  # the first screening after an injury
    body: Player
    drills: tuple[str, ...]
    seed: int
    conditions: Conditions = ORDINARY

    @property
    def warning(self) -> bool:
        """Whether the player is drifting toward an injury, which may yet not come."""
        return self.deficit is not None and not self.recovering

    def screening(self) -> SimulatedScreening:
        return simulate_screening(
            self.drills,
            self.seed,
            player=self.body,
            deficit=self.deficit,
            conditions=self.conditions,
        )

    def forces(self) -> tuple[Force, ...]:
        return findings.forces(self.body, self.deficit, np.random.default_rng([self.seed, 1]))

    def symptoms(self) -> tuple[Symptom, ...]:
        return findings.symptoms(self.deficit, np.random.default_rng([self.seed, 2]))


@dataclass(frozen=True)
class Season:
    visits: tuple[Visit, ...]  # by match day, then player; an injured player has none
    injuries: tuple[Injury, ...]


def simulate_season(
    players: int,
    match_days: int,
    drills: Sequence[str],
    seed: int,
    *,
    risky_share: float = 0.083,
    conditions: Conditions = EVERYDAY,
    uneven_share: float = UNEVEN_SHARE,
) -> Season:
    """`risky_share` of the screenings are followed by an injury; the default is the thesis's."""
    visits, injuries = [], []
    for number in range(players):
        rng = np.random.default_rng([seed, number])
        body = Player(int(rng.integers(2**32)), uneven_share)
        for day, deficit, recovering, injury in _weeks(number, match_days, risky_share, rng):
            soreness = rng.normal(2.5 + (3 * deficit.drop if deficit else 0), 1.3)
            visit = Visit(
                player=number,
                match_day=day,
                minutes=min(90, int(rng.integers(61, 120))),
                soreness=int(np.clip(round(soreness), 0, 10)),
                deficit=deficit,
                recovering=recovering,
                body=body,
                drills=tuple(rng.permutation(drills).tolist()),
                seed=int(rng.integers(2**32)),
                conditions=conditions,
            )
            visits.append(visit)
            injuries += [injury] if injury else []
    return Season(tuple(sorted(visits, key=lambda visit: visit.match_day)), tuple(injuries))


def _weeks(
    player: int, match_days: int, risky_share: float, rng: np.random.Generator
) -> Iterator[tuple[int, Deficit | None, bool, Injury | None]]:
    """Spells of health, each ending in an injury or in a warning that passes."""
    day = 0
    lingering = None
    while day < match_days:
        group = _GROUPS[rng.choice(len(_GROUPS), p=_GROUP_SHARES)]
        side = SIDES[rng.integers(len(SIDES))]
        injured = rng.random() > _FALSE_WARNINGS_PER_INJURY / (1 + _FALSE_WARNINGS_PER_INJURY)
        warned_weeks = int(rng.integers(1, 3)) if not injured or rng.random() < _WARNED_SHARE else 0
        weeks = 1 + int(rng.geometric(1 / (1 / risky_share / (1 + _FALSE_WARNINGS_PER_INJURY) - 1)))
        drop = rng.uniform(0.25, 0.65)
        days_after, days_out = int(rng.integers(1, 7)), int(rng.integers(4, 22))
        for to_go in range(weeks - 1, -1, -1):
            if day >= match_days:
                return
            warning = Deficit(group, side, drop / (1 + to_go)) if to_go < warned_weeks else None
            injury = Injury(player, day, days_after, group, side, days_out)
            yield (
                day,
                lingering or warning,
                bool(lingering),
                injury if injured and not to_go else None,
            )
            lingering = None
            day += 1
        if injured:
            day += (days_after + days_out) // 7
            lingering = Deficit(group, side, rng.uniform(0.3, 0.6))
