"""Joining a set's positions and its angles, when they come as two files or sheets."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.assessments.inputs import Part, Trace
from analysis.assessments.lifting.roles import JOINTS


class Loaded(NamedTuple):
    part: Part
    load_kg: float | None


def paired(recordings: Sequence[Loaded]) -> tuple[list[Loaded], list[str]]:
    """Joins neighbours of one length and load, of which just one has angles; and says so."""
    sets, notes = list[Loaded](), []
    was_joined = False
    for each in recordings:
        was_joined = bool(sets) and not was_joined and _are_one(sets[-1], each)
        if not was_joined:
            sets.append(each)
            continue
        first = sets.pop()
        places, angles = sorted((first.part, each.part), key=lambda x: bool(_angles(x)))
        part = replace(places, traces=(*places.traces, *_angles(angles)), number=first.part.number)
        sets.append(Loaded(part, first.load_kg or each.load_kg))
        notes.append(
            f"Recordings {first.part.number} and {each.part.number} are equally long, and were "
            "taken as the positions and the angles of one set."
        )
    return sets, notes


def _angles(part: Part) -> list[Trace]:
    return [trace for joint in JOINTS for trace in part.all(joint.key)]


def _are_one(one: Loaded, other: Loaded) -> bool:
    lengths = [
        max((len(x.samples) / (x.rate_hz or 1) for x in each.part.traces), default=0)
        for each in (one, other)
    ]
    return (
        bool(_angles(one.part)) != bool(_angles(other.part))
        and len({one.load_kg, other.load_kg} - {None}) < 2
        and abs(lengths[0] - lengths[1]) < 0.035  # a frame of video
    )
