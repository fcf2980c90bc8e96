"""From a recording's channels to the signals that the stages work on."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from analysis.arrays import Floats, Mask, runs
from analysis.filters import band_pass, notch
from analysis.io import check_quality
from analysis.io.resample import resample
from analysis.metrics.force_trace import condition_forces
from analysis.quality import Quality, Use
from analysis.recording import Channel, Recording, Span
from analysis.signals import RATE_HZ, Sensor, Signals

if TYPE_CHECKING:
    from analysis.artefacts.removal import Cleaner

_DRIFT_HZ = 20  # the lower edge of the protocol's band
_CHANNELS_AT_ONCE = 2  # torch and scipy release the GIL; each costs a channel's working memory


def condition(recording: Recording, cleaner: "Cleaner | None") -> Signals:
    """Check, resample and clean every channel. With no cleaner, artefacts stay in."""
    length = max(1, round(recording.duration_s * RATE_HZ))
    raw = np.zeros((len(recording.channels), length), np.float32)
    cleaned = np.zeros_like(raw)
    qualities = check_quality(recording)
    ended: dict[int, tuple[Span]] = {}  # the gap after a channel that stops early

    def fill(row: int) -> tuple[Span, ...]:
        samples = _at_working_rate(recording.channels[row])[:length]
        raw[row, : len(samples)] = samples
        samples = _without_hum(samples, qualities[row])
        zones, artefact = _find_artefact(samples, qualities[row], cleaner)
        cleaned[row, : len(samples)] = band_pass(samples - artefact, _DRIFT_HZ, None)
        if len(samples) < length - 1:
            ended[row] = (Span(recording.channels[row].duration_s, length / RATE_HZ),)
        return tuple(Span(start / RATE_HZ, end / RATE_HZ) for start, end in runs(zones))

    with ThreadPoolExecutor(_CHANNELS_AT_ONCE) as pool:
        artefacts = tuple(pool.map(fill, range(len(raw))))
    sensors = (
        Sensor(x.label, x.muscle, x.side, x.unit, qualities[row], x.gaps + ended.get(row, ()))
        for row, x in enumerate(recording.channels)
    )
    return Signals(tuple(sensors), raw, cleaned, artefacts, *condition_forces(recording))


def without_artefacts(recording: Recording, cleaner: "Cleaner") -> Recording:
    """Each channel at its own rate, with its artefacts subtracted and nothing else changed."""
    channels = []
    for channel, quality in zip(recording.channels, check_quality(recording), strict=True):
        samples = _without_hum(_at_working_rate(channel), quality)
        zones, artefact = _find_artefact(samples, quality, cleaner)
        own_rate = resample(artefact, RATE_HZ, channel.rate_hz)
        cleaned = channel.samples.copy()
        for edges in runs(zones):
            start, stop = (round(edge * channel.rate_hz / RATE_HZ) for edge in edges)
            zone = slice(start, min(stop, len(cleaned), len(own_rate)))
            cleaned[zone] -= own_rate[zone]
        channels.append(replace(channel, samples=cleaned))
    return replace(recording, channels=tuple(channels))


def _at_working_rate(channel: Channel) -> Floats:
    # The median, since a large artefact would drag a mean; of a thinned copy, since that is quick.
    offset = np.median(channel.samples[:: 1 + len(channel.samples) // 50_000])
    centred = (channel.samples - offset).astype(np.float32)
    for gap in channel.gaps:
        centred[round(gap.start_s * channel.rate_hz) : round(gap.end_s * channel.rate_hz)] = 0
    return resample(centred, channel.rate_hz, RATE_HZ)


def _without_hum(samples: Floats, quality: Quality) -> Floats:
    return notch(samples, quality.mains_hz) if quality.mains_hz else samples


def _find_artefact(
    samples: Floats, quality: Quality, cleaner: "Cleaner | None"
) -> tuple[Mask, Floats]:
    if cleaner is None or not quality.allows(Use.WAVEFORM):
        return np.zeros(len(samples), bool), np.zeros_like(samples)
    return cleaner.find(samples)
