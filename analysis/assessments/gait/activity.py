"""When a muscle is on: the double-threshold detector."""

import numpy as np
from scipy import special
from scipy.ndimage import uniform_filter1d

from analysis.arrays import Floats, Mask, runs
from analysis.assessments.gait.contacts import without_brief
from analysis.assessments.gait.settings import Settings

WINDOW = 30  # samples at 1 kHz; also the shortest activation and the shortest rest
LEAST_ABOVE = 6  # of them
_FRAME = 50


def detect(
    samples: Floats, rms: Floats, strides: list[slice], settings: Settings
) -> tuple[Mask, float]:
    """When the muscle is on, and by how many dB it then passes its noise: infinite with none."""
    noise = resting_power(np.concatenate([samples[each] for each in strides]))
    level = threshold(noise, settings.false_alarm_pct / 100)
    on = active(samples, level)
    peak = float(np.median([rms[each].max() for each in strides]))
    if noise <= 1e-8 * peak**2:  # filters ring faintly through exact zeros
        return on, np.inf
    # By noise alone, the better the electrodes, the more of the neighbours' crosstalk would count.
    floor = _threshold_for(peak * settings.least_activity_pct / 100)
    return active(samples, floor) if floor > level else on, _snr_db(strides, samples, on, noise)


def resting_power(samples: Floats) -> float:
    """The variance of the noise between a muscle's bursts.

    The quietest frames alone would understate it, being the luckiest as well. They only seed a
    mean over all the frames that noise of that size could give.
    """
    frames = samples[: len(samples) // _FRAME * _FRAME].reshape(-1, _FRAME)
    powers = np.mean(np.square(frames, dtype=float), axis=1)
    seed = np.percentile(powers, 10)
    return float(powers[powers <= 2 * seed].mean())


def threshold(noise_power: float, false_alarm: float) -> float:
    """The level that Gaussian noise passes in `LEAST_ABOVE` of a window's samples this seldom."""
    # A binomial's upper tail is the incomplete beta function of one sample's chance.
    chance = special.betaincinv(LEAST_ABOVE, WINDOW - LEAST_ABOVE + 1, false_alarm)
    return float(-special.ndtri(chance / 2) * np.sqrt(noise_power))


def _threshold_for(rms: float) -> float:
    """The level at which activity of this size is found half the time."""
    return float(-special.ndtri(LEAST_ABOVE / WINDOW / 2) * rms)


def active(samples: Floats, level: float) -> Mask:
    above = np.abs(samples) > level
    counts = uniform_filter1d(above.astype(float), WINDOW, mode="constant") * WINDOW
    on = np.zeros(len(samples), bool)
    for start, stop in runs(counts > LEAST_ABOVE - 0.5):
        # A window reaches past a burst at both ends, so cut back to the samples that passed.
        passed = start + np.flatnonzero(above[start:stop])
        if len(passed):
            on[passed[0] : passed[-1] + 1] = True
    return without_brief(on, WINDOW)


def _snr_db(strides: list[slice], samples: Floats, on: Mask, noise_power: float) -> float:
    """The median over strides, so that a knock cannot pass a dead channel. NaN if mostly off."""
    powers = [float(np.mean(samples[x][on[x]] ** 2)) if on[x].any() else 0.0 for x in strides]
    gain = np.median(powers) / noise_power - 1
    return float(10 * np.log10(gain)) if gain > 0 else np.nan
