"""Five-shot inference (thesis 7.31 to 7.34), in numpy so that a flag never needs torch."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Self

import msgspec
import numpy as np
from safetensors.numpy import load, save

from analysis.arrays import Floats
from analysis.nn.versions import version_of, weights_path
from analysis.risk.dml.features import SHOTS, can_describe, describe, episode
from analysis.screening import Drill

NAME = "dml"
STEPS = 600  # of training
BETAS = (0.1, 0.5, 0.9)  # the normalised distances of safe, risky and post-injury drills
TAILS = (1.0, 0.75, 0.5, 0.25, 0.1, 0.05, 0.02)  # shares of safe drills, for `Card.quantiles`

_CARD = "card"


@dataclass(frozen=True)
class Card:
    """What a weights file says of itself."""

    drills: tuple[str, ...]  # in the order of the centroids
    simulated: bool
    safe_distance: float = 0.0  # the mean squared distance of a safe drill from its centroid
    quantiles: tuple[float, ...] = ()  # the log odds that each of TAILS of safe drills reach
    decides: bool = False  # it beat UGAD on its club's held-out athletes


@dataclass(frozen=True, eq=False)
class Dml:
    weights: dict[str, Floats]
    card: Card

    @classmethod
    def from_bytes(cls, stored: bytes) -> Self:
        weights = load(stored)
        return cls(weights, msgspec.json.decode(weights.pop(_CARD).tobytes(), type=Card))

    @classmethod
    @cache
    def shipped(cls) -> Self:
        return cls.from_bytes(weights_path(NAME).read_bytes())

    def to_bytes(self) -> bytes:
        """A safetensors file. The card is a tensor in it, as metadata cannot be read from bytes."""
        card = np.frombuffer(msgspec.json.encode(self.card), np.uint8)
        return save({**self.weights, _CARD: card})

    @cached_property
    def version(self) -> str:
        return f"{NAME}-{version_of(self.to_bytes())}"

    def promoted(self) -> Self:
        return replace(self, card=replace(self.card, decides=True))

    def encode(self, inputs: Floats) -> Floats:
        for layer in range(sum(name.endswith(".bias") for name in self.weights)):
            if layer:
                inputs = np.maximum(inputs, 0)
            weight, bias = (self.weights[f"layers.{layer}.{part}"] for part in ("weight", "bias"))
            inputs = inputs @ weight.T + bias
        return inputs

    def chance(self, drill: Drill, safe: Sequence[Drill]) -> float | None:
        """How often a safe drill lies this far out; None without five safe ones to go on.

        It stands in for equation 7.37, which is between 0.4 and 0.6 whatever it is given.
        """
        support = [each for each in safe if can_describe(each)][-SHOTS:]
        if len(support) < SHOTS or not can_describe(drill):
            return None
        odds = self.log_odds(drill.name, describe(drill), np.array(list(map(describe, support))))
        quantiles, tails = self.card.quantiles, np.log(TAILS)
        slope = (tails[-1] - tails[-3]) / max(quantiles[-1] - quantiles[-3], 1e-3)
        beyond = max(odds - quantiles[-1], 0)
        return float(np.exp(np.interp(odds, quantiles, tails) + slope * beyond))

    def log_odds(self, name: str | None, query: Floats, support: Floats) -> float:
        """The logit of equation 7.34, with half of the support's scatter taken from training.

        Five drills can lie close together by chance, and anything would then seem far from them.
        """
        distances = self.distances(name, query, support)
        scatter = (distances[1:].sum() + SHOTS * self.card.safe_distance) / 2
        return float(np.log((distances[0] + 1e-9) / (scatter + 1e-9)))

    def distances(self, name: str | None, query: Floats, support: Floats) -> Floats:
        """Squared, from the chosen centroid: the query's, then each support drill's."""
        vectors = self.encode(episode(query, support))  # drills x both mirror images x features
        centroids = [self.centroid(name, own) for own in vectors[1:].mean(axis=0)]
        return np.asarray(np.square(vectors - centroids).sum(axis=-1).mean(axis=-1))

    def centroid(self, name: str | None, own: Floats) -> Floats:
        """The drill's learnt centroid, unless the athlete's own is far from it (equation 7.33)."""
        if name not in self.card.drills:
            return own
        learnt: Floats = self.weights["centroids"][self.card.drills.index(name)]
        distance = np.square(own - learnt).sum()
        return learnt if abs(distance - BETAS[1]) >= abs(distance - BETAS[0]) else own
