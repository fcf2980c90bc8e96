"""Training the labeller."""

from pathlib import Path

import torch
from torch import Tensor

from analysis.labelling.examples import Examples
from analysis.labelling.network import COMPACT_LABELLER, Labeller
from analysis.nn.losses import spike_loss
from analysis.nn.training import fit, seeded

_BATCH = 24
# The thesis's 0.8 is for 16 cells and a count that has no gradient. This is the same for each cell.
SPIKE_WEIGHT = 0.8 / 64


def train_labeller(
    data_dir: Path, seed: int, out: Path, steps: int = 4000, screenings: int = 600
) -> None:
    trained_labeller(Examples(data_dir, seeded(seed), screenings), steps).save(out)


def trained_labeller(
    examples: Examples, steps: int, spike_weight: float = SPIKE_WEIGHT
) -> Labeller:
    labeller = Labeller(COMPACT_LABELLER)

    def batch_loss() -> Tensor:
        levels, labels = map(torch.from_numpy, examples.batch(_BATCH, labeller.window_cells))
        return spike_loss(labeller(levels), labels, spike_weight)

    fit(labeller, batch_loss, steps=steps, learning_rate=4e-3, title="labeller", weight_decay=0.05)
    return labeller
