"""The thesis's building blocks. Tensors are batch x channels x time."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn import functional


def features_last(weight: Tensor) -> Tensor:
    """A 1-D convolution's weight for `conv2d`, laid out as the processor's vector units want it."""
    return weight.unsqueeze(2).contiguous(memory_format=torch.channels_last)


class QuickConv1d(nn.Conv1d):
    """Once trained, it keeps features last in memory. The numbers are the same, to rounding."""

    def __init__(
        self, inputs: int, outputs: int, kernel: int, stride: int = 1, padding: int = 0
    ) -> None:
        super().__init__(inputs, outputs, kernel, stride, padding)
        self._geometry = (1, stride), (0, padding)

    def forward(self, x: Tensor) -> Tensor:
        if self.training:
            return super().forward(x)
        weight = features_last(self.weight)
        return functional.conv2d(x.unsqueeze(2), weight, self.bias, *self._geometry).squeeze(2)


class ChannelAttention(nn.Module):
    """Weighs each channel by its mean and maximum over time (equation 4.4)."""

    def __init__(self, channels: int, reduction: int) -> None:
        super().__init__()
        narrow = max(2, channels // reduction)
        self.score = nn.Sequential(
            nn.Linear(channels, narrow),
            nn.ReLU(),
            nn.Linear(narrow, narrow),
            nn.ReLU(),
            nn.Linear(narrow, channels),
        )

    def forward(self, x: Tensor) -> Tensor:
        return x * torch.sigmoid(self.score(x.mean(2)) + self.score(x.amax(2))).unsqueeze(2)


class TemporalAttention(nn.Module):
    """Weighs each moment by the mean and maximum over the channels."""

    def __init__(self) -> None:
        super().__init__()
        self.score = nn.Conv1d(2, 1, 3, padding=1)

    def forward(self, x: Tensor) -> Tensor:
        return x * torch.sigmoid(self.score(torch.stack([x.mean(1), x.amax(1)], 1)))


def attention(channels: int, reduction: int) -> nn.Module:
    return nn.Sequential(ChannelAttention(channels, reduction), TemporalAttention())


def convolution(inputs: int, outputs: int, kernel: int = 1, stride: int = 1) -> nn.Module:
    """Convolution, batch norm and ReLU. An odd kernel gives length / stride, rounded up."""
    return nn.Sequential(
        nn.Conv1d(inputs, outputs, kernel, stride, kernel // 2, bias=False),
        nn.BatchNorm1d(outputs),
        nn.ReLU(),
    )


class DepthBlock(nn.Module):
    """Separable convolutions in a row, with the output of every depth kept."""

    def __init__(self, width: int, kernel: int, depth: int) -> None:
        super().__init__()
        self.layers = nn.ModuleList(
            nn.Sequential(
                nn.Conv1d(width, width, kernel, padding="same", groups=width, bias=False),
                convolution(width, width),
            )
            for _ in range(depth)
        )

    def forward(self, x: Tensor) -> Tensor:
        outputs = []
        for layer in self.layers:
            x = layer(x)
            outputs.append(x)
        return torch.cat(outputs, 1)


class KernelDepthBlock(nn.Module):
    """Depth blocks of several kernel sizes side by side, with attention to choose among them."""

    def __init__(
        self, inputs: int, width: int, kernels: Sequence[int], depth: int, stride: int = 1
    ) -> None:
        super().__init__()
        self.outputs = width * (len(kernels) * depth + 1)
        # Unlike the thesis's, a strided entry is wide enough to see every sample.
        reach = 2 * stride - 1
        self.entry = convolution(inputs, width, reach, stride)
        self.branches = nn.ModuleList(DepthBlock(width, kernel, depth) for kernel in kernels)
        self.bypass = convolution(inputs, width, reach, stride)
        self.attention = attention(self.outputs, reduction=16)
        self.residual = convolution(inputs, self.outputs, reach, stride)

    def forward(self, x: Tensor) -> Tensor:
        entered = self.entry(x)
        joined = torch.cat([*(branch(entered) for branch in self.branches), self.bypass(x)], 1)
        return torch.add(self.attention(joined), self.residual(x))


class ParallelKernels(nn.Module):
    """Convolutions of several kernel sizes that each make a share of the output channels."""

    def __init__(self, inputs: int, outputs: int, kernels: Sequence[int]) -> None:
        super().__init__()
        self.branches = nn.ModuleList(
            QuickConv1d(inputs, outputs // len(kernels), kernel, padding=kernel // 2)
            for kernel in kernels
        )

    def forward(self, x: Tensor) -> Tensor:
        shares = [branch(x) for branch in self.branches]
        return shares[0] if len(shares) == 1 else torch.cat(shares, 1)
