"""Screenings of a made-up player, measured from short signals."""

from dataclasses import replace

import numpy as np

from analysis.anatomy import Group, Side
from analysis.findings import Force
from analysis.metrics import measure
from analysis.protocol import DRILL_TYPES
from analysis.risk.variation import peak_sd
from analysis.screening import Drill, Screening
from tests.analysis.metrics.made_up import SENSORS, performed, repeated

CLAW, BRIDGE, SQUEEZE, RAISE = ROUTINE = (
    "hamstring_claw",
    "glute_bridge",
    "adductor_squeeze",
    "sitting_soleus_raise",
)
SETS = (repeated(Side.LEFT, 0.3, 1, hold_s=0.6), repeated(Side.RIGHT, 1.2, 1, hold_s=0.6))
LEFT_BF, LEFT_ST = 2, 4


def screening(
    seed=0, drills=(CLAW,), gains=1.0, *, activity=1.0, loaded=1.0, sensors=SENSORS, rows=range(8)
):
    """`gains` are the sensors', and scale the resting noise too. `activity` is the muscles' in
    every drill, and `loaded` theirs only in a drill that targets them. `rows` picks the signals.
    """
    rng = np.random.default_rng(seed)
    done = []
    for name in drills:
        targets = DRILL_TYPES[name].targets
        targeted = np.array([each.muscle in targets for each in SENSORS])
        work = activity * np.where(targeted, loaded, 1)
        signals = performed(SETS, np.where(targeted, 0.2, 0.04) * gains, rng, activity=work)
        signals = replace(signals, sensors=tuple(sensors), cleaned=signals.cleaned[list(rows)])
        metrics = measure(signals, SETS, targets)
        done.append(Drill(name, 1.0, ((name, 1.0),), targets, SETS, metrics))
    return Screening(tuple(sensors), 2.5, tuple(done))


def placement(seed, spread=1.0):
    """A day's gains, varying by the thesis's table 7.1."""
    sds = [spread * peak_sd(each.muscle) for each in SENSORS]
    return np.random.default_rng([7, seed]).lognormal(0, sds)


def healthy(seed, drills=(CLAW,), spread=1.0, **options):
    return screening(seed, drills, placement(seed, spread), **options)


def changed(side=Side.LEFT, **factors):
    """Factors for one leg's groups, as in `changed(hamstring=0.5)`."""
    by_group = {Group(name): factor for name, factor in factors.items()}
    return np.array(
        [by_group.get(each.muscle.group, 1) if each.side is side else 1 for each in SENSORS]
    )


def only_on(*rows, factor):
    return np.where(np.isin(range(8), rows), factor, 1.0)


def with_force(day, left=1.0, right=1.0, seed=None, test="prone_squeeze"):
    """With a seed, the forces vary as a healthy athlete's do."""
    noise = np.ones(2) if seed is None else np.random.default_rng(seed).lognormal(0, 0.05, 2)
    left_n, right_n = (x and 400 * x * own for x, own in zip((left, right), noise, strict=True))
    return (day or Screening.from_findings()).with_findings(
        [Force(test, "hamstring", left_n, right_n)]
    )


def codes(reasons):
    return [each.code for each in reasons]


def unnamed(known, best=CLAW, second=BRIDGE):
    guess = {"name": None, "confidence": 0.6, "candidates": ((best, 0.6), (second, 0.2))}
    return replace(known, drills=tuple(replace(each, **guess) for each in known.drills))


def only(whole, *names):
    return replace(whole, drills=tuple(each for each in whole.drills if each.name in names))
