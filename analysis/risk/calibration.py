"""What a club's own records can set: the squad's spread, and a threshold from its injuries."""

from collections.abc import Iterable, Iterator, Sequence
from math import sqrt
from statistics import fmean

import numpy as np

from analysis.errors import InputError
from analysis.risk.baseline import Site, compare
from analysis.risk.carry_over import CarryOver, likeliest
from analysis.risk.chance import HIGHEST_RATE, LOWEST_RATE, chance_of
from analysis.risk.components import fit
from analysis.risk.measures import best_f1_threshold
from analysis.risk.panel import MOST_DRILLS, Panel, own_name, placement_name
from analysis.risk.sensors import without_suspects
from analysis.risk.series import Series
from analysis.risk.strength import Strength
from analysis.risk.variation import Spread, Variation, peak_sd
from analysis.screening import Screening

FEWEST_RISKY = 10

_MOST_FREEDOM = 12  # athletes differ, so one's many days say little more of the squad than this
_DIGITS = 3  # so that the last bits of a sum reissue no flag


def squad_spread(baselines: Iterable[Sequence[Screening]]) -> Spread:
    """The squad's day-to-day variation as a multiple of the thesis's, for `assess(spread=...)`.

    Each item is one athlete's safe screenings, oldest first. The result is a float, whose
    `variation` also has the share that is placement, how far days resemble the last, and how much
    force varies.
    """
    athletes = [screenings for screenings in baselines if len(screenings) > 1]
    panels = [panel for screenings in athletes for panel in _panels(screenings)]
    carry_over = likeliest((each.series.deviations for each in panels), CarryOver())
    forces = [
        Strength(test, group, screenings, Variation()).series
        for screenings in athletes
        for test, group in sorted({(x.name, x.group) for day in screenings for x in day.forces})
    ]
    variances = _variances([each.series for each in panels], carry_over)
    variances |= _variances(forces, CarryOver())
    targets = {site for panel in panels for each, site in panel.columns if each.loads(site)}
    if not targets:
        return Spread(Variation(carry_over=carry_over, variances=variances))
    totals = {site: _total(site, variances) for site in sorted(targets, key=str)}
    spread = sqrt(fmean(total / peak_sd(site.muscle) ** 2 for site, total in totals.items()))
    share = fmean(variances[placement_name(site)] / total for site, total in totals.items())
    return Spread(Variation(round(spread, 2), round(share, 2), carry_over, variances))


def _panels(screenings: Sequence[Screening]) -> Iterator[Panel]:
    """The drills of the athlete's latest screening that has any, over all of the screenings."""
    if with_drills := [each for each in screenings if each.drills]:
        latest, sound, *_ = without_suspects(with_drills[-1], with_drills)
        if drills := [each for each in compare(latest, sound) if each.size > 1 and each.changes]:
            yield Panel(drills[:MOST_DRILLS], Variation())


def _variances(series: Sequence[Series], carry_over: CarryOver) -> dict[str, float]:
    """One fit to all the athletes, whose components are the same where their names are."""
    components = {each.name: each for own in series for each in own.components}
    if not components:
        return {}
    names = sorted(components)
    scatters = [
        scatter._replace(
            among=np.array([names.index(each.name) for each in own.components]),
            freedom=scatter.freedom / (1 + len(own.deviations) / _MOST_FREEDOM),
        )
        for own in series
        for scatter in own.scatters(carry_over)
    ]
    variances = fit([components[name] for name in names], scatters).variances
    return {name: float(f"{x:.{_DIGITS}g}") for name, x in zip(names, variances, strict=True)}


def _total(site: Site, variances: dict[str, float]) -> float:
    """The variance of a loaded muscle's log amplitude, but for the gain of the whole drill."""
    efforts = [f"effort, {name}" for name in ("targets", "leg", "leg all day")]
    return sum(variances[x] for x in (placement_name(site), own_name(site, loaded=True), *efforts))


def best_f1_rate(scores: Sequence[float], risky: Sequence[bool]) -> float:
    """The `false_alarm_rate` that would have given the highest F1 on these labelled scores."""
    count = sum(risky)
    if min(count, len(risky) - count) < FEWEST_RISKY:
        raise InputError(
            f"A threshold needs {FEWEST_RISKY} screenings that were followed by an injury and as "
            f"many that were not; there are {count} and {len(risky) - count}. "
            "Set a false-alarm rate until there are more."
        )
    threshold = best_f1_threshold(scores, risky)
    next_down = max((score for score in scores if score < threshold), default=0)
    return min(max(chance_of((threshold + next_down) / 2), LOWEST_RATE), HIGHEST_RATE)
