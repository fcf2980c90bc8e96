"""Stages 1 and 3 when one leg is badly spared, or one sensor reads far too low."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from analysis.anatomy import LABELS, SITES, Group, Side
from analysis.datasets.lower_limb import Person, RealSet
from analysis.datasets.montage import lay_on_montage, resting_level
from analysis.evaluation.cases import held_out_people
from analysis.evaluation.figure import Figure, share
from analysis.evaluation.labelling import is_paired
from analysis.pipeline import analyse
from analysis.protocol import PROTOCOL, Legs
from analysis.recording import Recording
from analysis.risk.variation import peak_sd
from analysis.screening import Drill
from analysis.signals import RATE_HZ
from analysis.simulate import simulate_screening
from analysis.simulate.player import Deficit
from analysis.simulate.screening import TrueDrill

_DAYS = 20  # of each real set, for each trouble
_PLAYERS = 15  # for each single-leg drill and drop
_DROPS = (0.7, 0.85, 0.95)
_SEED = 40_000  # no training run has it
_NOISE_SD = 0.5  # of the log of a sensor's resting noise, between days


@dataclass(frozen=True)
class Trouble:
    """What is wrong with one leg."""

    activity: float = 1.0  # the share that its hamstrings keep
    gain: tuple[float, float] = (1.0, 1.0)  # the range for one of its hamstring sensors


TROUBLES = {
    "both legs sound": Trouble(),
    "one leg's hamstrings at 30%": Trouble(0.3),
    "one leg's hamstrings at 15%": Trouble(0.15),
    "one leg's hamstrings at 5%": Trouble(0.05),
    "one hamstring sensor at 5 to 16% of its gain": Trouble(gain=(0.05, 0.16)),
}


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from real(held_out_people(data_dir), _DAYS)
    yield from simulated(_PLAYERS)


def real(people: Sequence[Person], days: int) -> Iterator[Figure]:
    """Nobody names or marks the drill."""
    rng = np.random.default_rng(_SEED)
    sets = [each for person in people for each in person.sets] * days
    surely_wrong = []
    for title, trouble in TROUBLES.items():
        right = []
        for each in sets:
            recording, true = laid_day(each, trouble, rng)
            drills = analyse(recording).drills
            right.append(is_whole(true, drills) and drills[0].groups == (Group.HAMSTRING,))
            surely_wrong.append(any(x.groups not in ((), (Group.HAMSTRING,)) for x in drills))
        yield share(title, True, "one drill, both legs' sets, hamstring targets", right)
    yield share("all of these", True, "sure of a wrong group", surely_wrong)


def simulated(players: int) -> Iterator[Figure]:
    """A person marks each single-leg drill as one span, and names it."""
    names = [x for x in PROTOCOL if x.legs is Legs.ONE_AT_A_TIME] * players
    paired, two_legged, wrong_leg = [], [], []
    for at, (kind, drop) in enumerate((x, drop) for x in names for drop in _DROPS):
        side, (group,) = tuple(Side)[at % 2], {x.group for x in kind.targets if x.group}
        screening = simulate_screening([kind.name], _SEED + at, deficit=Deficit(group, side, drop))
        (true,) = screening.drills
        (drill,) = analyse(screening.recording, [(kind.name, true.start_s, true.end_s)]).drills
        paired.append(is_paired(true, drill))
        measured = any(each.rms is not None for each in drill.metrics.channels)
        two_legged.append(measured and any(each.side is None for each in drill.sets))
        wrong_leg.append(_takes_other_legs_work(true, drill))
    data = "a named single-leg drill, one leg 70 to 95% down"
    yield share(data, False, "both legs' sets found", paired)
    yield share(data, False, "measured as two-legged", two_legged)
    yield share(data, False, "one leg's set measured as the other's", wrong_leg)


def laid_day(
    real: RealSet, trouble: Trouble, rng: np.random.Generator
) -> tuple[Recording, TrueDrill]:
    """The set as a hamstring drill, with a day's gains and resting noise."""
    laid = lay_on_montage(real, Group.HAMSTRING, rng)
    samples = np.array([each.samples for each in laid.recording.channels])
    leg = tuple(Side)[rng.integers(len(Side))]
    hamstrings = [x.group is Group.HAMSTRING and side is leg for x, side in SITES]
    kept = np.where(hamstrings, trouble.activity, 1)
    # A spared muscle leaves the resting noise where it was, so what scaling takes is added back.
    noise = rng.lognormal(0, _NOISE_SD, len(SITES))
    added = resting_level(samples) * np.sqrt(np.maximum(noise**2 - kept**2, 0))
    samples = kept[:, None] * samples + added[:, None] * rng.standard_normal(samples.shape)
    gains = rng.lognormal(0, [peak_sd(muscle) for muscle, _ in SITES])
    gains[rng.choice(np.flatnonzero(hamstrings))] *= rng.uniform(*trouble.gain)
    recording = Recording.from_array(gains[:, None] * samples, RATE_HZ, LABELS)
    return recording, TrueDrill("hamstring_claw", laid.sets)


def is_whole(true: TrueDrill, drills: Sequence[Drill]) -> bool:
    return len(drills) == 1 and is_paired(true, drills[0])


def _takes_other_legs_work(true: TrueDrill, drill: Drill) -> bool:
    return any(
        found.side and found.side is not own.side and own.start_s < np.mean(span) < own.end_s
        for own in true.sets
        for found in drill.sets
        for span in found.repetitions
    )
