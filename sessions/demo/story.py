"""What happens to the demo's squad. It sets the bodies and the sensors, and never a flag."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from analysis import Force, Group, Recording, Side, Symptom
from analysis.anatomy import Muscle
from analysis.simulate import findings, simulate_screening
from analysis.simulate.player import Deficit, Player
from athletes.models import Athlete
from sessions.models import Session

DAY = datetime.timedelta(days=1)
WEEKS = 13  # of weekly matches, the last of them yesterday
RECORDED_WEEKS = 7  # the club has had sEMG for fewer
SEED = 3

_P = Athlete.Position
_OUTFIELD = (_P.FULL_BACK, _P.CENTRE_BACK, _P.MIDFIELDER, _P.WINGER, _P.FORWARD, _P.MIDFIELDER)
POSITIONS = (*_OUTFIELD * 2, _P.GOALKEEPER, *_OUTFIELD, *_OUTFIELD[:5], _P.GOALKEEPER)
REGULARS = 12  # the first of them, who are also recorded with sEMG

# Players by number. The lowest are recorded first, so that their flags soon show.
SPARING, BAD_SENSOR, WEAK, IN_REHAB = range(4)
SORE, RECOVERED, CAPPED, IN_PAIN, ILL, SIGNING = 13, 14, 15, 16, 19, 23


@dataclass(frozen=True)
class Absence:
    player: int
    days_ago: int
    days_out: int  # as it turned out, or as is expected
    deficit: Deficit | None  # None for an illness


ABSENCES = (
    Absence(IN_REHAB, 22, 30, Deficit(Group.HAMSTRING, Side.RIGHT, 0.55)),
    Absence(RECOVERED, 47, 9, Deficit(Group.ADDUCTOR, Side.LEFT, 0.4)),
    Absence(ILL, 2, 4, None),
)
_REHAB_DROPS = {8: 0.65, 15: 0.4, 21: 0.25}  # by the days since the injury
REHAB_NOTES = ((5, "Walking freely. Started on the bike.", 4), (19, "Jogging without pain.", 6))


@dataclass(frozen=True)
class Visit:
    """One athlete's morning."""

    player: int
    days_ago: int
    kind: Session.Kind = Session.Kind.MD1
    deficit: Deficit | None = None  # of the muscles' activity
    weakness: Deficit | None = None  # of their force
    pain: Symptom | None = None
    is_sore: bool = False
    failed_sensor: tuple[Muscle, Side] | None = None

    @property
    def is_recorded(self) -> bool:
        # The athlete in rehab needs a full baseline from before the injury.
        weeks = RECORDED_WEEKS + 4 * (self.player == IN_REHAB)
        return self.player < REGULARS and self.days_ago < 7 * weeks

    @property
    def soreness(self) -> int:
        return 8 if self.is_sore else int(self._dice(0).integers(1, 5))

    def forces(self) -> Iterator[Force]:
        for force in findings.forces(self._body, None, self._dice(1)):
            weak = self.weakness
            if weak and weak.group is force.group:
                lowered = round((force.of(weak.side) or 0) * (1 - weak.drop))
                force = replace(force, **{f"{weak.side}_n": lowered})  # type: ignore[arg-type]
            yield force

    def jump_cm(self) -> float:
        return round(self._body.habit("jump").normal(39, 3) + self._dice(2).normal(0, 1.2), 1)

    def recording(self, drills: list[str]) -> Recording:
        seed = int(self._dice(3).integers(2**32))
        made = simulate_screening(drills, seed, player=self._body, deficit=self.deficit).recording
        channels = (
            replace(x, samples=x.samples / 12) if (x.muscle, x.side) == self.failed_sensor else x
            for x in made.channels
        )
        return replace(made, channels=tuple(channels))

    @property
    def _body(self) -> Player:
        return Player(100 * SEED + self.player)

    def _dice(self, purpose: int) -> np.random.Generator:
        return np.random.default_rng([SEED, self.player, self.days_ago, purpose])


_EVENTS = (
    Visit(SPARING, 0, deficit=Deficit(Group.HAMSTRING, Side.LEFT, 0.65)),
    Visit(BAD_SENSOR, 0, failed_sensor=(Muscle.BICEPS_FEMORIS, Side.RIGHT)),
    Visit(WEAK, 0, weakness=Deficit(Group.ADDUCTOR, Side.RIGHT, 0.28)),
    Visit(IN_PAIN, 0, pain=Symptom("soleus", Side.LEFT, 5)),
    Visit(SORE, 0, is_sore=True, pain=Symptom("knee", Side.RIGHT, 3)),
    # A warning that was not acted on. The other injury gives none.
    Visit(IN_REHAB, 28, weakness=Deficit(Group.HAMSTRING, Side.RIGHT, 0.18)),
)


def visits() -> list[Visit]:
    """By player, and then the oldest first."""
    events = {(each.player, each.days_ago): each for each in _EVENTS}
    routine = [
        events.get((player, days_ago), Visit(player, days_ago))
        for player in range(len(POSITIONS))
        for days_ago in range(0, 7 * WEEKS, 7)
        if is_training(player, days_ago)
    ]
    return sorted([*routine, *_rehab()], key=lambda each: (each.player, -each.days_ago))


def is_training(player: int, days_ago: int) -> bool:
    if player == SIGNING and days_ago > 9:
        return False
    own = (each for each in ABSENCES if each.player == player)
    return not any(0 < each.days_ago - days_ago < each.days_out for each in own)


def minutes(days_ago: int) -> dict[int, int]:
    """Of the match that day, by player: a keeper, ten who start, and three who come on."""
    dice = np.random.default_rng([SEED, days_ago])
    fit = [each for each in range(len(POSITIONS)) if is_training(each, days_ago)]
    outfield = [each for each in fit if POSITIONS[each] != _P.GOALKEEPER]
    outfield[6:11] = dice.permutation(outfield[6:11]).tolist()  # these take turns
    played = dict.fromkeys([POSITIONS.index(_P.GOALKEEPER), *outfield[:10]], 90)
    for off, on in zip(outfield[7:10], outfield[10:13], strict=True):
        played[off] = int(dice.integers(62, 82))
        played[on] = 90 - played[off]
    return played


def _rehab() -> Iterator[Visit]:
    injury = ABSENCES[0]
    assert injury.deficit
    for day, drop in _REHAB_DROPS.items():
        yield Visit(
            injury.player,
            injury.days_ago - day,
            Session.Kind.REHAB,
            deficit=replace(injury.deficit, drop=drop),
            weakness=replace(injury.deficit, drop=drop / 2),
            pain=Symptom(injury.deficit.group, injury.deficit.side, round(10 * drop - 2.5)),
        )
