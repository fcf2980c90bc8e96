"""The expected sign of trouble: on one leg, the target muscles down and their helpers up."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.risk.baseline import Comparison, Site, names_of
from analysis.risk.evidence import Concern, sharing
from analysis.risk.panel import Panel
from analysis.risk.reasons import Reason, percent, reason
from analysis.risk.runs import LASTING, TODAY, loss_tests
from analysis.risk.series import Change

HELPERS = {
    Group.HAMSTRING: Group.ADDUCTOR,
    Group.ADDUCTOR: Group.HAMSTRING,
    Group.SOLEUS: Group.HAMSTRING,
}
_HELPER_RISE = 0.22  # for each unit that a target's log falls
_HEAD_SHARE, _CONTRAST_SHARE = 0.32, 0.12  # beside 1 for the leg's targets together
_WORTH_SAYING = 0.15  # a log change
_SLIGHT = 0.05


def sparing(
    panel: Panel, group: Group | None, loading: Sequence[Comparison], others: Sequence[Comparison]
) -> Iterator[Concern]:
    """Tests of each leg's targets: together, one by one, and against the day's other drills.

    The loading drills are tested alone, so a change is never explained away as placement. Where
    other drills were done too, a further test uses them to cancel the day's placement, and so sees
    a smaller change that comes only under load.
    """

    def tests(expected: Floats, side: Side | None, runs: dict[int, float]) -> list[Concern]:
        describe = partial(_reasons, panel, expected)
        return list(loss_tests(panel.series, expected, side, describe, runs))

    for side in legs(panel, loading):
        expected = pattern(panel, group, side, loading)
        together = tests(expected, side, LASTING)
        yield from sharing(1, together)
        heads = [site for _, site in _lowered(panel, expected)]
        alone = [
            test
            for head in dict.fromkeys(heads)
            if len(set(heads)) > 1
            for test in tests(_only(panel, expected, head), side, TODAY)
        ]
        yield from sharing(_HEAD_SHARE, [replace(each, whole_leg=False) for each in alone])
        if others and together:
            unloaded = np.array([each in others for each, _ in panel.columns])
            for test in tests(np.where(unloaded, 0, expected), side, TODAY):
                # A muscle that only helps more in another group's drill has lost nothing.
                chance = test.chance if together[0].reasons else max(test.chance, 0.5)
                yield replace(test, chance=chance, share=_CONTRAST_SHARE, whole_leg=False)


def legs(panel: Panel, loading: Sequence[Comparison]) -> list[Side | None]:
    """Those with a target muscle that was measured both today and before."""
    sides = {site.side for each, site in panel.columns if each in loading and each.loads(site)}
    return sorted(sides, key=str)


def pattern(
    panel: Panel, group: Group | None, side: Side | None, loading: Sequence[Comparison]
) -> Floats:
    """The change that sparing would make to each column; NaN for other drills' columns."""

    def direction(comparison: Comparison, site: Site) -> float:
        if comparison not in loading:
            return np.nan
        if site.side is not side or site.muscle is None:
            return 0
        if comparison.loads(site):
            return -1 if group in (None, site.muscle.group) else 0
        return _HELPER_RISE if group and site.muscle.group is HELPERS[group] else 0

    return np.array([direction(*column) for column in panel.columns], float)


def _lowered(panel: Panel, expected: Floats) -> list[tuple[Comparison, Site]]:
    return [panel.columns[at] for at in np.flatnonzero(expected < 0)]


def _only(panel: Panel, expected: Floats, head: Site) -> Floats:
    """Its partner is left out: if that fell too, it must not make this one look better."""
    partner = (expected < 0) & [site != head for _, site in panel.columns]
    return np.where(partner, np.nan, expected)


def _reasons(panel: Panel, expected: Floats, change: Change) -> tuple[Reason, ...]:
    """One for each muscle that moved as sparing would have it: targets first, by their fall."""
    if np.nanmean(change.relative[expected < 0]) > -_SLIGHT:
        return ()  # helpers that rise alone are not a muscle sparing itself
    moved: dict[Site, list[int]] = defaultdict(list)
    for at in np.flatnonzero(np.sign(expected) * change.relative > _SLIGHT).tolist():
        moved[panel.columns[at][1]].append(at)
    found = []
    for site, columns in moved.items():
        is_target = expected[columns[0]] < 0
        own, relative = (each[columns].mean() for each in (change.absolute, change.relative))
        # On a day when every sensor reads high, a target can be low only beside the others.
        behind = is_target and own > max(relative / 2, -_WORTH_SAYING)
        if is_target or own > _WORTH_SAYING:
            said = reason(
                "muscle_behind" if behind else "muscle_changed",
                **site.values,
                change_percent=percent(relative if behind else own),
                **({"own_percent": percent(own)} if behind else {}),
                drills=names_of(panel.columns[at][0] for at in columns),
                screenings=len(change.daily) if is_target else 1,
            )
            # A run is told only of a muscle that was itself down on each of its days.
            fits = len(change.daily) == 1 or (is_target and change.highest[columns].mean() < 0)
            found.append(((not is_target, not fits, -abs(relative)), said))
    (_, first), *rest = sorted(found, key=lambda each: each[0])
    return (first, *(x for (_, misfit, size), x in rest if not misfit and -size > _WORTH_SAYING))
