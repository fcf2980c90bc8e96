from dataclasses import replace

import numpy as np
import pytest

from analysis import InputError, Muscle, ReadError, Recording, Side
from analysis.io import NameClues, apply_clues, combine, remap, unresolved_channels
from analysis.recording import Hint
from tests.analysis.io.truth import EMG_MV, LABELS, assert_is_the_truth


def part(labels, rows=slice(None), rate_hz=2000, drill=None):
    recording = Recording.from_array(EMG_MV[: len(labels), rows], rate_hz, labels)
    return apply_clues(recording, NameClues(drill=drill))


def in_unknown_unit(recording):
    return replace(recording, channels=tuple(replace(c, unit=None) for c in recording.channels))


def test_a_file_a_channel_is_laid_side_by_side():
    files = [
        Recording.from_array(emg, 2000, [name]) for emg, name in zip(EMG_MV, LABELS, strict=True)
    ]

    assert_is_the_truth(combine(files))


def test_a_file_a_drill_is_joined_by_muscle_and_side_whatever_the_order_and_spelling():
    second = Recording.from_array(EMG_MV[::-1, 800:], 2000, ["LSOL", "R_BF", "L_BF"])

    joined = combine([part(LABELS, slice(800)), apply_clues(second, NameClues(drill="claw"))])

    assert_is_the_truth(joined)
    assert (joined.joins_s, joined.hints) == ((0.4,), (Hint("claw", 0.4, 1.0),))


def test_files_of_a_channel_and_a_drill_each_are_sorted_into_takes():
    files = [part([label], drill=drill) for label in LABELS for drill in ("first", "second")]

    joined = combine(files)

    assert [(each.duration_s, each.gaps) for each in joined.channels] == [(2, ())] * 3
    assert [(hint.drill, hint.start_s) for hint in joined.hints] == [("first", 0), ("second", 1)]


def test_a_channel_absent_from_a_part_is_a_gap_there():
    joined = combine([part(["L BF", "L ST"]), part(["R BF", "R ST"], slice(1000))])

    assert [each.gaps for each in joined.channels] == [((1, 1.5),)] * 2 + [((0, 1),)] * 2
    assert "one after another" in joined.warnings[0]


def test_parts_at_different_rates_are_brought_to_the_highest():
    channel = combine([part(LABELS, rate_hz=1000), part(LABELS)]).channels[0]

    assert (channel.rate_hz, channel.duration_s, channel.gaps) == (2000, 3, ())
    np.testing.assert_allclose(channel.samples[4000:], EMG_MV[0], atol=1e-6)


def test_nameless_files_of_one_length_stay_apart_for_a_person_to_map():
    joined = combine([part(["value"]), part(["value"])])

    assert [each.label for each in joined.channels] == ["value", "value #2"]


def test_known_and_unknown_units_are_never_mixed_in_silence():
    with pytest.raises(ReadError, match="unit"):
        combine([part(LABELS), in_unknown_unit(part(LABELS))])
    assert "unit" in combine([part(["L BF"]), in_unknown_unit(part(["R BF"]))]).warnings[0]


@pytest.mark.parametrize(
    ("labels", "reason"),
    [
        (["L BF", "EMG 2"], "which muscle is on “EMG 2”"),
        (["EMG 1", "EMG 2", "EMG 3"], "which muscle is on any of its 3 channels"),
        (["BF", "R BF"], "which side"),
        (["L BF", "Left biceps femoris"], "left biceps femoris is on more than one"),
    ],
)
def test_unclear_channels_need_a_person(labels, reason):
    (said,) = unresolved_channels(part(labels))

    assert reason in said


def test_different_muscles_need_no_sides():
    assert unresolved_channels(part(["RF", "BF", "ST"])) == ()


def test_a_mapping_names_channels_and_leaves_some_out():
    recording = part(["1", "2", "R BF"])

    mapped = remap(recording, {"1": (Muscle.SOLEUS, Side.LEFT), "2": None, "absent": None})

    assert [(each.label, each.muscle) for each in mapped.channels] == [
        ("1", "soleus"),
        ("R BF", "biceps_femoris"),
    ]
    with pytest.raises(InputError, match="at least one"):
        remap(recording, dict.fromkeys(["1", "2", "R BF"]))
