"""The network that names the protocol's drills from their traits."""

from dataclasses import dataclass
from itertools import pairwise

import torch
from torch import Tensor, nn

from analysis.arrays import Floats
from analysis.classify.traits import TRAITS
from analysis.nn.store import Network
from analysis.protocol import DRILL_TYPES

CLASSES = (*DRILL_TYPES, None)  # None: a drill from outside the protocol


@dataclass(frozen=True)
class ClassifierSizes:
    widths: tuple[int, ...]
    members: int  # networks that vote; they disagree on what is unlike their training


COMPACT_CLASSIFIER = ClassifierSizes(widths=(64, 64), members=4)


class Classifier(Network):
    """Drills x traits -> drills x `CLASSES` of probabilities."""

    name = "classifier"
    sizes_type = ClassifierSizes

    def __init__(self, sizes: ClassifierSizes) -> None:
        super().__init__(sizes)
        self.scale = nn.BatchNorm1d(TRAITS, affine=False, eps=1e-2)
        self.members = nn.ModuleList(_perceptron(sizes.widths) for _ in range(sizes.members))

    def logits(self, traits: Tensor) -> Tensor:
        """Members x drills x classes."""
        scaled = self.scale(traits)
        return torch.stack([member(scaled) for member in self.members])

    def probabilities(self, traits: Floats) -> dict[str | None, float]:
        return dict(zip(CLASSES, self.predict(traits[None])[0].tolist(), strict=True))

    def forward(self, traits: Tensor) -> Tensor:
        return self.logits(traits).softmax(-1).mean(0)


def _perceptron(widths: tuple[int, ...]) -> nn.Module:
    layers = nn.Sequential()
    for inputs, outputs in pairwise((TRAITS, *widths)):
        layers.extend([nn.Linear(inputs, outputs), nn.SiLU(), nn.Dropout(0.1)])
    return layers.append(nn.Linear(widths[-1], len(CLASSES)))
