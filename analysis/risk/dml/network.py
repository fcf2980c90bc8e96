"""The encoder, a learnt centroid for each drill, and their loss (thesis 7.5.2)."""

from itertools import pairwise

import torch
from torch import Tensor, nn

from analysis.risk.dml.features import FEATURES
from analysis.risk.dml.model import BETAS

HIDDEN = 48
EMBEDDING = 64
MARGIN = 0.2


class Encoder(nn.Module):
    def __init__(self, drills: int) -> None:
        super().__init__()
        widths = (FEATURES, HIDDEN, EMBEDDING)
        self.layers = nn.ModuleList(nn.Linear(*pair) for pair in pairwise(widths))
        self.centroids = nn.Parameter(0.01 * torch.randn(drills, EMBEDDING))

    def forward(self, x: Tensor) -> Tensor:
        for index, layer in enumerate(self.layers):
            x = layer(x.relu() if index else x)
        return x


def triplet_loss(vectors: Tensor, centroids: Tensor, margin: float = MARGIN) -> Tensor:
    """Equation 7.30 and a margin. `vectors` is batch x (safe, risky, post-injury) x features.

    The three distances sum to 1, so 7.30 alone is flat while the risky one is anywhere from 0.1 to
    0.5, and lets it sink to the safe one. The margin holds them apart.
    """
    squares = (vectors - centroids.unsqueeze(1)).square().sum(-1)
    safe, risky, injured = (squares / (squares.sum(1, keepdim=True) + 1e-9)).unbind(1)
    hinges = (safe - BETAS[0], BETAS[1] - risky, BETAS[2] - injured, safe + margin - risky)
    return torch.stack(hinges).relu().sum(0).mean()
