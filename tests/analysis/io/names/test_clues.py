import pytest

from analysis import Muscle, Recording, Side
from analysis.io import NameClues, apply_clues, clues_from_name
from analysis.io.export import Marker
from analysis.io.names.drills import hints_from
from analysis.protocol import PROTOCOL
from analysis.recording import Hint
from tests.analysis.io.truth import EMG_MV


@pytest.mark.parametrize(
    ("name", "clues"),
    [
        ("Channel_Curves-BICEPS_FEM._LT.csv", ("biceps_femoris", "left", None)),
        ("C:\\R. Surname\\soleus_L.csv", ("soleus", "left", None)),
        ("RL_soleus.csv", ("soleus", None, None)),
        ("Surname_R_hip_extension.csv", (None, None, "hip_extension")),
        ("hamstring_claw_L_Surname.csv", (None, None, "hamstring_claw")),
        ("03 Sitting soleus raise right.c3d", (None, "right", "sitting_soleus_raise")),
    ],
)
def test_a_name_gives_its_muscle_side_and_drill(name, clues):
    assert clues_from_name(name) == NameClues(*clues)


@pytest.mark.parametrize(
    "name",
    [
        "Sol",
        "Wright",
        "R.T",
        "LT_2026",
        "BF_L",
        "Sartori",
        "Calvert",
        "Peroni",
        "Links",
        "A Bridge",
    ],
)
def test_names_and_initials_give_nothing(name):
    assert clues_from_name(f"{name}.csv") == NameClues()


def test_every_drill_is_known_by_its_name_and_its_title():
    for drill in PROTOCOL:
        for name in (drill.name, drill.title):
            assert clues_from_name(f"{name}.csv") == NameClues(drill=drill.name)


@pytest.mark.parametrize(
    ("labels", "sites"),
    [
        (["value"], [("soleus", "left")]),
        (["Right soleus"], [("soleus", "right")]),
        (["BF"], [("biceps_femoris", None)]),
        (["BF", "ST"], [("biceps_femoris", "left"), ("semitendinosus", "left")]),
        (["BF", "BF"], [("biceps_femoris", None)] * 2),
    ],
)
def test_clues_fill_in_only_what_the_file_lacks(labels, sites):
    recording = Recording.from_array(EMG_MV[: len(labels)], 2000, labels)

    named = apply_clues(recording, NameClues(Muscle.SOLEUS, Side.LEFT))

    assert [(each.muscle, each.side) for each in named.channels] == sites


def test_a_drill_in_the_name_is_a_hint_over_the_whole_file():
    recording = Recording.from_array(EMG_MV[:2], 2000, ["L BF", "R BF"])

    named = apply_clues(recording, clues_from_name("prone curls left.csv"))

    assert named.hints == (Hint("prone_curls", 0, 1, Side.LEFT),)


def test_start_and_end_markers_make_one_span_and_other_markers_nothing():
    markers = [Marker("Claw L start", 2), Marker("Foot strike", 3), Marker("claw end", 9)]

    assert hints_from(markers, 60) == (Hint("hamstring_claw", 2, 9, Side.LEFT),)
