"""A simulated walk whose contacts and activations are known."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import CubicSpline

from analysis.anatomy import Muscle, Side
from analysis.arrays import Floats, Mask
from analysis.assessments.curves import as_csv
from analysis.assessments.kind import Example
from analysis.filters import band_pass
from analysis.signals import RATE_HZ

# Each burst's start and end in % of the stride, its size, and the share of strides that have it.
Bursts = Mapping[Muscle, tuple[tuple[float, float, float, float], ...]]
BURSTS: Bursts = {
    Muscle.TIBIALIS_ANTERIOR: ((-14, 12, 1, 1), (30, 40, 0.3, 0.25), (57, 77, 0.6, 1)),
    Muscle.GASTROCNEMIUS_LATERALIS: ((14, 50, 1, 1), (72, 80, 0.3, 0.3)),
    Muscle.VASTUS_LATERALIS: ((-12, 22, 1, 1), (54, 62, 0.3, 0.3)),
    Muscle.BICEPS_FEMORIS: ((-20, 11, 1, 1), (32, 42, 0.35, 0.35)),
}
_KNEE_AT = (0, 15, 40, 52, 62, 73, 86, 97, 100)  # % of a stride whose stance is 62%
_KNEE_DEG = (4, 18, 5, 14, 40, 62, 32, 3, 4)
_NOISE_MV = 0.004


@dataclass(frozen=True, eq=False)
class Leg:
    strikes_s: Floats
    offs_s: Floats
    down: Mask
    knee_deg: Floats
    on: dict[Muscle, Mask]
    emg_mv: dict[Muscle, Floats]


def walk(
    seed: int, seconds: float = 20, snr_db: float = 22, limp: float = 0, bursts: Bursts = BURSTS
) -> dict[Side, Leg]:
    """`limp` is the share of a stride by which the left stance is the shorter."""
    rng = np.random.default_rng(seed)
    stride_s = rng.uniform(1.02, 1.18)
    steps_s = np.cumsum(rng.normal(stride_s / 2, 0.012, 2 * int(seconds) + 8)) - 2.2
    time_s = np.arange(round(seconds * RATE_HZ)) / RATE_HZ
    stance = rng.uniform(0.605, 0.635)
    return {
        Side.LEFT: _leg(rng, time_s, steps_s[::2], stance - limp, snr_db, bursts),
        Side.RIGHT: _leg(rng, time_s, steps_s[1::2], stance, snr_db, bursts),
    }


def _leg(
    rng: np.random.Generator,
    time_s: Floats,
    strikes_s: Floats,
    stance: float,
    snr_db: float,
    bursts: Bursts,
) -> Leg:
    strides = np.arange(len(strikes_s))
    phase = np.interp(time_s, strikes_s, strides)
    offs_s = np.interp(strides + rng.normal(stance, 0.006, len(strides)), strides, strikes_s)
    marks_s = np.sort(np.concatenate([strikes_s, offs_s]))
    usual_phase = np.interp(time_s, marks_s, np.sort(np.concatenate([strides, strides + 0.62])))
    shape = CubicSpline(_KNEE_AT, _KNEE_DEG, bc_type="periodic")
    size = np.interp(phase, strides, rng.normal(rng.uniform(0.92, 1.05), 0.025, len(strides)))
    knee_deg = size * shape(100 * usual_phase + rng.normal(0, 1)) + rng.normal(0, 0.15, len(phase))
    on, emg_mv = {}, {}
    for muscle, own in bursts.items():
        level = np.zeros(len(time_s))
        for start, end, height, share in own:
            edges = np.array([start, end]) + rng.normal(0, 1, 2)
            for stride in strides[rng.random(len(strides)) < share]:
                first, stop = np.searchsorted(phase, stride + rng.normal(edges, 1.2) / 100)
                level[first:stop] = height * (0.6 + 0.6 * np.hanning(max(stop - first, 0)))
        noise, firing = band_pass(rng.normal(size=(2, len(time_s))), 30, 300, order=1)
        on[muscle] = level > 0
        emg_mv[muscle] = (noise + 10 ** (snr_db / 20) * level * firing) * _NOISE_MV / noise.std()
    down = np.searchsorted(marks_s, time_s) % 2 == 1
    strikes_s, offs_s = (x[(x > 0) & (x < time_s[-1])] for x in (strikes_s, offs_s))
    return Leg(strikes_s, offs_s, down, knee_deg, on, emg_mv)


def columns_of(legs: Mapping[Side, Leg]) -> dict[str, Floats]:
    columns: dict[str, Floats] = {}
    for side, leg in legs.items():
        name = side.capitalize()
        columns |= {f"{name} {muscle.words} (mV)": x for muscle, x in leg.emg_mv.items()}
        columns[f"{name} knee angle (deg)"] = leg.knee_deg
        columns[f"{name} foot switch"] = leg.down.astype(float)
    return columns


def example(seed: int) -> Example:
    """A walk with a slight limp."""
    limp = np.random.default_rng(seed).uniform(0.005, 0.04)
    return Example((as_csv(columns_of(walk(seed, 26, limp=limp)), RATE_HZ),))
