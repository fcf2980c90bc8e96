"""Strokes and power from the times between a flywheel's pulses.

What the athlete puts in speeds the wheel up or is lost to drag, and the drag shows in how the wheel
slows between pulls: torque = inertia x acceleration + air x speed² + friction.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter, uniform_filter1d
from scipy.optimize import least_squares
from scipy.signal import find_peaks

from analysis.arrays import Floats, Ints, runs
from analysis.assessments.curves import smoothed
from analysis.assessments.inputs import Part, Trace
from analysis.assessments.paddling import strokes
from analysis.assessments.paddling.settings import INERTIA_KG_M2, PULSES_PER_TURN, Settings
from analysis.assessments.paddling.strokes import Curve, Strokes, unknown
from analysis.errors import InputError
from analysis.io import limits

RATE_HZ = 100.0
_NOISE_HZ = 8.0
_LEAST_SURGE = 0.01  # of the wheel's speed, for a stroke
_STOPPED_S = 1.0  # between pulses
_FEWEST_RECOVERIES = 3


@dataclass(frozen=True)
class Drag:
    """How quickly the free wheel slows, which does not depend on knowing its inertia."""

    air: float  # per radian
    friction: float  # rad/s²

    def slowing(self, speed: Floats) -> Floats:
        return self.air * speed**2 + self.friction


def from_pulses(part: Part, trace: Trace, settings: Settings) -> Strokes:
    inertia = settings.inertia_kg_m2 or INERTIA_KG_M2
    per_turn = settings.pulses_per_turn or PULSES_PER_TURN
    intervals_s, spurious, missed = mended(trace.samples, settings.shortest_pulse_ms / 1000)
    speed = speed_of(intervals_s, per_turn)
    drag = drag_of(speed)
    troughs, _ = find_peaks(-np.log(speed), prominence=_LEAST_SURGE, distance=0.25 * RATE_HZ)
    start_s = _past_standstill(troughs, speed) / RATE_HZ
    if len(start_s) < 3:
        raise _no_strokes()
    duration_s = strokes.durations(start_s)
    torque = inertia * (np.gradient(speed) * RATE_HZ + drag.slowing(speed))
    power = Curve(torque * speed, RATE_HZ)
    warnings = _assumed(settings)
    if spurious or missed:
        warnings.append(
            f"Flywheel pulses: {spurious} under {settings.shortest_pulse_ms:g} ms were left out as "
            f"spurious, and {missed} that the sensor had missed were put back."
        )
    blank = unknown(len(start_s))
    return Strokes(
        part,
        f"flywheel of {inertia:g} kg m² with {per_turn} pulses a turn",
        start_s,
        duration_s,
        power.means(start_s, start_s + duration_s),
        np.zeros(len(start_s), int),
        blank,
        blank,
        blank,
        curve=power,
        drag_factor=1e6 * inertia * _as_air_alone(drag, speed),
        warnings=warnings,
    )


def mended(samples: Floats, shortest_s: float) -> tuple[Floats, int, int]:
    """The intervals of the true pulses, and how many were spurious and how many missed."""
    logged = samples[samples > 0]
    is_real = logged >= shortest_s
    if len(logged) < 100:
        raise _no_strokes()
    if is_real.mean() < 0.5 or np.median(logged[is_real]) > _STOPPED_S / 2:
        raise InputError(
            f"The flywheel's pulses are {np.median(logged):.3g} s apart, and they should be from "
            f"{shortest_s:g} to {_STOPPED_S / 2:g} s. Check their unit, and the club's setting "
            "for the shortest pulse interval."
        )
    real, extra = logged[is_real], logged[~is_real]
    usual = median_filter(real, 7, mode="nearest")
    # A bouncing switch takes its time from the next interval. A monitor's own mark takes none.
    after = np.cumsum(is_real)[~is_real].clip(max=len(real) - 1)
    taken = np.bincount(after, extra, len(real))
    real = real + np.where(usual - real > taken / 2, taken, 0)
    times = np.round(real / usual)
    was_missed = (times > 1) & (times < 5) & (np.abs(real / usual - times) < 0.15)
    pulses = np.where(was_missed, times, 1).astype(int)
    return np.repeat(real / pulses, pulses), len(extra), int(pulses.sum() - len(real))


def speed_of(intervals_s: Floats, per_turn: int) -> Floats:
    """In rad/s at `RATE_HZ`, from whole turns, since magnets are never evenly spaced."""
    time_s = np.cumsum(intervals_s)
    limits.check_duration(time_s[-1])
    middle_s = uniform_filter1d(time_s - intervals_s / 2, per_turn, mode="nearest")
    speed = 2 * np.pi / per_turn / uniform_filter1d(intervals_s, per_turn, mode="nearest")
    even = np.interp(np.arange(0, time_s[-1], 1 / RATE_HZ), middle_s, speed)
    # What a wheel does while it barely turns is no paddling.
    return smoothed(even, RATE_HZ, _NOISE_HZ).clip(0.1 * float(np.median(speed)))


def drag_of(speed: Floats) -> Drag:
    """From the later part of each slowing: at its start the athlete is still pulling."""
    recoveries = []
    for first, stop in runs(np.diff(speed) < 0):
        if stop - first >= 0.15 * RATE_HZ and speed[first] > (1 + _LEAST_SURGE) * speed[stop]:
            early, late = (first + round(share * (stop - first)) for share in (0.45, 0.8))
            slowing = (speed[early] - speed[late]) * RATE_HZ / (late - early)
            recoveries.append((np.mean(speed[early : late + 1] ** 2), slowing))
    if len(recoveries) < _FEWEST_RECOVERIES:
        raise _no_strokes()
    squared, slowings = np.transpose(recoveries)
    air, usual = np.median(slowings / squared), np.median(slowings)

    def misfit(shares: Floats) -> Floats:
        errors: Floats = (shares[0] * air * squared + shares[1] * usual) / slowings - 1
        return errors

    fit = least_squares(misfit, [0.9, 0.1], bounds=(0, np.inf), loss="cauchy", f_scale=0.05)
    return Drag(fit.x[0] * air, fit.x[1] * usual)


def _as_air_alone(drag: Drag, speed: Floats) -> float:
    """Monitors put all the loss down to air, so this is the figure to hold against theirs."""
    return float(np.sum(drag.slowing(speed) * speed) / np.sum(speed**3))


def _past_standstill(troughs: Ints, speed: Floats) -> Ints:
    """A stroke from rest starts when the wheel does, not in the middle of the rest."""
    moving = np.flatnonzero(speed > speed.min())
    return moving.take(np.searchsorted(moving, troughs), mode="clip")


def _assumed(settings: Settings) -> list[str]:
    assumed = [f"an inertia of {INERTIA_KG_M2} kg m²"] * (settings.inertia_kg_m2 is None)
    assumed += [f"{PULSES_PER_TURN} pulses a turn"] * (settings.pulses_per_turn is None)
    if not assumed:
        return []
    return [
        f"The flywheel was assumed to have {' and '.join(assumed)}, as a KayakFirst Blue has. On "
        "another ergometer the watts and the drag factor are wrong until the club sets its own."
    ]


def _no_strokes() -> InputError:
    return InputError(
        "The flywheel's pulses show fewer than three strokes. Check that the file holds the "
        "seconds between pulses for the whole test."
    )
