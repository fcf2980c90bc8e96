"""The sway path with its ellipse, and the conditions side by side."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from analysis.assessments.balance import sway
from analysis.assessments.balance.figures import AREA, FIGURES, VELOCITY, directions
from analysis.assessments.balance.settings import Axis
from analysis.assessments.balance.trials import Repeats, Trial
from analysis.assessments.outcome import MOST_POINTS, Plot, Series, Style

_MOST_PATHS = 6
_POINTS_IN_ALL = 3300
_SHOWN_HZ = 2


def plots(groups: Sequence[Repeats]) -> Iterator[Plot]:
    # Lengths in an unknown unit cannot share axes with those in cm.
    groups = [x for x in groups if x.trials[0].pressure.in_cm] or groups[:1]
    drawn = groups[:_MOST_PATHS]
    first = drawn[0].trials[0]
    unit = "cm" if first.pressure.in_cm else "unit unknown"
    points = min(MOST_POINTS, _POINTS_IN_ALL // len(drawn))
    across, up = _order(first)
    yield Plot(
        "path",
        "Sway path and its 95% ellipse",
        f"{directions(first)[across]} ({unit})",
        f"{directions(first)[up]} ({unit})",
        tuple(series for group in reversed(drawn) for series in _path(group, points)),
        "The first trial of each condition, about its own centre."
        if len(groups) > 1 or len(groups[0].trials) > 1
        else "",
        equal_axes=True,
    )
    for column in FIGURES if len(groups) > 1 else ():
        if column.key in (AREA, VELOCITY):
            yield Plot(
                column.key,
                f"{column.words} by condition",
                "Condition",
                f"{column.words} ({column.unit})",
                tuple(
                    Series.of(group.name, [at], [group.mean(column.key)], Style.BARS)
                    for at, group in enumerate(groups)
                ),
                small=True,
                x_names=tuple(group.name for group in groups),
            )
    for axis, words in enumerate(directions(first)):
        series = tuple(_in_time(group, axis, points // 3) for group in drawn)
        yield Plot(
            f"time_{'xy'[axis]}", words, "Time (s)", f"Position ({unit})", series, small=True
        )
    yield Plot(
        "spectrum",
        "How quick the sway is",
        "Frequency (Hz)",
        "Share of the sway that is slower (%)",
        tuple(map(_spectrum, drawn)),
        "A curve that rises later means quicker corrections.",
    )


def _order(trial: Trial) -> tuple[int, int]:
    """Front to back is drawn upwards."""
    return (1, 0) if trial.pressure.forward is Axis.X else (0, 1)


def _path(group: Repeats, most: int) -> Iterator[Series]:
    trial = group.trials[0]
    points = trial.steady.points[:, _order(trial)]
    across, up = np.round(points[:: math.ceil(len(points) / most)], 5).T
    yield Series.of(group.name, across, up)
    across, up = sway.ellipse(points).T
    yield Series.of(group.name, across, up, Style.AREA)


def _in_time(group: Repeats, axis: int, most: int) -> Series:
    steady = group.trials[0].steady
    kept = np.arange(0, len(steady.points), math.ceil(len(steady.points) / most))
    return Series.of(group.name, steady.start_s + kept / steady.rate_hz, steady.points[kept, axis])


def _spectrum(group: Repeats) -> Series:
    steady = group.trials[0].steady
    hertz, power = sway.spectrum(steady.points, steady.rate_hz)
    slower = 100 * np.cumsum(power.sum(axis=1)) / power.sum()
    shown = np.linspace(0, _SHOWN_HZ, 81)
    return Series.of(group.name, shown, np.interp(shown, hertz, slower))
