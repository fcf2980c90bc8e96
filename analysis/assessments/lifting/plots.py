"""The plots of a visit."""

from collections.abc import Iterator, Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.curves import CYCLE, over_cycle
from analysis.assessments.lifting.comparisons import effort, interval_of
from analysis.assessments.lifting.periodicity import LAGS
from analysis.assessments.lifting.roles import JOINTS
from analysis.assessments.lifting.sets import Set, mean_of
from analysis.assessments.outcome import Plot, Series, Style

_MOST_HEIGHTS = 8  # sets drawn frame by frame, which is most of an outcome's size


def plots(sets: Sequence[Set], main: Set, *, as_power: bool) -> list[Plot]:
    others = [each for each in sets if each is not main][: _MOST_HEIGHTS - 1]
    found = [
        _height(main, small=False),
        _intervals(sets, as_power=as_power),
        *_small(sets, as_power=as_power),
        *_joints(main),
        *(_height(each, small=True) for each in others),
    ]
    return [x for x in found if any(y is not None for each in x.series for y in each.y)]


def _height(lifted: Set, *, small: bool) -> Plot:
    motion, track = lifted.motion, lifted.track
    clock = np.arange(len(track.height)) / (motion.rate_hz if motion.is_timed else 1)
    height = 100 * track.height if track.up else track.degrees
    step = max(1, int(motion.rate_hz // 30))
    ups = [each.up for each in lifted.repetitions]
    stalls = [
        up.first + round(each.time_s * motion.rate_hz)
        for up, each in zip(ups, lifted.sticking, strict=True)
        if each.stalls
    ]
    marks = {"Rise starts": [x.first for x in ups], "Rise ends": [x.last for x in ups]}
    series = (
        Series.of(track.words.capitalize(), clock[::step], height[::step]),
        *(
            Series.of(name, clock[at], height[at], Style.POINTS)
            for name, at in (marks | {"Stall": stalls}).items()
            if at
        ),
    )
    return Plot(
        f"height_{lifted.number}",
        f"{lifted.name}: the {track.words}",
        "Time (s)" if motion.is_timed else "Frame",
        "Height (cm)" if track.up else "Flexion (°)",
        series,
        small=small,
    )


def _intervals(sets: Sequence[Set], *, as_power: bool) -> Plot:
    measures = [effort(each, as_power=as_power) for each in sets]
    series = []
    for side, shift in ((Side.LEFT, -0.12), (None, 0.0), (Side.RIGHT, 0.12)):
        name = (side or "Middle").capitalize()
        found = {at + shift: x.values[side] for at, x in enumerate(measures) if side in x.values}
        if found:
            ends = [(*interval_of(values), np.nan) for values in found.values()]
            means = [mean_of(values) for values in found.values()]
            series += [
                Series.of(name, np.repeat(list(found), 3), np.ravel(ends), side=side),
                Series.of(name, list(found), means, Style.POINTS, side),
            ]
    words, unit, _ = measures[0]
    return Plot(
        "intervals",
        f"Mean {words.lower()}, with its 94% interval",
        "Set",
        f"{words} ({unit})",
        tuple(series),
        small=len(sets) == 1,
        x_names=tuple(each.name for each in sets),
    )


def _small(sets: Sequence[Set], *, as_power: bool) -> Iterator[Plot]:
    words, unit, _ = effort(sets[0], as_power=as_power)
    efforts = {x.name: effort(x, as_power=as_power).values[None] for x in sets}
    series = tuple(
        Series.of(name, np.arange(len(values)), values, style)
        for name, values in efforts.items()
        for style in (Style.LINE, Style.POINTS)
    )
    yield Plot(
        "by_repetition",
        f"{words} by repetition",
        "Repetition",
        f"{words} ({unit})",
        series,
        small=True,
        x_names=tuple(str(at + 1) for at in range(max(map(len, efforts.values())))),
    )
    series = tuple(
        Series.of(x.name, CYCLE, _mean_rise(x, np.gradient(x.height()) / x.motion.frame_s))
        for x in sets
    )
    note = "A dip between two humps is a sticking point."
    title, across = "Velocity through the rise", "Time of the rise (%)"
    yield Plot("velocity", title, across, "Velocity (m/s)", series, note, small=True)
    series = tuple(Series.of(x.name, LAGS, x.autocorrelation()) for x in sets)
    title = "Autocorrelation of power"
    yield Plot("autocorrelation", title, "Lag (repetitions)", "r", series, small=True)


def _joints(main: Set) -> Iterator[Plot]:
    for joint in JOINTS:
        series = tuple(
            Series.of((side or role).capitalize(), CYCLE, _mean_rise(main, angle), side=side)
            for (role, side), angle in main.motion.angles.items()
            if role == joint.key
        )
        title = f"{joint.words}, set {main.number}"
        yield Plot(joint.key, title, "Time of the rise (%)", "Angle (°)", series, small=True)


def _mean_rise(lifted: Set, samples: Floats) -> Floats:
    curves = [over_cycle(samples, 1, *each.up) for each in lifted.repetitions]
    whole = [each for each in curves if np.isfinite(each).all()]
    return np.asarray(np.mean(whole, axis=0)) if whole else np.full(len(CYCLE), np.nan)
