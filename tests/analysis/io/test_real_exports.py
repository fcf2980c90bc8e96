import json

import pytest

from analysis import ReadError
from analysis.errors import UnknownRateError
from analysis.io import read, unresolved_channels

# Where expected.json adds a note in brackets to a muscle's name.
NAMES = {"erector spinae (lumbar)": "erector spinae", "trapezius (middle)": "trapezius middle"}


def test_every_real_export_gives_its_right_values(real_data, subtests):
    for expected in json.loads((real_data / "exports/expected.json").read_text()):
        with subtests.test(expected["file"]):
            rate_hz = None if expected["rate_hz"] else 2000
            recording = read(real_data / "exports" / expected["file"], rate_hz)

            first, in_mv = recording.channels[0], bool(expected["unit_plausible"])
            labels = [channel.label.partition(" #")[0] for channel in recording.channels]
            assert labels == expected["emg_channels"]
            assert first.rate_hz == pytest.approx(expected["rate_hz"] or 2000, abs=0.01)
            assert len(first.samples) == expected["samples"]
            assert first.unit == ("mV" if in_mv else None)
            assert any("unit" in warning for warning in recording.warnings) != in_mv
            rms = expected["first_emg_rms_mv" if in_mv else "first_emg_rms_stored"]
            assert first.samples.std(dtype=float) == pytest.approx(rms, rel=1e-4)
            assert {
                each.label: [each.muscle.words, each.side]
                for each in recording.channels
                if each.muscle
            } == {
                label: [NAMES.get(muscle, muscle), side]
                for label, (muscle, side) in expected["muscles"].items()
            }


@pytest.mark.parametrize(
    "name",
    [
        "Channel_Curves-BICEPS_FEM._LT.csv",
        "discover2.csv",
        "noraxon_record.csv",
        "noraxon_record_european.csv",
    ],
)
def test_every_look_alike_gives_the_left_biceps_femoris(name, real_data):
    recording = read(real_data / "exports/look-alikes" / name)

    channel = {(each.muscle, each.side): each for each in recording.channels}[
        "biceps_femoris", "left"
    ]
    assert (channel.rate_hz, channel.unit, channel.duration_s) == (1000, "mV", 4)
    assert channel.samples.std() == pytest.approx(0.0460, abs=5e-5)
    assert unresolved_channels(recording) == recording.warnings == ()


def test_a_real_file_without_a_rate_asks_for_one(real_data):
    with pytest.raises(UnknownRateError):
        read(real_data / "exports/biometrics-txt/digitals_column.txt")


@pytest.mark.parametrize(
    "name", ["squat/squats1_videoAndMocap.mot", "sway/BDS00001.txt", "rowing/rp3_curve.csv"]
)
def test_real_files_of_other_signals_are_not_taken_for_emg(name, real_data):
    with pytest.raises(ReadError, match="no EMG"):
        read(real_data / "assessments" / name)
