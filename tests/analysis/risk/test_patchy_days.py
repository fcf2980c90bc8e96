"""Whatever a history lacks, the flag and the verdict are whole and can be stored."""

from dataclasses import replace
from functools import cache

import msgspec
import numpy as np
import pytest

from analysis import Level, Risk, Screening, SetAside, Symptom, assess
from analysis.risk.calibration import squad_spread
from analysis.risk.recovery import return_to_play
from analysis.risk.results import ALARMS
from tests.analysis.metrics.made_up import SENSORS
from tests.analysis.risk.squad import (
    CLAW,
    ROUTINE,
    changed,
    only,
    only_on,
    placement,
    screening,
    unnamed,
    with_force,
)


@cache
def odd_days():
    sideless = [replace(SENSORS[row], side=None) for row in (0, 2, 4)]
    return [
        *(screening(seed, ROUTINE, placement(seed)) for seed in range(6)),
        screening(6, ROUTINE, only_on(2, 4, factor=0)),
        screening(7, ROUTINE, only_on(3, factor=0.05)),
        screening(8, ROUTINE, 0.0),
        screening(9, ROUTINE, activity=changed(hamstring=0.1)),
        screening(10, (CLAW, CLAW)),
        screening(11, ROUTINE, sensors=SENSORS[1::2], rows=range(1, 8, 2)),
        screening(12, ROUTINE, sensors=sideless, rows=(0, 2, 4)),
        screening(13, ROUTINE, 1000, sensors=[replace(each, unit=None) for each in SENSORS]),
        Screening.from_findings(),
    ]


def odd_day(rng):
    day = odd_days()[rng.integers(len(odd_days()))]
    day = only(day, *rng.choice(ROUTINE, rng.integers(1, 7)))
    day = unnamed(day) if rng.random() < 0.2 else day
    if rng.random() < 0.6:
        legs = [(1, 1), (None, 1), (0.6, None)][rng.integers(3)]
        day = with_force(day, *legs, seed=rng.integers(99))
    pains = [Symptom("groin", None, rng.integers(11))] if rng.random() < 0.2 else []
    return day.with_findings(symptoms=pains)


@pytest.mark.parametrize("seed", range(4))
def test_any_mix_of_days_gives_a_whole_flag(seed):
    rng = np.random.default_rng(seed)
    for _ in range(15):
        today, *days = (odd_day(rng) for _ in range(rng.integers(1, 18)))
        history = [SetAside(day) if rng.random() < 0.15 else day for day in days]
        risk = assess(today, history, days, spread=squad_spread([days]))
        assert msgspec.json.decode(msgspec.json.encode(risk), type=Risk).reasons == risk.reasons
        for flag in (risk, *risk.groups, *risk.drills):
            assert flag.reasons
            assert flag.score is None or 0 <= flag.score <= 1
            assert bool(flag.raised_by) == (flag.level in ALARMS)
            assert flag.level is not Level.GREEN or flag.baseline_size >= 5
        assert return_to_play(today, days[2:], earlier=days[:2]).reasons
