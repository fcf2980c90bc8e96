from pathlib import Path

import pytest

from analysis.classify.encoder import Encoder
from analysis.classify.encoder_training import train_encoder
from analysis.nn.versions import SHIPPED, shipped_version
from clubapp.commands import main

WEIGHTS = sorted(SHIPPED.glob("*.safetensors"))
CARDS = Path(__file__).parents[3] / "docs" / "models"


def test_the_shipped_weights_total_under_10_mb():
    assert 0 < sum(path.stat().st_size for path in WEIGHTS) < 10_000_000


@pytest.mark.parametrize("name", [path.stem for path in WEIGHTS])
def test_each_network_has_a_card_for_this_very_version(name):
    assert shipped_version(name) in (CARDS / f"{name}.md").read_text()


def test_a_seed_gives_the_same_weights_again(tmp_path):
    for folder in ("first", "second"):
        train_encoder(tmp_path, 7, tmp_path / folder, steps=3, classes=4)
    first, second = (Encoder.load(tmp_path / folder).version for folder in ("first", "second"))
    assert first == second != Encoder.shipped().version


def test_training_from_the_wrong_folder_says_what_is_missing(tmp_path, capsys):
    assert main(["train", "labelling", "--data", str(tmp_path), "--out", str(tmp_path)]) == 1
    assert "holds no lower-limb/" in capsys.readouterr().err
