"""Recordings with known truth, put through the pipeline."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import numpy as np

from analysis.datasets import lower_limb
from analysis.pipeline import analyse
from analysis.screening import Drill
from analysis.simulate.population import random_screening
from analysis.simulate.screening import TrueDrill

SCREENINGS = 200
_SEED = 20_000  # no training run has it, so these players are new to every network
Case = tuple[Sequence[TrueDrill], Sequence[Drill], float]  # the truth, what was found, seconds


def held_out_people(data_dir: Path) -> list[lower_limb.Person]:
    return [person for person in lower_limb.people(data_dir) if person.held_out]


@cache
def simulated_cases(count: int) -> tuple[Case, ...]:
    return tuple(_simulated(count))


def matching(start_s: float, end_s: float, found: Sequence[Drill]) -> Drill | None:
    """The drill that overlaps this span most."""
    overlaps = [min(end_s, each.end_s) - max(start_s, each.start_s) for each in found]
    return found[int(np.argmax(overlaps))] if max(overlaps, default=0) > 0 else None


def _simulated(count: int) -> Iterator[Case]:
    rng = np.random.default_rng(_SEED)
    for _ in range(count):
        screening = random_screening(rng)
        found = analyse(screening.recording)
        yield screening.drills, found.drills, found.duration_s
