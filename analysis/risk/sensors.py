"""Telling a faulty sensor from a spared muscle, and leaving the sensor out.

A sensor that reads several times too low or too high is weighed by Bayes' rule. The size of the
change sets the odds, and five signs move them: the resting noise, the spectrum, the partner
muscle, the day's other drills and force.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import copysign, exp, isnan, log
from typing import Any, NamedTuple

import numpy as np

from analysis.anatomy import Group, Muscle, Side
from analysis.arrays import Floats
from analysis.metrics.dictionary import CHANNEL_METRICS, DRILL_METRICS
from analysis.metrics.results import ChannelMetrics
from analysis.risk.baseline import Site, activity, by_site
from analysis.risk.reasons import Reason, reason
from analysis.risk.robust import FEWEST, nan_mean, nan_median
from analysis.risk.variation import peak_sd
from analysis.screening import Drill, History, Screening, SetAside

LEFT_OUT = "The sensor is suspect, and was left out."

# The log odds of a fault before any sign is read, by the size of the log change. Real faults read
# 3 to 22 times too low, and a muscle seldom loses that much by itself.
_LOW_ODDS = ((0.9, 1.4, 2.0), (-4.5, -1.3, 1.4))
_HIGH_ODDS = ((0.6, 1.1, 1.6), (-4.0, -0.5, 2.0))
_STEADIEST_SD, _UNLOADED_SD = 0.28, 0.7  # a sensor that varies more must move further
_NOISE_SD, _NOISE_SD_AMONG_SENSORS = 0.6, 0.75  # of a sound sensor's log resting noise
_WORTH_A_LOOK = -3.0
_MOVED = 0.4
_NOISE_MOVED = 0.5
_CLEAR_OF_NOISE = log(4)  # under this rise, the spectrum and level are partly the noise's
_FEWEST_FOR_A_MEDIAN = 6  # sensors: a leg's two hamstrings must be outvoted
_FORCE_LOSS = log(0.85)

Suspects = dict[Site, Reason]


@dataclass(frozen=True)
class _Reading:
    """One sensor on one day: logs over the usual, and NaN for what is not known."""

    change: float
    sd: float
    own_usual: bool  # False when the other leg and the other sensors stand in for the usual
    noise: float
    noise_sd: float
    spectrum: float
    unloaded: float  # the change in the drills that do not load it
    among_targets: float  # its level over that of the drill's targets; NaN with too few
    force: float

    @property
    def noise_odds(self) -> float:
        if isnan(self.noise):
            return 0.0
        at, sd = self.noise, self.noise_sd
        sound = 0.97 * _normal(at, 0, sd) + 0.03 * _normal(at, 0, 2 * sd)
        # The amplifier's own noise may be left over; an electrode that has lifted picks up more.
        faulty = 0.72 * _normal(at, self.change, sd) + 0.2 * _normal(at, 0.6 * self.change, sd)
        faulty += 0.08 * _normal(at, 2, 1)
        if self.change > 0:  # motion swamps a sensor only while the leg moves
            faulty = 0.7 * faulty + 0.3 * sound
        return log(faulty / sound)

    @property
    def spectrum_odds(self) -> float:
        # A muscle that works less has lower frequencies too, so only a rise speaks against it.
        if isnan(self.spectrum) or max(self.change, self.spectrum) < 0:
            return 0.0
        sd = 0.12 if self.own_usual else 0.17
        sound = 0.98 * _normal(self.spectrum, 0, sd) + 0.02 * _normal(self.spectrum, 0, 3 * sd)
        return log(0.7 + 0.3 * _normal(self.spectrum, 0, 0.7) / sound)

    @property
    def other_drills_odds(self) -> float:
        """A sensor is as far off in every drill. A muscle may be too, but mostly less so."""
        if isnan(self.unloaded):
            return 0.0
        alike = _normal(self.unloaded, self.change, 0.4)
        milder = _normal(self.unloaded, 0.2 * self.change, 0.5)
        return log(0.1 + alike / (0.25 * alike + 0.75 * milder))

    @property
    def signs(self) -> tuple[str, ...]:
        """What points to the sensor, besides the size of the change."""
        followed = self.noise * copysign(1, self.change) > _NOISE_MOVED
        noise = "noise_fell" if self.noise < 0 else "noise_rose"
        found = {noise: followed or self.noise_odds > 1, "spectrum": self.spectrum_odds > 1}
        return tuple(sign for sign, seen in found.items() if seen)

    def odds(self, partners: Sequence["_Reading"]) -> float:
        """The log odds that the sensor is at fault."""
        size = abs(self.change) - 1.5 * max(self.sd - _STEADIEST_SD, 0)
        sizes, odds = _LOW_ODDS if self.change < 0 else _HIGH_ODDS
        if size < sizes[0]:
            return -np.inf
        # Size alone never excuses a loss, or the worst of them would pass for a sensor.
        if not self.signs and (self.change < 0 or not self.own_usual):
            return -np.inf
        total = float(np.interp(size, sizes, odds))
        total += self.noise_odds + self.spectrum_odds + self.other_drills_odds
        if not (self.own_usual or isnan(self.among_targets)):  # which of the two legs' is odd
            total += 1 if self.among_targets / self.change > 0.55 else -3
        for partner in partners:
            if partner.change / self.change > 0.4:  # two sensors seldom fail at once
                total += float(np.logaddexp(partner.noise_odds - 4, -3.5))
        return total - 2.5 * (self.change < 0 and self.force < _FORCE_LOSS)

    def reason(self, site: Site) -> Reason:
        return reason(
            "sensor_suspect" if self.own_usual else "sensor_unlike_twin",
            **site.values,
            times=round(exp(self.change), 2),
            signs=self.signs or ("alone",),
        )


class Sound(NamedTuple):
    """A screening and its history, without their suspect sensors."""

    today: Screening
    history: list[Screening | SetAside]
    suspects: Suspects  # today's
    doubts: Suspects  # today's sensors that were kept, though a sign points to them


def without_suspects(screening: Screening, history: History) -> Sound:
    days = [each.screening if isinstance(each, SetAside) else each for each in history]
    safe = [not isinstance(each, SetAside) for each in history]
    *earlier, today = _Days([*days, screening], [*safe, False]).readings()
    sound = map(_without, days, map(_suspects, earlier))
    past = [day if kept else SetAside(day) for day, kept in zip(sound, safe, strict=True)]
    suspects = _suspects(today)
    doubts = {
        site: reason("sensor_in_doubt", **site.values, signs=each.signs)
        for site, each in today.items()
        if site not in suspects and each.signs and each.odds([]) > _WORTH_A_LOOK
    }
    return Sound(_without(screening, suspects), past, suspects, doubts)


class _Days:
    """Arrays are days x kinds of drill x sites. Drills of one kind have the same targets."""

    def __init__(self, days: Sequence[Screening], safe: Sequence[bool]) -> None:
        self._days, self._safe = days, np.array(safe)
        drills = [drill for day in days for drill in day.drills]
        self._kinds = list(dict.fromkeys(drill.targets for drill in drills))
        sites = {Site.of(channel) for drill in drills for channel in drill.metrics.channels}
        self._sites = sorted(sites, key=str)
        loaded = [[site.muscle in kind or not kind for site in self._sites] for kind in self._kinds]
        self._loaded = np.array(loaded, bool).reshape(len(self._kinds), len(self._sites))
        twins = (site._replace(side=site.side and site.side.other) for site in self._sites)
        self._twins = [self._sites.index(x) if x in sites else at for at, x in enumerate(twins)]

    def readings(self) -> Iterator[dict[Site, _Reading]]:
        """For each day, those of the sensors that moved."""
        level, noise = self._logs(activity), self._logs(lambda each: each.resting_noise)
        clear = ~(level - noise < _CLEAR_OF_NOISE)
        spectrum = np.where(clear, self._logs(lambda each: each.median_frequency_hz), np.nan)

        # The day's gain comes out first, so that it cannot decide which earlier day is the nearer.
        gain = self._gain(level - nan_median(level[self._safe], 0))
        change = level - gain - self._usual(level - gain)
        own_usual = np.isfinite(change)
        change = np.where(own_usual, change, self._against_twin(level))
        spectrum = np.where(
            own_usual, spectrum - self._usual(spectrum), self._against_twin(spectrum)
        )
        # Part of the noise is the room's, and shows in all of the day's sensors.
        own_noise = noise - self._usual(noise)
        many = len(self._sites) >= _FEWEST_FOR_A_MEDIAN
        own_noise -= (gain + self._gain(own_noise)) / 2 if many else gain
        among_sensors = noise - self._typical(noise)
        known = np.isfinite(noise[self._safe]).sum(axis=0) >= FEWEST
        own = own_usual & np.isfinite(own_noise) & (known | (not many))
        noise_sd = np.where(own & known, _NOISE_SD, _NOISE_SD_AMONG_SENSORS)
        # Some muscles' sensors are noisier on both legs, so it must stand out from its twin too.
        twin = self._against_twin(noise)
        milder = among_sensors.clip(np.fmin(twin, 0), np.fmax(twin, 0))
        noise = np.where(
            own, own_noise, np.where(own_usual | np.isnan(twin), among_sensors, milder)
        )
        usually_clear = nan_mean(np.where(np.isfinite(level), clear, np.nan), 0) > 0.5
        unloaded = nan_mean(np.where(own_usual & usually_clear & ~self._loaded, change, np.nan), 1)

        among_targets = level - self._typical(np.where(self._loaded, level, np.nan))

        # A sensor is read in the drills that load it, or failing those in all.
        under_load = self._loaded & np.isfinite(change)
        loaded = under_load.any(axis=1)
        read = under_load | (~loaded[:, None] & np.isfinite(change))
        changes, owns, noise, noise_sds, spectrum, among_targets = (
            nan_mean(np.where(read, each, np.nan), 1)
            for each in (change, own_usual, noise, noise_sd, spectrum, among_targets)
        )
        unloaded[~loaded] = among_targets[~loaded] = np.nan
        for day in range(len(self._days)):
            yield {
                site: _Reading(
                    change=float(changes[day, at]),
                    sd=peak_sd(site.muscle) if loaded[day, at] else _UNLOADED_SD,
                    own_usual=bool(owns[day, at]),
                    noise=float(noise[day, at]),
                    noise_sd=float(noise_sds[day, at]),
                    spectrum=float(spectrum[day, at]),
                    unloaded=float(unloaded[day, at]),
                    among_targets=float(among_targets[day, at]),
                    force=self._force_change(day, site) if changes[day, at] < -1 else np.nan,
                )
                for at, site in enumerate(self._sites)
                if abs(changes[day, at]) > _MOVED
            }

    def _logs(self, value: Callable[[ChannelMetrics], float | None]) -> Floats:
        places = {site: at for at, site in enumerate(self._sites)}
        sums, counts = np.zeros((2, len(self._days), *self._loaded.shape))
        for day, screening in enumerate(self._days):
            for drill in screening.drills:
                found = by_site(drill, value)
                at = day, self._kinds.index(drill.targets), [places[site] for site in found]
                sums[at] += list(found.values())
                counts[at] += 1
        return np.asarray(sums / np.where(counts, counts, np.nan))

    def _usual(self, values: Floats) -> Floats:
        """With one or two other safe days it is the nearer of them, since either may be faulty.

        One other day can show only that a sensor has fallen. NaN leaves it to the other leg.
        """
        past = np.where(self._safe[:, None, None], values, np.nan)
        count = np.isfinite(past).sum(axis=0)
        others = count - np.isfinite(past)
        only = np.nansum(past, axis=0) - np.nan_to_num(past)
        few = np.where((others == 1) & (values < only), only, np.nan)
        few = np.where(others == 2, values.clip(np.fmin.reduce(past), np.fmax.reduce(past)), few)
        return np.where(count >= FEWEST, nan_median(past, 0), few)

    def _against_twin(self, values: Floats) -> Floats:
        has_twin = np.array(self._twins) != np.arange(len(self._twins))
        return np.where(has_twin, values - values[..., self._twins], np.nan)

    def _typical(self, values: Floats) -> Floats:
        """The median over a drill's sensors, where there are enough and they share a unit."""
        units = np.array([site.unit or "" for site in self._sites])
        typical = np.full_like(values, np.nan)
        for alike in (units == unit for unit in set(units)):
            enough = np.isfinite(values[..., alike]).sum(axis=2) >= FEWEST
            typical[..., alike] = np.where(enough, nan_median(values[..., alike], 2), np.nan)[
                ..., None
            ]
        return typical

    def _gain(self, changes: Floats) -> Floats:
        """The change common to a drill's sensors. Among a few, it is the least that all share."""
        seen = np.isfinite(changes)
        lowest = np.min(changes, axis=2, where=seen, initial=np.inf)
        highest = np.max(changes, axis=2, where=seen, initial=-np.inf)
        shared = np.where(seen.sum(axis=2) >= FEWEST, np.clip(0, lowest, highest), 0)
        enough = seen.sum(axis=2) >= _FEWEST_FOR_A_MEDIAN
        return np.where(enough, nan_median(changes, 2), shared)[..., None]

    def _force_change(self, day: int, site: Site) -> float:
        """The largest fall among that leg's tests of the muscle's group."""
        if not (site.side and site.muscle):
            return np.nan
        today = _forces(self._days[day], site.muscle.group, site.side)
        past = [
            _forces(each, site.muscle.group, site.side)
            for each, safe in zip(self._days, self._safe, strict=True)
            if safe
        ]
        usual = {test: [each[test] for each in past if test in each] for test in today}
        changes = (log(today[test] / np.median(usual[test])) for test in today if usual[test])
        return min(changes, default=np.nan)


def _forces(day: Screening, group: Group | None, side: Side) -> dict[str, float]:
    return {x.test: force for x in day.forces if x.group is group and (force := x.of(side))}


def _suspects(readings: dict[Site, _Reading]) -> Suspects:
    def partners(site: Site) -> list[_Reading]:
        return [readings[x] for x in readings if x != site and _place(x) == _place(site)]

    odds = {site: reading.odds(partners(site)) for site, reading in readings.items()}

    def twin_is_likelier(site: Site) -> bool:
        twin = site._replace(side=site.side and site.side.other)
        return not readings[site].own_usual and odds.get(twin, -np.inf) > odds[site]

    return {x: readings[x].reason(x) for x in readings if odds[x] > 0 and not twin_is_likelier(x)}


def _place(site: Site) -> tuple[Group | Muscle | str, Side | None]:
    return (site.muscle and (site.muscle.group or site.muscle)) or site.label, site.side


def _without(day: Screening, suspects: Suspects) -> Screening:
    if not suspects:
        return day
    return replace(day, drills=tuple(_drill_without(each, suspects) for each in day.drills))


def _drill_without(drill: Drill, suspects: Suspects) -> Drill:
    """The metrics of the whole drill rest on every sensor, so they go too."""
    channels = tuple(
        replace(each, **_blank(list(CHANNEL_METRICS))) if Site.of(each) in suspects else each
        for each in drill.metrics.channels
    )
    metrics = replace(drill.metrics, channels=channels, **_blank(list(DRILL_METRICS)))
    return replace(drill, metrics=metrics)


def _blank(keys: Sequence[str]) -> dict[str, Any]:
    return {**dict.fromkeys(keys), "missing": dict.fromkeys(keys, LEFT_OUT)}


def _normal(value: float, mean: float, sd: float) -> float:
    """The density, but for its constant. It never quite reaches zero."""
    return exp(-min(((value - mean) / sd) ** 2, 200) / 2) / sd
