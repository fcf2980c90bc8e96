"""Paddling against the paper's tables, each export's own summary, physics, and a simulation."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from analysis.arrays import Floats, runs
from analysis.assessments.outcome import Metric, Outcome
from analysis.assessments.paddling import KIND, flywheel, listed, simulate
from analysis.assessments.paddling.scores import SCHEMES, weights
from analysis.assessments.paddling.settings import PROTOCOL_PCT, PULSES_PER_TURN, Settings
from analysis.assessments.paddling.strokes import mean
from analysis.assessments.running import sort_signals
from analysis.evaluation.figure import Figure
from analysis.io.all_signals import read_signals
from analysis.io.export import Export, Signal
from analysis.io.formats import rp3, speedcoach, stroke_rows
from analysis.io.source import Source
from analysis.io.units import split_unit

# From Nagy et al.: table 1's weights, and the scores and ranks of tables 2 and 3, by scheme.
WEIGHTS = ((0.19, 0.23, 0.27, 0.31), (0.03, 0.13, 0.31, 0.53), (0.03, 0.09, 0.24, 0.64))
SCORES = {
    "target_error": (
        (1.72, 0.80, -1.35, -2.28, -2.34, -3.12, -3.68, -4.42, -4.82, -5.21, -5.83, -10.41),
        (2.19, 1.36, -0.47, -2.44, -5.07, -3.87, -3.21, -5.31, -4.84, -5.92, -6.50, -11.37),
        (2.56, 1.49, -0.11, -2.35, -6.35, -4.00, -2.85, -5.43, -4.81, -6.15, -6.70, -11.46),
    ),
    "fluidity": (
        (1.48, 1.85, 2.09, 2.50, 2.61, 2.62, 2.87, 2.95, 3.10, 3.14, 3.30, 4.84),
        (1.57, 2.08, 2.38, 2.66, 2.78, 2.86, 3.09, 2.97, 3.28, 3.44, 4.22, 6.11),
        (1.61, 2.15, 2.49, 2.69, 2.82, 2.93, 3.24, 3.01, 3.37, 3.48, 4.65, 6.49),
    ),
}
RANKS = {
    "target_error": (
        (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
        (1, 2, 3, 4, 8, 6, 5, 9, 7, 10, 11, 12),
        (1, 2, 3, 4, 10, 6, 5, 8, 7, 9, 11, 12),
    ),
    "fluidity": (
        (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12),
        (1, 2, 3, 4, 5, 6, 8, 7, 9, 10, 11, 12),
        (1, 2, 3, 4, 5, 6, 8, 7, 9, 10, 11, 12),
    ),
}


def figures(data: Path) -> Iterator[Figure]:
    folder = data / "assessments" / "rowing"
    yield from paper()
    yield from rp3_export(folder / "rp3_curve.csv")
    yield from speedcoach_export(folder / "EmpowerSpeedCoachForce.csv")
    yield from kayak(folder / "KayakFirst_Blue_4x500m.csv")
    yield from _simulated()


def paper() -> Iterator[Figure]:
    on = "Nagy et al., tables 1 to 3"
    apart = np.abs(np.array(list(weights(PROTOCOL_PCT).values())) - WEIGHTS)
    yield Figure(on, True, "Weights, largest difference", apart.max(), count=apart.size)
    squad = {
        f"{athlete:02}": Outcome(
            tuple(
                Metric(f"{measure}_{scheme}_pct", "", each[athlete])
                for measure, by_scheme in SCORES.items()
                for scheme, each in zip(SCHEMES, by_scheme, strict=True)
            )
        )
        for athlete in range(12)
    }
    assert KIND.rank
    for measure, printed in RANKS.items():
        ours = [row[1:4] for row in sorted(KIND.rank(squad).table(measure).rows)]
        same = np.equal(printed, np.array(ours, int).T)
        words = f"Ranks for {measure.replace('_', ' ')} that agree"
        yield Figure(on, True, words, 100 * same.mean(), "%", same.size)


def rp3_export(path: Path) -> Iterator[Figure]:
    on, strokes = "RP3 export", listed.from_rows(sort_signals(KIND, read_signals([path])).parts[0])
    table = stroke_rows.rows_under(stroke_rows.lines_of(Source(path)), rp3.is_heading)
    assert table
    assert strokes.drive_curves is not None
    real = table.column("stroke rate") > 0
    stated, numbers = table.column("avg power")[real], np.unique(strokes.interval)
    owns = [strokes.interval == number for number in numbers]
    worst = max(_off(mean(strokes.power_w[own]), stated[own][-1]) for own in owns)
    yield Figure(on, True, "An interval's mean power, largest error", worst, "%", len(owns))
    peaks = _off(strokes.drive_curves.max(axis=1), strokes.peak_force_n)
    yield Figure(on, True, "Curve's peak, median error", np.nanmedian(peaks), "%", len(strokes))
    work_j = strokes.drive_curves.mean(axis=1) * table.column("stroke length")[real] / 100
    share = 100 * np.nanmedian(work_j / table.column("energy per stroke")[real])
    yield Figure(on, True, "Curve's area over the stated energy", share, "%", len(strokes))


def speedcoach_export(path: Path) -> Iterator[Figure]:
    strokes = listed.from_rows(sort_signals(KIND, read_signals([path])).parts[0])
    lines = stroke_rows.lines_of(Source(path))
    for words, ours, name in (
        ("Strokes", len(strokes), "total strokes"),
        ("Stroke rate", mean(60 / strokes.duration_s), "avg stroke rate"),
        ("Mean power", mean(strokes.power_w), "avg power"),
        ("Peak force", mean(strokes.peak_force_n), "avg force max"),
    ):
        error = _off(ours, speedcoach.summary(lines, name))
        yield Figure("Empower export", True, f"{words}, error", error, "%", len(strokes))


def kayak(path: Path) -> Iterator[Figure]:
    """The file's spurious pulses count up from 1 µs, one in each recovery: they mark strokes."""
    on, signals = "Kayak flywheel", sort_signals(KIND, read_signals([path]))
    logged = (trace := signals.parts[0].traces[0]).samples
    strokes = flywheel.from_pulses(signals.parts[0], trace, Settings())
    marks_s = np.cumsum(logged * (logged >= 0.003))[logged < 0.003]
    between = np.bincount(np.searchsorted(marks_s, strokes.start_s), minlength=len(marks_s))
    once = 100 * np.mean(between[: len(marks_s)] == 1)
    yield Figure(on, True, "Marked strokes found once", once, "%", len(marks_s))
    yield Figure(on, True, "Strokes found", len(strokes))
    yield Figure(on, True, "Runs found, of four", len(signals.assess({}).table("runs").rows))
    speed = flywheel.speed_of(flywheel.mended(logged, 0.003)[0], PULSES_PER_TURN)
    errors = _coasting_errors(speed, flywheel.drag_of(speed))
    yield Figure(
        on, True, "Drag against free coasting, median", np.median(errors), "%", len(errors)
    )


def assessed(columns: Mapping[str, Floats], settings: Mapping[str, Any]) -> Outcome:
    named = ((*split_unit(label), samples) for label, samples in columns.items())
    signals = tuple(Signal(label, x, simulate.RATE_HZ, unit) for label, unit, x in named)
    return sort_signals(KIND, [Export("array", signals)]).assess(settings)


def _coasting_errors(speed: Floats, drag: flywheel.Drag) -> list[float]:
    """Over each second in which the wheel ran down by itself, from above half its usual speed."""
    second = round(flywheel.RATE_HZ)
    errors = []
    for first, stop in runs(speed[second // 2 :] < speed[: -second // 2]):
        for at in range(first + second, stop - second, second) if stop - first > 8 * second else ():
            if speed[at + second] > np.median(speed) / 2:
                expected = drag.slowing(speed[at : at + second]).mean()
                errors.append(100 * (expected / (speed[at] - speed[at + second]) - 1))
    return errors


def _simulated() -> Iterator[Figure]:
    rng, errors, classed, wheels = np.random.default_rng(0), [], list[bool](), []
    for seed in range(12):
        watts, asymmetry = rng.uniform(100, 300), rng.uniform(-0.2, 0.2)
        muscles = list(simulate.BURSTS)
        run = simulate.paddle(
            watts, asymmetry=asymmetry, unsteadiness=0.04, muscles=muscles, seed=seed
        )
        outcome = assessed(run.columns, {"maximum_power_w": 400, "targets_pct": 50})
        left, right = run.power_w.reshape(-1, 2)[10:-10].T / 4
        tempos = (left + right) / 2
        truth = tempos.mean() - 50, tempos.std(ddof=1), (right - left).mean()
        ours = [outcome.values[f"{x}_pct"] for x in ("target_error", "fluidity", "asymmetry")]
        errors.append(np.abs(np.array(ours, float) - truth))
        for row in outcome.table("muscles").records():
            crosses = "pectoralis" in str(row["muscle"])
            classed.append(row["class"] == ("opposite side" if crosses else "same side"))
        pulses, power_w = simulate.flywheel(rng.uniform(0.6, 2), 120, seed=seed)
        found = sort_signals(KIND, [Export("array", (Signal("dt", pulses),))]).assess({})
        wheels.append(_off(found.values["mean_power_w"], power_w[20:-20].mean()))
    on = "Simulated paddlers"
    for words, each in zip(
        ("Target error", "Fluidity", "Asymmetry"), np.max(errors, 0), strict=True
    ):
        yield Figure(on, False, f"{words}, largest error in points", each, count=len(errors))
    yield Figure(on, False, "Muscles rightly classed", 100 * np.mean(classed), "%", len(classed))
    yield Figure(
        "Simulated flywheels", False, "Power, largest error", max(wheels), "%", len(wheels)
    )


def _off(ours: Any, stated: Any) -> Any:
    return 100 * np.abs(ours / stated - 1)
