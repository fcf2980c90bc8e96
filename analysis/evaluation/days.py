"""Days of screening made from one man's real sets, with what real days add to them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from analysis.anatomy import LABELS, SITES, Group, Muscle, Side
from analysis.arrays import Floats
from analysis.datasets.lower_limb import Person
from analysis.datasets.montage import lay_on_montage, resting_level
from analysis.drill_set import DrillSet
from analysis.findings import Force
from analysis.pipeline import prepare
from analysis.protocol import DRILL_TYPES, Legs
from analysis.recording import Recording
from analysis.risk.seasons import known_drill
from analysis.risk.variation import peak_sd
from analysis.screening import Screening
from analysis.signals import RATE_HZ

DRILLS = (
    "hamstring_claw",
    "glute_bridge",
    "prone_squeeze",
    "adductor_squeeze",
    "hip_flexion",
    "bent_knee_soleus_raise",
)
HEADS = DRILL_TYPES[DRILLS[0]].targets

_NOISE_MV = 0.0035  # a typical sensor's; most sound ones rest at 2 to 10 µV
_NOISE_SD = 0.5  # of its log, from day to day
_FORCE_N, _FORCE_LEG_SD, _FORCE_SHARED_SD = 350.0, 0.05, 0.04


@dataclass(frozen=True)
class Trouble:
    """What is wrong on one leg, as factors by muscle."""

    side: Side = Side.LEFT
    muscles: Mapping[Muscle, float] = field(default_factory=dict)  # the resting noise stays
    sensors: Mapping[Muscle, float] = field(default_factory=dict)  # the noise is scaled too

    @classmethod
    def spared(cls, side: Side, activity: float) -> "Trouble":
        return cls(side, dict.fromkeys(HEADS, activity))

    def by_channel(self, factors: Mapping[Muscle, float]) -> Floats:
        own = [factors.get(muscle, 1.0) if side is self.side else 1.0 for muscle, side in SITES]
        return np.array(own)[:, None]


NO_TROUBLE = Trouble()


class Man:
    """His knee flexion stands for each hamstring drill, and his knee extension for any other."""

    def __init__(self, person: Person, rng: np.random.Generator) -> None:
        self._rng = rng
        self._laid = []
        for name in DRILLS:
            drill = DRILL_TYPES[name]
            group = next(muscle.group for muscle in drill.targets if muscle.group)
            movement = "flexion" if group is Group.HAMSTRING else "extension"
            real = next(each for each in person.sets if each.movement.endswith(movement))
            laid = lay_on_montage(real, group, rng, together=drill.legs is Legs.TOGETHER)
            self._laid.append((name, laid.sets, prepare(laid.recording, clean=False)))

    def day(self, trouble: Trouble = NO_TROUBLE, drills: int = 1) -> Screening:
        """Measured at the drills' true times."""
        sensors = self._sensors_today(trouble)
        done = []
        for name, sets, signals in self._laid[:drills]:
            today = replace(signals, cleaned=self._recorded(signals.cleaned, trouble, *sensors))
            done.append(known_drill(today, name, [self._some_repetitions(each) for each in sets]))
        return Screening(signals.sensors, sum(each.end_s for each in done), tuple(done))

    def recording(self, trouble: Trouble = NO_TROUBLE) -> Recording:
        """The first drill, for the whole pipeline to find and name."""
        samples = self._recorded(self._laid[0][2].cleaned, trouble, *self._sensors_today(trouble))
        return Recording.from_array(samples, RATE_HZ, LABELS)

    def _sensors_today(self, trouble: Trouble) -> tuple[Floats, Floats]:
        """Each one's gain, which varies by table 7.1, and its resting noise."""
        placement = self._rng.lognormal(0, [[peak_sd(muscle)] for muscle, _ in SITES])
        noise = _NOISE_MV * self._rng.lognormal(0, _NOISE_SD, placement.shape)
        return placement * trouble.by_channel(trouble.sensors), noise

    def _recorded(self, real: Floats, trouble: Trouble, gains: Floats, noise: Floats) -> Floats:
        own_noise = resting_level(real)[:, None]
        activity = trouble.by_channel(trouble.muscles)
        lacking = np.maximum(noise, own_noise) ** 2 - (activity * own_noise) ** 2
        added = np.sqrt(lacking.clip(min=0)) * self._rng.standard_normal(real.shape, np.float32)
        return np.asarray(gains * (activity * real + added), np.float32)

    def _some_repetitions(self, whole: DrillSet) -> DrillSet:
        """All but one, so that each drill and leg also varies as the real repetitions do."""
        count = len(whole.repetitions)
        skipped = self._rng.integers(count) if count > 2 else None
        kept = tuple(span for index, span in enumerate(whole.repetitions) if index != skipped)
        return replace(whole, repetitions=kept)


def with_force(
    day: Screening, rng: np.random.Generator, side: Side = Side.LEFT, strength: float = 1.0
) -> Screening:
    """With a simulated hamstring test, in which one leg has this share of its strength."""
    shared = _FORCE_N * rng.lognormal(0, _FORCE_SHARED_SD)
    left_n, right_n = (
        shared * rng.lognormal(0, _FORCE_LEG_SD) * (strength if each is side else 1)
        for each in Side
    )
    return day.with_findings([Force("prone_squeeze", Group.HAMSTRING, left_n, right_n)])


def first_drills(days: Sequence[Screening], count: int) -> list[Screening]:
    return [replace(day, drills=day.drills[:count]) for day in days]
