import io

import c3d
import numpy as np
import pytest

from analysis.io.all_signals import read_signals
from tests.analysis.io.formats import binary_writers as binary
from tests.analysis.io.truth import EMG_MV, LABELS, assert_is_the_truth

LONG = np.tile(EMG_MV, 35)


@pytest.mark.parametrize(
    "count",
    [
        [(4, "ACTUAL_START_FIELD", [11, 0]), (4, "ACTUAL_END_FIELD", [70_010 - 65_536, 1])],
        [(5, "LONG_FRAMES", [70_000.0])],
        [(5, "FRAMES", [70_000.0])],
        [],
    ],
)
def test_a_file_of_over_65535_frames_is_read_to_its_end(count, read_content):
    recording = read_content(binary.c3d(emg_mv=LONG, per_frame=1, extra=count))

    np.testing.assert_allclose(recording.channels[2].samples, LONG[2], atol=1e-4)
    assert recording.warnings == ()


def test_a_file_cut_short_gives_what_it_has_and_says_so(read_content):
    recording = read_content(binary.c3d(extra=[(5, "FRAMES", [4e9])])[:20_000])

    assert recording.duration_s == pytest.approx(0.51)
    assert "ends before" in recording.warnings[0]


def test_a_label_and_a_description_that_disagree_on_the_side_leave_it_open(read_content):
    labels = (1, "LABELS", ["Fz1", "R_BF", "Voltage.2", "Voltage.3"])

    recording = read_content(binary.c3d(extra=[labels]))

    assert recording.channels[0].side is None
    assert "different sides" in recording.warnings[0]


@pytest.mark.filterwarnings("ignore")
def test_a_file_from_another_writer_is_read(read_content):
    writer = c3d.Writer(point_rate=100, analog_rate=2000)
    for frame in np.split(EMG_MV, 100, axis=1):
        writer.add_frames([(np.ones((1, 5), np.float32), frame)])
    writer.set_point_labels(["KNEE"])
    writer.set_analog_labels(list(LABELS))
    writer.write(file := io.BytesIO())

    assert_is_the_truth(read_content(file.getvalue(), unit="mV"))


def test_the_count_of_frames_in_the_parameters_is_followed_where_the_header_is_stale(read_content):
    content = bytearray(binary.c3d(extra=[(5, "FRAMES", [100])]))
    content[8:10] = (60).to_bytes(2, "little")  # the header's last frame

    assert_is_the_truth(read_content(content))


def test_events_past_those_in_use_are_passed_over(read_content):
    assert read_content(binary.c3d(extra=[(2, "USED", [0])])).hints == ()


VOLTS = np.random.default_rng(1).normal(size=(6, 200)).astype(np.float32)
MATRIX = np.diag([3.0, 3, 12, 2700, 2000, 1100]) + np.triu(np.ones((6, 6)), 1)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("kind", "expected", "units"),
    [
        (2, VOLTS, [None] * 6),
        (4, MATRIX @ VOLTS, ["N"] * 3 + ["Nmm"] * 3),
        (7, VOLTS, ["V"] * 6),
    ],
)
def test_a_plates_matrix_is_applied_only_where_its_type_asks(kind, expected, units, tmp_path):
    writer = c3d.Writer(point_rate=100, analog_rate=1000)
    for frame in np.split(VOLTS, 20, axis=1):
        writer.add_frames([(np.ones((1, 5), np.float32), frame)])
    writer.set_point_labels(["KNEE"])
    writer.set_analog_labels(list("abcdef"))
    plates = writer.get_create("FORCE_PLATFORM")
    for name, values, dimensions in (
        ("USED", np.int16([1]), []),
        ("TYPE", np.int16([kind]), [1]),
        ("CHANNEL", np.arange(1, 7, dtype=np.int16), [6, 1]),
        ("CAL_MATRIX", np.float32(MATRIX), [6, 6, 1]),
    ):
        stored = {"bytes_per_element": values.itemsize, "bytes": values.tobytes(order="F")}
        plates.add_param(name, dimensions=dimensions, **stored)
    with (tmp_path / "plate").open("wb") as file:
        writer.write(file)

    signals = read_signals([tmp_path / "plate"])[0].signals[:6]

    np.testing.assert_allclose([each.samples for each in signals], expected, atol=0.01)
    assert [each.unit for each in signals] == units
