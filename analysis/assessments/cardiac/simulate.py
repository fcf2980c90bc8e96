"""A made-up ECG in the EASI leads, whose beats, ST level and JT are known."""

import numpy as np
from numpy.typing import ArrayLike

from analysis.arrays import Floats

_J_POINT_S = 0.045  # after the R peak
# Waves as (start, end) from the R peak in s, and heights in ES, AS and AI in mV.
_P = (-0.16, -0.08), (0.04, 0.11, 0.07)
_QRS = (
    ((-0.045, -0.015), (0.12, -0.10, -0.08)),
    ((-0.028, 0.028), (-0.35, 1.50, 1.20)),
    ((0.005, _J_POINT_S), (-0.75, -0.30, -0.20)),
)
_T_MV = (0.22, 0.38, 0.30)


def beat_times(times_s: ArrayLike, rates_bpm: ArrayLike) -> Floats:
    """Beats up to the last time, at a heart rate that runs straight from each rate to the next."""
    grid = np.arange(0, np.max(times_s), 0.01)
    count = np.cumsum(np.interp(grid, np.asarray(times_s), np.asarray(rates_bpm))) * 0.01 / 60
    return np.asarray(np.interp(np.arange(0.5, count[-1]), count, grid))


def jt_s(rr_s: Floats) -> Floats:
    """It shortens as the heart speeds up: 310 ms at 60 bpm, and 155 ms at 180."""
    return np.asarray(0.31 * rr_s**0.63)


def ecg(
    beats_s: Floats,
    duration_s: float,
    rate_hz: float,
    st_mv: ArrayLike = 0.0,
    seed: int = 0,
    noise_mv: float = 0.015,
    t_size: float = 1.0,
) -> Floats:
    """Three leads in mV, with drift and noise. `st_mv` is for all beats or for each."""
    rng = np.random.default_rng(seed)
    times = np.arange(round(duration_s * rate_hz)) / rate_hz
    leads = np.zeros((3, len(times)))
    shifts = np.broadcast_to(np.asarray(st_mv, float), beats_s.shape)
    for beat_s, jt, shift in zip(beats_s, jt_s(np.gradient(beats_s)), shifts, strict=True):
        near = slice(*np.searchsorted(times, [beat_s - 0.2, beat_s + 0.8]))
        since, t_end = times[near] - beat_s, _J_POINT_S + jt
        for (start, end), heights in (_P, *_QRS):
            leads[:, near] += np.outer(heights, _wave(since, start, (start + end) / 2, end))
        t_wave = _wave(since, t_end - 0.62 * jt, t_end - 0.27 * jt, t_end)
        leads[:, near] += np.outer(_T_MV, t_size * t_wave)
        corners = (0.01, _J_POINT_S - 0.01, t_end - 0.3 * jt, t_end)
        leads[:, near] += np.interp(since, corners, (0, shift, shift, 0))
    drift = 0.12 * np.sin(2 * np.pi * 0.23 * times + rng.uniform(0, 2 * np.pi, (3, 1)))
    return leads + drift + rng.normal(0, noise_mv, leads.shape)


def _wave(times: Floats, start: float, peak: float, end: float) -> Floats:
    return np.asarray(np.sin(np.interp(times, (start, peak, end), (0, np.pi / 2, np.pi))) ** 1.5)
