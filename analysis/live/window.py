"""The heart rate and ST level now, from the last seconds of a feed."""

from collections.abc import Sequence

import numpy as np

from analysis.live.alarms import Reading
from analysis.live.feed import Samples

WINDOW_S = 10
LEAST_S = 4  # before which a feed is only starting
RATE_OVER_S = 6
FRESH_S = 3  # with no beat for this long, the beats before say nothing of now
LEAST_INTERVALS, LEAST_ST_BEATS = 2, 4


def read_window(samples: Samples, rate_hz: float, leads: Sequence[str], at_s: float) -> Reading:
    """`samples` end at `at_s` on the feed's clock."""
    # Here, so that a club with no feed does not load the cardiac assessment at start-up.
    from analysis.assessments.cardiac.leads import plausible
    from analysis.assessments.cardiac.measurement import read_ecg

    window = samples.astype(float)
    ecg = read_ecg(window, rate_hz)
    ages_s = window.shape[1] / rate_hz - ecg.beats_s
    timed = np.isfinite(ecg.rr_s) & (ages_s < RATE_OVER_S)
    if timed.sum() < LEAST_INTERVALS or ages_s[timed].min() > FRESH_S:
        return Reading(at_s)
    st_mv = {
        name: round(float(np.nanmedian(levels)), 2) + 0.0  # never -0.0
        for name, levels, is_in_mv in zip(leads, ecg.st_mv, plausible(window), strict=True)
        if is_in_mv
        and np.isfinite(levels).sum() >= LEAST_ST_BEATS
        and np.isfinite(levels[ages_s < RATE_OVER_S]).any()
    }
    return Reading(at_s, round(60 / float(ecg.rr_s[timed].mean())), st_mv)
