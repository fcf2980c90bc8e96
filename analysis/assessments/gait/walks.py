"""A trial's strides, from the best source that it has, each given to its leg."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Side
from analysis.assessments.emg import Emg, prepared
from analysis.assessments.gait import network
from analysis.assessments.gait.contacts import (
    Contacts,
    from_events,
    from_switches,
    lateness_s,
)
from analysis.assessments.gait.knee import from_knee
from analysis.assessments.gait.plates import from_plates
from analysis.assessments.gait.raw_channels import BAND_HZ, screened
from analysis.assessments.gait.roles import KNEE, PLATE, SWITCH
from analysis.assessments.gait.settings import Settings, Source
from analysis.assessments.gait.strides import Leg, Stride, strides_of
from analysis.assessments.gait.trials import on_leg, only_leg
from analysis.assessments.inputs import Part, Trace
from analysis.assessments.roles import EMG

_SAME_STRIKE_S = 0.15


@dataclass(frozen=True, eq=False)
class Walk:
    source: Source | None  # None if nothing gave a stride
    feet: dict[Leg, Contacts]
    strides: dict[Leg, list[Stride]]
    knees: dict[Leg, Trace]
    by_knee: dict[Leg, Contacts]
    emg: list[Emg]  # the channels that hold a muscle's raw signal
    refused: list[tuple[Trace, str]]  # the others, with the reason
    warnings: list[str]
    feet_are_known: bool = True  # False if the strides may be of either of two feet


def walk_of(trial: Part, settings: Settings, model: bytes | None = None) -> Walk:
    leg = settings.leg or only_leg(trial)
    warnings = []
    if leg and not settings.leg and any(not each.side for each in trial.all(EMG.key)):
        warnings.append(f"Muscles with no side were taken as the {leg} leg's, like all the rest.")
    trial = on_leg(trial, leg)
    emg, refused, findings = screened(prepared(trial.all(EMG.key), *BAND_HZ))
    knees = {knee.side: knee for knee in reversed(trial.all(KNEE.key))}
    by_knee = {side: from_knee(knee) for side, knee in knees.items()}
    swings = [each for each in by_knee.values() if len(each.strikes_s)]
    found = {
        Source.EVENTS: from_events(trial.events),
        Source.FOOT_SWITCHES: _switches(trial.all(SWITCH.key), swings, settings),
        Source.FORCE_PLATES: from_plates(trial.all(PLATE.key)),
        Source.NETWORK: network.contacts(model, emg, knees) if model else [],
        Source.KNEE_ANGLE: swings,
    }
    walks = []
    for source in [settings.strides_from] if settings.strides_from else Source:
        feet, known = _sided(found[source], swings, leg, settings.first_foot)
        strides = {x.side: each for x in feet if (each := strides_of(x, feet))}
        contacts = {foot.side: foot for foot in feet}
        notes = [*warnings, *findings]
        used = source if strides else None
        walks.append(Walk(used, contacts, strides, knees, by_knee, emg, refused, notes, known))
    # A walkway's plates often catch a stride of one leg only.
    best = max(
        walks, key=lambda each: (len(each.strides), each.feet_are_known and bool(each.source))
    )
    if model and best.source is Source.KNEE_ANGLE and not settings.strides_from:
        best.warnings.append(
            "The club's network found no strides here. It needs the signals that it was trained on."
        )
    return best


def _switches(
    switches: Sequence[Trace], swings: Sequence[Contacts], settings: Settings
) -> list[Contacts]:
    """Read the way up in which the feet land when the knees say so."""
    low = settings.switch_low_in_stance
    stated, flipped = (from_switches(switches, each) for each in (low, not low))
    is_flipped = _nearest_s(flipped, swings) < min(_nearest_s(stated, swings), _SAME_STRIKE_S)
    return flipped if is_flipped else stated


def _nearest_s(feet: Sequence[Contacts], swings: Sequence[Contacts]) -> float:
    pairs = ((x, y) for x in feet for y in swings if x.side is y.side or not (x.side and y.side))
    return min((_apart_s(*pair) for pair in pairs), default=np.inf)


def _apart_s(foot: Contacts, knee: Contacts) -> float:
    apart_s = np.abs(lateness_s(knee.strikes_s, foot.strikes_s))
    return float(np.quantile(apart_s, 0.5, method="lower")) if len(apart_s) else np.inf


def _sided(
    feet: Sequence[Contacts], swings: Sequence[Contacts], leg: Leg, first_foot: Side | None
) -> tuple[list[Contacts], bool]:
    """The feet with their sides, and whether it is known which foot is which."""
    feet = [foot for foot in feet if len(foot.strikes_s)]
    if sided := [foot for foot in feet if foot.side]:
        return sided, True
    if not feet:
        return [], True
    feet = sorted(sorted(feet, key=lambda x: -len(x.strikes_s))[:2], key=lambda x: x.strikes_s[0])
    told: list[tuple[Contacts, Leg]] = [(feet[0], first_foot)] if first_foot else []
    told += [(x, y.side) for x in feet for y in swings if _apart_s(x, y) < _SAME_STRIKE_S]
    if not told:
        return [feet[0].on(leg if len(feet) == 1 else None)], len(feet) == 1
    own, side = told[0]
    others = [foot.on(side.other) for foot in feet if side and foot is not own]
    return [own.on(side), *others], True
