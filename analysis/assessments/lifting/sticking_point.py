"""The sticking point: the 0.2 s of a rise in which power is least."""

from typing import NamedTuple

import numpy as np
from scipy import signal

from analysis.arrays import Floats

WINDOW_S = 0.2
_DIP = 0.1  # of the peak speed: less is no stall


class Sticking(NamedTuple):
    time_s: float = np.nan  # from the start of the rise to the middle of the window
    height_pct: float = np.nan  # of the rise
    velocity_m_s: float = np.nan
    stalls: bool | None = None


def sticking_point(rise: Floats, frame_s: float) -> Sticking:
    """Every rise is slowest as it starts and ends, so a dip between two surges comes first."""
    if not np.isfinite(frame_s) or not np.isfinite(rise).all():
        return Sticking()
    frames = max(1, round(WINDOW_S / frame_s))
    if len(rise) <= frames:
        return Sticking()
    speed = (rise[frames:] - rise[:-frames]) / (frames * frame_s)
    dips, _ = signal.find_peaks(-speed, prominence=_DIP * speed.max())
    at = dips[speed[dips].argmin()] if len(dips) else speed.argmin()
    share = (rise[at + frames // 2] - rise[0]) / (rise[-1] - rise[0])
    return Sticking((at + frames / 2) * frame_s, 100 * share, speed[at], bool(len(dips)))
