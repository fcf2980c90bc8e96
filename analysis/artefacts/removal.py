"""Finding a channel's artefacts and estimating their shape."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from analysis.arrays import Floats, Mask, runs
from analysis.artefacts.impact import refit
from analysis.artefacts.networks import Denoiser, Detector
from analysis.nn.windows import at_least, blend, cut, window_starts
from analysis.simulate.artefacts import signal_peak

# Logits. A zone must be sure somewhere, because a false one cuts into real sEMG; it then reaches
# as far as an artefact is plausible, because a tail left behind would end in a step.
_SURE = 2.0
_PLAUSIBLE = -0.5
_DETECTOR_HOP = 896
_DETECTOR_BATCH = 256
_SHORTEST_ZONE = 48
_SMALLEST = 0.45  # of the peak of the sEMG around it; less is a click or a doubt, and is left in
_AROUND = 256


@dataclass(frozen=True)
class Cleaner:
    detector: Detector
    denoiser: Denoiser

    @classmethod
    def shipped(cls) -> Self:
        return cls(Detector.shipped(), Denoiser.shipped())

    def find(self, samples: Floats) -> tuple[Mask, Floats]:
        """The zones of a centred channel at the working rate, and what to subtract in them."""
        zones = self._zones(samples)
        artefact = self.drawn(samples, zones)
        for start, stop in runs(zones):
            artefact[start:stop] = refit(samples, artefact, start, stop)
            around = slice(max(0, start - _AROUND), stop + _AROUND)
            semg_peak = signal_peak(samples[around] - artefact[around])
            if np.abs(artefact[start:stop]).max() < _SMALLEST * semg_peak:
                zones[start:stop], artefact[start:stop] = False, 0
        return zones, artefact

    def drawn(self, samples: Floats, zones: Mask) -> Floats:
        """The artefact as the denoiser alone has it: exactly zero outside the zones."""
        if not zones.any():
            return np.zeros(len(samples), np.float32)
        window = self.denoiser.window
        padded, marked = at_least(samples, window), at_least(zones.astype(np.float32), window)
        starts = window_starts(len(padded), window, window // 4)
        marked_so_far = np.append(0, np.cumsum(marked > 0))
        starts = starts[marked_so_far[starts + window] > marked_so_far[starts]]
        estimates = self.denoiser.predict(cut(padded, starts, window), cut(marked, starts, window))
        return blend(estimates, starts, len(padded))[: len(samples)]

    def _zones(self, samples: Floats) -> Mask:
        window = self.detector.window
        padded = at_least(samples, window)
        starts = window_starts(len(padded), window, _DETECTOR_HOP)
        votes = self.detector.predict(cut(padded, starts, window), batch=_DETECTOR_BATCH)
        logits = blend(votes, starts, len(padded))
        zones = np.zeros(len(samples), bool)
        for start, stop in runs(logits[: len(samples)] > _PLAUSIBLE):
            zones[start:stop] = stop - start >= _SHORTEST_ZONE and logits[start:stop].max() > _SURE
        return zones
