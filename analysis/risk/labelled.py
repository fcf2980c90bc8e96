"""Screenings whose outcome is known: what a model is trained on and judged by."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from analysis.anatomy import Group
from analysis.screening import Drill, Screening


class State(StrEnum):
    SAFE = "safe"
    RISKY = "risky"
    POST_INJURY = "post-injury"


@dataclass(frozen=True)
class Labelled:
    athlete: str  # any key that tells athletes apart
    screening: Screening
    risky: frozenset[Group] = frozenset()  # injured by the end of the next match
    injured: frozenset[Group] = frozenset()  # already injured: a rehab screening

    def state(self, drill: Drill) -> State | None:
        """An injury marks only the drills that load it. Rehab's others are no example at all."""
        if self.injured:
            return None if self.injured.isdisjoint(drill.groups) else State.POST_INJURY
        return State.SAFE if self.risky.isdisjoint(drill.groups) else State.RISKY

    @property
    def safe_part(self) -> Screening:
        drills = tuple(each for each in self.screening.drills if self.state(each) is State.SAFE)
        unsafe = self.risky | self.injured
        forces = tuple(each for each in self.screening.forces if each.group not in unsafe)
        return replace(self.screening, drills=drills, forces=forces)


def with_history(records: Sequence[Labelled]) -> Iterator[tuple[Labelled, list[Screening]]]:
    """Each routine screening, with that athlete's earlier safe ones. Records are oldest first."""
    histories: dict[str, list[Screening]] = defaultdict(list)
    for record in records:
        if not record.injured:
            yield record, histories[record.athlete].copy()
            histories[record.athlete].append(record.safe_part)


def athlete_folds(
    records: Sequence[Labelled], count: int, rng: np.random.Generator
) -> list[set[str]]:
    """The athletes dealt into groups, with those who had injuries spread evenly among them."""
    athletes = rng.permutation(sorted({each.athlete for each in records})).tolist()
    athletes.sort(
        key=lambda athlete: sum(each.athlete == athlete for each in records if each.risky)
    )
    return [set(athletes[fold::count]) for fold in range(count)]
