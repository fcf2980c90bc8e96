"""Labelled screenings as the thesis's tasks, one for each athlete and drill, and their triplets."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.anatomy import Group
from analysis.arrays import Floats
from analysis.risk.dml.features import SHOTS, can_describe, changes, describe
from analysis.risk.labelled import Labelled, State


@dataclass(frozen=True)
class Task:
    athlete: str
    drill: str
    groups: tuple[Group, ...]
    examples: dict[State, list[Floats]] = field(default_factory=lambda: defaultdict(list))

    def draw(self, state: State, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """One example of this state, and five other safe ones as its support."""
        safe = self.examples[State.SAFE]
        spare, *support = (safe[index] for index in rng.permutation(len(safe))[: SHOTS + 1])
        own = self.examples[state]
        return spare if state is State.SAFE else own[rng.integers(len(own))], np.array(support)


def tasks_of(records: Sequence[Labelled]) -> list[Task]:
    """Those with enough safe drills for a support set and a query."""
    tasks: dict[tuple[str, str], Task] = {}
    for record in records:
        for drill in record.screening.drills:
            if drill.name and (state := record.state(drill)) and can_describe(drill):
                task = Task(record.athlete, drill.name, drill.groups)
                task = tasks.setdefault((task.athlete, task.drill), task)
                task.examples[state].append(describe(drill))
    return [task for task in tasks.values() if len(task.examples[State.SAFE]) > SHOTS]


class Triplets:
    """Safe and risky from one task; post-injury from any athlete's drill of the same muscles."""

    def __init__(self, tasks: Sequence[Task]) -> None:
        self._injured: dict[tuple[Group, ...], list[Task]] = defaultdict(list)
        for task in tasks:
            self._injured[task.groups] += [task] * len(task.examples[State.POST_INJURY])
        self._risky = [
            task for task in tasks if self._injured[task.groups] for _ in task.examples[State.RISKY]
        ]
        self.drills = tuple(sorted({task.drill for task in self._risky}))

    def draw(self, rng: np.random.Generator) -> tuple[Floats, int]:
        """The inputs of one triplet, each as measured or mirrored, and its drill's number."""
        task = self._risky[rng.integers(len(self._risky))]
        injured = self._injured[task.groups]
        sources = (task, task, injured[rng.integers(len(injured))])
        inputs = [
            changes(*source.draw(state, rng))[rng.integers(2)]
            for source, state in zip(sources, State, strict=True)
        ]
        return np.array(inputs), self.drills.index(task.drill)
