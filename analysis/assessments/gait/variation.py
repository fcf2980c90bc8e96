"""Each channel's quality, and how much its envelope rises and falls within a stride."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Muscle
from analysis.assessments.gait.cocontraction import GASTROCNEMII
from analysis.assessments.gait.muscles import Cycles
from analysis.assessments.gait.strides import Leg, keyed, named
from analysis.assessments.inputs import Trace
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table

# The published mean and SD of 34 healthy adults, and the muscles that each stands for.
_HEALTHY = {
    Muscle.GASTROCNEMIUS: (1.10, 0.21, GASTROCNEMII),
    Muscle.TIBIALIS_ANTERIOR: (0.85, 0.11, (Muscle.TIBIALIS_ANTERIOR,)),
}
_MEANING = (
    "The SD of the envelope within a stride, over its mean. It is low if the muscle never rests."
)


def variation(
    channels: Sequence[Cycles], refused: Sequence[tuple[Trace, str]], legs: Sequence[Leg]
) -> Outcome:
    metrics, series = [], []
    for at, (muscle, (mean, sd, heads)) in enumerate(_HEALTHY.items()):
        low, high = [mean - 2 * sd] * 2, [mean + 2 * sd] * 2
        series.append(Series.between("Healthy adults", (at - 0.3, at + 0.3), low, high))
        for leg in legs:
            own = (
                x.cv for m in heads for x in channels if (x.trace.muscle, x.trace.side) == (m, leg)
            )
            cv, words = next(own, np.nan), named(f"{muscle.words.capitalize()} CV", leg)
            missing = f"It needs raw EMG of the {muscle.words} that passes the checks."
            meaning = f"{_MEANING} Healthy adults: {mean:.2f} ± {sd:.2f}."
            metrics.append(Metric(keyed(f"{muscle}_cv", leg), words, cv, "", 2, missing, meaning))
            if np.isfinite(cv):
                place = at + {"left": -0.1, "right": 0.1}.get(leg or "", 0)
                series.append(
                    Series.of((leg or "leg").capitalize(), [place], [cv], Style.POINTS, leg)
                )
    plot = Plot(
        "cv",
        "Within-stride CV",
        "",
        "CV",
        tuple(series),
        "The bands are the published mean ± 2 SD. Electrodes and noise change the CV too.",
        small=True,
        x_names=tuple(muscle.words.capitalize() for muscle in _HEALTHY),
    )
    tables = tuple(each for each in (_muscles(channels), _refusals(refused)) if each.rows)
    return Outcome(tuple(metrics), tables, (plot,) * (len(series) > len(_HEALTHY)))


def _muscles(channels: Sequence[Cycles]) -> Table:
    columns = (
        Column("muscle", "Muscle"),
        Column("strides", "Strides"),
        Column("snr_db", "Above noise", "dB"),
        Column("on_pct", "On", "% of the cycle", 0),
        Column("activations", "Commonest pattern", "activations"),
        Column("share_pct", "Its share", "%", 0),
        Column("cv", "CV", decimals=2),
        Column("cv_from_healthy_sd", "CV against healthy", "SD"),
    )
    rows = []
    for x in channels:
        apart = (
            (x.cv - mean) / sd for mean, sd, heads in _HEALTHY.values() if x.trace.muscle in heads
        )
        usual = (x.patterns[0].activations, 100 * x.patterns[0].share)
        rows.append(
            (x.trace.words, len(x.on), x.snr_db, 100 * x.on.mean(), *usual, x.cv, next(apart, None))
        )
    note = f"CV: t{_MEANING[1:]} Healthy values are published for two muscles only."
    return Table.of("muscles", "Muscles", columns, rows, note)


def _refusals(refused: Sequence[tuple[Trace, str]]) -> Table:
    rows = dict.fromkeys((trace.words, reason) for trace, reason in refused)
    columns = (Column("muscle", "Muscle"), Column("reason", "Why"))
    return Table.of("rejected", "Channels left out", columns, rows)
