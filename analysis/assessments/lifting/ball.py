"""Kicks and throws: the ball's kinetic energy over the time of the swing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import signal

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.inputs import MissingSignalError
from analysis.assessments.lifting.comparisons import interval_of
from analysis.assessments.lifting.markers import cleaned
from analysis.assessments.lifting.motion import Motion
from analysis.assessments.lifting.posterior import FEWEST
from analysis.assessments.lifting.roles import BALL, FOOT, HAND
from analysis.assessments.lifting.settings import Exercise, Settings
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Style, Table
from analysis.errors import InputError, UnknownRateError

_SPEEDS_M_S = (2.0, 60.0)  # of a swing
_APART_S = 1.5  # so that the run-up and the follow-through are not swings of their own
_FLIGHT_S = 0.2  # after the swing's peak, in which a tracked ball reaches its speed


@dataclass(frozen=True)
class Swing:
    file: int
    side: Side | None
    at_s: float
    time_s: float
    speed_m_s: float
    ball_was_seen: bool

    def energy_j(self, ball_kg: float) -> float:
        return ball_kg * self.speed_m_s**2 / 2


def assess_swings(motions: Mapping[int, Motion], settings: Settings) -> Outcome:
    action, limb = str(settings.exercise), FOOT if settings.exercise is Exercise.KICK else HAND
    swings, plots = list[Swing](), []
    for number, motion in motions.items():
        speeds = _limb_speeds(motion, limb.key)
        found = _swings(number, speeds, _speed(motion, BALL.key), motion.rate_hz)
        if not found:
            raise InputError(
                f"No {action} was found in recording {number}: the {limb.key} makes no whole swing "
                "at {:g} to {:g} m/s. Check the exercise, and the unit.".format(*_SPEEDS_M_S)
            )
        swings += found
        plots.append(_plot(number, speeds, found, limb.key, motion.rate_hz))
    warnings = [text for motion in motions.values() for text in motion.warnings]
    if not all(each.ball_was_seen for each in swings):
        warnings.append(
            f"The ball was not tracked in every {action}, so the {limb.key}'s peak speed stands in "
            "for its speed. Compare only with results measured in the same way."
        )
    if len(swings) <= FEWEST:
        warnings.append(f"Three {action}s or fewer are too few for a useful interval.")
    energy = np.array([each.energy_j(settings.ball_kg) for each in swings])
    power = energy / [each.time_s for each in swings]
    columns = (
        *(Column("recording", "Recording"), Column("side", "Side"), Column("at_s", "At", "s", 2)),
        *(Column("time_s", "Swing", "s", 2), Column("speed_m_s", "Speed", "m/s")),
        *(Column("energy_j", "Energy", "J"), Column("power_w", "Power", "W", 0)),
    )
    rows = (
        (x.file, x.side, x.at_s, x.time_s, x.speed_m_s, joules, watts)
        for x, joules, watts in zip(swings, energy, power, strict=True)
    )
    source = "ball" if all(each.ball_was_seen for each in swings) else limb.key
    return Outcome(
        _metrics(action, swings, power),
        (Table.of("swings", f"Each {action}", columns, rows),),
        tuple(plots),
        tuple(warnings),
        f"{action}, {settings.ball_kg:g} kg ball, by the {source}",
    )


def _speed(motion: Motion, role: str, side: Side | None = None) -> Floats | None:
    point = motion.point(role, side)
    if point is None or not (rows := [row for row in point[:3] if np.isfinite(row).any()]):
        return None
    path = [cleaned(row, motion.rate_hz, cutoff_hz=20, longest_gap_s=0.03) for row in rows]
    return np.asarray(np.linalg.norm(np.gradient(path, axis=1), axis=0) * motion.rate_hz)


def _limb_speeds(motion: Motion, limb: str) -> dict[Side | None, Floats]:
    if not motion.is_timed:
        raise UnknownRateError("A speed needs the frame rate, which the file lacks. Give it in Hz.")
    sides: list[Side | None] = [side for side in Side if (limb, side) in motion.markers] or [None]
    speeds = {side: x for side in sides if (x := _speed(motion, limb, side)) is not None}
    if not speeds:
        raise MissingSignalError(
            f"No x, y and z of a {limb} were found. Point them out among the signals."
        )
    return speeds


def _swings(
    number: int, speeds: dict[Side | None, Floats], ball: Floats | None, rate_hz: float
) -> list[Swing]:
    """A swing runs from the limb's last slowest moment to its peak speed."""
    slowest, fastest = _SPEEDS_M_S
    either = np.nan_to_num(list(speeds.values()))
    either[either > fastest] = 0
    least = max(slowest, either.max() / 2)
    peaks, _ = signal.find_peaks(either.max(axis=0), least, distance=max(1, _APART_S * rate_hz))
    swings, flight_frames = [], 1 + round(_FLIGHT_S * rate_hz)
    for peak in peaks:
        side, speed = list(speeds.items())[either[:, peak].argmax()]
        top, before = speed[peak], speed[: peak + 1]
        turns = (np.diff(before) <= 0) & (before[1:] < top / 2)
        starts = np.flatnonzero(turns | (before[1:] < 0.02 * top)) + 1
        if not len(starts) or not (speed[starts[-1] : peak + 2] <= fastest).all():
            continue
        flight = np.nan if ball is None else np.fmax.reduce(ball[peak : peak + flight_frames])
        seen = bool(slowest < flight < fastest)
        time_s = (peak - starts[-1]) / rate_hz
        swings.append(Swing(number, side, peak / rate_hz, time_s, flight if seen else top, seen))
    return swings


def _metrics(action: str, swings: Sequence[Swing], power: Floats) -> tuple[Metric, ...]:
    return (
        Metric(
            "repetitions",
            f"{action.capitalize()}s",
            len(swings),
            meaning="Swings that reach over half the speed of the recording's fastest.",
            headline=True,
        ),
        Metric(
            "power_w",
            "Mean power",
            float(power.mean()),
            "W",
            0,
            meaning="The ball's kinetic energy over the time of the swing.",
            headline=True,
        ),
        *(
            Metric(
                f"power_{end}_w",
                f"Mean power, {end} end of the 94% interval",
                value,
                "W",
                0,
                f"It needs at least three {action}s.",
                "The athlete's true mean probably lies between the two ends.",
            )
            for end, value in interval_of(power)._asdict().items()
        ),
        Metric(
            "ball_speed_m_s",
            "Ball speed",
            float(np.mean([each.speed_m_s for each in swings])),
            "m/s",
            meaning="The ball's own if it was tracked, or else the limb's peak speed.",
            headline=True,
        ),
    )


def _plot(
    number: int, speeds: dict[Side | None, Floats], swings: list[Swing], limb: str, rate_hz: float
) -> Plot:
    series = [
        Series.of(
            f"{side or ''} {limb}".strip().capitalize(), np.arange(len(x)) / rate_hz, x, side=side
        )
        for side, x in speeds.items()
    ]
    at_s, values = [x.at_s for x in swings], [x.speed_m_s for x in swings]
    series.append(Series.of("Ball speed", at_s, values, Style.POINTS))
    return Plot(f"speed_{number}", f"Recording {number}", "Time (s)", "Speed (m/s)", tuple(series))
