"""The labeller as the thesis draws it (chapter 4), on the waveform of a fixed set of channels."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from torch import Tensor, nn

from analysis.arrays import Floats
from analysis.filters import band_pass
from analysis.labelling.activity import CELL
from analysis.labelling.network import CellSequence
from analysis.nn.blocks import KernelDepthBlock, convolution
from analysis.nn.store import Network


@dataclass(frozen=True)
class WaveformSizes:
    channels: int
    block_width: int
    kernels: tuple[int, ...]
    depth: int
    stride: int
    widths: tuple[int, ...]
    hidden: int
    layers: int


PUBLISHED_LABELLER = WaveformSizes(8, 32, (3, 5, 7, 9, 11), 3, 1, (256, 128, 64, 32, 32), 128, 4)


def rectified(window: Floats) -> Floats:
    """Equations 4.1 and 4.2, with the channels scaled together."""
    filtered = band_pass(window, 50, 300, order=9)
    return np.abs(filtered - filtered.mean()) / np.ptp(filtered)  # type: ignore[no-any-return]


class WaveformLabeller(Network):
    """Windows x channels x rectified samples -> windows x cells of logits."""

    name = "waveform_labeller"
    sizes_type = WaveformSizes
    window_cells = 16

    def __init__(self, sizes: WaveformSizes) -> None:
        super().__init__(sizes)
        block = KernelDepthBlock(
            sizes.channels, sizes.block_width, sizes.kernels, sizes.depth, sizes.stride
        )
        self.cell = nn.Sequential(block)
        for inputs, outputs in pairwise((block.outputs, *sizes.widths)):
            self.cell.extend([convolution(inputs, outputs, 3), nn.AvgPool1d(2)])
        self.sequence = CellSequence(sizes.widths[-1], sizes.hidden, sizes.layers)

    def forward(self, windows: Tensor) -> Tensor:
        cells = windows.reshape(*windows.shape[:2], -1, CELL).transpose(1, 2)
        features = self.cell(cells.flatten(0, 1)).mean(2).unflatten(0, cells.shape[:2])
        logits: Tensor = self.sequence(features.transpose(1, 2))
        return logits
