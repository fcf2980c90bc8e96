"""How each sensor differs from its usual, on each of an athlete's days."""

from collections.abc import Callable, Iterator, Sequence
from math import log

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats, Mask
from analysis.metrics.results import ChannelMetrics
from analysis.risk.baseline import Site, activity, by_site
from analysis.risk.robust import FEWEST, middle_pair, nan_mean, nan_median
from analysis.risk.sensors.odds import Reading
from analysis.risk.variation import peak_sd
from analysis.screening import Screening

_MOVED = 0.4  # a log change: under it a sensor is neither suspect nor a partner that fell too
_NOISE_SD, _NOISE_SD_AMONG_SENSORS = 0.6, 0.75  # of a sound sensor's log resting noise
_CLEAR_OF_NOISE = log(4)  # under this rise, the spectrum and level are partly the noise's
_FEWEST_FOR_A_MEDIAN = 6  # sensors: a leg's two hamstrings must be outvoted
_TWO_HALVES = 1.0  # a gap between the middle two of the sensors' log changes


class Days:
    """Arrays are days x kinds of drill x sites. Drills of one kind have the same targets."""

    def __init__(self, days: Sequence[Screening], safe: Sequence[bool]) -> None:
        self._days, self._safe = days, np.array(safe)
        drills = [drill for day in days for drill in day.drills]
        self._kinds = list(dict.fromkeys(drill.targets for drill in drills))
        sites = {Site.of(channel) for drill in drills for channel in drill.metrics.channels}
        self._sites = sorted(sites, key=str)
        loaded = [[site.muscle in kind or not kind for site in self._sites] for kind in self._kinds]
        self._loaded = np.array(loaded, bool).reshape(len(self._kinds), len(self._sites))
        twins = (site.twin for site in self._sites)
        self._twins = [self._sites.index(x) if x in sites else at for at, x in enumerate(twins)]

    def readings(self) -> Iterator[dict[Site, Reading]]:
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
        noise, noise_sd = self._noise_change(noise, gain, own_usual)
        usually_clear = nan_mean(np.where(np.isfinite(level), clear, np.nan), 0) > 0.5
        unloaded = nan_mean(np.where(own_usual & usually_clear & ~self._loaded, change, np.nan), 1)
        among_targets = level - self._typical(np.where(self._loaded, level, np.nan))

        # A sensor is read in the drills that load it, or failing those in all.
        under_load = self._loaded & np.isfinite(change)
        loaded = under_load.any(axis=1)
        read = under_load | (~loaded[:, None] & np.isfinite(change))
        changes, owns, noises, noise_sds, spectra, among = (
            nan_mean(np.where(read, each, np.nan), 1)
            for each in (change, own_usual, noise, noise_sd, spectrum, among_targets)
        )
        unloaded[~loaded] = among[~loaded] = np.nan
        for day in range(len(self._days)):
            yield {
                site: Reading(
                    change=float(changes[day, at]),
                    sd=peak_sd(site.muscle),
                    loaded=bool(loaded[day, at]),
                    own_usual=bool(owns[day, at]),
                    noise=float(noises[day, at]),
                    noise_sd=float(noise_sds[day, at]),
                    spectrum=float(spectra[day, at]),
                    unloaded=float(unloaded[day, at]),
                    among_targets=float(among[day, at]),
                    force=self._force_change(day, site) if changes[day, at] < -1 else np.nan,
                )
                for at, site in enumerate(self._sites)
                if abs(changes[day, at]) > _MOVED
            }

    def _noise_change(self, noise: Floats, gain: Floats, own_usual: Mask) -> tuple[Floats, Floats]:
        """Against the sensor's usual, or failing that the day's other sensors; and its SD."""
        many = len(self._sites) >= _FEWEST_FOR_A_MEDIAN
        own = noise - self._usual(noise)
        # Part of the noise is the room's, and shows in all of the day's sensors.
        own -= (gain + self._gain(own)) / 2 if many else gain
        # Some muscles' sensors are noisier on both legs, so it must stand out from its twin too.
        others, twin = noise - self._typical(noise), self._against_twin(noise)
        milder = others.clip(np.fmin(twin, 0), np.fmax(twin, 0))
        others = np.where(own_usual | np.isnan(twin), others, milder)
        known = np.isfinite(noise[self._safe]).sum(axis=0) >= FEWEST
        by_own = own_usual & np.isfinite(own) & (known | (not many))
        sd = np.where(by_own & known, _NOISE_SD, _NOISE_SD_AMONG_SENSORS)
        return np.where(by_own, own, others), sd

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
        # If half have moved far, as all of one leg's may, the median lies between the two halves.
        low, high = middle_pair(changes, 2)
        median = np.where(high - low > _TWO_HALVES, np.clip(0, low, high), (low + high) / 2)
        return np.where(enough, median, shared)[..., None]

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
    return {x.name: force for x in day.forces if x.group is group and (force := x.of(side))}
