"""Cardiac load: an ECG during exercise, after Korsakas et al."""

from analysis.assessments.cardiac.example import example
from analysis.assessments.cardiac.findings import findings_of
from analysis.assessments.cardiac.leads import ecg_in
from analysis.assessments.cardiac.metrics import metrics_of
from analysis.assessments.cardiac.plots import plots_of
from analysis.assessments.cardiac.settings import Settings
from analysis.assessments.cardiac.tables import tables_of
from analysis.assessments.inputs import Inputs
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome
from analysis.assessments.roles import Role, named


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    found = findings_of(inputs, settings)
    return Outcome(
        metrics_of(found),
        tuple(tables_of(found)),
        tuple(plots_of(found)),
        found.warnings,
        condition=found.recording.lead_set,
        kept=found.pressure.kept,
    )


KIND = Kind(
    key="cardiac",
    title="Cardiac load",
    summary="Heart rate, ST and JT from an ECG during exercise, and from those an estimate of "
    "systolic pressure.",
    files="An ECG of one or more leads: a WFDB record (its .hea and .dat files), EDF, or a table. "
    "Power, or force and speed, may be in the same file or in another that starts with it.",
    roles=(
        Role("power", "Power", "W", named(r"\b(power|watts?|(work)?load)\b(?!.*\bcell\b)")),
        Role("force", "Force", "N", named(r"\bforce\b")),
        Role("speed", "Speed", "m/s", named(r"\b(speed|velocity)\b")),
        Role("ecg", "ECG lead", "mV", ecg_in),
    ),
    settings=Settings,
    assess=assess,
    example=example,
    caution="This monitors training and diagnoses nothing. It cannot show that a heart is "
    "healthy: take any symptom or concern to a doctor.",
)
