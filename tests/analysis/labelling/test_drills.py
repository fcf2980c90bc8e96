from dataclasses import replace

import numpy as np
import pytest

import analysis
from analysis import Side
from analysis.io import combine
from tests.analysis.recordings import edited, part, simulated


def sides(drill):
    return [each.side for each in drill.sets]


def each_set(screening, drill=0):
    """A recording of each of a simulated drill's sets."""
    return [
        part(screening.recording, x.start_s - 1, x.end_s + 1) for x in screening.drills[drill].sets
    ]


def end_to_end(*recordings):
    return replace(combine(recordings), joins_s=())


def test_sets_saved_in_two_files_are_one_drill():
    truth = simulated("hamstring_claw")
    (drill,) = analysis.analyse(combine(each_set(truth))).drills
    assert sides(drill) == sides(truth.drills[0])


def test_one_leg_may_do_all_its_drills_before_the_other():
    truth = simulated("prone_squeeze", "bent_knee_soleus_raise")
    by_side = [
        dict(zip(sides(drill), each_set(truth, at), strict=True))
        for at, drill in enumerate(truth.drills)
    ]
    drills = analysis.analyse(combine([each[side] for side in Side for each in by_side])).drills
    assert [(drill.groups[0], *sides(drill)) for drill in drills] == [
        ("hamstring", "left", "right"),
        ("soleus", "left", "right"),
    ]


def test_legs_may_take_turns():
    truth = simulated("prone_squeeze")
    turns = zip(*(each.repetitions for each in truth.drills[0].sets), strict=False)
    pieces = [part(truth.recording, x.start_s - 0.4, x.end_s + 0.4) for turn in turns for x in turn]
    rest = part(truth.recording, 0, 2.5)
    (drill,) = analysis.analyse(end_to_end(rest, *pieces, rest)).drills
    assert sides(drill) == sides(truth.drills[0]) * (len(pieces) // 2)
    assert drill.repetitions == len(pieces) // 2


def test_a_lone_set_is_one_legs_and_gives_no_imbalance():
    truth = simulated("hamstring_claw")
    (drill,) = analysis.analyse(each_set(truth)[0]).drills
    assert sides(drill) == sides(truth.drills[0])[:1]
    assert drill.metrics.target_imbalance is None


def test_a_very_weak_leg_in_a_two_leg_drill_is_measured_and_not_explained_away():
    def weaken(channel):
        return {"samples": channel.samples * (0.25 if channel.side is Side.LEFT else 1)}

    (drill,) = analysis.analyse(edited(simulated("adductor_squeeze").recording, weaken)).drills
    assert sides(drill) == [None]
    assert drill.metrics.amplitude_imbalance < -30


def test_a_recording_that_stops_mid_contraction_keeps_that_repetition():
    truth = simulated("adductor_squeeze")
    stop_s = np.mean(truth.drills[0].sets[0].repetitions[1])
    (drill,) = analysis.analyse(part(truth.recording, 0, stop_s)).drills
    assert (drill.repetitions, drill.end_s) == (2, pytest.approx(stop_s, abs=0.2))


def test_a_persons_left_and_right_spans_of_one_name_are_one_drill():
    truth = simulated("hip_extension")
    marks = [("hip_extension", each.start_s, each.end_s) for each in truth.drills[0].sets]
    (drill,) = analysis.analyse(truth.recording, drills=marks).drills
    assert sides(drill) == sides(truth.drills[0])
    assert (drill.start_s, drill.end_s) == (marks[0][1], marks[1][2])


def test_a_walk_between_the_legs_is_left_out_of_a_persons_span():
    left, right = each_set(simulated("hip_extension"))
    walk = simulated().recording
    recording = end_to_end(left, walk, right)
    (drill,) = analysis.analyse(
        recording, drills=[("hip_extension", 0, recording.duration_s)]
    ).drills
    assert drill.sets[0].end_s < left.duration_s + 1
    assert drill.sets[1].start_s > left.duration_s + walk.duration_s - 1


@pytest.mark.parametrize("rows", [[2, 3], [2, 3, 4, 5], list(range(8)) * 2])
def test_two_four_or_sixteen_channels_will_do(rows):
    takes = [simulated("glute_bridge").recording.channels[row] for row in rows]
    noise = np.random.default_rng(0).normal(0, 0.003, (len(rows), len(takes[0].samples)))
    samples = [np.roll(x.samples, 37 * (at // 8)) for at, x in enumerate(takes)] + noise
    recording = analysis.Recording.from_array(samples, 1000, [x.label for x in takes])
    (drill,) = analysis.analyse(recording).drills
    assert sides(drill) == sides(simulated("glute_bridge").drills[0])


def test_a_leg_that_never_relaxes_is_still_paired():
    truth = simulated("prone_squeeze")
    first, second = each_set(truth)
    middle_s = np.mean(truth.drills[0].sets[0].repetitions[0])
    hold = part(truth.recording, middle_s - 0.5, middle_s + 0.5)
    rest = part(truth.recording, 0, 2.5)
    unbroken = part(end_to_end(*[hold] * 30), 0, first.duration_s - 2)
    (drill,) = analysis.analyse(end_to_end(rest, unbroken, rest, second)).drills
    assert sides(drill) == sides(truth.drills[0])
    assert len(drill.sets[0].repetitions) < len(drill.sets[1].repetitions)


def test_a_long_pause_before_the_last_repetition_does_not_make_another_drill(real_data):
    drills = analysis.analyse(analysis.read(real_data / "lower-limb/screenings/4A.csv")).drills
    assert [drill.repetitions for drill in drills] == [3, 3]
