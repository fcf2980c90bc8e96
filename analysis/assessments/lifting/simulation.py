"""Simulated lifts whose every rise and time is known, for the demo, the tests and the figures."""

from dataclasses import dataclass

import numpy as np
from scipy.integrate import cumulative_trapezoid

from analysis.arrays import Floats
from analysis.assessments.curves import as_csv
from analysis.assessments.kind import Example

RATE_HZ = 60.0
STALL_AT = 0.45  # of the rise's time


@dataclass(frozen=True, eq=False)
class Lift:
    fallen: Floats  # metres below the top, frame by frame
    rises_m: Floats
    rises_s: Floats
    rate_hz: float


def lift(
    random: np.random.Generator,
    repetitions: int = 5,
    depth_m: float = 0.5,
    rise_s: float = 0.9,
    stall: float = 0.0,
    rest_s: float = 0.6,
    rate_hz: float = RATE_HZ,
) -> Lift:
    """Each rise is a little slower than the last. `stall` is the share of speed lost midway."""

    def rest(seconds: float) -> Floats:
        return np.zeros(round(seconds * rate_hz))

    def path(seconds: float, dip: float) -> Floats:
        share = np.linspace(0, 1, round(seconds * rate_hz) + 1)
        speed = np.sin(np.pi * share) * (1 - dip * np.exp(-(((share - STALL_AT) / 0.15) ** 2)))
        travelled: Floats = cumulative_trapezoid(speed, initial=0)
        return travelled / float(travelled[-1])

    depths = depth_m * random.normal(1, 0.025, repetitions)
    times = rise_s * random.normal(1 + 0.025 * np.arange(repetitions), 0.035)
    times = np.round(times * rate_hz) / rate_hz
    pieces = [rest(1.5)]
    for depth, seconds in zip(depths, times, strict=True):
        down, up = path(random.normal(1.2, 0.06), 0), 1 - path(seconds, stall)
        pieces += [depth * down[:-1], depth * up, rest(rest_s * random.uniform(0.8, 1.2))]
    return Lift(np.concatenate([*pieces, rest(1.0)]), depths, times, rate_hz)


def squat(
    random: np.random.Generator,
    lifted: Lift,
    lean: float = 0.0,
    walk_m: float = 0.6,
    noise_m: float = 0.0005,
) -> dict[str, Floats]:
    """A back squat after a walk-out, z upwards. The left hand rises further by `lean`."""
    fallen = lifted.fallen
    times = np.arange(len(fallen)) / lifted.rate_hz
    back = -walk_m * (1 - np.cos(np.pi * np.clip(times / 1.4, 0, 1))) / 2

    def wander(size: float) -> Floats:
        knots = np.arange(0, times[-1] + 2, 1.5)
        return np.interp(times, knots, random.normal(0, size, len(knots)))

    tilt, bend = lean / 2 * fallen + wander(0.002), np.sqrt(fallen / fallen.max() + 0.004)
    points = {
        "Left hand": (back + 0.1 * fallen, 0.36 + 0 * back, 1.48 - fallen - tilt),
        "Right hand": (back + 0.1 * fallen, -0.36 + 0 * back, 1.48 - fallen + tilt),
        "Pelvis": (back - 0.35 * fallen, 0 * back, 0.98 - 0.85 * fallen),
    }
    columns = {
        f"{name} {axis} (m)": row + random.normal(0, noise_m, len(row))
        for name, point in points.items()
        for axis, row in zip("xyz", point, strict=True)
    }
    for joint, most in (("knee flexion", 112), ("hip flexion", 100), ("ankle dorsiflexion", 29)):
        for side, sign in (("Left", 1), ("Right", -1)):
            columns[f"{side} {joint} (deg)"] = most * (1 + sign * lean / 2) * bend + wander(1.0)
    return columns


def example(seed: int) -> Example:
    """Back squats at three loads. The heaviest is slow, and has a sticking point."""
    random = np.random.default_rng(seed)
    lightest = 10.0 * random.integers(4, 7)
    depth_m, pace, lean = random.normal((0.52, 1.0, 0.015), (0.03, 0.05, 0.015))
    files = tuple(
        as_csv(squat(random, lift(random, count, depth_m, pace * rise_s, stall), lean), RATE_HZ)
        for count, rise_s, stall in ((6, 0.65, 0.0), (5, 0.8, 0.2), (5, 1.35, 0.7))
    )
    return Example(files, {"load_kg": [lightest + 20 * at for at in range(3)], "exercise": "squat"})
