"""The expected sign of trouble: on one leg, the target muscles down and their helpers up."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.risk import wording
from analysis.risk.baseline import Comparison, Site
from analysis.risk.chance import Concern
from analysis.risk.panel import Panel

HELPERS = {
    Group.HAMSTRING: Group.ADDUCTOR,
    Group.ADDUCTOR: Group.HAMSTRING,
    Group.SOLEUS: Group.HAMSTRING,
}
_HELPER_RISE = 0.4  # in its own SDs, for each SD that a target falls
_CONTRAST_SHARE = 0.25  # of the false alarms: the second test is the sharper, and needs few
_WORTH_SAYING = 0.15  # a log change


def sparing(
    group: Group | None, loading: Sequence[Comparison], others: Sequence[Comparison], spread: float
) -> list[Concern]:
    """Tests of each leg, which between them raise false alarms as one test would.

    The loading drills are tested alone, so a change is never explained away as placement. Where
    other drills were done too, a second test uses them to cancel the day's placement, and so sees a
    smaller change that comes only under load.
    """
    sides = legs(loading)
    if not sides:
        return []
    shares = {Panel(loading): 1 - _CONTRAST_SHARE * bool(others)}
    if others:
        shares[Panel([*loading, *others])] = _CONTRAST_SHARE
    return [
        _test(panel, pattern(panel, group, side, loading), side, spread).given(share / len(sides))
        for panel, share in shares.items()
        for side in sides
    ]


def legs(loading: Sequence[Comparison]) -> list[Side | None]:
    """Those with a target muscle that has both a peak today and a usual."""
    sides = {site.side for each in loading for site in each.changes if each.loads(site)}
    return sorted(sides, key=str)


def pattern(
    panel: Panel, group: Group | None, side: Side | None, loading: Sequence[Comparison]
) -> Floats:
    """The change that sparing would make to each column."""

    def direction(comparison: Comparison, site: Site) -> float:
        if comparison not in loading or site.side is not side or site.muscle is None:
            return 0
        if comparison.loads(site):
            return -1 if group in (None, site.muscle.group) else 0
        return _HELPER_RISE if group and site.muscle.group is HELPERS[group] else 0

    return np.asarray([direction(*column) for column in panel.columns] * panel.sds)


def _test(panel: Panel, expected: Floats, side: Side | None, spread: float) -> Concern:
    chance, parts = panel.test(expected, spread)
    if parts[expected < 0].sum() <= 0:  # helpers that rise alone are not a muscle sparing itself
        return Concern(max(chance, 0.5), side=side)
    return Concern(chance, _reasons(panel, expected, parts), side)


def _reasons(panel: Panel, expected: Floats, parts: Floats) -> tuple[str, ...]:
    """The sites that moved as sparing would have them, those that weighed most first."""
    drills: dict[Site, list[Comparison]] = defaultdict(list)
    weight: dict[Site, float] = defaultdict(float)
    spared = []
    for (comparison, site), direction, part in zip(panel.columns, expected, parts, strict=True):
        if direction < 0:
            spared.append((comparison, site))
        if np.sign(direction) * comparison.changes[site] > _WORTH_SAYING:
            drills[site].append(comparison)
            weight[site] += part
    sites = sorted(drills, key=lambda site: -weight[site])
    reasons = [wording.peak_change(site, drills[site]) for site in sites]
    if not any(site in drills for _, site in spared):
        reasons.insert(0, _left_behind(spared))
    return tuple(reasons)


def _left_behind(spared: Sequence[tuple[Comparison, Site]]) -> str:
    """For targets that are low only beside the other sensors."""
    sites = {site for _, site in spared}
    drills = list(dict.fromkeys(comparison for comparison, _ in spared))
    own = fmean(comparison.changes[site] for comparison, site in spared)
    rest = [value for each in drills for site, value in each.changes.items() if site not in sites]
    names = wording.listed(site.words for _, site in spared)
    beside = f", with the other sensors {wording.against_usual(fmean(rest))}" if rest else ""
    return wording.sentence(
        f"{names} {wording.against_usual(own)} {wording.in_drills(drills)}{beside}"
    )
