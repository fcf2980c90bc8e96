"""Where in the stride a muscle and its antagonist are both at work."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Muscle
from analysis.arrays import Mask, runs
from analysis.assessments.curves import CYCLE
from analysis.assessments.gait.muscles import Cycles
from analysis.assessments.gait.patterns import CYCLE_LABEL, share_on_pct
from analysis.assessments.gait.strides import Leg, keyed, named
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table
from analysis.io.formats.on_off import POINTS

_LEVEL = 0.1  # of strides
GASTROCNEMII = (Muscle.GASTROCNEMIUS_LATERALIS, Muscle.GASTROCNEMIUS, Muscle.GASTROCNEMIUS_MEDIALIS)
# A joint's figure is of the first muscle on each list that was recorded.
_ANTAGONISTS = {
    "knee": (
        (
            Muscle.BICEPS_FEMORIS,
            Muscle.SEMITENDINOSUS,
            Muscle.MEDIAL_HAMSTRINGS,
            Muscle.SEMIMEMBRANOSUS,
            Muscle.HAMSTRINGS,
        ),
        (Muscle.VASTUS_LATERALIS, Muscle.VASTUS_MEDIALIS, Muscle.RECTUS_FEMORIS, Muscle.QUADRICEPS),
    ),
    "ankle": ((*GASTROCNEMII, Muscle.SOLEUS, Muscle.TRICEPS_SURAE), (Muscle.TIBIALIS_ANTERIOR,)),
}


@dataclass(frozen=True, eq=False)
class Pair:
    """Two muscles in the strides that both have."""

    names: tuple[str, str]
    one: Mask
    other: Mask

    @property
    def together(self) -> Mask:
        """Where both mean curves pass the level."""
        return np.asarray((self.one.mean(axis=0) > _LEVEL) & (self.other.mean(axis=0) > _LEVEL))

    @property
    def overlap(self) -> float:
        return float(np.mean(self.one & self.other))

    @property
    def cells(self) -> tuple[int, float, str | None, float]:
        spans = (np.array(span) * 100 / POINTS for span in runs(self.together))
        when = ", ".join(f"{start:.0f}–{end:.0f}" for start, end in spans if end - start >= 1)
        return len(self.one), 100 * self.together.mean(), when or None, 100 * self.overlap


_COLUMNS = (
    Column("strides", "Strides"),
    Column("cocontraction_pct", "Co-contraction", "%"),
    Column("when", "When", "% of the cycle"),
    Column("overlap_pct", "Overlap in a stride", "%"),
)


def cocontraction(
    channels: Sequence[Cycles], recorded: set[tuple[Muscle | None, Leg]], legs: Sequence[Leg]
) -> Outcome:
    """`recorded` has the rejected channels too, so that no other muscle stands in for one."""
    metrics, plots, rows, by_pattern = [], [], [], []
    for joint, groups in _ANTAGONISTS.items():
        for leg in legs:
            own = [each for each in channels if each.trace.side is leg]
            ones, others = (
                [x for m in group for x in own if x.trace.muscle is m] for group in groups
            )
            pairs = {
                (one.trace.muscle, other.trace.muscle): pair
                for one in ones
                for other in others
                if (pair := _pair(one, other))
            }
            one, other = (next((m for m in x if (m, leg) in recorded), None) for x in groups)
            chief = pairs.get((one, other))
            metrics += _metrics(joint, leg, chief, bool(one and other))
            rows += [(*pair.names, *pair.cells) for pair in pairs.values()]
            if chief:
                plots.append(_plot(joint, leg, chief))
                by_pattern += _by_pattern(chief)
    pair_columns = (Column("muscle", "Muscle"), Column("antagonist", "Antagonist"), *_COLUMNS)
    note = (
        "Co-contraction is the part of the cycle at which each muscle is on in over a tenth of the "
        "strides. Overlap is the part of a single stride for which both are on, on average."
    )
    pattern_columns = (pair_columns[0], Column("activations", "Activations"), *pair_columns[1:])
    tables = (
        Table.of("cocontraction", "Co-contraction", pair_columns, rows, note),
        Table.of("pattern_cocontraction", "Co-contraction by pattern", pattern_columns, by_pattern),
    )
    return Outcome(tuple(metrics), tuple(each for each in tables if each.rows), tuple(plots))


def _pair(one: Cycles, other: Cycles) -> Pair | None:
    shared, rows, other_rows = np.intersect1d(one.numbers, other.numbers, return_indices=True)
    names = (one.trace.words, other.trace.words)
    return Pair(names, one.on[rows], other.on[other_rows]) if len(shared) else None


def _by_pattern(pair: Pair) -> list[tuple[object, ...]]:
    counts = np.array([len(runs(row)) for row in pair.one])
    groups = {x: counts == x for x in np.unique(counts) if np.mean(counts == x) >= _LEVEL}
    return [
        (pair.names[0], count, pair.names[1], *Pair(pair.names, pair.one[x], pair.other[x]).cells)
        for count, x in groups.items()
    ]


def _metrics(joint: str, leg: Leg, pair: Pair | None, is_recorded: bool) -> list[Metric]:
    needs = "a hamstring and a quadriceps" if joint == "knee" else "tibialis anterior and a calf"
    muscles = " and ".join(pair.names).lower() if pair else f"{needs} muscle"
    missing = "A muscle of its pair could not be used." if is_recorded else f"It needs {muscles}."
    return [
        Metric(
            keyed(f"{joint}_cocontraction", leg, "pct"),
            named(f"{joint.capitalize()} co-contraction", leg),
            100 * pair.together.mean() if pair else None,
            "%",
            0,
            missing,
            f"The part of the cycle at which {muscles} are each on in over a tenth of the strides.",
        ),
        Metric(
            keyed(f"{joint}_overlap", leg, "pct"),
            named(f"{joint.capitalize()} muscles on together", leg),
            100 * pair.overlap if pair else None,
            "%",
            0,
            missing,
            f"The part of a stride for which {muscles} are both on.",
            headline=joint == "knee",
        ),
    ]


def _plot(joint: str, leg: Leg, pair: Pair) -> Plot:
    series = [
        Series.between("Co-contraction", np.array(span) * 100 / POINTS, (0, 0), (100, 100))
        for span in runs(pair.together)
    ]
    series += [
        Series.of(name, CYCLE, share_on_pct(on.mean(axis=0)).round(1), style)
        for name, on, style in zip(
            pair.names, (pair.one, pair.other), (Style.LINE, Style.DASHED), strict=True
        )
    ]
    key, title = keyed(f"{joint}_cocontraction", leg), f"{joint.capitalize()} co-contraction"
    return Plot(key, named(title, leg), CYCLE_LABEL, "Strides on (%)", tuple(series), small=True)
