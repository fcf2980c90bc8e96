"""Training the encoder with the centroid-nested triplet loss, on simulated muscles alone.

It so meets no real movement, and every one of them can test it.
"""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from analysis.arrays import Floats
from analysis.classify.embedding import WINDOW
from analysis.classify.encoder import COMPACT_ENCODER, Encoder
from analysis.filters import band_pass
from analysis.nn.losses import CentroidTripletLoss
from analysis.nn.training import fit, seeded
from analysis.simulate.texture import motor_units

STEPS = 1000
LEARNING_RATE = 3e-3
_CLASSES = 192
_TRIPLETS = 48


def train_encoder(
    data_dir: Path, seed: int, out: Path, steps: int = STEPS, classes: int = _CLASSES
) -> None:
    rng = seeded(seed)
    encoder = Encoder(COMPACT_ENCODER)
    fit_triplets(
        encoder, simulated_muscles(rng, classes), rng, steps=steps, learning_rate=LEARNING_RATE
    )
    encoder.save(out)


def simulated_muscles(rng: np.random.Generator, classes: int = _CLASSES) -> list[Floats]:
    """Windows x 1 x samples for each class: a muscle with its own motor units, effort and noise."""
    muscles = []
    for _ in range(classes):
        count, width_ms = round(rng.lognormal(2.3, 0.9)) + 1, rng.lognormal(np.log(2.6), 0.3)
        samples = motor_units(count, width_ms, rng)
        samples = samples + rng.lognormal(-2, 1) * band_pass(rng.normal(size=len(samples)), 20, 450)
        windows = samples.reshape(-1, 1, WINDOW)
        muscles.append(
            windows * rng.lognormal(0, 0.3) * rng.lognormal(0, 0.15, (len(windows), 1, 1))
        )
    return muscles


def fit_triplets(
    encoder: Encoder,
    classes: list[Floats],
    rng: np.random.Generator,
    *,
    steps: int,
    learning_rate: float,
    loss: nn.Module | None = None,
) -> None:
    """Draw each class's windows together and apart from the others'. All have the same channels."""
    means = np.array([encoder.eval().predict(windows).mean(0).ravel() for windows in classes])
    loss = loss or CentroidTripletLoss(torch.from_numpy(means))

    def batch_loss() -> Tensor:
        anchors = rng.integers(len(classes), size=_TRIPLETS)
        others = (anchors + rng.integers(1, len(classes), _TRIPLETS)) % len(classes)
        labels = np.stack([anchors, anchors, others], 1)
        windows = [classes[label][rng.integers(len(classes[label]))] for label in labels.flat]
        features = encoder(torch.from_numpy(np.array(windows, np.float32)))
        value: Tensor = loss(features.reshape(_TRIPLETS, 3, -1), torch.from_numpy(labels))
        return value

    both = nn.ModuleList([encoder, loss])
    fit(both, batch_loss, steps=steps, learning_rate=learning_rate, title="encoder")
