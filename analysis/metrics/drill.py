"""Every metric of one drill."""

from collections.abc import Mapping, Sequence

from analysis.anatomy import Muscle, Side
from analysis.drill_set import DrillSet
from analysis.metrics import balance, channel, leg, recruitment
from analysis.metrics.peaks import Peak, peaks_of
from analysis.metrics.readings import Reading, as_fields
from analysis.metrics.rest import resting_noise
from analysis.metrics.results import ChannelMetrics, Metrics
from analysis.metrics.work import Work, own_work
from analysis.quality import Use
from analysis.signals import Signals


def measure(signals: Signals, sets: Sequence[DrillSet], targets: Sequence[Muscle]) -> Metrics:
    """Measure each leg of the cleaned signal during its own sets.

    Any sensors, sets and targets will do: what they do not allow is None, and `missing` says why.
    """
    works = [
        own_work(sensor, samples, sets)
        for sensor, samples in zip(signals.sensors, signals.cleaned, strict=True)
    ]
    activation = recruitment.activations(works)
    peaks = {work: [] if work.obstacle(Use.AMPLITUDE) else peaks_of(work) for work in works}
    entropies = balance.pair_up(activation)
    amplitudes = balance.pair_up(
        {work: work.obstacle(Use.AMPLITUDE) or channel.rms(work) for work in works}
    )
    readings = balance.pattern(entropies, targets) | {
        "target_imbalance": balance.imbalance(entropies, targets),
        "amplitude_imbalance": balance.imbalance(amplitudes, targets),
    }
    for side in Side:
        readings[f"explosiveness_{side}"] = leg.explosiveness(peaks, side, targets)
        readings[f"coherence_{side}"] = leg.hamstring_coherence(works, side)
    noise = resting_noise(works)
    channels = tuple(_channel(work, peaks[work], activation, noise[work]) for work in works)
    return Metrics(channels, **as_fields(readings))


def _channel(
    work: Work, peaks: Sequence[Peak], activation: Mapping[Work, Reading], noise: Reading
) -> ChannelMetrics:
    readings = (
        recruitment.shares(work, activation)
        | channel.amplitudes(work, peaks)
        | channel.waveform(work)
        | channel.frequencies(work)
        | {"resting_noise": noise}
    )
    return ChannelMetrics(
        label=work.sensor.label,
        muscle=work.sensor.muscle,
        side=work.sensor.side,
        unit=work.sensor.unit,
        peak_times_s=tuple(peak.time_s for peak in peaks),
        **as_fields(readings),
    )
