"""The trained networks of stages 1 to 3. Importing this module imports torch."""

from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Self

from analysis.artefacts.networks import Denoiser, Detector
from analysis.artefacts.removal import Cleaner
from analysis.classify.classifier import Classifier
from analysis.classify.encoder import Encoder
from analysis.labelling.network import Labeller
from analysis.nn.versions import weights_path


@dataclass(frozen=True)
class Networks:
    detector: Detector
    denoiser: Denoiser
    labeller: Labeller
    classifier: Classifier
    encoder: Encoder

    @classmethod
    def load(cls, folder: Path | None = None) -> Self:
        """The shipped networks, but for those whose weights are in the folder."""
        return cls(
            *(
                kind.load(folder)
                if folder and weights_path(kind.name, folder).exists()
                else kind.shipped()
                for kind in (Detector, Denoiser, Labeller, Classifier, Encoder)
            )  # type: ignore[arg-type]
        )

    def with_encoder(self, weights: bytes | None) -> Self:
        return replace(self, encoder=Encoder.from_bytes(weights)) if weights else self

    @property
    def cleaner(self) -> Cleaner:
        return Cleaner(self.detector, self.denoiser)

    @property
    def versions(self) -> dict[str, str]:
        return {field.name: getattr(self, field.name).version for field in fields(self)}
