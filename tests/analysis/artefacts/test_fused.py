import torch

from analysis.artefacts.fused import FusedFront
from analysis.artefacts.networks import Denoiser, Detector


def test_the_fused_front_gives_what_the_trained_layers_do():
    front = Detector.shipped().front
    views = torch.randn(5, 2, Detector.window, generator=torch.Generator().manual_seed(0))
    with torch.inference_mode():
        fused = FusedFront(front)(views)
        torch.testing.assert_close(fused, front(views), atol=1e-4, rtol=1e-4)


def test_the_denoiser_gives_in_use_what_it_gave_in_training():
    denoiser = Denoiser.load()
    samples = torch.randn(5, denoiser.window, generator=torch.Generator().manual_seed(0))
    zones = torch.ones_like(samples)
    with torch.inference_mode():
        in_use = denoiser(samples, zones)
        torch.testing.assert_close(in_use, denoiser.train()(samples, zones), atol=1e-4, rtol=1e-4)
