"""A simulated flexion-relaxation test, with its true phases and ratios."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.constants import g
from scipy.spatial.transform import Rotation

from analysis.arrays import Floats
from analysis.assessments.curves import as_csv, smoothed
from analysis.assessments.kind import Example
from analysis.filters import band_pass
from analysis.signals import RATE_HZ, samples_in

MUSCLES = ("Left longissimus", "Right longissimus", "Left multifidus", "Right multifidus")
_STILL_DEG_S = 11
_LEVER_M = 0.25  # from the hips to the sensor


@dataclass(frozen=True, eq=False)
class Bends:
    """Everything is at `RATE_HZ`."""

    degrees: Floats
    edges_s: Floats  # cycles x (flexion, full flexion, extension, its end)
    emg: Floats  # muscles x samples, in mV, with no noise

    @property
    def ratios(self) -> Floats:
        """Muscles x cycles."""
        rectified = np.abs(band_pass(self.emg, 30, 450))
        return np.column_stack(
            [
                rectified[:, samples_in(hold, rise)].mean(axis=1)
                / rectified[:, samples_in(rise, end)].mean(axis=1)
                for _, hold, rise, end in self.edges_s
            ]
        )


def bends(
    seed: int,
    held: Sequence[float],
    cycles: int = 4,
    depth_deg: float = 80,
    move_s: float = 2.5,
    hold_s: float = 4,
    texture: Callable[[np.random.Generator, Floats], Floats] | None = None,
) -> Bends:
    """`held` is each muscle's activity in full flexion, as a share of that in extension."""
    random = np.random.default_rng(seed)
    lengths = np.tile([3.5, move_s, hold_s, move_s], cycles) * random.uniform(
        0.85, 1.15, 4 * cycles
    )
    ends = np.cumsum(lengths)
    times = np.arange(round((ends[-1] + 2) * RATE_HZ)) / RATE_HZ
    degrees, edges = np.zeros(len(times)), []
    for down, held_from, up, upright in ends.reshape(-1, 4):
        bend = _ease((times - down) / (held_from - down)) - _ease((times - up) / (upright - up))
        bend *= depth_deg * random.uniform(0.93, 1.07)
        speed = np.gradient(bend) * RATE_HZ
        least = min(_STILL_DEG_S, speed.max() / 3)
        edges.append([*times[speed > least][[0, -1]], *times[speed < -least][[0, -1]]])
        degrees += bend
    phase = np.searchsorted(np.ravel(edges), times)
    emg = []
    for share in held:
        levels = np.tile([*random.uniform([0.1, 0.45], [0.3, 0.75]), share, 1], cycles + 1)
        level = smoothed((levels * random.uniform(0.9, 1.1, len(levels)))[phase], RATE_HZ, 4)
        emg.append(random.uniform(0.04, 0.1) * level * (texture or muscle_noise)(random, level))
    sway = 0.3 * np.sin(2 * np.pi * 0.27 * times)  # breathing
    return Bends(degrees + sway, np.array(edges), np.array(emg))


def muscle_noise(random: np.random.Generator, effort: Floats) -> Floats:
    """Of unit RMS, with a surface EMG's spectrum, which shifts a little with the effort."""
    hertz = np.fft.rfftfreq(len(effort), 1 / RATE_HZ)
    low, high = random.uniform([40, 100], [70, 160])
    textures = []
    for top in (high * random.uniform(0.85, 1.15), high):
        shape = hertz / np.sqrt(hertz**2 + low**2) / (hertz**2 + top**2)
        texture = np.fft.irfft(
            np.fft.rfft(random.standard_normal(len(effort))) * shape, len(effort)
        )
        textures.append(texture / texture.std())
    share = np.clip(effort, 0, 1)
    mixed: Floats = np.sqrt(1 - share) * textures[0] + np.sqrt(share) * textures[1]
    return mixed


def heartbeat(seed: int, count: int) -> Floats:
    """QRS complexes and T waves, with an R wave of about 1."""
    random, spikes = np.random.default_rng(seed), np.zeros(count)
    intervals = random.uniform(0.6, 0.95) * random.normal(1, 0.04, count // 400)
    at = (np.cumsum(intervals) * RATE_HZ).astype(int)
    spikes[at[at < count]] = 1
    ms = np.arange(-400, 401)
    waves = ((-0.15, -22, 7), (1, 0, 9), (-0.3, 24, 8), (0.25, 240, 45))
    beat = np.sum([size * np.exp(-0.5 * ((ms - at) / wide) ** 2) for size, at, wide in waves], 0)
    return np.convolve(spikes, beat, "same")


def motion_sensor(seed: int, degrees: Floats) -> tuple[Floats, Floats]:
    """Samples x 3 in m/s² and in °/s, from a sensor at any angle, with a drifting bias."""
    random, angle = np.random.default_rng(seed), np.radians(degrees)
    speed = np.gradient(angle) * RATE_HZ
    forwards = -g * np.sin(angle) + _LEVER_M * np.gradient(speed) * RATE_HZ
    upwards, none = g * np.cos(angle) - _LEVER_M * speed**2, np.zeros(len(angle))
    mounting = Rotation.from_quat(random.standard_normal(4))
    acceleration = mounting.apply(np.column_stack([forwards, none, upwards]))
    rotation = mounting.apply(np.column_stack([none, np.degrees(speed), none]))
    bias = np.linspace(
        start := random.normal(0, 4, 3), start + random.normal(0, 0.5, 3), len(angle)
    )
    return (
        acceleration + random.normal(0, 0.1, 3) + random.normal(0, 0.15, acceleration.shape),
        rotation + bias + random.normal(0, 1, rotation.shape),
    )


def example(seed: int) -> Example:
    """An athlete whose right side does not fully let go."""
    random = np.random.default_rng(seed)
    held = random.uniform([0.06, 0.25, 0.1, 0.45], [0.16, 0.45, 0.22, 0.75]).tolist()
    test = bends(seed, held, depth_deg=random.uniform(68, 88))
    heart = np.outer([0.12, 0.08, 0.06, 0.04], heartbeat(seed, len(test.degrees)))
    emg = test.emg + heart + random.normal(0, 0.003, heart.shape)
    columns = {f"{name} (mV)": each.round(5) for name, each in zip(MUSCLES, emg, strict=True)}
    return Example((as_csv({**columns, "Trunk pitch (deg)": test.degrees.round(2)}, RATE_HZ),))


def _ease(progress: Floats) -> Floats:
    """The smoothest way from 0 to 1: that of least jerk."""
    part = np.clip(progress, 0, 1)
    return part**3 * (10 - 15 * part + 6 * part**2)
