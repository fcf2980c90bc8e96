"""The muscles' tables and plots."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from analysis.assessments.curves import CYCLE
from analysis.assessments.outcome import Column, Plot, Series, Table
from analysis.assessments.paddling.effort import Effort
from analysis.assessments.paddling.muscles import Activity, by_phase
from analysis.assessments.paddling.plots import groups, tempo_axis
from analysis.assessments.paddling.strokes import LEFT, RIGHT

_MATRIX_WIDTH = 8
_MOST_PAIRS = 8
_MOST_PROFILES = 16


def tables(effort: Effort, muscles: Sequence[Activity]) -> Iterator[Table]:
    if not muscles:
        return
    pull = "force" if effort.by_force else "power"
    sides: dict[str, int | None] = {"all": None}
    if sided := all(run.has_sides for run in effort.runs):
        sides = {"left": LEFT, "right": RIGHT}
    name = Column("muscle", "Muscle")
    levels = [Column(f"{x}_pct", f"In {x} strokes", "%") for x in sides]
    yield Table.of(
        "muscles",
        "Muscles",
        [
            name,
            *levels,
            *[Column("class", "Works with")] * sided,
            *(Column(f"{x}_r", f"With {pull}, {x} strokes", "r", 2) for x in sides),
        ],
        (
            [
                x.name,
                *(100 * x.intensity(side) for side in sides.values()),
                *[x.works_with] * sided,
                *map(x.correlation, sides.values()),
            ]
            for x in muscles
        ),
        "Mean intensity is a share of the muscle's own maximum in this test. A muscle works with "
        "the side whose strokes it is more active in. r is near 1 if it rises and falls with "
        f"{pull}.",
    )
    if len(effort.runs) > 1:
        yield Table.of(
            "intensity",
            "Mean intensity by run",
            [name, Column("run", "Run"), *levels],
            (
                [x.name, run + 1, *(100 * x.intensity(side, run) for side in sides.values())]
                for x in muscles
                for run in range(len(effort.runs))
            ),
            "Most muscles work harder as the target rises.",
        )
    yield from _matrix(muscles)
    if len(muscles) > 1 and 1 < len(effort.runs) <= _MATRIX_WIDTH:
        yield _pairs(muscles, range(len(effort.runs)))


def plots(effort: Effort, muscles: Sequence[Activity]) -> Iterator[Plot]:
    if not muscles:
        return
    at, axis = muscles[0].at, tempo_axis(effort)
    spans = [
        Series.of(
            f"{x.side or 'no side'}".capitalize(),
            CYCLE,
            np.where(by_phase(x.active, at.phase) > 0.5, row, np.nan),
            side=x.side,
        )
        for row, x in enumerate(reversed(muscles))
    ]
    yield Plot(
        "active",
        "When each muscle is active",
        axis,
        "",
        tuple(spans),
        "Where it is above 10% of its maximum in most tempos. Lines that overlap are coactive.",
        y_names=tuple(x.name for x in reversed(muscles)),
    )
    chosen = {name: np.isin(at.run, numbers) for name, numbers in groups(effort).items()}
    for number, x in enumerate(muscles[:_MOST_PROFILES], start=1):
        series = tuple(
            Series.of(name, CYCLE, np.round(100 * by_phase(x.level[own], at.phase[own]), 1))
            for name, own in chosen.items()
        )
        yield Plot(f"muscle_{number}", x.name, axis, "Intensity (%)", series, small=True)


def _matrix(muscles: Sequence[Activity]) -> Iterator[Table]:
    """Columns go by the rows' numbers, and are split over tables, to fit a page."""
    count = len(muscles)
    for page, across in enumerate(np.array_split(range(count), -(-count // _MATRIX_WIDTH))):
        yield Table.of(
            f"coactivation_{page + 1}" if page else "coactivation",
            "Coactivation, continued" if page else "Coactivation",
            [Column("muscle", "Muscle")]
            + [Column(f"with_{at + 1}_pct", f"With {at + 1}", "%", 0) for at in across],
            (
                [f"{row}. {x.name}", *(100 * x.together(muscles[at]) for at in across)]
                for row, x in enumerate(muscles, start=1)
            ),
            "The share of the time for which both are above 10% of their maximum, over all runs. "
            "With itself, it is the muscle's own active time.",
        )


def _pairs(muscles: Sequence[Activity], runs: range) -> Table:
    pairs = sorted(combinations(muscles, 2), key=lambda x: -np.nan_to_num(x[0].together(x[1])))
    return Table.of(
        "pairs",
        "The most coactive pairs, by run",
        [Column("pair", "Muscles")]
        + [Column(f"run_{run + 1}_pct", f"Run {run + 1}", "%", 0) for run in runs],
        (
            [f"{one.name} + {other.name}", *(100 * one.together(other, run) for run in runs)]
            for one, other in pairs[:_MOST_PAIRS]
        ),
    )
