"""The tables of a visit. A column or a table with nothing in it is left out."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from analysis.anatomy import Side
from analysis.assessments.lifting import comparisons
from analysis.assessments.lifting.periodicity import periodicity
from analysis.assessments.lifting.roles import JOINTS
from analysis.assessments.lifting.sets import Set, mean_of
from analysis.assessments.outcome import Column, Table

_Values = Callable[[Set], Iterable[Any]]  # one for each repetition
_SET = Column("set", "Set")
_LOW, _HIGH = Column("low", "94% from"), Column("high", "94% to")
_VERDICT = Column("verdict", "Reading")


def tables(sets: Sequence[Set], *, as_power: bool) -> list[Table]:
    found = [
        _sets(sets),
        _set_against_set(sets, as_power=as_power),
        _left_against_right(sets, as_power=as_power),
        *_repetitions(sets),
        *_joints(sets),
        _intervals(sets, as_power=as_power),
    ]
    return [table for table in map(_trimmed, found) if table.rows]


def _trimmed(table: Table) -> Table:
    filled = [at for at in range(len(table.columns)) if any(x[at] is not None for x in table.rows)]
    rows = ([row[at] for at in filled] for row in table.rows if filled[2:])
    return Table.of(table.key, table.title, (table.columns[at] for at in filled), rows, table.note)


def _sets(sets: Sequence[Set]) -> Table:
    columns = (
        _SET,
        Column("load_kg", "Load", "kg"),
        Column("repetitions", "Repetitions"),
        Column("power_w", "Power", "W", 0),
        Column("velocity_m_s", "Velocity", "m/s", 2),
        Column("depth_cm", "Depth", "cm"),
        Column("autocorrelation", "Repeatability", decimals=2),
        *(Column(f"{side}_autocorrelation", f"Repeatability, {side}", "", 2) for side in Side),
    )
    rows = (
        (
            *(x.number, x.load_kg, len(x.repetitions)),
            *map(mean_of, (x.power(), x.velocity(), 100 * x.depth_m)),
            *(periodicity(x.autocorrelation(side)) for side in (None, *Side)),
        )
        for x in sets
    )
    return Table.of("sets", "Sets", columns, rows)


def _set_against_set(sets: Sequence[Set], *, as_power: bool) -> Table:
    words, unit, _ = comparisons.effort(sets[0], as_power=as_power)
    columns = (
        *(_SET, Column("against", "Against"), Column("difference", "Difference", unit)),
        *(Column(each.key, each.words, unit) for each in (_LOW, _HIGH)),
        _VERDICT,
    )
    rows = (
        (one.name, other.name, x.difference, *x.interval, x.verdict)
        for one, other, x in comparisons.set_against_set(sets, as_power=as_power)
        if np.isfinite(x.difference)
    )
    title = f"{words}: {'load against load' if as_power else 'set against set'}"
    note = "A difference is clear when its 94% interval leaves out 0."
    return Table.of("load_against_load", title, columns, rows, note)


def _left_against_right(sets: Sequence[Set], *, as_power: bool) -> Table:
    columns = (
        *(_SET, Column("measure", "Measure"), Column("left", "Left"), Column("right", "Right")),
        *(Column("difference", "Right less left"), _LOW, _HIGH, _VERDICT),
    )
    rows = (
        (
            *(each.number, f"{measure.words} ({measure.unit})"),
            *(x.second, x.first, x.difference, *x.interval, x.verdict),
        )
        for each in sets
        for measure in comparisons.measures(each, as_power=as_power)
        if (x := comparisons.left_against_right(measure)) and np.isfinite(x.difference)
    )
    note = (
        "A difference is clear when its 94% interval leaves out 0. About one row in 17 does so by "
        "chance, and a marker or sensor that sits askew does so every time."
    )
    return Table.of("left_against_right", "Left against right", columns, rows, note)


def _intervals(sets: Sequence[Set], *, as_power: bool) -> Table:
    columns = (_SET, Column("measure", "Measure"), Column("side", "Side"), Column("mean", "Mean"))
    rows = (
        (
            *(each.number, f"{measure.words} ({measure.unit})", side, mean_of(values)),
            np.nanstd(values, ddof=1) if np.isfinite(values).sum() > 1 else None,
            *comparisons.interval_of(values),
        )
        for each in sets
        for measure in comparisons.measures(each, as_power=as_power)
        for side, values in measure.values.items()
        if np.isfinite(values).any()
    )
    note = "The interval is the narrowest that holds the set's true mean with a probability of 94%."
    title = "Means and their intervals"
    return Table.of("intervals", title, (*columns, Column("sd", "SD"), _LOW, _HIGH), rows, note)


def _by_repetition(
    key: str, title: str, sets: Sequence[Set], columns: dict[Column, _Values], note: str = ""
) -> Table:
    rows = (
        (each.number, number, *row)
        for each in sets
        for number, row in enumerate(zip(*(x(each) for x in columns.values()), strict=True), 1)
    )
    return Table.of(key, title, (_SET, Column("repetition", "Repetition"), *columns), rows, note)


def _repetitions(sets: Sequence[Set]) -> Iterator[Table]:
    columns: dict[Column, _Values] = {
        Column("at_s", "Rises at", "s", 2): lambda x: (
            each.up.first * x.motion.frame_s for each in x.repetitions
        ),
        Column("power_w", "Power", "W", 0): Set.power,
        Column("velocity_m_s", "Velocity", "m/s", 2): Set.velocity,
        Column("peak_velocity_m_s", "Peak velocity", "m/s", 2): lambda x: x.peak_velocity,
        Column("eccentric_s", "Lowering", "s", 2): lambda x: x.down_s,
        Column("concentric_s", "Rising", "s", 2): lambda x: x.up_s,
        Column("total_s", "In all", "s", 2): lambda x: x.total_s,
    }
    yield _by_repetition("repetitions", "Repetitions", sets, columns)
    columns = {
        Column("left_power_w", "Left power", "W", 0): lambda x: x.power(Side.LEFT),
        Column("right_power_w", "Right power", "W", 0): lambda x: x.power(Side.RIGHT),
        Column("left_velocity_m_s", "Left velocity", "m/s", 2): lambda x: x.velocity(Side.LEFT),
        Column("right_velocity_m_s", "Right velocity", "m/s", 2): lambda x: x.velocity(Side.RIGHT),
        Column("left_rise_cm", "Left rise", "cm"): lambda x: 100 * x.rise_m(Side.LEFT),
        Column("right_rise_cm", "Right rise", "cm"): lambda x: 100 * x.rise_m(Side.RIGHT),
    }
    note = "A side's power is that of the whole load at that side's speed. It is not a force."
    yield _by_repetition("sides", "Each side", sets, columns, note)
    columns = {
        Column("depth_cm", "Depth", "cm"): lambda x: 100 * x.depth_m,
        Column("pelvis_depth_cm", "Pelvis depth", "cm"): lambda x: 100 * x.pelvis_depth_m,
        Column("above_chest_cm", "Least height over chest", "cm"): lambda x: 100 * x.above_chest_m,
        Column("grip_width_cm", "Grip width", "cm"): lambda x: 100 * x.grip_m,
    }
    yield _by_repetition("form", "Depth and grip", sets, columns)
    columns = {
        Column("stalls", "Stalls"): lambda x: (each.stalls for each in x.sticking),
        Column("time_s", "Into the rise", "s", 2): lambda x: (each.time_s for each in x.sticking),
        Column("height_pct", "Height", "%", 0): lambda x: (each.height_pct for each in x.sticking),
        Column("velocity_m_s", "Velocity", "m/s", 2): lambda x: (
            each.velocity_m_s for each in x.sticking
        ),
    }
    note = "The 0.2 s of least power. With no stall, that is merely the rise's start or end."
    yield _by_repetition("sticking_points", "Sticking points", sets, columns, note)


def _joints(sets: Sequence[Set]) -> Iterator[Table]:
    def extreme(joint: str, side: Side | None, at: int) -> _Values:
        return lambda x: x.extremes.get((joint, side), [[None] * len(x.repetitions)] * 2)[at]

    for joint in JOINTS:
        columns = {
            Column(
                "_".join(filter(None, [side, key, "deg"])),
                f"{side or ''} {word}".strip().capitalize(),
                "°",
            ): extreme(joint.key, side, at)
            for side in (*Side, None)
            for at, (key, word) in enumerate((("min", "least"), ("max", "greatest")))
        }
        yield _by_repetition(joint.key, joint.words, sets, columns)
