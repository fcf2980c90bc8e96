"""A leg that hardly works is still that leg, in that drill."""

from dataclasses import replace

import numpy as np
import pytest

import analysis
from analysis import Group, InputError, Side
from analysis.io import apply_clues, clues_from_name, combine
from analysis.pipeline import LEGS_NOT_TOLD
from analysis.recording import Hint
from analysis.simulate import simulate_screening
from analysis.simulate.player import Deficit, Player
from tests.analysis.recordings import CALM, edited, part, simulated


def sides(drill):
    return [each.side for each in drill.sets]


def named(recording, file_name):
    return apply_clues(recording, clues_from_name(file_name))


def left_spared(recording, kept, noise_mv=0.003):
    """The left hamstrings keep this share of their activity, and rest as noisily as the others."""
    rng = np.random.default_rng(0)

    def spare(channel):
        spared = channel.side is Side.LEFT and channel.muscle.group is Group.HAMSTRING
        noise = rng.normal(0, noise_mv, len(channel.samples)).astype(np.float32)
        return {"samples": channel.samples * (kept if spared else 1) + noise}

    return edited(recording, spare)


@pytest.fixture(scope="module")
def level_set():
    """A set in which neither leg leads, so that only a person or a file can say whose it is."""
    return simulated("adductor_squeeze").recording


@pytest.mark.parametrize("marking", ["none", "whole", "each set"])
def test_light_curls_on_a_spared_leg_do_not_blame_the_other(marking):
    deficit = Deficit(Group.HAMSTRING, Side.LEFT, 0.7)
    screening = simulate_screening(["prone_curls"], 50, player=Player(50), deficit=deficit)
    (true,) = screening.drills
    spans = {"none": (), "whole": [true], "each set": true.sets}[marking]
    marks = [("prone_curls", each.start_s, each.end_s) for each in spans] or None
    (drill,) = analysis.analyse(screening.recording, marks).drills
    assert sides(drill) == sides(true)
    assert drill.metrics.amplitude_imbalance < -30


@pytest.mark.parametrize("kept", [0.3, 0.15, 0.05, 0.0])
def test_a_spared_leg_is_paired_and_measured_however_little_it_does(kept):
    truth = simulated("glute_bridge")
    (drill,) = analysis.analyse(left_spared(truth.recording, kept)).drills
    assert (sides(drill), drill.groups) == (sides(truth.drills[0]), (Group.HAMSTRING,))
    assert drill.metrics.amplitude_imbalance < -40


def test_a_spared_leg_in_a_two_leg_drill_is_not_taken_for_a_resting_one():
    deficit = Deficit(Group.ADDUCTOR, Side.LEFT, 0.9)
    truth = simulate_screening(["adductor_squeeze"], 1, deficit=deficit, conditions=CALM)
    (drill,) = analysis.analyse(truth.recording).drills
    assert (sides(drill), drill.groups) == ([None], (Group.ADDUCTOR,))


def test_a_single_leg_drill_whose_legs_cannot_be_told_is_not_measured(level_set):
    marks = [("hip_flexion", 0, level_set.duration_s)]
    (drill,) = analysis.analyse(level_set, marks).drills
    assert drill.metrics.missing["amplitude_imbalance"] == LEGS_NOT_TOLD
    assert {each.rms for each in drill.metrics.channels} == {None}


def test_a_leg_that_braces_harder_than_the_spared_one_works_is_not_given_both_sets():
    deficit = Deficit(Group.HAMSTRING, Side.LEFT, 0.95)
    truth = simulate_screening(["prone_squeeze"], 40_164, deficit=deficit)
    marks = [(x.name, x.start_s, x.end_s) for x in truth.drills]
    (drill,) = analysis.analyse(truth.recording, marks).drills
    assert drill.metrics.missing["amplitude_imbalance"] == LEGS_NOT_TOLD


@pytest.mark.parametrize("side", ["left", Side.RIGHT])
def test_a_mark_says_which_leg_a_set_is(level_set, side):
    (drill,) = analysis.analyse(level_set, [("hip_flexion", 0, level_set.duration_s, side)]).drills
    assert sides(drill) == [side]
    assert {each.side for each in drill.metrics.channels if each.rms} == {side}


def test_a_mark_with_a_leg_in_silence_has_missing_metrics():
    silence = analysis.Recording.from_array(np.zeros((2, 9000)), 1000, ["L BF", "R BF"])
    (drill,) = analysis.analyse(silence, [("prone_curls", 1, 8, "left")]).drills
    assert drill.metrics.amplitude_imbalance is None


def test_a_leg_that_is_neither_left_nor_right_is_refused(level_set):
    with pytest.raises(InputError, match="not “both”"):
        analysis.analyse(level_set, [("hip_flexion", 1, 9, "both")])


@pytest.mark.parametrize("drill", ["hip flexion", "take"])
def test_two_files_named_for_the_legs_are_their_sets(level_set, drill):
    files = [named(level_set, f"{drill} {side}.csv") for side in ("right", "left")]
    (found,) = analysis.analyse(combine(files)).drills
    assert sides(found) == [Side.RIGHT, Side.LEFT]


@pytest.mark.parametrize("file_name", ["sore left knee.csv", "adductor squeeze left.csv"])
def test_a_side_in_its_name_does_not_halve_a_two_leg_drill(level_set, file_name):
    (drill,) = analysis.analyse(named(level_set, file_name)).drills
    assert (drill.name, sides(drill)) == ("adductor_squeeze", [None])


def test_a_file_name_cannot_outvote_the_leg_that_clearly_works():
    truth = simulated("hamstring_claw")
    first = truth.drills[0].sets[0]
    recording = part(truth.recording, first.start_s - 1, first.end_s + 1)
    (drill,) = analysis.analyse(named(recording, f"claw {first.side.other}.csv")).drills
    assert sides(drill) == [first.side]


def test_a_file_name_gives_its_leg_to_a_marker_of_the_same_drill(level_set):
    marked = replace(level_set, hints=(Hint("hip_flexion", 0.5),))
    (drill,) = analysis.analyse(named(marked, "hip flexion left.csv")).drills
    assert sides(drill) == [Side.LEFT]
