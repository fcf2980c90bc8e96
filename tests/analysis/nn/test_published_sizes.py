"""The thesis's networks at the thesis's sizes build, and learn from a step."""

import numpy as np
import pytest
import torch
from torch import nn

from analysis.artefacts.networks import PUBLISHED_DENOISER, PUBLISHED_DETECTOR, Denoiser, Detector
from analysis.classify.two_band import PUBLISHED_TWO_BAND, TwoBand
from analysis.nn.blocks import KernelDepthBlock
from analysis.nn.losses import CentroidTripletLoss, spike_loss
from tests.benchmarks.waveform_network import PUBLISHED_LABELLER, WaveformLabeller, rectified


@pytest.fixture(autouse=True)
def seed():
    torch.manual_seed(0)


def assert_a_step_lowers(network, loss):
    optimiser = torch.optim.SGD(network.parameters(), 1e-3)
    before = loss()
    before.backward()
    assert all(parameter.grad is not None for parameter in network.parameters())
    nn.utils.clip_grad_norm_(network.parameters(), 1)
    optimiser.step()
    with torch.no_grad():
        assert loss() < before


@pytest.mark.parametrize(("width", "stride", "shape"), [(32, 1, (512, 200)), (16, 2, (256, 100))])
def test_the_kernel_depth_block_has_the_shapes_of_chapters_4_and_6(width, stride, shape):
    block = KernelDepthBlock(8, width, (3, 5, 7, 9, 11), 3, stride)
    assert block(torch.randn(2, 8, 200)).shape[1:] == shape


def test_the_labeller():
    network = WaveformLabeller(PUBLISHED_LABELLER)
    window = torch.from_numpy(rectified(np.random.default_rng(0).normal(size=(8, 8192))))[None]
    labels = (torch.arange(16) > 4).float()[None]
    assert_a_step_lowers(network, lambda: spike_loss(network(window), labels))


def test_the_detector():
    network = Detector(PUBLISHED_DETECTOR)
    window, labels = torch.randn(1, 1024), (torch.arange(1024) < 128).float()[None]
    assert_a_step_lowers(network, lambda: spike_loss(network(window), labels))


def test_the_denoiser():
    network = Denoiser(PUBLISHED_DENOISER)
    noisy, artefact = torch.randn(2, 4, 128)
    assert_a_step_lowers(
        network, lambda: (network(noisy, torch.ones(4, 128)) - artefact).square().mean()
    )


def test_the_two_band_network_with_the_centroid_loss():
    network, loss = TwoBand(PUBLISHED_TWO_BAND), CentroidTripletLoss(0.1 * torch.randn(9, 64))
    low, high = torch.rand(2, 6, 8, 200)
    classes = torch.tensor([[0, 0, 1], [2, 2, 5]])
    both = nn.ModuleList([network, loss])
    assert_a_step_lowers(both, lambda: loss(network(low, high).reshape(2, 3, 64), classes))
