from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from analysis import Group, Level, Side, analyse, assess
from analysis.evaluation.published_ugad import published_ugad
from analysis.metrics import measure
from analysis.risk.baseline import compare
from analysis.risk.results import FALSE_ALARM_RATE
from analysis.simulate import simulate_screening
from analysis.simulate.player import Deficit, Player
from tests.analysis.metrics.made_up import SENSORS, performed
from tests.analysis.risk.squad import (
    CLAW,
    ROUTINE,
    SETS,
    SQUEEZE,
    changed,
    healthy,
    only,
    placement,
    screening,
    unnamed,
)

DRILLS = (CLAW, SQUEEZE)
RATIOS = ("compensation", "bilateral_similarity", "target_imbalance", "amplitude_imbalance")

few = settings(max_examples=10)
days = st.builds(
    lambda seed, left: placement(seed) * changed(hamstring=left),
    st.integers(0, 999),
    st.floats(0.2, 1),
)
sizes = st.sampled_from([0, 5])


@cache
def baseline():
    return [healthy(seed, DRILLS) for seed in range(1000, 1005)]


def outcome(risk):
    flags = (risk, *risk.groups, *risk.drills, risk.second_opinion)
    return [(each.level, approx(each.score, abs=1e-3)) for each in flags if each]


def plain(risk):
    return [(level, score.expected) for level, score in outcome(risk)]


def mirrored_day(seed, gains):
    """The very signals of `screening`, with every left called right."""
    sensors = [replace(each, side=each.side.other) for each in SENSORS]
    sets = tuple(replace(each, side=each.side.other) for each in SETS)
    rng, drills = np.random.default_rng(seed), []
    for drill in screening(drills=DRILLS).drills:
        levels = [0.2 if each.muscle in drill.targets else 0.04 for each in SENSORS]
        signals = replace(performed(SETS, levels * gains, rng), sensors=tuple(sensors))
        drills.append(replace(drill, sets=sets, metrics=measure(signals, sets, drill.targets)))
    return replace(screening(drills=()), sensors=tuple(sensors), drills=tuple(drills))


@few
@given(days, sizes)
def test_swapping_left_and_right_mirrors_the_result(gains, size):
    today, mirror = screening(0, DRILLS, gains), mirrored_day(0, gains)
    mirror_history = [mirrored_day(seed, placement(seed)) for seed in range(1000, 1000 + size)]
    risk, mirror_risk = assess(today, baseline()[:size]), assess(mirror, mirror_history)
    assert plain(mirror_risk) == outcome(risk)
    assert [each.side and each.side.other for each in mirror_risk.groups] == [
        each.side for each in risk.groups
    ]
    ours, theirs = today.drills[0].metrics, mirror.drills[0].metrics
    assert theirs.target_imbalance == approx(-ours.target_imbalance)
    assert theirs.compensation == approx(ours.compensation)
    assert theirs.explosiveness_left == approx(ours.explosiveness_right)


@few
@given(days, sizes, st.permutations(range(8)))
def test_channel_order_changes_nothing(gains, size, rows):
    shuffled = screening(0, DRILLS, gains, sensors=[SENSORS[row] for row in rows], rows=rows)
    risk, other = (
        assess(each, baseline()[:size]) for each in (screening(0, DRILLS, gains), shuffled)
    )
    assert plain(other) == outcome(risk)
    assert other.reasons == risk.reasons


@few
@given(days, sizes, st.floats(0.01, 100))
def test_one_gain_on_all_channels_changes_no_ratio_and_no_flag(gains, size, gain):
    today, louder = (screening(0, DRILLS, gains * each) for each in (1, gain))
    for key in RATIOS:
        ours, theirs = (getattr(each.drills[0].metrics, key) for each in (today, louder))
        assert theirs == approx(ours, abs=0.01)
    assert plain(assess(louder, baseline()[:size])) == outcome(assess(today, baseline()[:size]))


@few
@given(days, st.permutations(range(5)))
def test_the_order_of_the_baseline_and_of_the_drills_changes_no_verdict(gains, order):
    today = screening(0, DRILLS, gains)
    risk = assess(today, baseline())
    other = assess(replace(today, drills=today.drills[::-1]), [baseline()[day] for day in order])
    assert (other.level, other.score) == (risk.level, approx(risk.score))


@few
@given(st.integers(0, 999), sizes, st.sampled_from(Side), st.booleans())
def test_the_score_does_not_fall_as_the_deficit_grows(seed, size, side, named):
    def score(left):
        today = screening(seed, DRILLS, placement(seed), activity=changed(side, hamstring=left))
        return assess(today if named else unnamed(today), baseline()[:size]).groups[0].score

    scores = [score(left) for left in (0.6, 0.4, 0.25, 0.15, 0.05)]
    # A score under 0.5 may be the other leg's, which looks less odd as this one falls.
    assert all(b >= a - 0.01 for a, b in pairwise(scores) if a >= 0.5)
    assert scores[-1] >= 0.5


def analysed(seed, deficit=None):
    truth = simulate_screening(["prone_curls"], seed, player=Player(50), deficit=deficit)
    (drill,) = truth.drills
    return analyse(truth.recording, [("prone_curls", drill.start_s, drill.end_s)])


def test_from_the_signal_on_a_worse_leg_never_looks_better_nor_is_the_other_blamed():
    history = [analysed(seed) for seed in range(5)]
    spared = (Deficit(Group.HAMSTRING, Side.LEFT, drop) for drop in (0.5, 0.7, 0.85, 0.95))
    flags = [assess(analysed(50, each), history).groups[0] for each in spared]
    assert all(b.score >= a.score - 0.01 for a, b in pairwise(flags))
    assert {(each.level, each.side) for each in flags[1:]} == {(Level.RED, Side.LEFT)}


def test_few_healthy_days_are_flagged_with_one_drill_or_many_and_most_spared_days_are():
    pool = [healthy(seed, ROUTINE) for seed in range(100)]
    cases = [(pool[day], [pool[day - back] for back in range(1, 6)]) for day in range(len(pool))]
    for drills in ([CLAW], ROUTINE):
        levels = [assess(only(today, *drills), history).level for today, history in cases]
        assert np.mean([level is not Level.GREEN for level in levels]) <= FALSE_ALARM_RATE
    sparing = changed(hamstring=0.45, adductor=1.8)
    levels = [
        assess(screening(day, gains=placement(day), activity=sparing), history).level
        for day, (_, history) in enumerate(cases)
    ]
    assert np.mean([level is not Level.GREEN for level in levels]) >= 0.85
    pairs = [compare(*case)[0] for case in cases]
    assert np.mean([published_ugad(each.drill, each.past).flags(0.05) for each in pairs]) > 0.5
