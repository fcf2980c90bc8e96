"""The figures of each run, and of the test as a whole."""

from collections.abc import Iterator, Sequence

import numpy as np

from analysis.assessments.outcome import Column, Metric, Table
from analysis.assessments.paddling.effort import Effort
from analysis.assessments.paddling.runs import Run, percent
from analysis.assessments.paddling.scores import SCHEMES, scores, weights
from analysis.assessments.paddling.strokes import correlation, mean, spread

NO_MAXIMUM = "The athlete's maximum power was not given."
NO_POWER = "The file has no power."
_NO_SIDES = "The file does not tell left strokes from right."
_NO_TIMES = "The file has no times or stroke rates."

_COLUMNS = {
    column.key: column
    for column in (
        Column("strokes", "Strokes", decimals=0),
        Column("tempos", "Tempos kept", decimals=0),
        Column("power_w", "Power", "W"),
        Column("force_n", "Mean force", "N"),
        Column("tempo_s", "Tempo", "s", 3),
        Column("rate", "Strokes a minute"),
        Column("peak_force_n", "Peak force", "N", 0),
        Column("speed_m_s", "Boat speed", "m/s", 2),
        Column("target_pct", "Target", "%", 0),
        Column("power_pct", "Reached", "%"),
        Column("error_pct", "Target error", "points", 2),
        Column("fluidity_pct", "Fluidity", "points", 2),
        Column("fluidity_w", "SD", "W"),
        Column("fluidity_cv_pct", "SD over mean", "%"),
        Column("left", "Left strokes"),
        Column("right", "Right strokes"),
        Column("asymmetry_pct", "Right less left", "points", 2),
        Column("asymmetry_of_mean_pct", "Of their mean", "%"),
        Column("alternation_pct", "Alternate strokes differ by", "%"),
    )
}


def of_runs(effort: Effort) -> dict[str, list[float]]:
    targets = effort.targets_pct or [np.nan] * len(effort.runs)
    rows = [_of_run(effort, run, x) for run, x in zip(effort.runs, targets, strict=True)]
    return {key: [row[key] for row in rows] for key in _COLUMNS}


def metrics(effort: Effort, runs: dict[str, list[float]]) -> Iterator[Metric]:
    def overall(key: str) -> float:
        return mean(np.array(runs[key], float))

    short = "The runs have too few tempos." if effort.has_power else NO_POWER
    no_share = NO_MAXIMUM if effort.has_power and not effort.maximum_w else short
    no_score = _why_no_score(effort)
    no_sides = no_share if all(run.has_sides for run in effort.runs) else _NO_SIDES
    if effort.by_force and effort.has_power and no_sides != _NO_SIDES:
        no_sides = "The power does not follow each stroke."
    errors = scores(runs["error_pct"], effort.targets_pct)
    fluidities = scores(runs["fluidity_pct"], effort.targets_pct)
    drags = np.array([x.drag_factor for x in effort.recordings], float)
    tempo_r = correlation(
        np.concatenate([run.power_w for run in effort.runs]),
        np.concatenate([run.duration_s for run in effort.runs]),
    )

    yield Metric(
        "mean_power_w", "Mean power", overall("power_w"), "W", 0, NO_POWER,
        "The mean of the runs, less the tempos dropped at their ends.", headline=True,
    )  # fmt: skip
    yield from _weighted(
        "target_error", "Target error", errors, no_score,
        "Power less its target, in points of maximum power. Below 0, the athlete fell short.",
    )  # fmt: skip
    yield Metric(
        "fluidity_cv_pct", "Variation between tempos", overall("fluidity_cv_pct"), "%", 1, short,
        "Fluidity that needs no maximum: the SD of the pull as a share of the run's mean. Lower "
        "is steadier.", headline=True,
    )  # fmt: skip
    yield Metric(
        "tempo_duration_s", "Tempo duration", overall("tempo_s"), "s", 2, _NO_TIMES,
        "The time for a left and a right stroke; in rowing, for one stroke.", headline=True,
    )  # fmt: skip
    yield Metric(
        "asymmetry_of_mean_pct", "Right ahead of left", overall("asymmetry_of_mean_pct"), "%",
        1, _NO_SIDES, "Right strokes less left, as a share of their mean. Above 0, the right is "
        "stronger.", headline=True,
    )  # fmt: skip
    yield Metric(
        "asymmetry_pct", "Asymmetry", overall("asymmetry_pct"), "points", 1, no_sides,
        "Right strokes less left, in points of maximum power.",
    )  # fmt: skip
    yield Metric(
        "target_error_pct", "Target error, unweighted", overall("error_pct"), "points", 2,
        no_score, "Power less its target, with every run counting alike.",
    )  # fmt: skip
    yield Metric(
        "fluidity_pct", "Fluidity", overall("fluidity_pct"), "points", 2, no_share,
        "The SD of the tempos' power within a run, in points of maximum power. Lower is steadier.",
    )  # fmt: skip
    yield from _weighted("fluidity", "Fluidity", fluidities, no_score, "Lower is steadier.")
    yield Metric(
        "tempo_power_r", "Tempo against power", tempo_r, "", 2,
        "It needs power and tempo durations that vary.",
        "Near -1, the athlete finds more power by paddling faster rather than by pulling harder.",
    )  # fmt: skip
    yield Metric(
        "stroke_rate_per_min", "Stroke rate", overall("rate"), "a minute", 1, _NO_TIMES,
        "Left and right strokes each count as one.",
    )  # fmt: skip
    strokes = sum(map(len, effort.recordings))
    yield Metric("strokes", "Strokes", strokes, meaning="All that were found, in runs or not.")
    yield Metric("tempos", "Tempos", int(sum(runs["tempos"])), meaning="The figures rest on these.")
    yield Metric("runs", "Runs", len(effort.runs), meaning="Stretches of work between rests.")
    if np.isfinite(overall("alternation_pct")):
        yield Metric(
            "alternation_pct", "Alternate strokes differ by", overall("alternation_pct"), "%",
            meaning="The size of the asymmetry. The file does not say which side is the stronger.",
        )  # fmt: skip
    if np.isfinite(drags).any():
        yield Metric(
            "drag_factor", "Drag factor", mean(drags), "10⁻⁶ N m s²", 0,
            meaning="The flywheel's resistance, from how it slows between strokes. It changes with "
            "the damper.",
        )  # fmt: skip


def tables(effort: Effort, runs: dict[str, list[float]]) -> Iterator[Table]:
    def table(key: str, title: str, keys: Sequence[str], note: str = "") -> Iterator[Table]:
        known = [each for each in keys if np.isfinite(runs[each]).any()]
        columns = [Column("run", "Run"), *(_COLUMNS[each] for each in known)]
        rows = zip(range(1, len(effort.runs) + 1), *(runs[each] for each in known), strict=True)
        if known:
            yield Table.of(key, title, columns, rows, note)

    keys, points = list(_COLUMNS), "Points are per cent of maximum power."
    yield from table("runs", "Runs", keys[:8])
    yield from table("targets", "Targets and fluidity", keys[8:14], points)
    unit = "force in N" if effort.by_force else "power in W"
    note = f"Each side's mean {unit}. {points}" if effort.runs[0].has_sides else _NO_SIDES
    yield from table("asymmetry", "Asymmetry", keys[14:], note)
    if len(effort.targets_pct) > 1:
        yield Table.of(
            "weights",
            "Weights of the runs",
            [Column("run", "Run"), *(Column(x, x.capitalize(), decimals=2) for x in SCHEMES)],
            zip(range(1, len(effort.runs) + 1), *weights(effort.targets_pct).values(), strict=True),
        )
    if any(piece.left_out for piece in effort.pieces):
        yield _pieces(effort)


def _why_no_score(effort: Effort) -> str:
    if not effort.has_power:
        return NO_POWER
    if not effort.maximum_w:
        return NO_MAXIMUM
    return effort.no_targets or "A run has no power, or too few tempos."


def _weighted(
    key: str, words: str, values: dict[str, float], missing: str, meaning: str
) -> Iterator[Metric]:
    counts = ("in proportion to their targets", "as 1, 4, 9 and so on", "2.7 times the one before")
    for (scheme, value), how in zip(values.items(), counts, strict=True):
        name, told = f"{key}_{scheme}_pct", f"{meaning} Runs count {how}."
        first = name == "target_error_linear_pct"
        yield Metric(name, f"{words}, {scheme} score", value, "points", 2, missing, told, first)


def _of_run(effort: Effort, run: Run, target_pct: float) -> dict[str, float]:
    strokes, power_w = run.strokes, mean(run.power_w)
    steady = run.power_w if effort.has_power else run.by_tempo(strokes.effort)
    left, right = run.sides(strokes.effort)
    return {
        "strokes": len(run.piece),
        "tempos": len(run.tempos),
        "power_w": power_w,
        "force_n": mean(run.by_tempo(strokes.effort)) if effort.by_force else np.nan,
        "tempo_s": mean(run.duration_s),
        "rate": 60 / run.mean_of(strokes.duration_s),
        "peak_force_n": run.mean_of(strokes.peak_force_n),
        "speed_m_s": run.mean_of(strokes.boat_speed_m_s),
        "target_pct": target_pct,
        "power_pct": effort.share(power_w),
        "error_pct": effort.share(power_w) - target_pct,
        "fluidity_pct": effort.share(spread(run.power_w)),
        "fluidity_w": spread(run.power_w),
        "fluidity_cv_pct": percent(spread(steady), mean(steady)),
        "left": left,
        "right": right,
        "asymmetry_pct": np.nan if effort.by_force else effort.share(right - left),
        "asymmetry_of_mean_pct": percent(right - left, (left + right) / 2),
        "alternation_pct": run.alternation_pct,
    }


def _pieces(effort: Effort) -> Table:
    numbers = {run.piece: f"run {at}" for at, run in enumerate(effort.runs, start=1)}
    unit = "s" if effort.recordings[0].is_timed else "row"
    return Table.of(
        "pieces",
        "How the strokes were divided",
        [
            Column("recording", "Recording"),
            Column("from", "From", unit, 0),
            Column("to", "To", unit, 0),
            _COLUMNS["strokes"],
            _COLUMNS["power_w"],
            Column("taken_as", "Taken as"),
        ],
        (
            [
                x.strokes.part.number,
                *x.of(x.strokes.start_s)[[0, -1]],
                len(x),
                mean(x.of(x.strokes.power_w)),
                numbers.get(x) or x.left_out or "no whole tempo",
            ]
            for x in effort.pieces[:200]
        ),
    )
