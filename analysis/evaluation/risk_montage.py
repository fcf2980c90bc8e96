"""False alarms and power of the flag, on real sets whose channel gains vary by table 7.1."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.datasets.lower_limb import Person, people
from analysis.datasets.montage import lay_on_montage
from analysis.evaluation.figure import Figure
from analysis.pipeline import prepare
from analysis.protocol import DRILL_TYPES, Legs
from analysis.risk import assess
from analysis.risk.baseline import compare
from analysis.risk.published import published_ugad
from analysis.risk.recovery import return_to_play
from analysis.risk.results import ALARMS, Level, Risk
from analysis.risk.seasons import known_drill
from analysis.risk.variation import peak_sd
from analysis.screening import Drill, DrillSet, Screening

DATA = "lower-limb sets on the montage, gains varied by table 7.1 (15 men)"
DRILLS = (
    "hamstring_claw",
    "glute_bridge",
    "prone_squeeze",
    "adductor_squeeze",
    "hip_flexion",
    "bent_knee_soleus_raise",
)
DAYS = 30
SPARED_DAYS = 14
DROPS = (0.25, 0.35, 0.45, 0.55)


@dataclass(frozen=True)
class Man:
    """One person's days. A spared day has the gains of the healthy day of the same index."""

    healthy: list[Screening]
    compensating: list[Screening]  # one side's hamstrings at 45%, its adductor up by 80%
    dropped: dict[float, list[Screening]]  # one side's hamstrings down, in the first drill alone


def figures(data_dir: Path) -> Iterator[Figure]:
    rng = np.random.default_rng(71)
    yield from figures_of([days_of(person, rng) for person in people(data_dir)], rng)


def figures_of(men: Sequence[Man], rng: np.random.Generator) -> Iterator[Figure]:
    healthy, compensating = [man.healthy for man in men], [man.compensating for man in men]
    for drills, size in product((1, len(DRILLS)), (0, 5, 10, 20)):
        setting = f"{'one drill' if drills == 1 else 'six drills'}, baseline of {size}"
        levels = [assess(*each).level for each in _trials(men, healthy, drills, size, rng)]
        yield _share(f"healthy days amber or red, {setting}", _flagged(levels))
        if size:
            yield _share(f"healthy days red, {setting}", [each is Level.RED for each in levels])
        risks = [assess(*each) for each in _trials(men, compensating, drills, size, rng)]
        levels = [each.level for each in risks]
        yield _share(f"hamstrings at 45% and adductor at 180% flagged, {setting}", _flagged(levels))
        yield from _sides_named(risks, setting)
    pairs = (compare(*each)[0] for each in _trials(men, healthy, 1, 5, rng))
    alarms = [published_ugad(each.drill, each.past).flags(0.05) for each in pairs]
    yield _share(
        "healthy days flagged by UGAD as published and set for 5%, one drill, baseline of 5", alarms
    )
    caught = []
    for drop in DROPS:
        trials = _trials(men, [man.dropped[drop] for man in men], 1, 5, rng)
        risks = [assess(*each) for each in trials]
        caught.append(np.mean(_flagged([each.level for each in risks])))
        yield from _sides_named(risks, f"one drill, baseline of 5, a drop of {drop:.0%} alone")
    smallest = 100 * float(np.interp(0.5, np.maximum.accumulate(caught), DROPS))
    measure = (
        "smallest drop of one side's hamstrings caught half the time, one drill, baseline of 5"
    )
    yield Figure(DATA, True, measure, smallest, "%", len(DROPS) * len(men) * SPARED_DAYS)
    for drop, days in ((0, healthy), *((x, [man.dropped[x] for man in men]) for x in DROPS)):
        back = [return_to_play(*each, Group.HAMSTRING) for each in _trials(men, days, 1, 5, rng)]
        setting = f"one side's hamstrings down by {drop:.0%}, one drill, baseline of 5"
        yield _share(f"back in range, {setting}", [bool(each.in_range) for each in back])


def days_of(person: Person, rng: np.random.Generator) -> Man:
    routine = [_LaidDrill(person, name, rng) for name in DRILLS]
    sensors = routine[0].signals.sensors
    gains = rng.lognormal(0, [peak_sd(each.muscle) for each in sensors], (DAYS, len(sensors)))

    def day(index: int, drills: int, hamstrings: float = 1, adductor: float = 1) -> Screening:
        side = _spared_side(index)
        factors: dict[Group | None, float] = {Group.HAMSTRING: hamstrings, Group.ADDUCTOR: adductor}
        spared = [
            factors.get(each.muscle.group, 1) if each.side is side and each.muscle else 1
            for each in sensors
        ]
        done = tuple(each.done(gains[index] * spared, rng) for each in routine[:drills])
        return Screening(sensors, sum(each.end_s for each in done), done)

    return Man(
        healthy=[day(index, len(DRILLS)) for index in range(DAYS)],
        compensating=[day(index, len(DRILLS), 0.45, 1.8) for index in range(SPARED_DAYS)],
        dropped={drop: [day(index, 1, 1 - drop) for index in range(SPARED_DAYS)] for drop in DROPS},
    )


class _LaidDrill:
    """The man's knee flexion as a hamstring drill, or his knee extension as any other."""

    def __init__(self, person: Person, name: str, rng: np.random.Generator) -> None:
        drill = DRILL_TYPES[name]
        group = next(muscle.group for muscle in drill.targets if muscle.group)
        movement = "flexion" if group is Group.HAMSTRING else "extension"
        real = next(each for each in person.sets if each.movement.endswith(movement))
        laid = lay_on_montage(real, group, rng, together=drill.legs is Legs.TOGETHER)
        self.name, self.sets, self.signals = name, laid.sets, prepare(laid.recording, clean=False)

    def done(self, gains: Floats, rng: np.random.Generator) -> Drill:
        cleaned = self.signals.cleaned * gains[:, None].astype(np.float32)
        sets = [_some_repetitions(each, rng) for each in self.sets]
        return known_drill(replace(self.signals, cleaned=cleaned), self.name, sets)


def _some_repetitions(whole: DrillSet, rng: np.random.Generator) -> DrillSet:
    """All but one, so that each drill and leg also varies by itself as the real repetitions do."""
    skipped = rng.integers(len(whole.repetitions)) if len(whole.repetitions) > 2 else None
    kept = tuple(span for index, span in enumerate(whole.repetitions) if index != skipped)
    return replace(whole, repetitions=kept)


def _trials(
    men: Sequence[Man],
    queries: Sequence[Sequence[Screening]],
    drills: int,
    size: int,
    rng: np.random.Generator,
) -> Iterator[tuple[Screening, list[Screening]]]:
    """Each query cut to its first drills, with a baseline drawn from the man's other days."""
    for man, own in zip(men, queries, strict=True):
        for index, query in enumerate(own):
            days = rng.choice(np.delete(np.arange(DAYS), index), size, replace=False)
            yield replace(query, drills=query.drills[:drills]), [man.healthy[day] for day in days]


def _spared_side(day: int) -> Side:
    return tuple(Side)[day % 2]


def _sides_named(risks: Sequence[Risk], setting: str) -> Iterator[Figure]:
    """Of the spared days whose hamstrings are flagged. The rest name both legs, or neither."""
    named = [
        (flag.side, _spared_side(index % SPARED_DAYS))
        for index, risk in enumerate(risks)
        for flag in risk.groups
        if flag.group is Group.HAMSTRING and flag.level in ALARMS
    ]
    right = [said is spared for said, spared in named]
    wrong = [said not in (spared, None) for said, spared in named]
    yield _share(f"hamstring flags that name the spared leg, {setting}", right)
    yield _share(f"hamstring flags that name the other leg, {setting}", wrong)


def _flagged(levels: Sequence[Level]) -> list[bool]:
    return [level in ALARMS for level in levels]


def _share(measure: str, cases: Sequence[bool]) -> Figure:
    return Figure(DATA, True, measure, 100 * float(np.mean(cases)), "%", len(cases))
