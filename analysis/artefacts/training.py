"""Training the detector and the denoiser."""

from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from analysis.artefacts.examples import Batch, Examples
from analysis.artefacts.networks import COMPACT_DENOISER, COMPACT_DETECTOR, Denoiser, Detector
from analysis.nn.training import fit, seeded

_BATCH = 64
_FLOOR = 0.03  # of the sEMG's energy: an error well below this harms no metric
_ENOUGH = 10 ** (-28 / 10)  # a gain past 28 dB earns nothing, so easy rows do not take over


def train_detector(data_dir: Path, seed: int, out: Path, steps: int = 12_000) -> None:
    examples = Examples(data_dir, seeded(seed))
    detector = Detector(COMPACT_DETECTOR)

    def batch_loss() -> Tensor:
        return detector_loss(
            detector, examples.batch(_BATCH, detector.window, (0.4, 0.45, 0.1, 0.05))
        )

    fit(detector, batch_loss, steps=steps, learning_rate=4e-3, title="detector")
    detector.save(out)


def train_denoiser(data_dir: Path, seed: int, out: Path, steps: int = 12_000) -> None:
    examples = Examples(data_dir, seeded(seed))
    denoiser = Denoiser(COMPACT_DENOISER)

    def batch_loss() -> Tensor:
        return denoiser_loss(
            denoiser, examples.batch(_BATCH // 2, denoiser.window, (0.1, 0.77, 0.13))
        )

    fit(denoiser, batch_loss, steps=steps, learning_rate=2e-3, title="denoiser")
    denoiser.save(out)


def detector_loss(detector: Detector, batch: Batch) -> Tensor:
    logits = detector(torch.from_numpy(batch.noisy))
    return functional.binary_cross_entropy_with_logits(logits, torch.from_numpy(batch.zones))


def denoiser_loss(denoiser: Denoiser, batch: Batch) -> Tensor:
    """Minus the SNR gain, in bels."""
    noisy, artefact, zones = map(torch.from_numpy, (batch.noisy, batch.artefact, batch.zones))
    # A window with no artefact gets a false zone around its largest sample, to be left alone.
    unhit = zones.amax(1, keepdim=True) == 0
    from_peak = torch.arange(noisy.shape[1]) - noisy.abs().argmax(1, keepdim=True)
    zones = zones.maximum((unhit & (from_peak.abs() < 64)).float())
    # The detector's zones are never exact, so the denoiser must not lean on their edges.
    reach, lag = int(torch.randint(0, 32, ())), int(torch.randint(-8, 9, ()))
    zones = functional.max_pool1d(zones, 2 * reach + 17, 1, reach + 8).roll(lag, 1).maximum(zones)
    left = (denoiser(noisy, zones) - artefact).square().sum(1)
    before = artefact.square().sum(1) + _FLOOR * (noisy - artefact).square().sum(1) + 1e-20
    return torch.log10(left / before + _ENOUGH).mean()
