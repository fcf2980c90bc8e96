"""The trained networks of stages 1 to 3. Importing this module imports torch."""

from dataclasses import dataclass, fields, replace
from typing import Self

from analysis.artefacts.networks import Denoiser, Detector
from analysis.artefacts.removal import Cleaner
from analysis.classify.classifier import Classifier
from analysis.classify.encoder import Encoder
from analysis.labelling.network import Labeller


@dataclass(frozen=True)
class Networks:
    detector: Detector
    denoiser: Denoiser
    labeller: Labeller
    classifier: Classifier
    encoder: Encoder

    @classmethod
    def shipped(cls) -> Self:
        return cls(
            Detector.shipped(),
            Denoiser.shipped(),
            Labeller.shipped(),
            Classifier.shipped(),
            Encoder.shipped(),
        )

    def with_encoder(self, weights: bytes | None) -> Self:
        return replace(self, encoder=Encoder.from_bytes(weights)) if weights else self

    @property
    def cleaner(self) -> Cleaner:
        return Cleaner(self.detector, self.denoiser)

    @property
    def versions(self) -> dict[str, str]:
        return {field.name: getattr(self, field.name).version for field in fields(self)}
