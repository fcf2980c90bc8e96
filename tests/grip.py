"""A made-up kind of assessment, with all that a kind can declare and no web code of its own."""

import sys
from dataclasses import dataclass
from types import SimpleNamespace

import pytest

from analysis import InputError, assessments
from analysis.assessments.kind import Example, Kind, Trained, Training
from analysis.assessments.outcome import Column, Metric, Outcome, Plot, Series, Table
from analysis.assessments.roles import Role, named, side_in
from analysis.assessments.settings import setting


@dataclass(frozen=True)
class Settings:
    true_n: float | None = setting(None, "Known force", unit="N", within=(1, 5000))
    lever: float = setting(1.0, "Lever", club=True)


def recording(peak=100, heading="Force left (N)", timed=True):
    rows = [f"{at / 100}," * timed + str(peak * (at % 5) / 4) for at in range(200)]
    return "\n".join(["Time (s)," * timed + heading, *rows]).encode()


def assess(inputs, settings):
    """With a known force it is a calibration, which later tests rest on."""
    forces = [part.first("force") for part in inputs.parts]
    peak = max(each.samples.max() for each in forces) * settings.lever
    duration_s = sum(len(each.samples) / each.known_rate_hz for each in forces)
    if not peak:
        raise InputError("The force is flat.")
    kept = {"gain": settings.true_n / float(peak)} if settings.true_n else {}
    gain = (kept or (inputs.earlier[-1].outcome.kept if inputs.earlier else {})).get("gain")
    metrics = (
        Metric("peak_n", "Peak", peak, "N", headline=True, meaning="The hardest squeeze."),
        Metric("true_n", "Calibrated", gain and gain * peak, "N", missing="No calibration."),
        Metric("duration_s", "Duration", duration_s, "s"),
        Metric("model", "Model", inputs.model.decode() if inputs.model else None),
    )
    table = Table.of("peaks", "Peaks", [Column("peak_n", "Peak", "N")], [[peak]])
    line = Series.of("Force", [0, 1, 2], [0, float("nan"), peak])
    plot = Plot("force", "Force", "Time (s)", "Force (N)", (line,))
    return Outcome(metrics, (table,), (plot,), ("Made up.",), kept=kept)


def rank(outcomes):
    rows = sorted(((who, x.values["peak_n"]) for who, x in outcomes.items()), key=lambda x: -x[1])
    columns = [Column("athlete", "Athlete"), Column("peak_n", "Peak", "N")]
    return Outcome((), (Table.of("ranks", "Ranks", columns, rows),))


def train(lessons):
    """Its model is the list of the peaks that it was shown. One person's make too poor a one."""
    if not lessons:
        raise InputError("It needs a recording.")
    people = len({each.person for each in lessons})
    peaks = sorted(round(each.inputs.parts[0].first("force").samples.max()) for each in lessons)
    report = Outcome((Metric("people", "People", people),))
    return Trained(str(peaks).encode() if people > 1 else None, report)


GRIP = Kind(
    "grip",
    "Grip",
    "How hard the hand squeezes.",
    "Give a force.",
    (Role("force", "Force", "N", named(r"\bforce\b"), side_in),),
    Settings,
    assess,
    lambda seed: Example((recording(100 + seed),)),
    caution="It measures nothing real.",
    rank=rank,
    training=Training("Grip model", "It needs two people.", train),
)


@pytest.fixture
def grip(monkeypatch):
    """Stands in for adding a module and naming it in `KINDS`. Gives that module."""
    import clubapp.urls  # noqa: F401  so that none reads `KINDS` only once it has been patched

    module, shipped = SimpleNamespace(KIND=GRIP), assessments.KINDS
    for each in list(sys.modules.values()):
        if getattr(each, "__dict__", {}).get("KINDS") is shipped:
            monkeypatch.setattr(each, "KINDS", (*shipped, "grip"))
    monkeypatch.setitem(sys.modules, f"{assessments.__name__}.grip", module)
    return module
