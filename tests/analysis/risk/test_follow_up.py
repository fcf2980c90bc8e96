"""Usual ranges, return to play and the trend."""

import numpy as np
import pytest

from analysis import Group, Muscle, Side
from analysis.metrics.dictionary import METRICS
from analysis.risk.recovery import return_to_play
from analysis.risk.trend import Trend, trend
from analysis.risk.usual import Range, usual_ranges
from analysis.risk.variation import SCALES
from tests.analysis.risk.squad import CLAW, LEFT_BF, ROUTINE, SQUEEZE, changed, healthy, screening


@pytest.mark.parametrize("key", SCALES)
def test_every_scale_is_a_metrics_and_rises_and_can_be_undone(key):
    assert key in METRICS
    scale = SCALES[key]
    assert scale.forward(0.3) < scale.forward(0.6)
    assert scale.back(scale.forward(0.6)) == pytest.approx(0.6)


def test_a_metric_without_a_scale_has_no_usual_range(history, monkeypatch):
    monkeypatch.delitem(SCALES, "peak")
    monkeypatch.delitem(SCALES, "target_imbalance")
    (ranges,) = usual_ranges(screening(), history)
    assert "compensation" in ranges.drill
    assert "target_imbalance" not in ranges.drill
    assert "peak" not in ranges.channels[LEFT_BF]


def test_the_usual_range_holds_most_healthy_values_and_not_a_collapse(history):
    (ranges,) = usual_ranges(screening(), history)
    days = [healthy(seed).drills[0].metrics for seed in range(40)]
    peak, imbalance = ranges.channels[LEFT_BF]["peak"], ranges.drill["target_imbalance"]
    assert np.mean([each.channels[LEFT_BF].peak in peak for each in days]) >= 0.85
    assert np.mean([each.target_imbalance in imbalance for each in days]) >= 0.85
    assert peak.usual == pytest.approx(0.22, rel=0.25)
    assert 0.4 * peak.usual not in peak


def test_there_is_no_usual_range_under_five_screenings(history):
    (ranges,) = usual_ranges(screening(), history[:4])
    assert not ranges.drill
    assert not any(ranges.channels)


def test_rehab_closes_the_distance_until_it_is_back_in_range():
    before = [screening(seed, ROUTINE) for seed in range(1, 7)]
    rehab = [screening(0, ROUTINE, activity=changed(hamstring=left)) for left in (0.3, 0.5, 0.95)]
    steps = [return_to_play(each, before, Group.HAMSTRING) for each in rehab]
    site = (Muscle.BICEPS_FEMORIS, Side.LEFT)
    muscle = [next(m for m in step.muscles if (m.muscle, m.side) == site) for step in steps]
    assert [each.change_percent for each in muscle] == pytest.approx([-70, -50, -5], abs=7)
    assert muscle[0].distance < muscle[1].distance < -2 < muscle[2].distance
    assert [each.in_range for each in muscle] == [False, False, True]
    assert [step.in_range for step in steps] == [False, False, True]


def test_one_head_out_of_range_holds_back_a_green_screening():
    before = [screening(seed) for seed in range(1, 7)]
    gains = np.ones(8)
    gains[LEFT_BF] = 0.55
    recovery = return_to_play(screening(activity=gains), before, Group.HAMSTRING)
    assert recovery.in_range is False
    assert recovery.verdict == "not_yet"


@pytest.mark.parametrize(("drill", "size"), [(CLAW, 3), (SQUEEZE, 8)])
def test_a_short_baseline_or_the_wrong_drill_cannot_clear_a_athlete(history, drill, size):
    recovery = return_to_play(screening(drills=[drill]), history[:size], Group.HAMSTRING)
    assert recovery.in_range is None
    assert len(recovery.muscles) == 8


@pytest.mark.parametrize(
    ("scores", "expected"),
    [
        ([0.1, None, 0.9], None),
        ([0.9, 0.1, 0.2, 0.1, 0.2], Trend.STEADY),
        ([0.1, 0.3, None, 0.6], Trend.RISING),
        ([0.8, 0.6, 0.3, 0.2], Trend.FALLING),
    ],
)
def test_the_trend_is_that_of_the_last_four_scores(scores, expected):
    assert trend(scores) is expected


@pytest.mark.parametrize(
    ("value", "words"), [(9.94, "below"), (9.96, ""), (20.04, ""), (20.06, "above")]
)
def test_a_value_is_outside_its_range_only_if_the_digits_shown_say_so(value, words):
    assert Range(10, 15, 20).outside(value, decimals=1) == words
