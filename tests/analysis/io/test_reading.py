import subprocess
import sys

import numpy as np
import pytest

from analysis import InputError, ReadError, Recording
from analysis.errors import UnknownRateError
from analysis.io import read
from tests.analysis.io.formats.binary_writers import zipped
from tests.analysis.io.truth import (
    EMG_MV,
    FORCE_N,
    LABELS,
    PERSON,
    TIMES_S,
    assert_is_the_truth,
    rows,
)


def table(unit="mV", scale=1):
    heading = ",".join(f"{label} ({unit})" if unit else label for label in LABELS)
    return f"time,{heading}\n" + rows(TIMES_S, *EMG_MV * scale)


def channel_curve(emg_mv):
    return (
        '"type","name","time_units","begin_time","frequency","count","units"\r\n'
        '"signal","","s",0.0000,2000.0000,2000,"uV"\r\n\r\n"time","value"\r\n'
    ) + rows(TIMES_S, emg_mv * 1000)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("\ufeff\r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not a recording"),
        ("Dear physio,\nthe files follow.\n", "not a recording"),
        ("time,Left soleus\n", "not a recording"),
        ("time,Force (N),ECG (mV)\n" + rows(TIMES_S, FORCE_N, EMG_MV[0]), "no EMG"),
        (zipped({"notes.txt": "hello"}), "zip holds no EMG"),
    ],
    ids=range(7),
)
def test_what_is_no_emg_recording_is_refused_with_its_cause(content, cause, read_content):
    with pytest.raises(ReadError, match=cause):
        read_content(content)


def test_a_missing_file_is_refused_without_its_name(tmp_path):
    with pytest.raises(ReadError, match="no file") as refusal:
        read(tmp_path / PERSON)
    assert PERSON not in str(refusal.value)


@pytest.mark.parametrize("supplied", [{"rate_hz": 0}, {"rate_hz": float("nan")}, {"unit": "N"}])
def test_an_impossible_rate_or_unit_is_refused(supplied, read_content):
    with pytest.raises(ReadError):
        read_content(table(), **supplied)


def test_the_files_own_rate_and_unit_win_and_a_warning_says_so(read_content):
    recording = read_content(table(), rate_hz=1000, unit="uV")

    assert_is_the_truth(recording)
    assert ["own" in warning for warning in recording.warnings] == [True, True]


@pytest.mark.parametrize(("unit", "warning"), [("V", "implausible"), (None, "does not give")])
def test_an_unknown_or_implausible_unit_is_a_warning_until_it_is_given(unit, warning, read_content):
    as_stored = read_content(table(unit, 1000))

    assert_is_the_truth(as_stored, per_mv=1000)
    assert warning in as_stored.warnings[0]
    assert_is_the_truth(read_content(table(unit, 1000), unit="µV"))


def test_a_zip_of_a_file_a_channel_is_one_recording(read_content):
    names = ("BICEPS_FEM._LT", "BICEPS_FEM._RT", "SOLEUS_LT")
    files = {
        f"{PERSON} hip extension/Channel_Curves-{name}.csv": channel_curve(emg)
        for name, emg in zip(names, EMG_MV, strict=True)
    }

    recording = read_content(zipped(files | {"__MACOSX/._x": b"\0\5", "info.csv": "type,name"}))

    assert_is_the_truth(recording)
    assert [hint.drill for hint in recording.hints] == ["hip_extension"]
    assert recording.warnings == ("The zip has files with no EMG, which were passed over: 1.",)


def test_a_zip_of_a_file_a_drill_is_joined_in_the_order_of_their_numbers(read_content):
    recording = read_content(zipped({"10 prone curls.csv": table(), "9 claw.csv": table()}))

    hints = [(hint.drill, hint.start_s) for hint in recording.hints]
    assert hints == [("hamstring_claw", 0), ("prone_curls", 1)]


def test_a_file_in_a_zip_that_lacks_its_rate_asks_for_it(read_content):
    with pytest.raises(UnknownRateError, match="File 2 of the zip"):
        read_content(zipped({"a": table(), "b": rows(*EMG_MV)}))


def test_an_array_becomes_a_recording_with_its_missing_values_as_gaps():
    samples = EMG_MV.copy()
    samples[0, 100:200] = np.nan

    first, second, _ = Recording.from_array(samples, 2000, ["L BF", "L BF", ""]).channels

    assert (first.muscle, first.side, first.gaps) == ("biceps_femoris", "left", ((0.05, 0.1),))
    assert np.isfinite(first.samples).all()
    assert second.label == "L BF #2"


@pytest.mark.parametrize(
    "arguments",
    [(EMG_MV.T, 2000, LABELS), (EMG_MV, -1, LABELS), (EMG_MV, 2000, "abc"), ([["x"]], 2000, ["a"])],
)
def test_an_unusable_array_is_refused(arguments):
    with pytest.raises(InputError):
        Recording.from_array(*arguments)


def test_importing_the_readers_loads_no_heavy_library():
    script = "import sys, analysis.io; print(*sys.modules)"

    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()

    assert not {"torch", "polars", "scipy", "h5py", "edfio", "bioread"}.intersection(loaded)
