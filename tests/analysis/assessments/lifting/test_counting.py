"""Finding the bar, the vertical axis and the repetitions, with no settings."""

from itertools import pairwise

import numpy as np
import pytest

from analysis.assessments.lifting import KIND, simulation
from analysis.assessments.running import sort_signals
from analysis.errors import InputError
from analysis.evaluation.lifting import LOWEST_S, SQUAT, export_of
from analysis.io.all_signals import read_signals
from tests.analysis.io.formats import motion_writers as write


def assess_file(path):
    return sort_signals(KIND, read_signals([path])).assess({})


def through(*levels, seconds=1.0):
    """A bar that eases from each height to the next."""
    ease = (1 - np.cos(np.linspace(0, np.pi, round(60 * seconds), endpoint=False))) / 2
    moves = [a + (b - a) * ease for a, b in pairwise(levels)]
    return {"Bar height (m)": np.concatenate(moves)}


def test_the_real_squat_has_five_repetitions(real_data):
    outcome = assess_file(real_data / SQUAT)

    assert outcome.values["repetitions"] == 5
    assert [x["at_s"] for x in outcome.table("repetitions").records()] == pytest.approx(
        LOWEST_S, abs=0.08
    )
    assert outcome.values["left_knee_max_deg"] == pytest.approx(82, abs=1)


@pytest.mark.parametrize(
    "name", ["exports/c3d/bts_gait", "exports/c3d/vicon_sprint", "assessments/gait/test_small"]
)
def test_a_real_walk_or_sprint_is_no_lift(name, real_data):
    with pytest.raises(InputError, match=r"No repetition|no lift"):
        assess_file(real_data / f"{name}.c3d")


@pytest.mark.parametrize(
    ("levels", "expected", "warned"),
    [
        pytest.param([0.2, 0.2, *[0.8, 0.2] * 4], 4, "", id="deadlift"),
        pytest.param([0.2, 0.2, 0.8, 0.8], 1, "", id="one pull"),
        pytest.param([1.4, *[0.9, 1.4] * 4, 0.9], 4, "", id="ends at the bottom"),
        pytest.param([1.4, *[0.9, 1.4] * 4, 0.9, 1.25], 4, "cuts off", id="ends in mid-rise"),
        pytest.param([1.05, 1.4, *[0.9, 1.4] * 4], 4, "cuts off", id="starts in mid-rise"),
        pytest.param([1.4, *[0.9, 1.4] * 2, 1.2, 1.4, 0.9, 1.4], 3, "", id="a dip"),
        pytest.param([1.4, *[0.9, 1.4] * 2, 1.1, 1.4, 0.9, 1.4], 4, "", id="a shallow one"),
        pytest.param([1.4, 0.9, 1.2, 1.17, 1.4, 0.9, 1.4], 2, "", id="sinks in mid-rise"),
        pytest.param([0.8, 0.2, 1.5, 1.5, *[2.0, 1.5] * 4, 0.2], 4, "", id="cleaned, then pressed"),
        pytest.param([0.2, 0.2, 1.4, *[1.0, 1.4] * 4, 0.2], 4, "picking", id="picked up"),
    ],
)
def test_whole_rises_are_counted(levels, expected, warned, assess):
    outcome = assess(through(*levels))

    assert outcome.values["repetitions"] == expected
    assert warned in " ".join(outcome.warnings)


@pytest.mark.parametrize("writer", [write.trc, write.c3d, write.vicon, write.table])
@pytest.mark.parametrize(("order", "vertical"), [([0, 1, 2], "z"), ([1, 2, 0], "y")])
def test_markers_give_the_bar_and_the_vertical(writer, order, vertical, random, tmp_path):
    lift = simulation.lift(random, 2, rate_hz=30)
    rows = 1000 * np.array(list(simulation.squat(random, lift, walk_m=1.2).values())[:9])
    markers = dict(zip(["BarL", "BarR", "SACR"], rows.reshape(3, 3, -1)[:, order], strict=True))
    markers["BarL"][:, 20:40] = np.nan
    content = writer(markers, 30)
    (tmp_path / "set").write_bytes(content.encode() if isinstance(content, str) else content)

    values = assess_file(tmp_path / "set").values

    assert [values[x] for x in ("repetitions", "followed", "vertical_axis")] == [2, "bar", vertical]
    assert values["depth_cm"] == pytest.approx(100 * lift.rises_m.mean(), abs=0.6)


@pytest.mark.parametrize(
    ("label", "role", "side"),
    [
        ("r_lwrist_study_ty", "hand", "right"),
        ("LWRA z", "hand", "left"),
        ("Right Hand z", "hand", "right"),
        ("L.PSIS_study y", "pelvis", None),
        ("midHip y", "pelvis", None),
        ("/jointset/ground_pelvis/pelvis_ty/value", "pelvis", None),
        ("Barbell Left z", "bar", "left"),
        ("RBAR z", "bar", "right"),
        ("bar_height_cm", "bar", None),
        ("Height", "bar", None),
        ("T8 z", "chest", None),
        ("LKneeAngles x", "knee", "left"),
        ("/jointset/walker_knee_r/knee_angle_r/value", "knee", "right"),
        ("Left Ankle Dorsiflexion/Plantarflexion", "ankle", "left"),
        ("elbow_flex_l", "elbow", "left"),
        *(
            (x, None, None)
            for x in ("pelvis_tilt", "knee_angle_r_beta", "LKneeAngles y", "RKnee x")
        ),
        *((x, None, None) for x in ("Bar velocity", "hip_adduction_l", "lumbar z", "pelvis_Oy")),
    ],
)
def test_labels_are_recognised(label, role, side):
    (found,) = sort_signals(KIND, [export_of({label: np.ones(3)}, 60)]).found

    assert (found.use and found.use.role, found.use and found.use.side) == (role, side)


@pytest.mark.parametrize(("unit", "size"), [("m", 1), ("cm", 100), ("mm", 1000)])
def test_a_missing_unit_is_told_by_size(unit, size, lift, assess):
    outcome = assess({"height": size * (1.4 - lift.fallen)})

    assert outcome.values["depth_cm"] == pytest.approx(100 * lift.rises_m.mean(), abs=0.3)
    assert f"taken as {unit}." in " ".join(outcome.warnings)


def test_hands_that_swing_free_give_way_to_the_pelvis(lift, assess):
    outcome = assess(
        {"LWrist y (m)": 0.8 + 0.5 * lift.fallen, "midHip y (m)": 1 - lift.fallen},
    )

    assert (outcome.values["followed"], outcome.values["repetitions"]) == ("pelvis", 5)


def test_a_hidden_or_jumping_marker_spoils_only_its_own_repetition(lift, assess):
    height = 1.4 - lift.fallen
    lowest = int(height.argmin())
    height[lowest + 15 : lowest + 35], height[30:32], height[110:114] = np.nan, 0.1, np.nan

    outcome = assess({"Bar z (m)": height})

    speeds = [x["velocity_m_s"] for x in outcome.table("repetitions").records()]
    assert (len(speeds), speeds.count(None)) == (5, 1)
    assert "Sight of the bar was lost" in " ".join(outcome.warnings)


def test_a_bar_that_is_hidden_for_whole_repetitions_gives_way(lift, assess):
    bar = np.where(np.arange(len(lift.fallen)) < 500, 1.4 - lift.fallen, np.nan)

    outcome = assess({"Bar z (m)": bar, "SACR z (m)": 1 - lift.fallen})

    assert (outcome.values["followed"], outcome.values["repetitions"]) == ("pelvis", 5)


def test_positions_and_angles_in_two_files_are_one_set(lift, assess):
    outcome = assess({"knee_angle_l": 200 * lift.fallen}, {"Bar z (m)": 1.4 - lift.fallen})

    assert (outcome.values["followed"], outcome.values["repetitions"]) == ("bar", 5)
    assert outcome.values["left_knee_max_deg"] > 90


def test_heights_that_grow_downwards_can_be_turned_over(lift, assess):
    outcome = assess({"y (m)": lift.fallen}, downwards=True)

    assert (outcome.values["repetitions"], outcome.values["vertical_axis"]) == (5, "-y")


@pytest.mark.parametrize(
    ("columns", "settings", "said"),
    [
        ({"Bar z (m)": np.full(99, np.nan)}, {}, "markers were seen"),
        ({"Bar z (mm)": through(1.4, 0.9, 1.4)["Bar height (m)"]}, {}, "changes by 0.05 cm"),
        ({"Bar z (m)": through(1400, 900, 1400)["Bar height (m)"]}, {}, "no lift"),
        (through(1.4, 0.9), {}, "no whole rise"),
        (through(1.4, 0.9, 1.4), {"follow": "hands"}, "No position of the hands"),
        ({"LTOE z (m)": np.ones(99)}, {}, "No height of the bar"),
        (through(*[1.4, 0.9] * 400, seconds=0.4), {}, "the limit is 300"),
    ],
)
def test_what_is_no_lift_gets_its_reason(columns, settings, said, assess):
    with pytest.raises(InputError, match=said):
        assess(columns, **settings)
