"""Each leg's usual force, and its band."""

import numpy as np
import pytest

from analysis import Force, Screening, SetAside, Side, assess
from analysis.risk.usual import COVERAGE, force_ranges

WEEKS = [(392, 405), (410, 398), (401, 412), (395, 390), (406, 401)]


def day(left, right, **more):
    return Screening.from_findings([Force("squeeze", "hamstring", left, right, **more)])


def legs(today, history):
    return force_ranges(today, history)[today.forces[0]]


def test_the_usual_is_the_one_that_the_flag_quotes():
    history = [*(day(*each) for each in WEEKS), SetAside(day(385, 400))]
    today = day(200, 400)
    left = legs(today, history)[Side.LEFT]
    assert round(left.usual) == assess(today, history).reason_codes[0].values["usual_n"]
    assert 200 not in left.band
    assert left.change_percent(200) == pytest.approx(-50, abs=1)


def test_one_earlier_value_gives_a_usual_and_five_give_a_band():
    history = [day(*each) for each in WEEKS]
    assert legs(day(400, 400), []) == {}
    first = legs(day(300, None), history[:1])
    assert [each.usual for each in first.values()] == pytest.approx([392, 405])
    assert legs(day(400, 400), history[:4])[Side.LEFT].band is None
    assert 400 in legs(day(400, 400), history)[Side.LEFT].band


def test_only_safe_values_of_that_leg_test_and_unit_count():
    history = [day(400, None), SetAside(day(100, 100)), day(90, 90, unit="Nm")]
    ((side, usual),) = legs(day(400, 400), history).items()
    assert (side, usual.usual, usual.baseline_size) == (Side.LEFT, pytest.approx(400), 1)


def test_the_band_holds_its_share_of_healthy_days():
    rng = np.random.default_rng(0)
    forces = 400 * rng.lognormal(0, 0.05, (400, 7, 2)) * rng.lognormal(0, 0.04, (400, 7, 1))
    inside = [
        value in legs(day(*today), [day(*each) for each in earlier])[side].band
        for *earlier, today in forces.tolist()
        for side, value in zip(Side, today, strict=True)
    ]
    assert np.mean(inside) == pytest.approx(COVERAGE, abs=0.025)
