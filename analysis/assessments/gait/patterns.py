"""The muscles' activation patterns, as tables and over the gait cycle."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE
from analysis.assessments.gait.muscles import Cycles, Pattern
from analysis.assessments.outcome import Column, Outcome, Plot, Series, Style, Table

CYCLE_LABEL = "Gait cycle (%)"
_COMMON = 0.1  # of strides, for a pattern to be drawn
_MOST_LISTED = 300  # strides
_MOST_DRAWN = 16  # muscles
_MUSCLE = Column("muscle", "Muscle")
_COUNTING = "An activation that spans heel strike counts at both ends of the stride."


def patterns(channels: Sequence[Cycles]) -> Outcome:
    if not channels:
        return Outcome(())
    muscles = _by_muscle(channels)
    plots = [_overview(muscles)]
    for at, (name, legs) in enumerate(list(muscles.items())[:_MOST_DRAWN], start=1):
        plots += [_activity(at, name, legs), _common_patterns(at, name, legs)]
    return Outcome((), (_shares(channels), _edges(channels), _counts(channels)), tuple(plots))


def share_on_pct(on: Floats) -> Floats:
    """At each point of `CYCLE`, from a share at each of a stride's points."""
    return 100 * np.interp(CYCLE, np.linspace(0, 100, len(on)), on)


def _by_muscle(channels: Sequence[Cycles]) -> dict[str, list[Cycles]]:
    """Left with right. A second sensor on the same muscle goes by its label."""
    muscles: dict[str, list[Cycles]] = {}
    for each in channels:
        trace = each.trace
        name = trace.muscle.words.capitalize() if trace.muscle else trace.label
        if any(other.trace.side is trace.side for other in muscles.get(name, ())):
            name = f"{name} ({trace.label})"
        muscles.setdefault(name, []).append(each)
    return {name: sorted(legs, key=lambda x: x.trace.side or "") for name, legs in muscles.items()}


def _leg(channel: Cycles) -> str:
    return (channel.trace.side or "leg").capitalize()


def _bars(channel: Cycles, pattern: Pattern, low: float, high: float) -> list[Series]:
    return [
        Series.between(_leg(channel), edges, (low, low), (high, high), channel.trace.side)
        for edges in pattern.edges_pct.mean(axis=0)
    ]


def _overview(muscles: dict[str, list[Cycles]]) -> Plot:
    heights = {Side.LEFT: (0.03, 0.36), Side.RIGHT: (-0.36, -0.03), None: (-0.25, 0.25)}
    series = (
        bar
        for row, legs in enumerate(reversed(muscles.values()))
        for each in legs
        for bar in _bars(each, each.patterns[0], *(row + x for x in heights[each.trace.side]))
    )
    note = "The mean timing of each muscle's commonest pattern. 0% and 100% are heel strikes."
    title, names = "When each muscle is on", tuple(reversed(muscles))
    return Plot("timing", title, CYCLE_LABEL, "", tuple(series), note, y_names=names)


def _activity(number: int, name: str, legs: Sequence[Cycles]) -> Plot:
    series = []
    for each in legs:
        leg, side = _leg(each), each.trace.side
        if len(each.envelopes):
            sizes = 100 * each.envelopes / each.envelopes.mean(axis=0).max()
            mean, sd = sizes.mean(axis=0), sizes.std(axis=0)
            spread = (np.maximum(mean - sd, 0).round(1), (mean + sd).round(1))
            series.append(Series.between(leg, CYCLE, *spread, side))
            series.append(Series.of(leg, CYCLE, mean.round(1), side=side))
        share = share_on_pct(each.on.mean(axis=0)).round(1)
        series.append(Series.of(leg, CYCLE, share, Style.DASHED, side))
    note = "Dashed: the share of strides in which it is on."
    if any(len(each.envelopes) for each in legs):
        note += " Solid: its mean envelope and SD, against that leg's own peak."
    return Plot(f"activity_{number}", name, CYCLE_LABEL, "%", tuple(series), note, small=True)


def _common_patterns(number: int, name: str, legs: Sequence[Cycles]) -> Plot:
    rows = [(x, each) for x in legs for each in x.patterns if each.share >= _COMMON][::-1]
    series = (bar for at, row in enumerate(rows) for bar in _bars(*row, at - 0.3, at + 0.3))
    return Plot(
        f"patterns_{number}",
        f"{name}: patterns",
        CYCLE_LABEL,
        "Share of strides",
        tuple(series),
        "Each pattern of a tenth of the strides or more.",
        small=True,
        y_names=tuple(f"{each.activations} in {each.share:.0%}" for _, each in rows),
    )


def _shares(channels: Sequence[Cycles]) -> Table:
    columns = (
        _MUSCLE,
        Column("activations", "Activations"),
        Column("strides", "Strides"),
        Column("share_pct", "Share", "%"),
        Column("timing", "Mean timing", "% of the cycle"),
    )
    rows = (
        (
            channel.trace.words,
            each.activations,
            len(each.rows),
            100 * each.share,
            ", ".join(f"{on:.0f}–{off:.0f}" for on, off in each.edges_pct.mean(axis=0)) or None,
        )
        for channel in channels
        for each in channel.patterns
    )
    note = f"Strides are grouped by how many times the muscle came on. {_COUNTING}"
    return Table.of("patterns", "Activation patterns", columns, rows, note)


def _edges(channels: Sequence[Cycles]) -> Table:
    columns = (
        _MUSCLE,
        Column("activation", "Activation"),
        Column("on_pct", "On", "%"),
        Column("on_sd_pct", "SD", "%"),
        Column("off_pct", "Off", "%"),
        Column("off_sd_pct", "SD", "%"),
    )
    rows = []
    for channel in channels:
        for at, edges in enumerate(channel.patterns[0].edges_pct.swapaxes(0, 1), start=1):
            on, off = edges.mean(axis=0)
            on_sd, off_sd = edges.std(axis=0, ddof=1) if len(edges) > 1 else (None, None)
            rows.append((channel.trace.words, at, on, on_sd, off, off_sd))
    return Table.of("timing", "Timing of the commonest pattern", columns, rows)


def _counts(channels: Sequence[Cycles]) -> Table:
    columns = (_MUSCLE, Column("label", "Signal"), Column("counts", "Activations, in order"))
    rows = (
        (x.trace.words, x.trace.label, " ".join(str(len(y)) for y in x.activations[:_MOST_LISTED]))
        for x in channels
    )
    note = f"The first {_MOST_LISTED} strides." * any(len(x.on) > _MOST_LISTED for x in channels)
    return Table.of("activations", "Stride by stride", columns, rows, note)
