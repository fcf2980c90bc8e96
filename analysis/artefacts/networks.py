"""The BLSTM that marks artefacts and the U-Net that estimates them (thesis chapter 5)."""

from dataclasses import dataclass
from itertools import pairwise

import torch
from torch import Tensor, nn
from torch.nn import functional

from analysis.artefacts.fused import FusedFront
from analysis.nn.blocks import ChannelAttention, ParallelKernels, QuickConv1d, convolution
from analysis.nn.store import Network

_TINY = 1e-12
_VIEWS = 2


@dataclass(frozen=True)
class DetectorSizes:
    front: tuple[int, ...]  # widths: a filter bank that quarters the length, then halving layers
    hidden: int
    layers: int


PUBLISHED_DETECTOR = DetectorSizes(front=(), hidden=128, layers=2)
# The front leaves the BLSTM 32 steps in place of 1,024.
COMPACT_DETECTOR = DetectorSizes(front=(32, 32, 40, 48), hidden=32, layers=1)


class Detector(Network):
    """Windows x samples, in any unit -> the logit that each sample lies in an artefact's zone."""

    name = "detector"
    sizes_type = DetectorSizes
    window = 1024

    def __init__(self, sizes: DetectorSizes) -> None:
        super().__init__(sizes)
        self.front = nn.Sequential()
        if sizes.front:
            self.front.append(_FilterBank(sizes.front[0]))
            self.front.extend(convolution(*pair, 5, stride=2) for pair in pairwise(sizes.front))
        features = sizes.front[-1] if sizes.front else _VIEWS
        self.lstm = nn.LSTM(
            features, sizes.hidden, sizes.layers, batch_first=True, bidirectional=True
        )
        self.head = nn.Linear(2 * sizes.hidden, 2 << len(sizes.front) if sizes.front else 1)

    def forward(self, x: Tensor) -> Tensor:
        # The slope is the scale that slow artefacts inflate least.
        scale = 8 * x.diff().abs().mean(1, keepdim=True) + _TINY
        views = torch.stack([x / scale, _whitened(x) / 4], 1)
        squeezed = views * (1 + views.abs()).rsqrt()
        front = self.front if self.training or not self.front else FusedFront(self.front)
        steps, _ = self.lstm(front(squeezed).transpose(1, 2))
        logits: Tensor = self.head(steps)
        return logits.flatten(1)


class _FilterBank(nn.Module):
    """Learnt matched filters. Only the size of a response is kept, so polarity does not matter."""

    def __init__(self, filters: int) -> None:
        super().__init__()
        self.filters = nn.Conv1d(_VIEWS, filters, 33, stride=2, padding=16, bias=False)
        self.norm = nn.BatchNorm1d(filters)

    def forward(self, views: Tensor) -> Tensor:
        even, odd = self.filters(views).abs().unflatten(2, (-1, 2)).unbind(3)
        pooled: Tensor = self.norm(even.maximum(odd))
        return pooled


@dataclass(frozen=True)
class DenoiserSizes:
    window: int
    stride: int  # samples to a step of the first level
    widths: tuple[int, ...]  # of each level
    kernels: tuple[int, ...]
    attention: bool


PUBLISHED_DENOISER = DenoiserSizes(128, 1, (4, 8, 16, 32, 64), (3, 5, 7, 9), attention=True)
COMPACT_DENOISER = DenoiserSizes(512, 4, (32, 40, 48, 56, 64), (5,), attention=False)


class Denoiser(Network):
    """Windows x samples, and the zones marked in them -> the artefact, in the input's unit."""

    name = "denoiser"
    sizes_type = DenoiserSizes

    def __init__(self, sizes: DenoiserSizes) -> None:
        super().__init__(sizes)
        self.window = sizes.window
        widths, stride = sizes.widths, sizes.stride
        self.entry = QuickConv1d(2, widths[0], 5 * stride, stride, 2 * stride)
        self.encoders = nn.ModuleList(
            _Level(inputs, width, sizes) for inputs, width in pairwise((widths[0], *widths))
        )
        self.risers = nn.ModuleList(
            nn.ConvTranspose1d(deep, width, 2, 2) for deep, width in pairwise(widths[::-1])
        )
        self.decoders = nn.ModuleList(_Level(width, width, sizes) for width in widths[-2::-1])
        self.exit = nn.ConvTranspose1d(widths[0], 1, 5 * stride, stride, 2 * stride)

    def forward(self, x: Tensor, zones: Tensor) -> Tensor:
        # Turning the zone's largest sample upward halves the shapes that have to be learnt.
        sign = x.gather(1, (x * zones).abs().argmax(1, keepdim=True)).sign().add(0.5).sign()
        scale = sign * (x.square().mean(1, keepdim=True).sqrt() + _TINY)
        level = self.entry(torch.stack([x / scale, zones], 1))
        skips: list[Tensor] = []
        for encoder in self.encoders:
            level = encoder(functional.avg_pool1d(level, 2) if skips else level)
            skips.append(level)
        for riser, decoder, skip in zip(self.risers, self.decoders, skips[-2::-1], strict=True):
            level = decoder(skip + riser(level))  # a sum is laid out as its first term is
        return torch.mul(self.exit(level)[:, 0], scale * zones)


class _Level(nn.Module):
    """The straight path keeps a large artefact's shape exact; the other decides what is sEMG."""

    def __init__(self, inputs: int, width: int, sizes: DenoiserSizes) -> None:
        super().__init__()
        self.straight = nn.Identity() if inputs == width else QuickConv1d(inputs, width, 1)
        self.shaped = nn.Sequential(
            ParallelKernels(inputs, width, sizes.kernels),
            nn.ReLU(),
            ChannelAttention(width, reduction=4) if sizes.attention else nn.Identity(),
            QuickConv1d(width, width, 3, padding=1),
        )

    def forward(self, x: Tensor) -> Tensor:
        return torch.add(self.straight(x), self.shaped(x))


def _whitened(x: Tensor) -> Tensor:
    """Each window with its own spectrum flattened, at about unit size.

    An artefact stands out most at the frequencies where this muscle and sensor are quietest, and
    those differ from one recording to the next.
    """
    size, frame = x.shape[1], 128
    frames = x.unfold(1, frame, frame // 2) * torch.hann_window(frame)
    spectra = torch.fft.rfft(frames)
    power = spectra.real.square() + spectra.imag.square()
    # A mean of logs over the frames, which a short artefact barely moves.
    typical = (
        (power + 1e-6 * power.mean((1, 2), keepdim=True) + _TINY**2).log().mean(1, keepdim=True)
    )
    smooth = functional.avg_pool1d(typical, 3, 1, 1, count_include_pad=False)
    gain = (-smooth / 2).exp()[:, 0]
    response = torch.fft.irfft(gain).roll(frame // 2, 1) * torch.hann_window(frame)
    padded = functional.pad(x, (frame, frame), mode="reflect")
    length = padded.shape[1]
    flat = torch.fft.irfft(torch.fft.rfft(padded) * torch.fft.rfft(response, length), length)
    flat = flat[:, 3 * frame // 2 :][:, :size]
    return torch.div(flat, flat.abs().mean(1, keepdim=True) * 1.25 + _TINY)
