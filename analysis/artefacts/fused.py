"""The detector's convolutions, rearranged for speed. They give the same numbers, to rounding.

Batch norms are folded into the weights, and features lie last in memory, where the processor's
vector units want them.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from analysis.nn.blocks import features_last

_GROUP = 4  # samples to a step of the filter bank's output


class FusedFront:
    def __init__(self, front: nn.Sequential) -> None:
        """`front` is a filter bank and its norm, then strided convolutions that each have one."""
        filters, *weights = (x.weight.detach() for x in front.modules() if isinstance(x, nn.Conv1d))
        first, *norms = (_affine(x) for x in front.modules() if isinstance(x, nn.BatchNorm1d))
        self._bank = _grouped(filters)
        self._scale, self._shift = (each[:, None, None] for each in first)
        self._layers = [
            (features_last(weight * scale[:, None, None]), shift)
            for weight, (scale, shift) in zip(weights, norms, strict=True)
        ]

    def __call__(self, views: Tensor) -> Tensor:
        """Windows x views x samples -> windows x features x steps."""
        steps = views.transpose(1, 2).reshape(len(views), 1, views.shape[2] // _GROUP, -1)
        reach = self._bank.shape[3] // 2
        responses = functional.conv2d(steps.permute(0, 3, 1, 2), self._bank, padding=(0, reach))
        x = torch.maximum(*responses.abs_().chunk(2, 1)).mul_(self._scale).add_(self._shift)
        for weight, bias in self._layers:
            x = functional.conv2d(x, weight, bias, (1, 2), (0, weight.shape[3] // 2)).relu_()
        return x.squeeze(2)


def _grouped(filters: Tensor) -> Tensor:
    """Each filter at both of its places in a group, reading a group's samples as features.

    A convolution over two features leaves most of a vector unit idle; one over eight does not.
    """
    both = torch.cat([functional.pad(filters, (delay, _GROUP - 1 - delay)) for delay in (0, 2)])
    return features_last(torch.unflatten(both, 2, (-1, _GROUP)).permute(0, 3, 1, 2).flatten(1, 2))


def _affine(norm: nn.BatchNorm1d) -> tuple[Tensor, Tensor]:
    scale = norm.weight.detach() * (norm.get_buffer("running_var") + norm.eps).rsqrt()
    return scale, norm.bias.detach() - norm.get_buffer("running_mean") * scale
