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
    "LabChart, in a struct": {
        PERSON: {
            "data": EMG_MV.ravel(),
            "titles": list(LABELS),
            "datastart": [1, 2001, 4001],
            "dataend": [2000, 4000, 6000],
            "samplerate": [2000] * 3,
        }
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


def test_labchart_blocks_keep_their_own_rates_scales_and_idle_channels(read_content):
    counts = (EMG_MV * 10_000).round()
    first, second = counts.ravel() - 5, 2 * counts[[0, 2], :1000].ravel()
    variables = {
        "data": np.int16([*first, *second]),
        "titles": list(LABELS),
        "datastart": [[1, 6001], [2001, -1], [4001, 7001]],
        "dataend": [[2000, 7000], [4000, -1], [6000, 8000]],
        "samplerate": [[2000, 1000], [2000, 0], [2000, 1000]],
        "scaleoffset": [[5, 0]] * 3,
        "scaleunits": [[1e-7, 0.5e-7]] * 3,
        "unittext": ["V"],
        "unittextmap": [[1, 1], [1, -1], [1, 1]],
    }

    recording = read_content(binary.mat({key: np.array(x) for key, x in variables.items()}))

    left, right, _ = recording.channels
    assert (recording.duration_s, recording.joins_s, left.unit) == (2, (1,), "mV")
    np.testing.assert_allclose(left.samples[:2000], EMG_MV[0], atol=1e-5)
    np.testing.assert_allclose(left.samples[2100:3900:2], EMG_MV[0, 50:950], atol=1e-3)
    assert [(gap.start_s, gap.end_s) for gap in right.gaps] == [(1, 2)]
