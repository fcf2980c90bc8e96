"""Sharing one false-alarm rate among all of a screening's tests."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.special import ndtr, ndtri, owens_t

from analysis.anatomy import Group
from analysis.arrays import Floats
from analysis.risk.chance import among
from analysis.risk.evidence import Concern, Evidence
from analysis.risk.results import Source
from analysis.risk.series import Change

# Hamstring injuries are the commonest. None stands for drills that load none of the three.
_GROUP_WEIGHTS = {Group.HAMSTRING: 5, Group.ADDUCTOR: 2.5, Group.SOLEUS: 2.5, None: 1}
_SOURCE_WEIGHTS = {Source.SEMG: 0.45, Source.FORCE: 0.25}
_JOINT_WEIGHT = 0.3  # for tests of both at once
_SAYS_SOMETHING = 1.0  # SDs, from which a source is named among those that raised a joint alarm


@dataclass(frozen=True, eq=False)
class _Test:
    evidence: Evidence
    concern: Concern
    weight: float
    parts: Sequence[tuple[Change, float]] = ()  # its score is this sum of the changes' scores


def weighed(evidence: Sequence[Evidence]) -> list[Evidence]:
    """The same evidence, with each chance allowing for all of the screening's other tests."""
    families = {
        group: tests
        for group in _GROUP_WEIGHTS
        if (tests := _family([each for each in evidence if each.group is group]))
    }
    total = sum(_GROUP_WEIGHTS[group] for group in families)
    concerns = {each: [x for x in each.concerns if x.share is None] for each in evidence}
    for group, tests in families.items():
        for test, chance in zip(tests, _family_chances(tests).tolist(), strict=True):
            chance = among(chance, _GROUP_WEIGHTS[group] / total)
            for owner, concern in _owners(test, tests):
                concerns[owner].append(replace(concern, chance=chance))
    return [replace(each, concerns=concerns[each]) for each in evidence]


def _family(evidence: Sequence[Evidence]) -> list[_Test]:
    tests = [
        _Test(
            each,
            concern,
            _SOURCE_WEIGHTS[each.source] * each.share * concern.share,
            [(concern.change, 1.0)] if concern.change else [],
        )
        for each in evidence
        for concern in each.concerns
        if concern.share
    ]
    joint = list(_joint(tests))
    total = sum(each.weight for each in joint)
    return tests + [replace(each, weight=_JOINT_WEIGHT * each.weight / total) for each in joint]


def _joint(tests: Sequence[_Test]) -> Iterator[_Test]:
    """Force and sEMG that fall together on one leg.

    Force is the steadier, but a spared muscle loses more activity than force, so it counts for
    less than its precision alone would give it.
    """
    legs = [each for each in tests if each.concern.whole_leg and not each.evidence.provisional]
    emg, force = ([x for x in legs if x.evidence.source is own] for own in _SOURCE_WEIGHTS)
    for one, other in product(emg, force):
        changes = [change for each in (one, other) for change, _ in each.parts]
        if one.concern.side is other.concern.side and len({len(x.daily) for x in changes}) == 1:
            weights = np.array([each.healthy.scale**-0.5 for each in changes])
            parts = list(zip(changes, (weights / np.linalg.norm(weights)).tolist(), strict=True))
            score = sum(change.score * weight for change, weight in parts)
            chance = float(ndtr(-score)) if other.concern.reasons else 1.0
            weight = one.weight * other.weight
            yield _Test(other.evidence, replace(other.concern, chance=chance), weight, parts)


def _owners(test: _Test, tests: Sequence[_Test]) -> Iterator[tuple[Evidence, Concern]]:
    """A joint test is reported by each source that took a real part in it."""
    if len(test.parts) < 2:
        yield test.evidence, test.concern
        return
    for change, _ in test.parts:
        own = next(each for each in tests if each.concern.change is change)
        if change.score > _SAYS_SOMETHING and own.concern.reasons:
            yield own.evidence, own.concern


def _family_chances(tests: Sequence[_Test]) -> Floats:
    """For each test, the chance that some test of a healthy day is as odd, for its weight.

    Tests of the same days and muscles mostly alarm together, and counting them apart would waste
    false alarms. So each is joined to its likest by a spanning tree, along which the chance that
    none alarms is a product of pairs (Hunter's bound, in Glaz's product form).
    """
    chances = np.array([each.concern.chance for each in tests]).clip(1e-300, 1 - 1e-12)
    weights = np.array([each.weight for each in tests])
    quiet = np.log1p(-chances)[:, None] * weights / weights[:, None]  # row: whose level is used
    correlation = _correlation(tests).clip(0, 0.9999)
    one, other = minimum_spanning_tree(-np.triu(correlation, 1)).nonzero()
    alarm = (-np.expm1(quiet)).clip(1e-300, 0.999)
    both = _both_alarm(alarm[:, one], alarm[:, other], correlation[one, other])
    apart = (1 - alarm[:, one]) * (1 - alarm[:, other])
    overlap = np.log1p((both - alarm[:, one] * alarm[:, other]).clip(min=0) / apart)
    return np.asarray(-np.expm1(np.minimum(quiet.sum(1) + overlap.sum(1), quiet.min(1))))


def _correlation(tests: Sequence[_Test]) -> Floats:
    changes = list(dict.fromkeys(change for each in tests for change, _ in each.parts))
    mixes = np.array([[dict(each.parts).get(change, 0) for change in changes] for each in tests])
    between = np.zeros((len(changes), len(changes)))
    for series in {each.series for each in changes}:
        own = [at for at, each in enumerate(changes) if each.series is series]
        loadings = np.array([changes[at].loadings for at in own])
        between[np.ix_(own, own)] = loadings @ loadings.T
    return np.asarray(mixes @ between @ mixes.T)


def _both_alarm(one: Floats, other: Floats, correlation: Floats) -> Floats:
    """The lower tail of the bivariate normal distribution, by Owen's T function."""
    h, k = (np.where(each == 0.5, 1e-9, ndtri(each)) for each in (one, other))
    root = np.sqrt(1 - correlation**2)
    tails = owens_t(h, (k / h - correlation) / root) + owens_t(k, (h / k - correlation) / root)
    return np.asarray(((one + other) / 2 - tails - (h * k < 0) / 2).clip(0, np.minimum(one, other)))
