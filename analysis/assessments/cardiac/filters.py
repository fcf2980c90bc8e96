"""Resampling an ECG to the working rate, and filtering it into bands."""

from fractions import Fraction
from functools import cache

import numpy as np
from scipy import signal

from analysis.arrays import Floats, Ints
from analysis.assessments.curves import bridged
from analysis.errors import InputError

RATE_HZ = 250
LEAST_HZ = 100


def samples_in(seconds: float) -> int:
    return round(seconds * RATE_HZ)


def at_working_rate(lead: Floats, rate_hz: float) -> Floats:
    """A missing stretch becomes a straight line, in which no beat will be found."""
    if rate_hz < LEAST_HZ:
        raise InputError(
            f"The ECG has {rate_hz:g} samples a second, and at least {LEAST_HZ} are needed. "
            "Check the rate, or export the raw ECG."
        )
    count = int(len(lead) * RATE_HZ / rate_hz)
    if count < 2 or not np.isfinite(lead).any():
        return np.zeros(count)
    whole = lead if np.isfinite(lead).all() else bridged(lead)
    whole = whole - np.median(whole)
    ratio = Fraction(RATE_HZ / rate_hz).limit_denominator(1000)
    near = signal.resample_poly(whole, ratio.numerator, ratio.denominator, padtype="edge")
    if float(ratio) == RATE_HZ / rate_hz:
        return np.asarray(near[:count])
    # The fraction may be a little off, which would add up over an hour.
    places = np.arange(count) * (rate_hz * float(ratio) / RATE_HZ)
    return np.asarray(np.interp(places, np.arange(len(near)), near))


def in_band(leads: Floats, low_hz: float, high_hz: float) -> Floats:
    """Filtered both ways, so that no wave is moved. From 0 Hz it is a low-pass."""
    padding = min(leads.shape[-1] - 1, RATE_HZ)
    return signal.sosfiltfilt(_sections(low_hz, high_hz), leads, padtype="even", padlen=padding)


def without_hum(leads: Floats) -> Floats:
    for mains_hz in (50, 60):
        leads = signal.filtfilt(*signal.iirnotch(mains_hz, 8, RATE_HZ), leads)
    return leads


def around(leads: Floats, beats: Ints, before: int, after: int) -> Floats:
    """Each beat's samples as (lead, beat, time). Past an end, the end's value stands."""
    places = beats[:, None] + np.arange(-before, after + 1)
    return leads[:, places.clip(0, leads.shape[1] - 1)]


@cache
def _sections(low_hz: float, high_hz: float) -> Floats:
    if not low_hz:
        return signal.butter(2, high_hz, fs=RATE_HZ, output="sos")
    return signal.butter(2, [low_hz, high_hz], "bandpass", fs=RATE_HZ, output="sos")
