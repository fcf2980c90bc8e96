import torch

from analysis.artefacts.fused import FusedFront
from analysis.artefacts.networks import Detector


def test_the_fused_front_gives_what_the_trained_layers_do():
    front = Detector.shipped().front
    views = torch.randn(5, 2, Detector.window, generator=torch.Generator().manual_seed(0))
    with torch.inference_mode():
        fused = FusedFront(front)(views)
        torch.testing.assert_close(fused, front(views), atol=1e-4, rtol=1e-4)
