"""Raw EMG made ready for an assessment: checked, at the working rate, and filtered."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from analysis.arrays import Floats, Mask
from analysis.assessments.inputs import Trace
from analysis.conditioning import condition
from analysis.filters import band_pass
from analysis.io import limits
from analysis.io.gaps import fill_gaps
from analysis.quality import Quality
from analysis.recording import Channel, Recording
from analysis.signals import RATE_HZ, samples_in


@dataclass(frozen=True, eq=False)
class Emg:
    trace: Trace
    samples: Floats  # at `RATE_HZ`, finite, and as long as the longest of its part
    lost: Mask  # where the samples are only filler
    quality: Quality

    @property
    def warnings(self) -> list[str]:
        return [f"{self.trace.words}: {each.message}" for each in self.quality.findings]

    def rms(self, window_s: float) -> Floats:
        """The moving RMS, centred."""
        power = uniform_filter1d(np.square(self.samples, dtype=float), round(window_s * RATE_HZ))
        envelope: Floats = np.sqrt(np.maximum(power, 0))
        return envelope


def prepared(traces: Sequence[Trace], low_hz: float, high_hz: float) -> list[Emg]:
    """One part's EMG. Mains hum is notched out of each channel that has it."""
    if not traces:
        return []
    limits.check_channels(len(traces))
    signals = condition(Recording(tuple(map(_channel, traces))), cleaner=None)
    filtered = band_pass(signals.cleaned, low_hz, high_hz)
    lost = np.zeros(filtered.shape, bool)
    for row, sensor in enumerate(signals.sensors):
        for gap in sensor.gaps:
            lost[row, samples_in(*gap)] = True
    qualities = [sensor.quality for sensor in signals.sensors]
    return list(map(Emg, traces, filtered, lost, qualities))


def _channel(trace: Trace) -> Channel:
    rate_hz = trace.known_rate_hz
    samples, gaps = fill_gaps(trace.samples, rate_hz)
    return Channel(trace.label, trace.muscle, trace.side, rate_hz, trace.unit, samples, gaps)
