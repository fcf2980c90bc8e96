"""The muscles' activation patterns, drawn over the gait cycle."""

from collections.abc import Sequence, Sized
from itertools import chain

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE
from analysis.assessments.gait.muscles import Cycles, Pattern
from analysis.assessments.gait.pattern_tables import tables_of
from analysis.assessments.outcome import Outcome, Plot, Series

CYCLE_LABEL = "Gait cycle (%)"
_COMMON = 0.1  # of strides, for a pattern to be drawn
_MOST_DRAWN = 16  # muscles


def patterns(channels: Sequence[Cycles]) -> Outcome:
    if not channels:
        return Outcome(())
    muscles = _by_muscle(channels)
    plots = [_overview(muscles)]
    for at, (name, legs) in enumerate(list(muscles.items())[:_MOST_DRAWN], start=1):
        plots += [draw(at, name, legs) for draw in (_envelopes, _activity, _common_patterns)]
    return Outcome((), tables_of(channels), tuple(plot for plot in plots if plot.series))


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
    """On a flat outline of the whole cycle, so that every plot spans 0 to 100%."""
    name, side = _leg(channel), channel.trace.side
    bars = [((0, 100), low), *((edges, high) for edges in pattern.edges_pct.mean(axis=0))]
    return [Series.between(name, x, (low, low), (top, top), side) for x, top in bars]


def _overview(muscles: dict[str, list[Cycles]]) -> Plot:
    heights = {Side.LEFT: (0.03, 0.36), Side.RIGHT: (-0.36, -0.03), None: (-0.25, 0.25)}
    series = (
        bar
        for row, legs in zip(_downwards(muscles), muscles.values(), strict=True)
        for each in legs
        for bar in _bars(each, each.patterns[0], *(row + x for x in heights[each.trace.side]))
    )
    note = "The mean timing of each muscle's commonest pattern. 0% and 100% are heel strikes."
    title, names = "When each muscle is on", tuple(reversed(muscles))
    return Plot("timing", title, CYCLE_LABEL, "", tuple(series), note, y_names=names)


def _envelopes(number: int, name: str, legs: Sequence[Cycles]) -> Plot:
    series = []
    for each in (each for each in legs if len(each.envelopes)):
        sizes = 100 * each.envelopes / each.envelopes.mean(axis=0).max()
        mean, sd, side = sizes.mean(axis=0), sizes.std(axis=0), each.trace.side
        spread = (np.maximum(mean - sd, 0).round(), (mean + sd).round())
        series.append(Series.between(_leg(each), CYCLE, *spread, side))
        series.append(Series.of(_leg(each), CYCLE, mean.round(1), side=side))
    note = "Mean and SD, against each leg's own peak." * (number == 1)
    key, title = f"envelope_{number}", f"{name}: size"
    return Plot(key, title, CYCLE_LABEL, "Envelope (%)", tuple(series), note, small=True)


def _activity(number: int, name: str, legs: Sequence[Cycles]) -> Plot:
    series = tuple(
        Series.of(_leg(x), CYCLE, share_on_pct(x.on.mean(axis=0)).round(1), side=x.trace.side)
        for x in legs
    )
    note = "The share of strides in which it is on." * (number == 1)
    key, title = f"activity_{number}", f"{name}: on"
    return Plot(key, title, CYCLE_LABEL, "Strides on (%)", series, note, small=True)


def _common_patterns(number: int, name: str, legs: Sequence[Cycles]) -> Plot:
    rows = [(x, each) for x in legs for each in x.patterns if each.share >= _COMMON]
    bars = (_bars(*row, at - 0.3, at + 0.3) for at, row in zip(_downwards(rows), rows, strict=True))
    return Plot(
        f"patterns_{number}",
        f"{name}: patterns",
        CYCLE_LABEL,
        "",
        tuple(chain(*bars)),
        "“3 in 70%” is three activations, in 70% of the strides." * (number == 1),
        small=True,
        y_names=tuple(f"{each.activations} in {each.share:.0%}" for _, each in reversed(rows)),
    )


def _downwards(rows: Sized) -> range:
    return range(len(rows) - 1, -1, -1)
