"""Training the classifier."""

from pathlib import Path

import torch
from torch import Tensor

from analysis.arrays import Floats
from analysis.classify.classifier import COMPACT_CLASSIFIER, Classifier
from analysis.classify.examples import examples
from analysis.nn.training import fit, seeded

_BATCH = 256


def train_classifier(
    data_dir: Path, seed: int, out: Path, steps: int = 3000, screenings: int = 1200
) -> None:
    trained_classifier(*examples(data_dir, seeded(seed), screenings), steps).save(out)


def trained_classifier(traits: Floats, targets: Floats, steps: int) -> Classifier:
    classifier = Classifier(COMPACT_CLASSIFIER)
    inputs, right = torch.from_numpy(traits), torch.from_numpy(targets)

    def batch_loss() -> Tensor:
        rows = torch.randint(len(inputs), (_BATCH,))
        return -(right[rows] * classifier.logits(inputs[rows]).log_softmax(-1)).sum(-1).mean()

    fit(
        classifier,
        batch_loss,
        steps=steps,
        learning_rate=5e-3,
        title="classifier",
        weight_decay=0.1,
    )
    return classifier
