"""A stock of each man's healthy and troubled days, and the histories that are drawn from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from analysis.anatomy import Muscle, Side
from analysis.datasets.lower_limb import Person
from analysis.evaluation.days import DRILLS, HEADS, Man, Trouble, first_drills, with_force
from analysis.screening import Screening

ACTIVITIES = (0.9, 0.8, 0.75, 0.7, 0.6, 0.5, 0.4, 0.15)  # of both hamstrings of one leg

_FAULTY_GAINS = (0.05, 0.16)
_HEALTHY_DAYS, _TROUBLED_DAYS = 100, 40


class Day(NamedTuple):
    screening: Screening
    trouble: Trouble


class Trial(NamedTuple):
    today: Screening
    history: list[Screening]
    trouble: Trouble


@dataclass(frozen=True)
class Stock:
    """One man's days. Troubled days take the left leg and the right in turn."""

    healthy: list[Day]  # of six drills
    compensating: list[Day]  # of six drills: the hamstrings at 45%, and the adductor at 180%
    spared: dict[float, list[Day]]
    one_head: list[Day]  # at 30%
    low_sensor: list[Day]
    high_sensor: list[Day]

    @classmethod
    def of(cls, person: Person, rng: np.random.Generator, count: int = _TROUBLED_DAYS) -> Self:
        man = Man(person, rng)
        legs = [tuple(Side)[day % 2] for day in range(count)]
        heads = [(side, HEADS[day // 2 % 2]) for day, side in enumerate(legs)]
        helping = dict.fromkeys(HEADS, 0.45) | {Muscle.ADDUCTOR_LONGUS: 1.8}

        def days(troubles: Sequence[Trouble], drills: int = 1) -> list[Day]:
            return [Day(man.day(each, drills), each) for each in troubles]

        def faulty(power: int) -> list[Day]:
            gains = (rng.uniform(*_FAULTY_GAINS, count) ** power).tolist()
            return days([Trouble(side, {}, {head: gains.pop()}) for side, head in heads])

        return cls(
            healthy=days([Trouble()] * (count * _HEALTHY_DAYS // _TROUBLED_DAYS), len(DRILLS)),
            compensating=days([Trouble(side, helping) for side in legs[::3]], len(DRILLS)),
            spared={x: days([Trouble.spared(side, x) for side in legs]) for x in ACTIVITIES},
            one_head=days([Trouble(side, {head: 0.3}) for side, head in heads]),
            low_sensor=faulty(1),
            high_sensor=faulty(-1),
        )

    def trials(
        self,
        days: Sequence[Day],
        rng: np.random.Generator,
        size: int = 5,
        *,
        drills: int = 1,
        running: int = 1,
        strength: float | None = None,
    ) -> Iterator[Trial]:
        """Each day after a baseline of this size, and after as many like it as make up the run.

        With a `strength`, every day has a force test, in which the troubled leg has that share.
        """
        for today in days:
            others = [each for each in self.healthy if each is not today]
            alike = [x for x in days if x is not today and x.trouble.side is today.trouble.side]
            run = [*_some(alike, running - 1, rng), today.screening]
            baseline = _some(others, size, rng)
            if strength is not None:
                baseline = [with_force(each, rng) for each in baseline]
                run = [with_force(each, rng, today.trouble.side, strength) for each in run]
            *history, last = first_drills([*baseline, *run], drills)
            yield Trial(last, history, today.trouble)


def _some(days: Sequence[Day], count: int, rng: np.random.Generator) -> list[Screening]:
    return [days[at].screening for at in rng.choice(len(days), count, replace=False)]
