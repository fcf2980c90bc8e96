"""Trunk flexion-relaxation: whether the back's muscles fall silent at the depth of a bend."""

from collections.abc import Iterator, Sequence

import numpy as np

from analysis.assessments.inputs import Inputs, Part
from analysis.assessments.kind import Kind
from analysis.assessments.outcome import Outcome
from analysis.assessments.trunk import figures
from analysis.assessments.trunk.muscles import channels_in
from analysis.assessments.trunk.phases import Cycle, movement_in
from analysis.assessments.trunk.pitch import has_motion, pitch_in
from analysis.assessments.trunk.plots import plots
from analysis.assessments.trunk.ratios import Channel
from analysis.assessments.trunk.roles import ROLES
from analysis.assessments.trunk.settings import THRESHOLD, Settings
from analysis.assessments.trunk.simulate import example
from analysis.errors import InputError

_CYCLES = 4
_SHALLOW_DEG = 45


def assess(inputs: Inputs, settings: Settings) -> Outcome:
    moving = [part for part in inputs.parts if has_motion(part)]
    recorded = [part for part in inputs.parts if part.all("emg")]
    if len(recorded) > 1:
        raise InputError(
            f"There are {len(recorded)} recordings of EMG. Give one test at a time, with all its "
            "muscles in one file."
        )
    # An accelerometer and a gyroscope may come as a file each.
    apart = tuple(trace for part in moving if part not in recorded for trace in part.traces)
    pitch = pitch_in(Part(apart) if apart else inputs.parts[0])
    movement = movement_in(pitch, settings)
    traces = [trace for part in recorded for trace in part.all("emg")]
    channels, doubts = channels_in(traces, movement.cycles, settings.threshold)
    warnings = [*pitch.warnings, *movement.warnings, *_departures(movement.cycles), *doubts]
    if apart and recorded and not settings.motion_delay_s:
        warnings.append(
            "The EMG and the motion are in separate files, and were taken to start together. A "
            "second's error can turn a verdict: if the EMG's bursts do not fall in the extension "
            "phases, set the motion sensor's delay."
        )
    return Outcome(
        tuple(figures.metrics(channels, movement.cycles, settings.threshold)),
        tuple(figures.tables(channels, movement.cycles, pitch.source)),
        tuple(plots(channels, movement, settings.threshold, settings.motion_delay_s)),
        tuple(warnings),
        _condition(channels, settings),
    )


def _departures(cycles: Sequence[Cycle]) -> Iterator[str]:
    if len(cycles) < _CYCLES:
        yield f"The test has {_CYCLES} bends, and this recording has {len(cycles)}."
    if (depth := np.median([each.depth_deg for each in cycles])) < _SHALLOW_DEG:
        yield (
            f"The bends reach only {depth:.0f}°, where the test asks for about 90°. A healthy back "
            "may stay active in so shallow a bend."
        )


def _condition(channels: Sequence[Channel], settings: Settings) -> str:
    """The muscles behind the headline figures, which would jump if one dropped out."""
    traces = [each.emg.trace for each in channels if each.judged]
    phrases = []
    for muscle in sorted({trace.muscle for trace in traces if trace.muscle}):
        sides = {trace.side or "" for trace in traces if trace.muscle is muscle}
        phrases.append(f"{' and '.join(sorted(sides - {''}))} {muscle.words}".strip())
    if unnamed := sum(trace.muscle is None for trace in traces):
        phrases.append(f"{unnamed} unnamed muscle{'s' * (unnamed > 1)}")
    if settings.threshold != THRESHOLD:
        phrases.append(f"threshold {settings.threshold:g}")
    return ", ".join(phrases) if traces else "no verdicts"


KIND = Kind(
    key="trunk",
    title="Trunk flexion-relaxation",
    summary="Whether the back's muscles switch off at the depth of a forward bend, as they usually "
    "do in a back without pain.",
    files="Raw EMG of the back muscles, with the trunk's pitch or an accelerometer and gyroscope, "
    "over four bends: stand, bend, hold for 4 s and rise. The motion may be in a second file.",
    roles=ROLES,
    settings=Settings,
    assess=assess,
    example=example,
    caution="Touchline's version of this test has met no real recording, only simulated ones. The "
    "0.35 threshold comes from one study of 25 people, whose 95.5% accuracy was tuned on its own "
    "data. It diagnoses nothing.",
)
