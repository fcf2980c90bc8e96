"""Telling channels of raw EMG from envelopes and other signals."""

from collections.abc import Sequence

import numpy as np
from scipy import signal

from analysis.assessments.curves import bridged
from analysis.assessments.emg import Emg
from analysis.assessments.inputs import Trace
from analysis.quality import Fault

BAND_HZ = (20, 450)
_MOSTLY_HUM = 0.75  # of the power; with less, the notch leaves enough to judge by the 10 dB rule
_SLOWEST_HZ = 500
_FATAL = {
    Fault.FLAT: "It is flat.",
    Fault.PROCESSED: "It is not raw EMG.",
    Fault.DUPLICATE: "It is a copy of another channel.",
}


def screened(channels: Sequence[Emg]) -> tuple[list[Emg], list[tuple[Trace, str]], list[str]]:
    """Those that do; the others, with the reason; and warnings."""
    kept, refused, warnings, humming = [], [], [], []
    for emg in channels:
        reasons = [_FATAL[x.fault] for x in emg.quality.findings if x.fault in _FATAL]
        if emg.trace.known_rate_hz < _SLOWEST_HZ:
            reasons.append("It was sampled too slowly.")
        if (share := hum_share(emg)) > _MOSTLY_HUM:
            humming.append((emg, share))
            refused.append((emg.trace, f"It is {share:.0%} mains hum."))
            continue
        warnings += emg.warnings
        if reasons:
            refused.append((emg.trace, reasons[0]))
        else:
            kept.append(emg)
    if humming:
        names = ", ".join(emg.trace.words for emg, _ in humming)
        warnings.insert(
            0,
            f"The EMG is mostly mains hum {f'in {names}' if kept else 'in every channel'}: "
            f"{min(share for _, share in humming):.0%} of the power or more. No muscle figures are "
            "given from it. Check that the sensors were on and connected, and record again.",
        )
    return kept, refused, warnings


def hum_share(emg: Emg) -> float:
    """Of the power above 20 Hz as recorded, rest and work alike."""
    mains_hz, rate_hz = emg.quality.mains_hz, emg.trace.known_rate_hz
    if mains_hz is None:
        return 0.0
    samples = bridged(emg.trace.samples)
    hz, power = signal.welch(samples, rate_hz, nperseg=min(len(samples), round(rate_hz)))
    in_band = (hz > BAND_HZ[0]) & (hz < 500)
    on_line = np.abs((hz + mains_hz / 2) % mains_hz - mains_hz / 2) <= 2
    return float(power[in_band & on_line].sum() / power[in_band].sum())
