"""Long pauses in a file's clock. Closed up they cost nothing, and a screening is joined there."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from math import inf

import numpy as np

from analysis.io import limits
from analysis.io.export import Export, Signal
from analysis.io.tables.timing import Timing
from analysis.recording import Pause, Span

SHORTEST_S = 10.0  # anything shorter may be a lost connection within a drill, and stays a gap
_SLOWEST_HZ = 200  # in a table with nothing faster, such as a row a stroke, long steps are usual


def closed_up(timings: dict[int, Timing]) -> tuple[dict[int, Timing], tuple[Pause, ...]]:
    """A table's timings without the pauses that they all share, and those pauses."""
    if max((each.rate_hz or 0 for each in timings.values()), default=0) < _SLOWEST_HZ:
        return timings, ()
    earliest_s = min(each.start_s for each in timings.values())
    shared = reduce(_overlaps, (_silences(each, earliest_s) for each in timings.values()))
    spans = [span for span in shared if SHORTEST_S <= span.end_s - span.start_s < inf]
    pauses, gone_s = [], 0.0
    for start_s, end_s in spans:
        pauses.append(Pause(start_s - gone_s, end_s - start_s))
        gone_s += end_s - start_s
    return {at: _without(each, spans, earliest_s) for at, each in timings.items()}, tuple(pauses)


def reopened(export: Export) -> Export:
    """With its pauses as gaps again, for a test in which the time that passed matters."""
    if not export.pauses:
        return export
    signals, values = [], 0
    for signal in export.signals:
        signals.append(_reopened(signal, export.pauses))
        limits.check_values(values := values + len(signals[-1].samples))
    markers = (
        replace(
            each,
            start_s=_with_pauses(each.start_s, export.pauses),
            end_s=each.end_s and _with_pauses(each.end_s, export.pauses),
        )
        for each in export.markers
    )
    return replace(export, signals=tuple(signals), markers=tuple(markers), pauses=())


def _silences(timing: Timing, earliest_s: float) -> list[Span]:
    """Where it has no row for long, and all the time after its last."""
    rate_hz, late_s, places = timing.rate_hz or 1, timing.start_s - earliest_s, timing.places
    if places is None:
        return [Span(late_s + (timing.rows or 0) / rate_hz, inf)]
    before = np.flatnonzero(np.diff(places) > SHORTEST_S * rate_hz)
    starts = late_s + (places[np.r_[before, -1]] + 1) / rate_hz
    ends = late_s + places[before + 1] / rate_hz
    return list(map(Span, starts.tolist(), [*ends.tolist(), inf]))


def _overlaps(some: list[Span], others: list[Span]) -> list[Span]:
    """Both are in order, and so is what they share."""
    shared, one, other = [], 0, 0
    while one < len(some) and other < len(others):
        (a_start, a_end), (b_start, b_end) = some[one], others[other]
        if max(a_start, b_start) < min(a_end, b_end):
            shared.append(Span(max(a_start, b_start), min(a_end, b_end)))
        one, other = (one + 1, other) if a_end < b_end else (one, other + 1)
    return shared


def _without(timing: Timing, spans: Sequence[Span], earliest_s: float) -> Timing:
    if timing.places is None or not spans:
        return timing
    edges = (np.array(spans) - (timing.start_s - earliest_s)) * (timing.rate_hz or 1)
    gone = np.r_[0, np.floor(edges[:, 1] - edges[:, 0] + 0.01).astype(np.int64).cumsum()]
    passed = np.searchsorted(edges.mean(axis=1), timing.places)
    return replace(timing, places=timing.places - gone[passed])


def _reopened(signal: Signal, pauses: Sequence[Pause]) -> Signal:
    rate_hz, samples = signal.rate_hz or 0, signal.samples
    inside = [each for each in pauses if 0 < round(each.at_s * rate_hz) < len(samples)]
    if not inside:
        return signal
    whole_s = len(samples) / rate_hz + sum(each.length_s for each in inside)
    limits.check_duration(whole_s)
    limits.check_values(round(whole_s * rate_hz))
    first, *rest = np.split(samples, [round(each.at_s * rate_hz) for each in inside])
    parts = [first]
    for pause, part in zip(inside, rest, strict=True):
        parts += [np.full(round(pause.length_s * rate_hz), np.nan, samples.dtype), part]
    return replace(signal, samples=np.concatenate(parts))


def _with_pauses(time_s: float, pauses: Sequence[Pause]) -> float:
    return time_s + sum(each.length_s for each in pauses if each.at_s <= time_s)
