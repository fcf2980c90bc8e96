"""The encoder: what one channel's 200 ms of sEMG is like, in a few numbers.

Its weights are shared by all channels, so a drill can be taught on any set of sensors.
"""

from dataclasses import dataclass
from itertools import pairwise

import torch
from torch import Tensor, nn

from analysis.classify.embedding import WINDOW
from analysis.classify.two_band import TwoBand, TwoBandSizes
from analysis.nn.store import Network
from analysis.signals import RATE_HZ

_BAND_EDGES_HZ = (20, 50, 90, 150, 250, 500)
_SPLIT_HZ = 100
_MEASURED = len(_BAND_EDGES_HZ) + 3
_TINY = 1e-12


@dataclass(frozen=True)
class EncoderSizes:
    two_band: TwoBandSizes
    learnt: int  # features beside the measured ones


COMPACT_ENCODER = EncoderSizes(TwoBandSizes(1, 4, (3, 7), 1, 4, (16, 16)), learnt=3)


class Encoder(Network):
    """Windows x channels x samples -> windows x channels x features, the first being log RMS.

    Only the first feature depends on the gain, so which muscle is loudest is never normalised away.
    """

    name = "encoder"
    sizes_type = EncoderSizes

    def __init__(self, sizes: EncoderSizes) -> None:
        super().__init__(sizes)
        self.two_band = TwoBand(sizes.two_band)
        self.head = nn.Sequential(
            nn.Linear(sizes.two_band.widths[-1] + _MEASURED, 32),
            nn.SiLU(),
            nn.Linear(32, sizes.learnt),
        )
        self.shape_weights = nn.Parameter(torch.ones(_MEASURED))

    def forward(self, windows: Tensor) -> Tensor:
        rows = windows.flatten(0, 1)
        rms = rows.square().mean(1, keepdim=True).sqrt() + _TINY
        unit = rows / rms
        spectrum = torch.fft.rfft(unit)
        is_low = torch.fft.rfftfreq(WINDOW, 1 / RATE_HZ) < _SPLIT_HZ
        low = torch.fft.irfft(spectrum * is_low).unsqueeze(1)
        measured = _measured(unit)
        learnt = self.head(torch.cat([self.two_band(low, unit.unsqueeze(1) - low), measured], 1))
        features = torch.cat([rms.log(), self.shape_weights * measured, learnt], 1)
        return features.reshape(*windows.shape[:2], -1)


def _measured(unit: Tensor) -> Tensor:
    """The share of each band, how spiky the signal is, and how fast it moves and turns.

    Each is scaled so that it varies about equally between windows of one contraction.
    """
    taper = torch.hann_window(WINDOW).sqrt()
    power = torch.view_as_real(torch.fft.rfft(unit * taper)).square().sum(-1) / WINDOW**2
    edges = [hz * WINDOW // RATE_HZ for hz in _BAND_EDGES_HZ]
    bands = [(power[:, low:high].sum(1) + 1e-6).log() / 2 for low, high in pairwise(edges)]
    slope = unit.diff()
    size = unit.abs().mean(1) + 1e-3
    others = [
        3 * size.log(),
        2 * (slope.abs().mean(1) / size + 1e-3).log(),
        *((x[:, 1:] * x[:, :-1] < 0).sum(1).sqrt() / 4 for x in (unit, slope)),
    ]
    return torch.stack(bands + others, 1)
