"""The leads among a person's files: read together, named, and with their scale checked."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats
from analysis.assessments.cardiac import leads
from analysis.assessments.cardiac.measurement import Reading, read_ecg
from analysis.assessments.inputs import Inputs, MissingSignalError, Trace
from analysis.errors import InputError

MOST_LEADS = 16
_LEAST_S = 4


@dataclass(frozen=True, eq=False)
class Recording:
    names: tuple[str, ...]  # never a file's own label, which may name a person
    reading: Reading
    no_scale: str  # why its amplitudes are not known in mV, or ""
    warnings: tuple[str, ...]

    @property
    def lead_set(self) -> str:
        """JT differs between leads, so results are compared only within one set."""
        for words, members in (("EASI leads", leads.EASI), ("12 leads", leads.STANDARD)):
            if set(self.names) == set(members):
                return words
        return f"{'Leads' if len(self.names) > 1 else 'Lead'} {', '.join(sorted(self.names))}"


def recording_in(inputs: Inputs) -> Recording:
    found = [traces for part in inputs.parts if (traces := part.all("ecg"))]
    if not found:
        raise MissingSignalError(
            "No ECG was found. Say which signal it is, or put ECG or the lead's name in its label."
        )
    rate_hz = max(trace.known_rate_hz for trace in found[0])
    traces = [trace for trace in found[0] if trace.rate_hz == rate_hz][:MOST_LEADS]
    warnings = []
    if len(found) > 1:
        warnings.append("Only the first ECG was used. Give each as an assessment of its own.")
    if len(traces) < len(found[0]):
        warnings.append(f"Only the first {len(traces)} leads at {rate_hz:g} Hz were used.")
    samples = _stacked(traces)
    reading = read_ecg(samples, rate_hz)
    if reading.duration_s < _LEAST_S:
        raise InputError(
            f"The ECG lasts {reading.duration_s:.1f} s, and at least {_LEAST_S} s are needed. "
            "Check its sampling rate, or record for longer."
        )
    if reading.readable_s < min(_LEAST_S, reading.duration_s / 2):
        raise MissingSignalError(
            "No heartbeat can be told from the noise: the signal is flat, too noisy, or not an "
            "ECG. Check which signals were taken as ECG, the sampling rate and the electrodes."
        )
    return Recording(_names(traces), reading, _no_scale(traces, samples), tuple(warnings))


def _stacked(traces: list[Trace]) -> Floats:
    samples = np.full((len(traces), max(len(trace.samples) for trace in traces)), np.nan)
    for row, trace in zip(samples, traces, strict=True):
        row[: len(trace.samples)] = trace.samples
    return samples


def _names(traces: list[Trace]) -> tuple[str, ...]:
    names: list[str] = []
    for position, trace in enumerate(traces, start=1):
        name = leads.name_of(trace.label)
        names.append(name if name and name not in names else f"ECG {position}")
    return tuple(names)


def _no_scale(traces: list[Trace], samples: Floats) -> str:
    if any(trace.unit is None for trace in traces):
        return (
            "The ECG's unit is not known, so there is no ST level. Say what unit each lead is in."
        )
    if leads.were_rescaled(list(samples)):
        return (
            "Every lead spans exactly the same range, so the file's gains cannot be true and "
            "there is no ST level. Times and rates do not depend on gain."
        )
    return ""
