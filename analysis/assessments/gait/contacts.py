"""When a foot lands and leaves, from events or foot switches."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats, Mask, runs
from analysis.assessments.curves import bridged
from analysis.assessments.inputs import Trace
from analysis.io.export import Marker
from analysis.io.names.gait import event_in

_BOUNCE_S = 0.05
_BRIDGED_S = 0.02
_SLOWEST_HZ = 20
_LEAST_SWING_S = 0.2


@dataclass(frozen=True, eq=False)
class Contacts:
    """One foot's, each in order. Either may lack some that could not be seen."""

    side: Side | None
    strikes_s: Floats
    offs_s: Floats
    gaps_s: tuple[float, ...] = ()  # where each stretch with no signal starts

    def on(self, side: Side | None) -> "Contacts":
        return replace(self, side=side)


def lateness_s(found_s: Floats, true_s: Floats) -> Floats:
    """For each true time, how much later the nearest found one is. Infinite if there is none."""
    around = np.concatenate([[-np.inf], found_s, [np.inf]])
    after = np.searchsorted(around, true_s)
    early, late = around[after - 1] - true_s, around[after] - true_s
    return np.asarray(np.where(late < -early, late, early))


def from_events(markers: Sequence[Marker]) -> list[Contacts]:
    events = [(event, x.start_s) for x in markers if (event := event_in(x.text))]

    def times_s(side: Side | None, is_strike: bool) -> Floats:
        times = np.unique([at for event, at in events if event == (side, is_strike)])
        times = times[np.isfinite(times)]
        return np.asarray(times[np.diff(times, prepend=-np.inf) > _BOUNCE_S])  # some come twice

    feet = [Contacts(side, times_s(side, True), times_s(side, False)) for side in (*Side, None)]
    return [foot for foot in feet if len(foot.strikes_s)]


def from_mask(side: Side | None, down: Mask, known: Mask, rate_hz: float) -> Contacts:
    """An edge counts only beside a swing that was seen: not at a gap, nor at either end."""
    down = without_brief(down & known, round(_BOUNCE_S * rate_hz))
    strikes, offs = [], []
    for start, stop in runs(~down & known):
        ends = (start > 0 and known[start - 1], stop < len(down) and known[stop])
        if stop - start >= (_LEAST_SWING_S if all(ends) else _BOUNCE_S) * rate_hz:
            offs += [start] * bool(ends[0])
            strikes += [stop] * bool(ends[1])
    strikes_s, offs_s = ((np.array(each) - 0.5) / rate_hz for each in (strikes, offs))
    return Contacts(side, strikes_s, offs_s, gaps_in(known, rate_hz))


def seen(trace: Trace) -> Mask:
    """Where it has values, or lacks so few that a straight line will do."""
    known = np.isfinite(trace.samples)
    for start, stop in runs(~known):
        known[start:stop] = stop - start <= _BRIDGED_S * trace.known_rate_hz < len(known) - 1
    return known


def gaps_in(known: Mask, rate_hz: float) -> tuple[float, ...]:
    return tuple(start / rate_hz for start, _ in runs(~known))


def without_brief(mask: Mask, least: int) -> Mask:
    """Brief breaks are closed, and then brief stretches dropped. Both ends are left alone."""
    mask = mask.copy()
    for value in (False, True):
        for start, stop in runs(mask == value):
            if stop - start < least and start > 0 and stop < len(mask):
                mask[start:stop] = not value
    return mask


def from_switches(switches: Sequence[Trace], low_in_stance: bool) -> list[Contacts]:
    """A foot is down while any of its switches is closed."""
    feet: dict[Side | str, list[tuple[Trace, Mask]]] = {}
    for switch in switches:
        closed = _closed(-switch.samples if low_in_stance else switch.samples)
        if closed is not None and switch.known_rate_hz >= _SLOWEST_HZ:
            foot = switch.side or re.sub(r"(?i)heel|toe", "", switch.label)
            feet.setdefault(foot, []).append((switch, closed))
    return [_switched(foot) for foot in feet.values()]


def _closed(samples: Floats) -> Mask | None:
    """None unless it rests at one level, as noise does not. A closed one may have several."""
    known = samples[np.isfinite(samples)]
    low, high = np.percentile(known, (5, 95)) if len(known) else (0, 0)
    if low == high or np.mean(known < low + 0.1 * (high - low)) < 0.18:
        return None
    return np.asarray(bridged(samples) > low + 0.15 * (high - low))


def _switched(foot: Sequence[tuple[Trace, Mask]]) -> Contacts:
    first = foot[0][0]
    foot = [each for each in foot if each[0].rate_hz == first.rate_hz]
    length = min(len(closed) for _, closed in foot)
    down = np.any([closed[:length] for _, closed in foot], axis=0)
    known = np.all([seen(switch)[:length] for switch, _ in foot], axis=0)
    contacts = from_mask(first.side, down, known, first.known_rate_hz)
    # A heel lifts long before the toes do, and the toes land long after the heel.
    if all("heel" in switch.label.lower() for switch, _ in foot):
        return replace(contacts, offs_s=np.empty(0))
    if all("toe" in switch.label.lower() for switch, _ in foot):
        return replace(contacts, strikes_s=np.empty(0))
    return contacts
