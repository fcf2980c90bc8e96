"""Contacts from force plates, whose signs, zeros and feet no file can be trusted to give."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from analysis.arrays import Mask, runs
from analysis.assessments.curves import bridged, smoothed
from analysis.assessments.gait.contacts import Contacts, from_mask, lateness_s, seen
from analysis.assessments.inputs import Trace

_PLATE_N = 20.0
_LEAST_LOAD_N = 150.0


def from_plates(plates: Sequence[Trace]) -> list[Contacts]:
    """A treadmill has a plate for each foot. On a walkway the feet take the plates in turn."""
    found = [each for each in map(_on_plate, _summed(plates)) if each and len(each.strikes_s)]
    sides = [each.side for each in found]
    if all(sides):
        return [_joined([x for x in found if x.side is side]) for side in dict.fromkeys(sides)]
    if len(found) <= 2 and all(np.sum(np.diff(x.strikes_s) < 2.5) >= 2 for x in found):
        return found
    return _in_turn(_joined(found))


def _summed(sensors: Sequence[Trace]) -> list[Trace]:
    """Some plates give a force for each corner. Those are loaded together, as two feet are not."""
    plates: list[tuple[Trace, Mask]] = []
    for sensor in (each for each in sensors if np.isfinite(each.samples).any()):
        size = np.abs(smoothed(bridged(sensor.samples), sensor.known_rate_hz, 10))
        loaded = size > size.min() + 0.1 * np.ptp(size)
        for at, (plate, own) in enumerate(plates):
            alike = (plate.side, len(own)) == (sensor.side, len(loaded))
            if alike and np.sum(own & loaded) > 0.6 * np.sum(own | loaded):
                plates[at] = (replace(plate, samples=plate.samples + sensor.samples), own)
                break
        else:
            plates.append((sensor, loaded))
    return [plate for plate, _ in plates]


def _on_plate(plate: Trace) -> Contacts | None:
    known, rate_hz = seen(plate), plate.known_rate_hz
    if not np.isfinite(plate.samples).any():
        return None
    force = smoothed(bridged(plate.samples), rate_hz, 50)
    low, high = np.percentile(force, (1, 99))
    # Some plates give the foot's force and some the ground's, and few are zeroed exactly.
    force, zero, peak = (force, low, high) if high > -low else (-force, -high, -low)
    load = peak - zero
    zero = np.median(force[force <= zero + 0.05 * load])
    if load < (_LEAST_LOAD_N if plate.unit else 1e-9) or abs(zero) > 0.3 * load:
        return None
    force = force - zero
    down = force > (_PLATE_N if plate.unit else 0.03 * load)
    contacts = from_mask(plate.side, down, known, rate_hz)
    # A load that comes or goes slowly is the other foot's, which has strayed on to this plate.
    loaded = runs(force > 0.5 * load)
    rises_s, falls_s = (np.array([each[end] for each in loaded]) / rate_hz for end in (0, 1))
    strikes_s = contacts.strikes_s[np.abs(lateness_s(rises_s, contacts.strikes_s)) < 0.2]
    offs_s = contacts.offs_s[np.abs(lateness_s(falls_s, contacts.offs_s)) < 0.2]
    return replace(contacts, strikes_s=strikes_s, offs_s=offs_s)


def _joined(plates: Sequence[Contacts]) -> Contacts:
    strikes_s = np.sort(np.concatenate([each.strikes_s for each in plates]))
    offs_s = np.sort(np.concatenate([each.offs_s for each in plates]))
    gaps_s = tuple(sorted(at for each in plates for at in each.gaps_s))
    return Contacts(plates[0].side, strikes_s, offs_s, gaps_s)


def _in_turn(steps: Contacts) -> list[Contacts]:
    """The longest run of steps in which each foot lands before the other leaves."""
    strikes_s, offs_s = steps.strikes_s, steps.offs_s
    offs_s = offs_s[offs_s > strikes_s[0]]
    if len(offs_s) != len(strikes_s):
        return []
    overlaps = (offs_s[:-1] - strikes_s[1:]) / (offs_s[:-1] - strikes_s[:-1])
    chains = runs((overlaps > 0) & (overlaps < 0.4))
    first, last = max(chains, key=lambda each: each[1] - each[0], default=(0, -1))
    turns = (slice(first, last + 1, 2), slice(first + 1, last + 1, 2))
    return [Contacts(None, strikes_s[each], offs_s[each]) for each in turns if last > first]
