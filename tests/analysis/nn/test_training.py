"""Each stage's training runs from the public recordings to weights that load."""

import pytest

from analysis.artefacts.networks import Denoiser, Detector
from analysis.artefacts.training import train_denoiser, train_detector
from analysis.classify.classifier import Classifier
from analysis.classify.training import train_classifier
from analysis.datasets.takes import DATA_SETS, takes
from analysis.labelling.network import Labeller
from analysis.labelling.training import train_labeller


@pytest.mark.parametrize(
    ("train", "network", "options"),
    [
        (train_labeller, Labeller, {"screenings": 2}),
        (train_classifier, Classifier, {"screenings": 3}),
        (train_detector, Detector, {}),
        (train_denoiser, Denoiser, {}),
    ],
)
def test_a_short_run_writes_weights_and_shows_progress(
    real_data, tmp_path, capsys, train, network, options
):
    train(real_data, 0, tmp_path, steps=2, **options)
    assert all(parameter.isfinite().all() for parameter in network.load(tmp_path).parameters())
    assert "2 of 2, loss" in capsys.readouterr().err


@pytest.mark.parametrize("data_set", DATA_SETS)
def test_no_person_is_on_both_sides_of_the_split(real_data, data_set):
    found = takes(real_data, data_set)
    training, held_out = ({x.person for x in found if x.held_out is side} for side in (False, True))
    assert training
    assert held_out
    assert not training & held_out
