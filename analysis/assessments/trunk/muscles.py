"""The back's channels, from raw EMG to verdicts, with a warning for each that is withheld."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from analysis.assessments.emg import Emg, prepared
from analysis.assessments.inputs import Trace
from analysis.assessments.trunk.heartbeat import beats_in
from analysis.assessments.trunk.noise import HIGH_HZ, LOW_HZ
from analysis.assessments.trunk.phases import Cycle
from analysis.assessments.trunk.ratios import REMEDIES, Channel, looks_reversed, measured
from analysis.assessments.trunk.roles import identified
from analysis.filters import band_pass
from analysis.quality import Fault, Use

_HEART_HZ = 10  # beats are easiest to find before the paper's filter has weakened them


def channels_in(
    traces: Sequence[Trace], cycles: Sequence[Cycle], threshold: float
) -> tuple[list[Channel], list[str]]:
    if not traces:
        return [], [
            "No EMG was recognised, so there are only the bends' phases. Point out the back "
            "muscles' signals, or add their file."
        ]
    emgs = prepared([identified(trace) for trace in traces], _HEART_HZ, HIGH_HZ)
    if envelope := next((x for x in emgs if _is_processed(x)), None):
        # The check can miss a steady envelope, but an export treats all its channels alike.
        emgs = [replace(x, quality=envelope.quality) if _is_positive(x) else x for x in emgs]
    sound = [each for each in emgs if each.quality.allows(Use.AMPLITUDE)]
    beats = beats_in(sound) if sound else np.zeros(len(emgs[0].samples), bool)
    names = [each.trace.words for each in emgs]
    channels = [
        measured(
            emg,
            name if names.count(name) == 1 else emg.trace.label,
            band_pass(emg.samples, LOW_HZ, None, order=3),
            beats,
            cycles,
            threshold,
        )
        for emg, name in zip(emgs, names, strict=True)
    ]
    warnings = [warning for each in emgs for warning in each.warnings]
    if looks_reversed(channels):
        warnings.append(
            "The muscles work less in what seems to be the rise than before it, so the phases are "
            "in doubt and there are no verdicts. Check that the recording starts upright, and "
            "that the EMG and the motion sensor started together."
        )
        return [
            replace(each, readings=tuple(x.doubted("phases in doubt") for x in each.readings))
            for each in channels
        ], warnings
    return channels, warnings + _withheld(channels)


def _is_processed(emg: Emg) -> bool:
    return any(each.fault is Fault.PROCESSED for each in emg.quality.findings)


def _is_positive(emg: Emg) -> bool:
    return emg.quality.allows(Use.AMPLITUDE) and not (emg.trace.samples < 0).any()


def _withheld(channels: Sequence[Channel]) -> list[str]:
    warnings = []
    for doubt, remedy in REMEDIES.items():
        places: dict[str, list[str]] = {}
        for channel in channels:
            numbers = [str(at + 1) for at, x in enumerate(channel.readings) if x.doubt == doubt]
            if len(numbers) == len(channel.readings):
                places.setdefault("", []).append(channel.name)
            elif numbers:
                bends = f" in bend{'s' * (len(numbers) > 1)} {', '.join(numbers)}"
                places.setdefault(bends, []).append(channel.name)
        for bends, names in places.items() if remedy else ():
            who = "Every muscle" if len(names) == len(channels) > 1 else ", ".join(names)
            warnings.append(f"{who}: no verdict{bends} ({doubt}). {remedy}")
    return warnings
