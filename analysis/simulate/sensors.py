"""From activation to what the sensors record: crosstalk, noise, hum, knocks and failures."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import MONTAGE
from analysis.arrays import Floats
from analysis.signals import RATE_HZ
from analysis.simulate.activation import FRAME_HZ
from analysis.simulate.artefacts import SYNTHETIC, signal_peak
from analysis.simulate.player import MUSCLES_BY_SIDES, SIDES, Player
from analysis.simulate.texture import Texture

# The most that a muscle (column) leaks into its own leg's sensors (rows), in montage order.
_CROSSTALK = np.array(
    [[0, 0.05, 0.15, 0.01], [0.05, 0, 0.25, 0.02], [0.15, 0.25, 0, 0.02], [0.01, 0.02, 0.02, 0]]
)
_FAULT_SIZES = (3, 22)  # as in real repeat recordings, where every one read too low
_LOW_FAULT_SHARE = 0.85


@dataclass(frozen=True)
class Conditions:
    """How well a screening goes. Each chance is drawn once a screening."""

    artefacts_per_minute: float = 0.7  # on each channel
    hum_chance: float = 0.1
    dead_sensor_chance: float = 0.0
    activity_chance: float = 0.4  # of walking, jogging, jumping or stretching before each drill
    rest_s: tuple[float, float] = (3.0, 7.0)
    noise_mv: tuple[float, float] = (0.0015, 0.005)
    noise_sd: float = 0.2  # of the log of each sensor's noise, around the day's
    fault_chance: float = 0.0  # that one or two sensors read several times too low or too high


ORDINARY = Conditions()
EVERYDAY = Conditions(noise_sd=0.5, fault_chance=0.25)
ROUGH = Conditions(3.0, 0.3, 0.25, 0.9, (1.5, 12.0), (0.001, 0.012))


def record(
    activation: Floats,
    player: Player,
    textures: Sequence[Texture],
    conditions: Conditions,
    rng: np.random.Generator,
) -> Floats:
    """Channels x samples in mV: left then right for each muscle of the montage."""
    own = player.habit("textures").integers(len(textures), size=len(MONTAGE)).tolist()
    length = activation.shape[-1] * RATE_HZ // FRAME_HZ
    at_frames = np.arange(length) * FRAME_HZ / RATE_HZ
    tone = rng.lognormal(np.log(0.004), 0.7, MUSCLES_BY_SIDES)
    muscles = np.empty((*MUSCLES_BY_SIDES, length), np.float32)
    for muscle, side in np.ndindex(MUSCLES_BY_SIDES):
        level = activation[muscle, side] + tone[muscle, side]
        drive = np.interp(at_frames, np.arange(len(level)), level).astype(np.float32)
        muscles[muscle, side] = textures[own[muscle]].modulate(drive, rng)
    for side in range(len(SIDES)):
        leak = _CROSSTALK * player.habit("crosstalk").uniform(0.1, 1, _CROSSTALK.shape)
        muscles[:, side] += leak.astype(np.float32) @ muscles[:, side]
    muscles *= player.sensor_gains_mv(rng)[..., np.newaxis]
    samples = muscles.reshape(-1, length)
    _disturb(samples, conditions, rng)
    return samples


def _disturb(samples: Floats, conditions: Conditions, rng: np.random.Generator) -> None:
    channels, length = samples.shape
    noise_mv = np.exp(rng.uniform(*np.log(conditions.noise_mv)))
    noise_mv *= rng.lognormal(0, conditions.noise_sd, channels)
    if rng.random() < conditions.dead_sensor_chance:
        samples[rng.integers(channels)] = 0
    samples += noise_mv[:, np.newaxis] * rng.standard_normal(samples.shape, np.float32)
    for channel in samples:
        for _ in range(rng.poisson(conditions.artefacts_per_minute * length / RATE_HZ / 60)):
            _knock(channel, rng)
    if rng.random() < conditions.hum_chance:
        phase = 2 * np.pi * rng.choice((50, 60)) * np.arange(length) / RATE_HZ
        hum = np.sin(phase) + 0.2 * np.sin(3 * phase)
        samples += rng.lognormal(np.log(0.004), 1.0, (channels, 1)) * hum


def fault_gains(conditions: Conditions, rng: np.random.Generator) -> Floats:
    """Each channel's gain, which is 1 for a sound sensor. A fault scales the noise too."""
    gains = np.ones(len(MONTAGE) * len(SIDES), np.float32)
    if rng.random() < conditions.fault_chance:
        for channel in rng.choice(len(gains), rng.integers(1, 3), replace=False):
            low = rng.random() < _LOW_FAULT_SHARE
            gains[channel] = np.exp(rng.uniform(*np.log(_FAULT_SIZES)) * (-1 if low else 1))
    return gains


def _knock(channel: Floats, rng: np.random.Generator) -> None:
    start = rng.integers(len(channel) - 5)
    shape = SYNTHETIC[rng.integers(len(SYNTHETIC))](rng)[: len(channel) - start]
    around = channel[max(0, start - 500) : start + 500]
    size_mv = max(signal_peak(around) * rng.uniform(1, 4), rng.uniform(0.05, 0.5))
    channel[start : start + len(shape)] += rng.choice((-1, 1)) * size_mv * shape
