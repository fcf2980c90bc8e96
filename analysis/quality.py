"""What can be wrong with a channel, and what each fault spoils."""

from dataclasses import dataclass
from enum import StrEnum


class Use(StrEnum):
    TIMING = "timing"  # finding drills and repetitions
    AMPLITUDE = "amplitude"  # RMS, peaks, naming a drill, anything compared with a baseline
    WAVEFORM = "waveform"  # sample entropy, spectra, coherence, artefact removal


class Fault(StrEnum):
    FLAT = "flat"
    CLIPPED = "clipped"
    MAINS_HUM = "mains_hum"
    LOW_SNR = "low_snr"
    GAPS = "gaps"
    DUPLICATE = "duplicate"
    PROCESSED = "processed"
    LOW_RATE = "low_rate"


@dataclass(frozen=True)
class Finding:
    fault: Fault
    message: str  # for a physio: what was seen, with its number, and what to do
    spoils: tuple[Use, ...] = ()  # empty when the fault is only worth knowing


@dataclass(frozen=True)
class Quality:
    findings: tuple[Finding, ...] = ()
    mains_hz: float | None = None  # set when there is hum to notch out

    def allows(self, use: Use) -> bool:
        return not any(use in finding.spoils for finding in self.findings)
