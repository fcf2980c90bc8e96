"""The thesis's network for 200 ms windows (chapter 6): a kernel-depth block a band."""

from dataclasses import dataclass
from itertools import pairwise

import torch
from torch import Tensor, nn

from analysis.nn.blocks import KernelDepthBlock, attention, convolution


@dataclass(frozen=True)
class TwoBandSizes:
    channels: int
    block_width: int
    kernels: tuple[int, ...]
    depth: int
    stride: int
    widths: tuple[int, ...]  # the last is the number of features


PUBLISHED_TWO_BAND = TwoBandSizes(8, 16, (3, 5, 7, 9, 11), 3, 2, (512, 256, 128, 64))


class TwoBand(nn.Module):
    """The low and the high band, each windows x channels x samples -> windows x features."""

    def __init__(self, sizes: TwoBandSizes) -> None:
        super().__init__()
        self.low, self.high = (
            KernelDepthBlock(
                sizes.channels, sizes.block_width, sizes.kernels, sizes.depth, sizes.stride
            )
            for _ in range(2)
        )
        self.joined = nn.Sequential(
            convolution(2 * self.low.outputs, sizes.widths[0]), attention(sizes.widths[0], 128)
        )
        for inputs, outputs in pairwise(sizes.widths):
            self.joined.extend([nn.AvgPool1d(2), convolution(inputs, outputs, 3)])

    def forward(self, low: Tensor, high: Tensor) -> Tensor:
        features: Tensor = self.joined(torch.cat([self.low(low), self.high(high)], 1))
        return features.mean(2)
