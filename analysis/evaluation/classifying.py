"""Stage 3 on the protocol's drills, as stage 1 finds them."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from analysis.anatomy import Group
from analysis.datasets.montage import lay_on_montage
from analysis.evaluation.cases import SCREENINGS, held_out_people, matching, simulated_cases
from analysis.evaluation.figure import Figure, share
from analysis.pipeline import analyse
from analysis.protocol import DRILL_TYPES
from analysis.screening import Drill

POSTURE_TWINS = ("hamstring_claw", "hip_extension", "glute_bridge", "prone_squeeze")
_LAYOUTS = 4  # of each real set for each group


def figures(data_dir: Path) -> Iterator[Figure]:
    yield from nine_drills(SCREENINGS)
    yield from muscle_group(data_dir)


def nine_drills(count: int) -> Iterator[Figure]:
    """A drill that stage 1 missed counts as wrong."""
    pairs = [
        (true.name, matching(true.start_s, true.end_s, drills))
        for true_drills, drills, _ in simulated_cases(count)
        for true in true_drills
    ]
    merged = [
        drill is not None and _best_class(drill) == drill_class(name) for name, drill in pairs
    ]
    answers = [(name, drill) for name, drill in pairs if drill and drill.candidates]
    right = np.array([drill.candidates[0][0] == name for name, drill in answers])
    confidence = np.array([drill.confidence for _, drill in answers])
    named = np.array([drill.name is not None for _, drill in answers])
    data, total = "nine drills by new players", len(pairs)
    yield share(data, False, "right, the four hamstring holds as one", merged)
    yield Figure(data, False, "right, nine ways", 100 * right.sum() / total, "%", total)
    yield Figure(data, False, "given a name", 100 * named.sum() / total, "%", total)
    yield share(data, False, "right, of those given a name", right[named].tolist())
    bins = np.minimum((confidence * 10).astype(int), 9)
    error = np.abs(np.bincount(bins, confidence - right)).sum() / len(answers)
    yield Figure(data, False, "expected calibration error", 100 * error, "%", len(answers))


def muscle_group(data_dir: Path, layouts: int = _LAYOUTS) -> Iterator[Figure]:
    rng = np.random.default_rng(3)
    right, surely_wrong = [], []
    for real in (each for person in held_out_people(data_dir) for each in person.sets):
        for group in Group:
            for layout in range(layouts):
                together = group is not Group.HAMSTRING and layout % 2 == 1
                laid = lay_on_montage(real, group, rng, together=together)
                drills = analyse(laid.recording).drills
                drill = matching(laid.sets[0].start_s, laid.sets[-1].end_s, drills)
                best = drill.candidates[0][0] if drill and drill.candidates else None
                right.append(best is not None and DRILL_TYPES[best].targets[0].group is group)
                surely_wrong.append(any(each.groups not in ((), (group,)) for each in drills))
    data = "lower-limb sets laid on the montage"
    yield share(data, True, "best candidate in the right group", right)
    yield share(data, True, "sure of a wrong group", surely_wrong)


def drill_class(name: str) -> str:
    return "hamstring hold" if name in POSTURE_TWINS else name


def _best_class(drill: Drill) -> str | None:
    totals: dict[str, float] = defaultdict(float)
    for name, probability in drill.candidates:
        totals[drill_class(name)] += probability
    return max(totals, key=totals.__getitem__, default=None)
