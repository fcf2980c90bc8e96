"""Strokes from force or power that was sampled through each pull."""

from collections.abc import Sequence

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats, Ints, Mask, runs
from analysis.assessments.curves import bridged, smoothed
from analysis.assessments.inputs import MissingSignalError, Part, Trace
from analysis.assessments.paddling import strokes
from analysis.assessments.paddling.strokes import LEFT, RIGHT, Curve, Strokes, unknown
from analysis.errors import InputError

SLOWEST_HZ = 8.0
_NOISE_HZ = 20.0
_SHORTEST_PULL_S = 0.08
_LEAST_PULL = 0.15  # of a hard stroke's peak: the cord's return may pass the threshold too
_POWER_THRESHOLD = 0.04  # of that peak, which is about what 12 N is of a paddler's force
_LONGEST_GAP_S = 0.05


def from_samples(part: Part, threshold_n: float) -> Strokes:
    warnings: list[str] = []
    forces, powers = _usable(part, "force"), _usable(part, "power") or _from_cord(part)
    if len(forces) == 2 and len(powers) == 1 and powers[0].side:
        warnings.append("Only one side has power, so force was used in its place.")
        powers = []
    pulls = forces or powers
    if not pulls:
        raise MissingSignalError(
            "There is no force or power that changes. Check that the ergometer was recording."
        )
    rate_hz = pulls[0].known_rate_hz
    force, power = _total(forces), _total(powers)
    whole = force or power
    assert whole is not None
    sides = [_upright(_at_rate(x, rate_hz, len(whole.samples))) for x in pulls]
    if len(sides) == 2 and strokes.correlation(*sides) > 0.5:
        warnings.append("Left and right pull together, as in rowing, so they were added.")
        sides = [whole.samples]
    elif len(sides) == 1 and pulls[0].side:
        warnings.append(
            f"Only the {pulls[0].side} side has a signal, so the figures are of that side alone. "
            "If both were recorded, check the other's sensor and its role."
        )
    starts = [_starts(x, rate_hz, threshold_n if forces else None, warnings) for x in sides]
    start_s, side = _in_order(starts)
    if len(start_s) < 3:
        raise InputError(
            f"Fewer than three strokes were found. A stroke starts when force passes "
            f"{threshold_n:g} N: check the force's unit, and that the file holds the paddling."
        )
    duration_s = strokes.durations(start_s)
    intact = _intact(whole, start_s, duration_s)
    if lost := int((~intact[:-1]).sum()):
        warnings.append(f"Strokes left out for gaps in the signal: {lost}.")
    start_s, side, duration_s = start_s[intact], side[intact], duration_s[intact]
    end_s, blank = start_s + duration_s, unknown(len(start_s))
    follows = power is not None and (not force or len(powers) == 2 or _follows(power, force))
    if power and not follows:
        warnings.append(
            "The power does not rise and fall with each pull, so force was used for asymmetry, "
            "profiles and the muscles' correlations."
        )
    numbers = part.first("interval")
    return Strokes(
        part,
        "force or power sensors" if len(pulls) == 2 else "one force or power sensor",
        start_s,
        duration_s,
        power.means(start_s, end_s) if power else blank,
        side,
        _at_times(numbers, start_s) if numbers else blank,
        _peaks(np.max(sides, axis=0), rate_hz, start_s, end_s) if force else blank,
        blank,
        force_n=None if follows else whole.means(start_s, end_s),
        curve=power if follows else force,
        warnings=warnings,
    )


def _usable(part: Part, role: str) -> list[Trace]:
    """Left and then right, or else the one signal that there is."""
    live = [x for x in part.all(role) if strokes.spread(x.samples) > 0]
    left, right = ([x for x in live if x.side is side] for side in Side)
    if len(left) == len(right) == 1:
        return left + right
    if len(live) > 1:
        raise MissingSignalError(
            f"There are {len(live)} signals of {role}, and it is not clear which are the paddle's "
            "left and right. Give those two their sides, and leave the others out."
        )
    return live


def _from_cord(part: Part) -> list[Trace]:
    """Power as force times the cord's speed, while the cord is drawn out."""
    powers = []
    for force in _usable(part, "force"):
        speed = next((x for x in part.all("cord_speed") if x.side is force.side), None)
        if speed is None:
            return []
        drawn = _at_rate(speed, force.known_rate_hz, len(force.samples)).clip(0)
        watts = _upright(force.samples) * drawn
        powers.append(Trace("power", force.label, watts, force.rate_hz, "W", force.side))
    return powers


def _at_times(trace: Trace, times_s: Floats) -> Floats:
    places = (times_s * trace.known_rate_hz).astype(int)
    return trace.samples.take(places, mode="clip")


def _at_rate(trace: Trace, rate_hz: float, length: int) -> Floats:
    own_s = np.arange(len(trace.samples)) / trace.known_rate_hz
    return np.interp(np.arange(length) / rate_hz, own_s, trace.samples, right=np.nan)


def _upright(samples: Floats) -> Floats:
    """A load cell may count a pull as negative."""
    low, middle, high = np.nanpercentile(samples, [1, 50, 99])
    return -samples if low < 0 and middle - low > 3 * (high - middle) else samples


def _total(traces: Sequence[Trace]) -> Curve | None:
    if not traces:
        return None
    rate_hz, length = traces[0].known_rate_hz, len(traces[0].samples)
    return Curve(np.sum([_upright(_at_rate(x, rate_hz, length)) for x in traces], axis=0), rate_hz)


def _follows(power: Curve, force: Curve) -> bool:
    """A console's power is averaged over strokes, which would hide any asymmetry."""
    times_s = np.arange(len(force.samples)) / force.rate_hz
    own = np.interp(times_s, np.arange(len(power.samples)) / power.rate_hz, power.samples)
    return strokes.correlation(own, force.samples) > 0.75


def _starts(
    samples: Floats, rate_hz: float, threshold: float | None, warnings: list[str]
) -> Floats:
    """When each of one side's pulls passes the threshold."""
    pull = smoothed(bridged(samples), rate_hz, _NOISE_HZ)
    rest, peak = np.percentile(pull, [20, 99.5])
    if threshold is None:
        threshold = rest + _POWER_THRESHOLD * (peak - rest)
    elif rest > 0.75 * threshold:
        threshold += rest
        warnings.append(
            "Between strokes the force stays near or above the threshold, so the threshold was "
            "counted from that level. Zero the sensors before the next test."
        )
    least = rest + _LEAST_PULL * (peak - rest)
    firsts = np.array(
        [
            first
            for first, stop in runs(pull > threshold)
            if first and stop - first >= _SHORTEST_PULL_S * rate_hz
            if pull[first:stop].max() > least
        ],
        int,
    )
    early = (pull[firsts] - threshold) / (pull[firsts] - pull[firsts - 1])
    start_s: Floats = (firsts - early) / rate_hz
    return start_s


def _in_order(starts: Sequence[Floats]) -> tuple[Floats, Ints]:
    """A pull that dips under the threshold and goes on is still one stroke."""
    start_s = np.concatenate(starts)
    names = (LEFT, RIGHT) if len(starts) == 2 else (0,)
    side = np.repeat(names, [len(each) for each in starts])
    order = np.argsort(start_s)
    start_s, side = start_s[order], side[order]
    if len(start_s) < 3:
        return start_s, side
    steps, same = np.diff(start_s), side[1:] == side[:-1]
    soon_s = 0.4 * np.median(steps) if same.all() else 1.2 * np.median(steps[~same])
    kept = np.concatenate([[True], ~(same & (steps < soon_s))])
    return start_s[kept], side[kept]


def _intact(curve: Curve, start_s: Floats, duration_s: Floats) -> Mask:
    end_s = start_s + duration_s
    intact = end_s <= len(curve.samples) / curve.rate_hz
    for first, stop in runs(np.isnan(curve.samples)):
        if stop - first > _LONGEST_GAP_S * curve.rate_hz:
            intact &= (end_s < first / curve.rate_hz) | (start_s > stop / curve.rate_hz)
    return intact


def _peaks(force: Floats, rate_hz: float, start_s: Floats, end_s: Floats) -> Floats:
    pull = smoothed(bridged(force), rate_hz, _NOISE_HZ)
    edges = zip((start_s * rate_hz).astype(int), (end_s * rate_hz).astype(int), strict=True)
    return np.array([pull[first : last + 1].max() for first, last in edges])
