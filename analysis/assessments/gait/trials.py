"""The files sorted into walks, each with the events and signals that were saved apart from it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from analysis.anatomy import Side
from analysis.assessments.gait.roles import KNEE, ON_OFF
from analysis.assessments.inputs import Part, Trace
from analysis.assessments.roles import EMG
from analysis.errors import InputError
from analysis.io.names.gait import event_in


def trials_in(parts: Sequence[Part]) -> list[Part]:
    """Files with no EMG go with those that have it, in order, by the files' own clocks."""
    leading = [x for x in parts if x.all(EMG.key)] or [x for x in parts if x.traces]
    alone = [x for x in parts if x not in leading and _is_another_walk(x, leading)]
    others = [each for each in parts if each not in leading and each not in alone]
    if not leading or not others:
        return list(parts)
    each, spare = divmod(len(others), len(leading))
    if spare:
        raise InputError(
            f"There are {len(leading)} recordings but {len(others)} files of events or other "
            "signals, so it is not clear which belong together. Give as many for each recording, "
            "in the same order, or add one walk at a time."
        )
    return [_joined(x, others[at * each : (at + 1) * each]) for at, x in enumerate(leading)] + alone


def _is_another_walk(part: Part, leading: Sequence[Part]) -> bool:
    """A file of the same walk would not repeat what the recording already holds."""

    def held(each: Part) -> set[tuple[str, Side | None]]:
        events = {("events", None) for marker in each.events if event_in(marker.text)}
        return {(trace.role, trace.side) for trace in each.traces} | events

    repeats = any(held(part) & held(each) for each in leading)
    return bool(part.all(ON_OFF.key) or (part.traces and repeats))


def _joined(trial: Part, others: Sequence[Part]) -> Part:
    traces, events = list(trial.traces), []
    for other in others:
        late_s = other.start_s - trial.start_s
        traces += [_delayed(trace, late_s) for trace in other.traces]
        marks = (each for each in other.events if event_in(each.text))
        events += [replace(each, start_s=each.start_s + late_s) for each in marks]
    return replace(trial, traces=tuple(traces), events=tuple(events) or trial.events)


def _delayed(trace: Trace, late_s: float) -> Trace:
    late = round(late_s * trace.known_rate_hz)
    if abs(late_s) > max(60, len(trace.samples) / trace.known_rate_hz):
        raise InputError(
            f"The files' clocks are {abs(late_s):.0f} s apart, so they cannot be of one walk. "
            "Export them with the same times, or as one file."
        )
    samples = np.concatenate([np.full(max(late, 0), np.nan), trace.samples[max(-late, 0) :]])
    return replace(trace, samples=samples)


def only_leg(trial: Part) -> Side | None:
    """The side, if all that the file says is of one."""
    events = filter(None, (event_in(each.text) for each in trial.events))
    sides = ({each.side for each in trial.traces} | {each.side for each in events}) - {None}
    return sides.pop() if len(sides) == 1 else None


def on_leg(trial: Part, leg: Side | None) -> Part:
    """Gives a side to the muscles and knees that have none."""
    traces = (
        replace(x, side=x.side or leg) if x.role in (EMG.key, KNEE.key) else x for x in trial.traces
    )
    return replace(trial, traces=tuple(traces))
