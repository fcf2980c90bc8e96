"""The figures of a balance test, in a physio's words."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from analysis.assessments.balance.settings import Axis, Eyes, Stance
from analysis.assessments.balance.trials import NO_UNIT, Repeats, Trial
from analysis.assessments.outcome import Column, Metric, Table

AREA, VELOCITY = "ellipse_area_cm2", "mean_velocity_cm_s"
FIGURES = {
    Column(AREA, "95% ellipse area", "cm²", 2): (
        "The ellipse that holds about 95% of the path. Smaller is steadier."
    ),
    Column(VELOCITY, "Mean velocity", "cm/s", 2): (
        "The path's length over its time. Higher means more correcting to stay balanced."
    ),
    Column("rms_distance_cm", "RMS distance", "cm", 2): (
        "The typical distance from the path's centre, with more weight on the far excursions."
    ),
    Column("mean_distance_cm", "Mean distance", "cm", 2): (
        "The average distance from the path's centre."
    ),
    Column("range_cm", "Range", "cm", 2): (
        "The distance between the two points that are furthest apart. One wobble can set it."
    ),
    Column("sway_area_rate_cm2_s", "Sway area rate", "cm²/s", 3): (
        "The area that a line from the centre to the path sweeps each second."
    ),
    Column("mean_frequency_hz", "Mean frequency", "Hz", 3): (
        "How quickly the sway goes to and fro. Higher means quicker corrections."
    ),
}
_HEADLINES = (AREA, VELOCITY, "rms_distance_cm")
_BY_DIRECTION = (
    Column("mean_distance_cm", "Mean distance", "cm", 2),
    Column("rms_distance_cm", "RMS distance", "cm", 2),
    Column("range_cm", "Range", "cm", 2),
    Column(VELOCITY, "Mean velocity", "cm/s", 2),
    Column("mean_frequency_hz", "Mean frequency", "Hz", 3),
)
_CONDITION = Column("condition", "Condition")
_RATIOS = {"area": AREA, "velocity": VELOCITY}


def metrics(groups: Sequence[Repeats]) -> Iterator[Metric]:
    """Of the first condition, which is the one that the history follows."""
    first = groups[0]
    for column, meaning in FIGURES.items():
        gaps = "Over a tenth of the trial is missing."
        yield Metric(
            column.key,
            column.words,
            first.mean(column.key),
            column.unit,
            column.decimals,
            missing=gaps if column.unit == "Hz" else NO_UNIT,
            meaning=meaning,
            headline=column.key in _HEADLINES,
        )
    for key, words, meaning, pairs in (
        ("romberg", "Romberg quotient", "Eyes closed over eyes open", _romberg_pairs(groups)),
        (
            "left_right",
            "Left over right leg",
            "The left leg's over the right's",
            _leg_pairs(groups),
        ),
    ):
        for top, bottom in pairs[:1]:
            for name, figure in _RATIOS.items():
                yield Metric(
                    f"{key}_{name}_ratio",
                    f"{words}, {name}",
                    _ratio(top, bottom, figure),
                    decimals=2,
                    missing=NO_UNIT,
                    meaning=f"{meaning}: 1 is no difference. It divides “{top.condition.words}” "
                    f"by “{bottom.condition.words}”.",
                    headline=first in (top, bottom) and figure == VELOCITY,
                )
    seconds = sum(trial.steady.duration_s for trial in first.trials) / len(first.trials)
    yield Metric("duration_s", "Time measured", seconds, "s", meaning="Of one trial.")
    meaning = "How many recordings of this condition the figures are the mean of."
    yield Metric("trials", "Trials averaged", len(first.trials), meaning=meaning)


def tables(groups: Sequence[Repeats], trials: Sequence[Trial]) -> Iterator[Table]:
    if len(groups) > 1:
        yield Table.of(
            "conditions",
            "Conditions",
            [_CONDITION, Column("trials", "Trials"), *FIGURES],
            ([x.name, len(x.trials), *(x.mean(each.key) for each in FIGURES)] for x in groups),
            f"The figures above, and the history, are those of “{groups[0].name}”.",
        )
        yield _comparisons(groups)
    yield Table.of(
        "directions",
        "By direction",
        [_CONDITION, Column("direction", "Direction"), *_BY_DIRECTION],
        (
            [group.name, words, *(group.mean(_along(axis, x.key)) for x in _BY_DIRECTION)]
            for group in groups
            for axis, words in zip("xy", directions(group.trials[0]), strict=True)
        ),
    )
    names = {group.condition: group.name for group in groups}
    shown = [each for each in FIGURES if each.key in (*_HEADLINES, "mean_frequency_hz")]
    yield Table.of(
        "recordings",
        "Each recording",
        [
            Column("recording", "Recording"),
            _CONDITION,
            Column("source", "Centre of pressure from"),
            Column("start_s", "From", "s"),
            Column("duration_s", "For", "s"),
            *shown,
        ],
        (
            [x.number, names[x.condition], x.pressure.source, x.steady.start_s, x.steady.duration_s]
            + [x.values[each.key] for each in shown]
            for x in trials
        ),
    )


def directions(trial: Trial) -> tuple[str, str]:
    """What x and y are to the athlete."""
    if trial.pressure.forward is None:
        return "Along x", "Along y"
    words = "Side to side", "Front to back"
    return words if trial.pressure.forward is Axis.Y else (words[1], words[0])


def _comparisons(groups: Sequence[Repeats]) -> Table:
    pairs = {(x, groups[0]): "Against the first condition" for x in groups[1:]}
    for top, bottom in _leg_pairs(groups):
        pairs.pop((bottom, top), None)
        pairs[top, bottom] = "Left over right leg"
    pairs |= dict.fromkeys(_romberg_pairs(groups), "Romberg quotient")
    ratios = [each for each in FIGURES if each.key in _HEADLINES]
    return Table.of(
        "comparisons",
        "Conditions compared",
        [Column("comparison", "Comparison"), _CONDITION, Column("over", "Divided by")]
        + [Column(x.key.rsplit("_cm")[0] + "_ratio", x.words, "×", 2) for x in ratios],
        (
            [words, top.name, bottom.name, *(_ratio(top, bottom, x.key) for x in ratios)]
            for (top, bottom), words in pairs.items()
        ),
        "1 is no difference. Single trials vary widely, so average several before reading much "
        "into a ratio.",
    )


def _ratio(top: Repeats, bottom: Repeats, key: str) -> float:
    return top.mean(key) / (bottom.mean(key) or math.nan)


def _romberg_pairs(groups: Sequence[Repeats]) -> list[tuple[Repeats, Repeats]]:
    return [
        (closed, other)
        for other in groups
        for closed in groups
        if other.condition.eyes is Eyes.OPEN
        and closed.condition == replace(other.condition, eyes=Eyes.CLOSED)
    ]


def _leg_pairs(groups: Sequence[Repeats]) -> list[tuple[Repeats, Repeats]]:
    return [
        (left, right)
        for left in groups
        for right in groups
        if left.condition.stance is Stance.LEFT_LEG
        and right.condition == replace(left.condition, stance=Stance.RIGHT_LEG)
    ]


def _along(axis: str, key: str) -> str:
    return key.replace("_cm", f"_{axis}_cm").replace("_hz", f"_{axis}_hz")
