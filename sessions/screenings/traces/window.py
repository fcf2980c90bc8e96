"""A stretch of a session's signals, small enough to send at any zoom."""

import math
from dataclasses import dataclass

import numpy as np

from analysis import InputError, Muscle, Side
from analysis.arrays import Floats
from analysis.recording import Span
from analysis.signals import FORCE_RATE_HZ, RATE_HZ
from sessions.models import Result
from sessions.screenings.traces.envelopes import read_envelopes
from sessions.screenings.traces.file import read_forces, read_traces

MAX_VALUES = 24_000  # over all channels, raw and cleaned: under 250 kB of JSON
MAX_BINS = 750  # about one a pixel


@dataclass(frozen=True)
class Trace:
    label: str
    muscle: Muscle | None
    side: Side | None
    unit: str | None
    raw: list[float]
    cleaned: list[float]
    envelope: list[float]
    artefacts: list[Span]


@dataclass(frozen=True)
class ForceTrace:
    label: str
    side: Side | None
    unit: str | None
    start_s: float
    step_s: float
    samples: list[float | None]


@dataclass(frozen=True)
class Window:
    start_s: float
    end_s: float
    step_s: float  # from one value to the next
    envelope_step_s: float
    decimated: bool  # if so, values alternate between the lowest and highest of a stretch
    channels: list[Trace]
    forces: list[ForceTrace]


def window(result: Result, start_s: float | None = None, end_s: float | None = None) -> Window:
    layout, sensors = result.layout, result.outline.sensors
    duration_s = layout.length / RATE_HZ
    start_s = max(start_s or 0.0, 0.0)
    end_s = duration_s if end_s is None else min(end_s, duration_s)
    if not start_s < end_s:
        raise InputError(f"Give a start before the end, between 0 and {duration_s:g} s.")
    start = min(int(start_s * RATE_HZ), layout.length - 1)
    stop = min(max(math.ceil(end_s * RATE_HZ), start + 1), layout.length)
    bins = min(MAX_BINS, MAX_VALUES // (4 * len(sensors)))
    step = 1 if stop - start <= 2 * bins else math.ceil((stop - start) / bins)
    name, envelope_step = result.traces.name or "", math.ceil(2 * (stop - start) / bins)
    values = read_traces(name, layout, start, stop, step)
    envelopes = read_envelopes(name, layout, start, stop, envelope_step)
    return Window(
        start_s=start / RATE_HZ,
        end_s=stop / RATE_HZ,
        step_s=(1 if step == 1 else step / 2) / RATE_HZ,
        envelope_step_s=envelope_step / RATE_HZ,
        decimated=step > 1,
        channels=[
            Trace(
                sensor.label,
                sensor.muscle,
                sensor.side,
                sensor.unit,
                raw=_short(values[:, 0, at], layout.scales[at]),
                cleaned=_short(values[:, 1, at], layout.scales[at]),
                envelope=_short(envelopes[:, at], layout.scales[at]),
                artefacts=_within(layout.artefacts[at], start_s, end_s, step / RATE_HZ),
            )
            for at, sensor in enumerate(sensors)
        ],
        forces=_forces(result, start_s, end_s),
    )


def _forces(result: Result, start_s: float, end_s: float) -> list[ForceTrace]:
    """They are smooth, so thinning them hides nothing."""
    count, length = result.layout.force_shape
    if not count:
        return []
    start = min(int(start_s * FORCE_RATE_HZ), length - 1)
    stop = min(max(math.ceil(end_s * FORCE_RATE_HZ), start + 1), length)
    step = math.ceil((stop - start) / MAX_BINS)
    values = read_forces(result.traces.name or "", result.layout, start, stop)[::step]
    return [
        ForceTrace(
            sensor.label,
            sensor.side,
            sensor.unit,
            start_s=(start + 0.5) / FORCE_RATE_HZ,
            step_s=step / FORCE_RATE_HZ,
            samples=[None if math.isnan(x) else float(f"{x:.5g}") for x in column.tolist()],
        )
        for sensor, column in zip(result.outline.force_sensors, values.T, strict=True)
    ]


def _short(values: Floats, scale: float) -> list[float]:
    """Rounded to the file's own precision, which keeps the JSON short."""
    rounded: list[float] = np.round(values.astype(float), -math.floor(math.log10(scale))).tolist()
    return rounded


def _within(spans: tuple[Span, ...], start_s: float, end_s: float, apart_s: float) -> list[Span]:
    """The spans in view, with those joined that are too close to be seen apart."""
    shown: list[Span] = []
    for span in spans:
        if span.end_s > start_s and span.start_s < end_s:
            joins = shown and span.start_s - shown[-1].end_s < apart_s
            shown.append(Span(shown.pop().start_s, span.end_s) if joins else span)
    return shown
