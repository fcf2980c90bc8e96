"""A simulated step test in the EASI leads, with its load and cuff readings."""

import numpy as np

from analysis.assessments.cardiac import simulate
from analysis.assessments.cardiac.leads import EASI
from analysis.assessments.curves import as_csv
from analysis.assessments.kind import Example

_RATE_HZ, _LOAD_HZ = 200, 2
_STAGE_S = 45
_STAGES_W = np.array([0, 50, 100, 150, 200, 250])


def example(seed: int) -> Example:
    rng = np.random.default_rng(seed)
    duration_s = _STAGE_S * len(_STAGES_W)
    ends_s = _STAGE_S * np.arange(1, len(_STAGES_W) + 1)
    rest_bpm, peak_bpm = rng.normal(62, 4), rng.normal(152, 5)
    rates_bpm = np.interp(_STAGES_W, (0, _STAGES_W[-1]), (rest_bpm, peak_bpm))
    beats_s = simulate.beat_times([0, *ends_s], [rest_bpm, *rates_bpm])
    beats_s += 0.015 * np.gradient(beats_s) * np.sin(2 * np.pi * 0.25 * beats_s)  # breathing
    st_mv = np.interp(beats_s, (_STAGE_S, duration_s), (0.02, rng.normal(-0.04, 0.015)))
    ecg = simulate.ecg(beats_s, duration_s, _RATE_HZ, st_mv, seed)
    leads = {f"{name} (mV)": lead.round(3) for name, lead in zip(EASI, ecg, strict=True)}

    watts = np.repeat(_STAGES_W, _STAGE_S * _LOAD_HZ)
    speed = np.cbrt(watts / 3.5)  # drag grows with the square of a boat's speed
    force = 3.5 * speed**2 * rng.normal(1, 0.04, len(watts))
    load = {"Force (N)": force, "Speed (m/s)": speed}

    systolic = rng.normal(118, 5) + 0.27 * _STAGES_W + rng.normal(0, 3, len(_STAGES_W))
    cuff = np.column_stack([ends_s - 8, systolic.round()]).tolist()
    return Example((as_csv(leads, _RATE_HZ), as_csv(load, _LOAD_HZ)), {"cuff": cuff})
