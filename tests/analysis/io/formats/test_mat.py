import h5py
import numpy as np
import pytest

from tests.analysis.io.formats import binary_writers as binary
from tests.analysis.io.truth import EMG_MV, LABELS, PERSON, TIMES_S, assert_is_the_truth

NAMES = np.array(LABELS, dtype=object)
LAYOUTS = {
    "in a struct": {PERSON: {"data": EMG_MV.T, "labels": NAMES, "SamplingRate": 2000}},
    "a vector a muscle": {"time": TIMES_S, "L_BF": EMG_MV[0], "R_BF": EMG_MV[1], "LSOL": EMG_MV[2]},
    "AcqKnowledge": {"data": EMG_MV.T, "labels": list(LABELS), "isi": 0.5, "isi_units": "ms"},
    "LabChart": {
        "data": EMG_MV.ravel(),
        "titles": list(LABELS),
        "datastart": [1, 2001, 4001],
        "dataend": [2000, 4000, 6000],
        "samplerate": [2000] * 3,
    },
}


@pytest.mark.parametrize("variables", LAYOUTS.values(), ids=LAYOUTS)
def test_names_and_rates_are_found_beside_the_samples(variables, read_content):
    assert_is_the_truth(read_content(binary.mat(variables), unit="mV"))


def test_a_variable_named_after_the_athlete_does_not_become_a_label(read_content):
    recording = read_content(binary.mat({PERSON: EMG_MV, "fs": 2000}))

    assert [each.label for each in recording.channels] == ["Channel 1", "Channel 2", "Channel 3"]


def test_a_file_cannot_have_another_file_read_as_its_samples(read_content, tmp_path):
    EMG_MV[0].tofile(tmp_path / "raw")
    with h5py.File(tmp_path / "other", "w") as other:
        other["emg"] = EMG_MV[0]

    def point_elsewhere(file):
        file.create_dataset("emg2", (2000,), "f8", external=[(str(tmp_path / "raw"), 0, 16_000)])
        file["emg3"] = h5py.ExternalLink(str(tmp_path / "other"), "emg")

    assert_is_the_truth(read_content(binary.mat_7_3(point_elsewhere)))
