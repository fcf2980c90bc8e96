"""The CNN-BLSTM that marks each 512-sample cell as drill or not.

It departs from the thesis's (`waveform_network.py`) in two ways. It reads envelopes, 64 times
fewer numbers, and so can afford four times the context. And it shares its weights over the
channels and pools them, so that it takes any number in any order.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from analysis.nn.blocks import KernelDepthBlock, convolution
from analysis.nn.store import Network

_VIEWS = 5


@dataclass(frozen=True)
class LabellerSizes:
    block_width: int
    kernels: tuple[int, ...]
    depth: int
    width: int
    hidden: int
    layers: int


COMPACT_LABELLER = LabellerSizes(8, (3, 9), depth=1, width=48, hidden=48, layers=2)


class CellSequence(nn.Module):
    """Windows x features x cells -> windows x cells of logits."""

    def __init__(self, features: int, hidden: int, layers: int) -> None:
        super().__init__()
        self.lstm = nn.LSTM(features, hidden, layers, batch_first=True, bidirectional=True)
        self.head = nn.Linear(2 * hidden, 1)

    def forward(self, cells: Tensor) -> Tensor:
        logits: Tensor = self.head(self.lstm(cells.transpose(1, 2))[0])
        return logits[..., 0]


class Labeller(Network):
    """Windows x channels x frames of positive levels, in any unit -> windows x cells of logits."""

    name = "labeller"
    sizes_type = LabellerSizes
    window_cells = 64

    def __init__(self, sizes: LabellerSizes) -> None:
        super().__init__(sizes)
        narrow = sizes.width // 2
        block = KernelDepthBlock(_VIEWS, sizes.block_width, sizes.kernels, sizes.depth, stride=2)
        self.alone = nn.Sequential(block, convolution(block.outputs, narrow, 5, stride=2))
        self.company = nn.Conv1d(2 * narrow, narrow, 3, padding=1)
        self.together = convolution(narrow, narrow, 3)
        self.cells = nn.Sequential(
            convolution(4 * narrow, sizes.width, 5, stride=2),
            convolution(sizes.width, sizes.width, 5),
        )
        self.sequence = CellSequence(sizes.width, sizes.hidden, sizes.layers)

    def forward(self, levels: Tensor) -> Tensor:
        shape = levels.shape[:2]
        alone = self.alone(_views(levels).flatten(0, 1)).unflatten(0, shape)
        # Each channel then hears the others, since muscles take turns in gait and not in a drill.
        compared = alone - self.company(_pooled(alone)).unsqueeze(1)
        together = self.together(compared.flatten(0, 1)).unflatten(0, shape)
        logits: Tensor = self.sequence(
            self.cells(torch.cat([_pooled(alone), _pooled(together)], 1))
        )
        return logits


def _pooled(channels: Tensor) -> Tensor:
    return torch.cat([channels.mean(1), channels.amax(1)], 1)


def _views(levels: Tensor) -> Tensor:
    """Each level against its channel's floor and peak, and against the loudest channel's peak."""
    smooth = functional.avg_pool1d(levels, 4, 4)
    floor, peak = smooth.amin(2, keepdim=True), smooth.amax(2, keepdim=True)
    near_peak = functional.max_pool1d(smooth, 13, 1, 6).repeat_interleave(4, 2)
    views = (
        (levels / floor).log() / 2 - 0.5,
        (levels / peak).log() / 2 + 0.5,
        (levels / peak.amax(1, keepdim=True)).clamp(min=1e-3).log() / 2 + 1,
        levels / near_peak,
        2 * levels / near_peak.amax(1, keepdim=True),
    )
    return torch.stack(views, 2)
