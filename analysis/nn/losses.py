"""The thesis's losses."""

import torch
from torch import Tensor, nn
from torch.nn import functional

SPIKE_WEIGHT = 0.8


def spike_penalty(logits: Tensor, allowed: Tensor) -> Tensor:
    """The transitions in each row beyond those allowed, averaged (equation 4.8).

    The thesis counts them on rounded predictions, which has no gradient. The total variation of
    the probabilities is the same count once they are sure, and has one.
    """
    transitions = torch.sigmoid(logits).diff(dim=-1).abs().sum(-1)
    return (transitions - allowed).relu().mean()


def spike_loss(logits: Tensor, labels: Tensor, weight: float = SPIKE_WEIGHT) -> Tensor:
    """Cross-entropy plus the spike penalty. A row may change twice, or as often as its labels."""
    allowed = labels.diff(dim=-1).abs().sum(-1).clamp(min=2)
    cross_entropy = functional.binary_cross_entropy_with_logits(logits, labels)
    return cross_entropy + weight * spike_penalty(logits, allowed)


class CentroidTripletLoss(nn.Module):
    """The regulated centroid-nested triplet loss (equations 6.20 to 6.24).

    Each class has a learnt centroid, which starts at the one given. Of the four squared distances
    in a triplet, that between the two centroids should be at least `outer` of their sum, and each
    sample's from its own at most `inner`.
    """

    def __init__(self, centroids: Tensor, outer: float = 0.8, inner: float = 0.2) -> None:
        super().__init__()
        self.centroids = nn.Parameter(centroids.clone())
        self.outer, self.inner = outer, inner

    def forward(self, triplets: Tensor, classes: Tensor) -> Tensor:
        """Both are batch x (anchor, positive, negative); `triplets` has the features last."""
        centroids = self.centroids[classes]
        nested = (triplets - centroids).square().sum(-1)
        apart = (centroids[:, 0] - centroids[:, 2]).square().sum(-1)
        total = nested.sum(1) + apart + 1e-9
        too_near = (self.outer - apart / total).relu()
        too_loose = (nested / total.unsqueeze(1) - self.inner).relu().sum(1)
        return (too_near + too_loose).mean()
