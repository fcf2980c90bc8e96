"""Markers and joint angles, from each format that holds them."""

import contextlib
from functools import partial

import numpy as np
import pytest

from analysis import ReadError, read
from analysis.io.all_signals import read_signals
from analysis.io.names.markers import without_subjects
from tests.analysis.io.formats import motion_writers as write
from tests.analysis.io.formats.test_contract import damaged
from tests.analysis.io.truth import PERSON

WAVE = np.sin(np.arange(120) / 9)
HIDDEN = np.where((np.arange(120) < 5) | (np.arange(120) // 10 == 6), np.nan, 1)
MARKERS = {
    "LKNE": np.array([100 + WAVE, -200 + 5 * WAVE, 500 + 90 * WAVE]) * HIDDEN,
    "RKNE": np.array([110 + WAVE, 200 + 5 * WAVE, 510 + 80 * WAVE]),
}
WRITERS = {
    "TRC": write.trc,
    "Vicon": write.vicon,
    "table": write.table,
    "C3D": write.c3d,
    "C3D, integer": partial(write.c3d, scale=0.05),
}
each_format = pytest.mark.parametrize("writer", WRITERS.values(), ids=WRITERS)


@pytest.fixture
def signals_in(tmp_path):
    def signals(content):
        (tmp_path / "file").write_bytes(content.encode() if isinstance(content, str) else content)
        (export,) = read_signals([tmp_path / "file"])
        return {signal.label.lower(): signal for signal in export.signals}

    return signals


@each_format
def test_markers_come_with_their_unit_and_gaps_and_without_the_name(writer, signals_in):
    signals = signals_in(writer(MARKERS))

    for name, rows in MARKERS.items():
        for axis, row in zip("xyz", rows, strict=True):
            signal = signals[f"{name} {axis}".lower()]
            np.testing.assert_allclose(signal.samples, row, atol=0.06)
            assert (signal.unit, signal.rate_hz) == ("mm", 60)
    assert PERSON not in repr(signals.values())


def test_a_tab_that_ends_each_line_of_a_trc_file_is_no_marker(signals_in):
    assert len(signals_in(write.trc(MARKERS).replace("\n", "\t\n"))) == 3 * len(MARKERS)


@each_format
def test_markers_are_no_emg(writer, signals_in, tmp_path):
    signals_in(writer(MARKERS))

    with pytest.raises(ReadError, match="no EMG"):
        read(tmp_path / "file")


@each_format
def test_a_damaged_file_is_read_or_refused(writer, signals_in):
    content, random, readable = writer(MARKERS), np.random.default_rng(3), 0
    content = content.encode() if isinstance(content, str) else content
    for turn in range(15):
        with contextlib.suppress(ReadError):
            readable += bool(signals_in(damaged(content, random, turn)))
    assert readable


def test_a_frame_rate_does_not_time_rows_that_are_not_frames(signals_in):
    rows = write.lines([np.arange(120) // 10, WAVE], ",")

    assert signals_in(f"Frame rate:,60\nFrame,Soleus\n{rows}")["soleus"].rate_hz is None


@pytest.mark.parametrize(
    ("header", "units"),
    [
        ({}, ["m", "deg", None]),
        ({"in_degrees": "no"}, ["m", "rad", None]),
        ({"title": "Speeds"}, ["m/s", "deg/s", None]),
    ],
)
def test_an_opensim_header_gives_the_units(header, units, signals_in):
    columns = {"pelvis_ty": 1 + WAVE, "knee_angle_l": WAVE, "add_long_l": WAVE}

    assert [x.unit for x in signals_in(write.mot(columns, **header)).values()] == units


def test_an_xsens_workbook_is_one_recording_of_positions_and_angles(signals_in):
    right = MARKERS["RKNE"] / 1000
    content = write.xsens({"Right Hand": right}, {"Left Knee Flexion/Extension": 40 * WAVE}, 240)

    signals = signals_in(content)

    assert [(x.unit, x.rate_hz) for x in signals.values()] == [("m", 240)] * 3 + [("deg", 240)]
    np.testing.assert_allclose(signals["right hand z"].samples, right[2], atol=1e-6)
    np.testing.assert_allclose(signals["left knee flexion/extension"].samples, 40 * WAVE, atol=1e-4)


@pytest.mark.parametrize(
    ("labels", "subjects", "expected"),
    [
        (["Jo Bloggs:LKNE", "Barbell:Left"], [], ["LKNE", "Barbell Left"]),
        (["Jo_LKNE", "L_Hand"], ["Jo_"], ["LKNE", "L_Hand"]),
        ([f"Jo_{x}" for x in "ABCDEF"], [], list("ABCDEF")),
        (["hand_l", "hand_r"], [], ["hand_l", "hand_r"]),
    ],
)
def test_a_subject_is_dropped_from_labels_unless_it_is_the_bar(labels, subjects, expected):
    assert without_subjects(labels, subjects) == expected


def test_a_real_c3d_gives_angles_and_vertical_forces(real_data):
    (walk,) = read_signals([real_data / "assessments/gait/treadmill_events.c3d"])
    (kistler,) = read_signals([real_data / "exports/c3d/qualisys_short_labels.c3d"])

    knee = next(x for x in walk.signals if x.label == "LKneeAngles x")
    assert (knee.unit, knee.rate_hz, round(np.nanmax(knee.samples))) == ("deg", 100, 72)
    vertical = [x.label for x in kistler.signals if x.description == "force plate 2 Fz"]
    assert vertical == ["FP2_FZ1", "FP2_FZ2", "FP2_FZ3", "FP2_FZ4"]
