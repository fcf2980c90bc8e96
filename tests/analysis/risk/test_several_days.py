"""Changes that last, wild days, and what a squad's own days teach."""

import pickle

import numpy as np
import pytest

from analysis import Level, SetAside, Side, assess
from analysis.risk.calibration import squad_spread
from analysis.risk.carry_over import CarryOver, likeliest
from analysis.risk.results import ALARMS
from tests.analysis.risk.squad import (
    BRIDGE,
    CLAW,
    LEFT_BF,
    LEFT_ST,
    changed,
    healthy,
    only_on,
    screening,
)

LOW = changed(hamstring=0.62)


@pytest.fixture(scope="module")
def ten():
    return [healthy(seed) for seed in range(200, 210)]


@pytest.mark.parametrize("kept", [lambda day: day, SetAside], ids=["safe", "set aside"])
def test_a_loss_too_small_for_one_day_is_flagged_once_it_has_lasted(ten, kept):
    first, second, third = (screening(seed, activity=LOW) for seed in range(3))
    assert assess(first, ten).level is Level.GREEN
    risk = assess(third, [*ten, kept(first), kept(second)])
    assert (risk.level in ALARMS, risk.groups[0].side) == (True, Side.LEFT)
    assert risk.reasons[0].endswith("for three screenings running.")


def test_a_day_that_was_set_aside_is_in_no_baseline(ten):
    history = [*ten[:4], SetAside(ten[4])]
    risk = assess(screening(), history)
    assert (risk.provisional, risk.baseline_size) == (True, 4)


def test_a_leg_that_is_back_to_usual_is_not_flagged_for_its_last_two_days(ten):
    bad = [SetAside(screening(seed, activity=changed(hamstring=0.2))) for seed in (1, 2)]
    assert assess(screening(), [*ten, *bad]).level is Level.GREEN


def test_a_lasting_loss_is_no_milder_for_having_been_far_worse(ten):
    today = screening(2, activity=LOW)
    steady, easing = (
        assess(today, [*ten, *(SetAside(screening(seed, activity=before)) for seed in (0, 1))])
        for before in (LOW, changed(hamstring=0.1))
    )
    assert easing.level in ALARMS
    assert easing.score == pytest.approx(steady.score, abs=0.03)


@pytest.mark.parametrize("wild", [0.1, 8])
def test_one_wild_day_does_not_move_the_baseline(ten, wild):
    history = [*ten[:2], screening(9, activity=changed(hamstring=wild)), *ten[2:5]]
    for today in (screening(), screening(activity=changed(hamstring=0.4))):
        assert assess(today, history).score == pytest.approx(assess(today, ten[:5]).score, abs=0.06)


def test_a_club_with_careful_placement_sees_a_smaller_loss():
    def days(athlete, count):
        return [healthy(20 * athlete + day, (CLAW, BRIDGE), spread=0.4) for day in range(count)]

    spread = squad_spread([days(athlete, 8) for athlete in range(6)])
    today = screening(drills=(CLAW, BRIDGE), activity=changed(hamstring=0.76))
    assert assess(today, days(9, 5)).level is Level.GREEN
    assert assess(today, days(9, 5), spread=spread).level in ALARMS
    assert spread.variation.placement_share > 0.5
    assert pickle.loads(pickle.dumps(spread)).variation == spread.variation


@pytest.mark.parametrize("correlation", [0, 0.5])
def test_how_far_days_resemble_the_last_is_learnt(correlation):
    root = np.linalg.cholesky(CarryOver(correlation).between(np.arange(20)))
    athletes = root @ np.random.default_rng(0).standard_normal((15, 20, 8))
    found = likeliest((each - each.mean(axis=0) for each in athletes), CarryOver())
    assert found.correlation == pytest.approx(correlation, abs=0.11)


def test_a_run_is_not_told_of_a_muscle_that_was_up_on_one_of_its_days():
    def day(seed, partner):
        return screening(
            seed, activity=only_on(LEFT_BF, factor=0.4) * only_on(LEFT_ST, factor=partner)
        )

    history = [screening(seed) for seed in range(10, 20)]
    risk = assess(day(2, 0.6), [*history, day(0, 1.2), day(1, 0.6)])
    runs = [each.values for each in risk.reason_codes if each.values.get("screenings") == 3]
    assert [each["muscle"] for each in runs] == ["biceps_femoris"]
