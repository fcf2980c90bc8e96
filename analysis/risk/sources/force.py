"""Force, compared within one test: each leg with its usual, and with the other leg."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import exp, hypot, sqrt

import numpy as np
from scipy.special import ndtr

from analysis.anatomy import Side
from analysis.arrays import Floats, Ints
from analysis.risk.evidence import Case, Concern, Evidence, sharing
from analysis.risk.reasons import Reason, percent, reason
from analysis.risk.results import FULL_BASELINE, Source
from analysis.risk.runs import TODAY, loss_tests
from analysis.risk.series import Change
from analysis.risk.strength import FORCE_SDS, Strength, strengths

_RUNS = {1: 0.75, 2: 0.1, 3: 0.15}  # force is steady enough to show most losses on their first day
_BOTH_LEGS_SHARE = 0.25  # beside 1 for each leg
_LASTING_SD = 0.1  # of the log ratio of a healthy athlete's legs
_SLIGHT = 0.02  # a log change


class Forces:
    def __init__(self, case: Case) -> None:
        self._tests = strengths(case.screening, case.history, case.variation)

    def evidence(self) -> Iterator[Evidence]:
        for test in self._tests:
            share = 1 / sum(each.group is test.group for each in self._tests)
            counts = np.isfinite(test.series.values[test.series.safe]).sum(axis=0)
            concerns = list(_against_usual(test)) if test.size else []
            if not counts.all():
                concerns += _left_against_right(test)
            doubts = list(_doubts(test, counts))
            otherwise = doubts or [reason("usual_force", tests=(test.test,))]
            concerns = list(sharing(1, concerns))
            yield Evidence(
                Source.FORCE, test.group, concerns, test.size, otherwise, not doubts, share
            )

    def notes(self) -> Iterator[Reason]:
        return iter(())


def _against_usual(test: Strength) -> Iterator[Concern]:
    """The other leg shows how much of a change is the day's, as after a hard match."""
    for side, pattern in zip(Side, -np.eye(2), strict=True):
        describe = partial(_reasons, test, pattern)
        yield from sharing(1, list(loss_tests(test.series, pattern, side, describe, _RUNS)))
    both = -np.ones(2)
    for concern in loss_tests(test.series, both, None, partial(_reasons, test, both), TODAY):
        if concern.change and np.isfinite(concern.change.absolute).all():
            yield replace(concern, share=_BOTH_LEGS_SHARE, whole_leg=False)


def _reasons(test: Strength, pattern: Floats, change: Change) -> tuple[Reason, ...]:
    """None unless each leg under test is itself down: a stronger right is no weaker left."""
    legs = np.flatnonzero(pattern < 0)
    if not (change.absolute[legs] < -_SLIGHT).all():
        return ()
    levels = test.series.values[test.series.latest(pattern, len(change.daily))].mean(axis=0)
    return tuple(
        reason(
            "force_changed",
            side=tuple(Side)[at],
            group=test.group,
            tests=(test.test,),
            change_percent=percent(change.absolute[at]),
            force_n=round(exp(levels[at])),
            usual_n=round(exp(levels[at] - change.absolute[at])),
            unit=test.unit,
            screenings=len(change.daily),
        )
        for at in sorted(legs.tolist(), key=lambda at: change.absolute[at])
    )


def _left_against_right(test: Strength) -> Iterator[Concern]:
    left, right = test.series.values[-1].tolist()
    if np.isfinite(left + right):
        weaker, difference = Side.LEFT if left < right else Side.RIGHT, abs(left - right)
        said = reason(
            "forces_differ",
            side=weaker,
            other_side=weaker.other,
            group=test.group,
            tests=(test.test,),
            difference_percent=-percent(-difference),
        )
        sd = hypot(sqrt(2) * FORCE_SDS[test.group][0], _LASTING_SD)
        yield Concern(2 * float(ndtr(-difference / sd)), (said,), weaker)


def _doubts(test: Strength, counts: Ints) -> Iterator[Reason]:
    """Why the test cannot clear both legs. `counts` are each leg's days in the baseline."""
    tests = (test.test,)
    for side, times in test.too_high.items():
        yield reason("force_too_high", side=side, tests=tests, times=round(times, 1))
    if test.size < FULL_BASELINE:
        yield reason("force_baseline_short", size=test.size, needed=FULL_BASELINE, tests=tests)
        return
    judged = np.isfinite(test.series.values[-1]) & (counts >= FULL_BASELINE)
    for side, seen in zip(Side, judged, strict=True):
        if not (seen or side in test.too_high):
            yield reason("force_not_compared", side=side, tests=tests)
