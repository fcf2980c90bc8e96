"""Stage 1: drill times, repetitions and the pairing of legs."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from analysis.arrays import Mask
from analysis.drill_set import DrillSet
from analysis.evaluation.cases import SCREENINGS, held_out_people, matching, simulated_cases
from analysis.evaluation.figure import Figure, f1, share
from analysis.labelling.activity import CELL
from analysis.pipeline import analyse
from analysis.recording import Span
from analysis.screening import Drill
from analysis.signals import RATE_HZ, samples_in
from analysis.simulate.screening import TrueDrill

_DRILL_SHARE = 0.2  # of its samples make a cell a drill's, as in the thesis


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from real(data_dir)
    yield from simulated(SCREENINGS)


def real(data_dir: Path) -> Iterator[Figure]:
    truth, found, close = [], [], []
    people = held_out_people(data_dir)
    for person in people:
        screening = analyse(person.screening)
        spans = [each.span_in_screening for each in person.sets]
        truth.append(cells(spans, screening.duration_s))
        found.append(cells(screening.drills, screening.duration_s))
        for each, span in zip(person.sets, spans, strict=True):
            drill = matching(*span, screening.drills)
            close.append(drill is not None and abs(drill.repetitions - each.repetitions) <= 1)
    data = "lower-limb screenings"
    score = f1(np.concatenate(truth), np.concatenate(found))
    yield Figure(data, True, "F1 over 512-sample cells", score, count=len(people))
    yield share(data, True, "repetitions within one", close)


def simulated(count: int) -> Iterator[Figure]:
    truth, found, paired, close = [], [], [], []
    for true_drills, drills, duration_s in simulated_cases(count):
        truth.append(cells([each for drill in true_drills for each in drill.sets], duration_s))
        found.append(cells([each for drill in drills for each in drill.sets], duration_s))
        for true in true_drills:
            drill = matching(true.start_s, true.end_s, drills)
            repetitions = max(len(each.repetitions) for each in true.sets)
            close.append(drill is not None and abs(drill.repetitions - repetitions) <= 1)
            paired += [drill is not None and is_paired(true, drill)] if len(true.sets) > 1 else []
    data = "8-channel screenings with walking, jogging, jumps and stretches"
    score = f1(np.concatenate(truth), np.concatenate(found))
    yield Figure(data, False, "F1 over 512-sample cells", score, count=count)
    yield share(data, False, "left and right sets paired", paired)
    yield share(data, False, "repetitions within one", close)


def cells(spans: Iterable[Span | DrillSet | Drill], duration_s: float) -> Mask:
    inside = np.zeros(round(duration_s * RATE_HZ) // CELL * CELL, bool)
    for span in spans:
        inside[samples_in(span.start_s, span.end_s)] = True
    return inside.reshape(-1, CELL).mean(1) >= _DRILL_SHARE  # type: ignore[no-any-return]


def is_paired(true: TrueDrill, drill: Drill) -> bool:
    """Whether the drill is these two sets, each on the right side and for the most part."""
    found: Sequence[DrillSet] = drill.sets
    return len(found) == 2 and all(
        one.side is other.side
        and min(one.end_s, other.end_s) - max(one.start_s, other.start_s)
        > 0.5 * (max(one.end_s, other.end_s) - min(one.start_s, other.start_s))
        for one, other in zip(true.sets, found, strict=True)
    )
