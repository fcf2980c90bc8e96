"""The figures of a visit. With several sets they are the heaviest's, apart from the counts."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from analysis.anatomy import Side
from analysis.assessments.lifting.comparisons import effort, interval_of, left_against_right
from analysis.assessments.lifting.periodicity import periodicity
from analysis.assessments.lifting.roles import JOINTS
from analysis.assessments.lifting.sets import Set, mean_of
from analysis.assessments.outcome import Metric

_NO_SIDES = "It needs the height of both hands, or of both ends of the bar."
_TOO_FEW = "It needs at least three whole repetitions."


def metrics(sets: Sequence[Set], main: Set) -> Iterator[Metric]:
    yield Metric(
        "repetitions",
        "Repetitions" if len(sets) == 1 else f"Repetitions in {len(sets)} sets",
        sum(len(each.repetitions) for each in sets),
        meaning="Rises that span over half the range of their set.",
        headline=True,
    )
    yield from _efforts(main)
    yield from _phases(main)
    yield from _form(main)
    yield Metric(
        "followed", "What was followed", main.track.words, meaning="Heights are taken from this."
    )
    if main.track.up and main.track.up.axis:
        yield Metric(
            "vertical_axis",
            "Vertical axis",
            "-" * (main.track.up.sign < 0) + main.track.up.axis,
            meaning="The file's axis that was taken as upwards.",
        )


def _lack(main: Set, otherwise: str = "") -> str:
    """Why there is no velocity."""
    if main.track.up is None:
        return "It needs the height of the bar, the hands or the pelvis."
    if not main.motion.is_timed:
        return "It needs the frame rate."
    return otherwise or "No repetition was seen from start to end."


def _efforts(main: Set) -> Iterator[Metric]:
    no_load = "" if main.load_kg else "It needs the load."
    watts = partial(Metric, unit="W", decimals=0)
    yield watts(
        "power_w",
        "Mean power",
        mean_of(main.power()),
        missing=no_load or _lack(main),
        meaning="The load's weight times its rise, over the time of the rise. The athlete's own "
        "weight is not counted.",
        headline=True,
    )
    for end, value in interval_of(main.power())._asdict().items():
        yield watts(
            f"power_{end}_w",
            f"Mean power, {end} end of the 94% interval",
            value,
            missing=no_load or _lack(main, _TOO_FEW),
            meaning="The athlete's true mean at this load probably lies between the two ends.",
        )
    velocity = main.velocity()
    speed = partial(Metric, unit="m/s", decimals=2, missing=_lack(main))
    yield speed(
        "velocity_m_s",
        "Mean velocity",
        mean_of(velocity),
        meaning="The rise over its time. At the same load, faster is stronger or fresher.",
        headline=True,
    )
    yield speed(
        "peak_velocity_m_s",
        "Peak velocity",
        mean_of(main.peak_velocity),
        meaning="The fastest moment of a rise, averaged over the repetitions.",
    )
    known = velocity[np.isfinite(velocity)]
    yield Metric(
        "velocity_loss_pct",
        "Velocity loss",
        100 * (1 - known[-1] / known.max()) if len(known) > 1 else None,
        "%",
        0,
        _lack(main, "It needs two whole repetitions."),
        "How much slower the last repetition was than the fastest: a sign of tiring.",
    )
    sides = left_against_right(effort(main, as_power=False))
    yield Metric(
        "asymmetry_pct",
        "Asymmetry",
        sides and 200 * sides.difference / (sides.first + sides.second),
        "%",
        missing=_lack(main, _NO_SIDES),
        meaning="The right side's power less the left's, as a share of their mean. Above 0, the "
        "right rises further in the same time.",
        headline=True,
    )
    yield Metric(
        "autocorrelation",
        "Repeatability of power",
        periodicity(main.autocorrelation()),
        decimals=2,
        missing=_TOO_FEW if main.track.up else _lack(main),
        meaning="How well power matches itself one repetition later. 1 is a perfectly even "
        "rhythm; uneven rests lower it too.",
    )


def _phases(main: Set) -> Iterator[Metric]:
    untimed = "" if main.motion.is_timed else "It needs the frame rate."
    seconds = partial(Metric, unit="s", decimals=2, missing=untimed or "None was seen whole.")
    for key, words, values, meaning in (
        ("eccentric_s", "Lowering time", main.down_s, "The eccentric phase, without pauses."),
        ("concentric_s", "Rising time", main.up_s, "The concentric phase, without pauses."),
    ):
        yield seconds(key, words, mean_of(values), meaning=meaning)
    stalled = [each for each in main.sticking if each.stalls]
    unmeasured = _lack(main, "No whole rise lasted over 0.2 s.")
    yield seconds(
        "sticking_point_s",
        "Sticking point",
        mean_of(np.array([each.time_s for each in stalled or main.sticking])),
        missing=unmeasured,
        meaning="How far into the rise power is least, in the repetitions that stall."
        if stalled
        else "No repetition stalled, so power is least merely as the rise starts or ends.",
    )
    yield Metric(
        "stalls",
        "Repetitions that stall",
        len(stalled) if any(each.stalls is not None for each in main.sticking) else None,
        missing=unmeasured,
        meaning="Those that slow down in mid-rise and then speed up again.",
    )


def _form(main: Set) -> Iterator[Metric]:
    yield Metric(
        "depth_cm",
        "Depth",
        100 * mean_of(main.depth_m),
        "cm",
        missing="No repetition was seen from start to end." if main.track.up else _lack(main),
        meaning=f"From the top of a repetition to its bottom, by the {main.track.words}.",
        headline=True,
    )
    yield Metric(
        "grip_width_cm",
        "Grip width",
        100 * mean_of(main.grip_m),
        "cm",
        missing="It needs x, y and z of both hands, on a bar.",
        meaning="The distance between the hands during the rise.",
    )
    for joint in JOINTS:
        for side in (*Side, None):
            if ends := main.extremes.get((joint.key, side)):
                yield Metric(
                    "_".join(filter(None, [side, joint.key, "max_deg"])),
                    " ".join(filter(None, ["Greatest", side, joint.words.lower()])),
                    mean_of(ends[1]),
                    "°",
                    missing="The angle has a gap in every repetition.",
                    meaning="The furthest bend of a repetition, averaged over the set.",
                )
