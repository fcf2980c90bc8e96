"""A simulated paddler, whose every stroke and burst of EMG is known."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import signal

from analysis.arrays import Floats
from analysis.assessments.curves import as_csv
from analysis.assessments.kind import Example
from analysis.assessments.paddling.settings import PROTOCOL_PCT

RATE_HZ = 1000.0
PULL = 0.65  # of a stroke; for the rest the blade is in the air
_CORD_M_S = 2.5
# Where in the tempo a left muscle's burst is centred, and its length. The right's is half later.
BURSTS = {
    "latissimus dorsi": (0.14, 0.3),
    "middle trapezius": (0.22, 0.5),
    "pectoralis major": (0.66, 0.3),
}


@dataclass(frozen=True, eq=False)
class Paddled:
    columns: dict[str, Floats]
    start_s: Floats  # of each stroke, left first
    power_w: Floats  # likewise


def paddle(
    power_w: float,
    tempos: int = 32,
    *,
    tempo_s: float = 1.2,
    asymmetry: float = 0.0,  # right less left, over their mean
    unsteadiness: float = 0.0,  # the SD of the tempos' power, over its mean
    muscles: Sequence[str] = (),
    emg_mv: float = 0.4,
    seed: int = 0,
) -> Paddled:
    rng = np.random.default_rng(seed)
    level = 1 + unsteadiness * rng.standard_normal(tempos)
    watts = np.outer(power_w * level, [1 - asymmetry / 2, 1 + asymmetry / 2]).ravel()
    edges_s = 1 + np.concatenate([[0], np.cumsum(np.repeat(tempo_s / 2 / np.cbrt(level), 2))])
    time_s = np.arange(round((edges_s[-1] + 1) * RATE_HZ)) / RATE_HZ
    progress = np.interp(time_s, edges_s, np.arange(len(edges_s)))
    stroke, within = np.minimum(progress.astype(int), len(watts) - 1), progress % 1
    # Force and the cord's speed are both half sines, so their product has a mean of PULL / 2.
    arch = np.sin(np.pi * np.minimum(within / PULL, 1))
    power = watts[stroke] * arch**2 / (PULL / 2)
    force = watts[stroke] * arch / (PULL / 2) / _CORD_M_S
    columns = {}
    for at, side in enumerate(("Left", "Right")):
        own = stroke % 2 == at
        columns[f"{side} force (N)"] = np.round(force * own + rng.normal(0, 1.5, len(own)), 1)
        columns[f"{side} power (W)"] = np.round(power * own, 1)
    band = signal.butter(2, [30, 250], "bandpass", fs=RATE_HZ, output="sos")
    paddling = (time_s > edges_s[0]) & (time_s < edges_s[-1])
    for muscle in muscles:
        centre, length = BURSTS[muscle]
        for at, side in enumerate(("Left", "Right")):
            off = (progress / 2 - centre - at / 2 + 0.5) % 1 - 0.5
            burst = np.cos(np.pi * np.clip(off / length, -0.5, 0.5)) * paddling
            noise = signal.sosfilt(band, rng.standard_normal(len(time_s)))
            size = emg_mv * burst * watts[stroke] / power_w + 0.008
            columns[f"{side} {muscle} (mV)"] = np.round(size * noise / noise.std(), 4)
    return Paddled(columns, edges_s[:-1], watts)


def flywheel(
    torque_nm: float,
    strokes: int = 60,
    *,
    stroke_s: float = 0.6,
    inertia_kg_m2: float = 0.039,
    air_nms2: float = 5e-5,
    friction_nm: float = 0.15,
    per_turn: int = 6,
    seed: int = 0,
) -> tuple[Floats, Floats]:
    """The times between a wheel's pulses, and each stroke's power. The magnets are uneven."""
    rng = np.random.default_rng(seed)
    within = np.arange(round(stroke_s * RATE_HZ)) / RATE_HZ / stroke_s
    arch = np.sin(np.pi * np.minimum(within / PULL, 1))
    torque = np.tile(torque_nm * arch / arch.mean(), strokes)
    speed = np.full(len(torque), 0.8 * np.sqrt((torque_nm - friction_nm) / air_nms2))
    for at in range(1, len(speed)):
        net = torque[at] - air_nms2 * speed[at - 1] ** 2 - friction_nm
        speed[at] = speed[at - 1] + net / inertia_kg_m2 / RATE_HZ
    turned = np.cumsum(speed) / RATE_HZ * per_turn / (2 * np.pi)
    pulses = np.arange(1, int(turned[-1]))
    places = pulses + rng.normal(0, 0.005, per_turn)[pulses % per_turn]
    time_s = np.interp(places, turned, np.arange(len(turned)) / RATE_HZ)
    jitter_s = rng.normal(0, 2e-5, len(time_s))
    return np.diff(time_s + jitter_s), (torque * speed).reshape(strokes, -1).mean(axis=1)


def example(seed: int) -> Example:
    """The protocol's four runs, a file each, by a paddler who falls short as they get harder."""
    rng = np.random.default_rng(seed)
    maximum_w, asymmetry, fade = round(rng.normal(300, 25)), rng.normal(0.06, 0.05), rng.random()
    files = []
    for at, target in enumerate(PROTOCOL_PCT):
        share = (target + rng.normal(0, 1) - 1.5 * fade * at) / 100
        run = paddle(
            maximum_w * share,
            tempo_s=1.05 / np.cbrt(share),
            asymmetry=asymmetry + rng.normal(0, 0.01),
            unsteadiness=rng.uniform(0.025, 0.05),
            muscles=list(BURSTS),
            emg_mv=0.6 * share,
            seed=int(rng.integers(2**31)),
        )
        files.append(as_csv(run.columns, RATE_HZ))
    return Example(tuple(files), {"maximum_power_w": maximum_w, "targets_pct": PROTOCOL_PCT})
