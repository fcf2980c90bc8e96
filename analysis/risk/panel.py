"""The activity of each sensor in each of a screening's drills, as one series of days.

A healthy day's value is its usual times a gain common to the whole day, which the tests are blind
to; the sensor's placement, shared by all the day's drills; the effort of the drill, the leg and its
targets; and the muscle's own variation in that drill.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from math import log
from operator import attrgetter

import numpy as np

from analysis.arrays import Floats
from analysis.risk.baseline import Comparison, Site, activity, by_site
from analysis.risk.components import Component, sharing
from analysis.risk.robust import nan_median
from analysis.risk.series import Series
from analysis.risk.variation import Variation, peak_sd

Column = tuple[Comparison, Site]

MOST_DRILLS = 12  # in one panel: more add little, at a cubic cost

_EFFORT_SDS = {"targets": 0.07, "leg": 0.04, "leg all day": 0.03, "drill": 0.04}
_IDLE_SD = 0.15  # the day's noise, hum and muscle tone weigh on a sensor wherever it is not loaded
_LEAST_SD, _LEAST_EFFORT_SD = 0.06, 0.02
_AUDIBLE = log(1.2)  # RMS over resting noise: a fainter muscle is no yardstick for the others


class Panel:
    def __init__(self, comparisons: Sequence[Comparison], variation: Variation) -> None:
        """The drills must have a baseline, and all be set against the same screenings."""
        levels = {
            (each, site): values for each in comparisons for site, values in _levels(each).items()
        }
        self.columns: list[Column] = list(levels)
        components, keys = zip(*_components(self.columns, variation), strict=True)
        pasts = [(tuple(map(id, each.past)), site) for each, site in self.columns]
        self.series = Series(
            values=np.array(list(levels.values())).T,
            safe=np.array([*comparisons[0].safe, False]),
            components=components,
            sharing=np.array([sharing(each) for each in keys], float),
            expected_carry_over=variation.carry_over,
            free_gain=True,
            distinct=np.array([pasts.index(past) == at for at, past in enumerate(pasts)]),
        )


def placement_name(site: Site) -> str:
    return f"placement, {_name(site)}"


def own_name(site: Site, *, loaded: bool) -> str:
    return f"{'loaded' if loaded else 'unloaded'}, {_name(site)}"


def _levels(comparison: Comparison) -> dict[Site, Floats]:
    """Each site's log activity on every day, today last."""
    drills = [*comparison.timeline, comparison.drill]
    sites = list(comparison.changes)
    rms, net, noise = (
        np.array([[day.get(site, np.nan) for day in days] for site in sites])
        for value in (attrgetter("rms"), activity, attrgetter("resting_noise"))
        for days in [[by_site(each, value) if each else {} for each in drills]]
    )
    if not sites:
        return {}
    # Results of release 0.1.0 have no resting noise, and like must be compared with like.
    always_known = (np.isfinite(noise) == np.isfinite(rms)).all(axis=1)
    faint = nan_median(rms - noise, 1) < _AUDIBLE
    return {
        site: net[at] if always_known[at] else rms[at]
        for at, site in enumerate(sites)
        if site in comparison.watched or not faint[at]
    }


def _components(
    columns: Sequence[Column], variation: Variation
) -> Iterator[tuple[Component, list[Hashable | None]]]:
    """Each with a key for every column: those with the same key share one draw of it."""
    for component, keys in _by_the_table(columns, variation.placement_share):
        scaled = variation.spread**2 * component.variance
        yield replace(component, variance=variation.variances.get(component.name, scaled)), keys


def _by_the_table(
    columns: Sequence[Column], share: float
) -> Iterator[tuple[Component, list[Hashable | None]]]:
    efforts: dict[str, list[Hashable | None]] = {
        "targets": [(each, site.side) if each.loads(site) else None for each, site in columns],
        "leg": [(each, site.side) for each, site in columns],
        "leg all day": [site.side for _, site in columns],
        "drill": [each for each, _ in columns],
    }
    for name, keys in efforts.items():
        doubts = {"effort": 0.8, name: 1.0}
        yield (
            Component(f"effort, {name}", _EFFORT_SDS[name] ** 2, doubts, _LEAST_EFFORT_SD**2),
            keys,
        )
    effort = sum(sd**2 for sd in _EFFORT_SDS.values()) - _EFFORT_SDS["drill"] ** 2
    for site in dict.fromkeys(site for _, site in columns):
        table = peak_sd(site.muscle) ** 2
        doubts = {"athlete": 0.4, str(site.muscle): 0.3, _name(site): 0.25}
        doubts["share"] = -0.25
        yield (
            Component(placement_name(site), share * table, doubts, _LEAST_SD**2),
            [True if own == site else None for _, own in columns],
        )
        idle: list[Hashable | None] = [
            True if own == site and not each.loads(own) else None for each, own in columns
        ]
        if any(idle):
            name = f"idle, {_name(site)}"
            yield Component(name, _IDLE_SD**2, {"idle": 1.0, name: 1.0}, _LEAST_EFFORT_SD**2), idle
        for loaded in dict.fromkeys(each.loads(own) for each, own in columns if own == site):
            name = own_name(site, loaded=loaded)
            variance = max((1 - share) * table - effort, _LEAST_SD**2)
            own_doubts = {"share": 1.0, f"loaded: {loaded}": 0.5, name: 0.6}
            yield (
                Component(name, variance, own_doubts, _LEAST_SD**2),
                [
                    each if own == site and each.loads(own) is loaded else None
                    for each, own in columns
                ],
            )


def _name(site: Site) -> str:
    return f"{site.side or 'either'} {site.muscle or site.label}"
