"""Which muscle group a drill loads, if one leg spares a group or has a faulty sensor.

The logs of the sensors' levels, each during its own leg's sets, are taken to be Gaussian around the
drill's pattern. Each kind of trouble shifts some of them, and Bayes' rule weighs the explanations.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from analysis.anatomy import Group, Side
from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity, frames_in
from analysis.protocol import PROTOCOL, Legs
from analysis.quality import Use

# A sound leg, in logs.
_HELPER_LEVEL = -1.3  # against the target muscles
_TARGET_SD, _HELPER_SD = 0.7, 0.6  # between athletes, and the same on both legs
_SENSOR_SD, _ADDUCTOR_SD = 0.3, 0.36  # of each sensor by itself; the adductor's varies most
_ANY_SD = 1.0  # between the muscles of a drill that loads no one group
_EFFORT_SD = 10.0  # of all together, which says nothing

_LOSSES = np.linspace(-3.0, -0.6, 9)  # a smaller one does not mislead the classifier
_LOSS_SD = 0.25  # between the muscles of a spared group
_HELPERS_GAIN, _HELPERS_SD = 0.15, 0.2  # the spared leg's other muscles make up for it
_FAULTS = np.concatenate([np.linspace(-3, -1.6, 5), np.linspace(1.4, 2.4, 5)])
_NOISE_SD = 0.55  # of a sound sensor's resting noise, around what the others lead one to expect
_TWIN_SHARE = 0.4  # of that expectation

# Prior odds against two sound legs. A muscle is spared most in the drills that load it.
_TARGET_SPARED, _OTHER_SPARED, _FAULTY = 0.3, 0.003, 0.01
_SILENCE = 30.0  # times likelier for a sensor on a spared muscle than for any other
_NO_GROUP = 0.5  # in drills: those outside the protocol, which load no one group
_UNSEEN_LEGS = 0.05  # in drills: the group has none for two legs, but stage 1 may have erred


@dataclass(frozen=True)
class _Trouble:
    sound: Side | None  # the leg that is free of it; None when there is no trouble
    log_priors: Floats  # for each of its sizes
    shifts: Floats  # sizes x sensors
    covariance: Floats  # that it adds


def troubles(
    activity: Activity, sets: Sequence[DrillSet]
) -> dict[tuple[Side | None, Group | None], float]:
    """The probability that only this leg is sound, and that the drill loads this group.

    A leg of None stands for two sound legs, and a group of None for no one group. Empty unless both
    legs have sensors and sets, or if the loudest muscle is in none of the groups.
    """
    placed = [
        (row, each.side, each.muscle, each.muscle.group)
        for row, each in enumerate(activity.sensors)
        if each.side and each.muscle and each.muscle.group and each.quality.allows(Use.AMPLITUDE)
        if any(x.side in (each.side, None) for x in sets)
    ]
    if len({side for _, side, _, _ in placed}) < len(Side):
        return {}
    rows, sides, muscles, groups = (np.array(column) for column in zip(*placed, strict=True))
    levels = np.log([_own_level(activity, sets, row) for row in rows])
    others = (
        row for row, each in enumerate(activity.sensors) if each.muscle and not each.muscle.group
    )
    if any(_own_level(activity, sets, row) > np.exp(levels.max()) for row in others):
        return {}
    levels -= levels.mean()
    same_muscle = muscles[:, None] == muscles
    noise = np.log(activity.resting[rows])
    twins = (same_muscle @ noise - noise + 1e-6 * np.median(noise)) / (
        same_muscle.sum(1) - 1 + 1e-6
    )
    noise -= _TWIN_SHARE * twins + (1 - _TWIN_SHARE) * np.median(noise)
    silent = Counter((x.side, x.muscle.group) for x in activity.silent if x.muscle)

    sensor_sds = np.where(groups == Group.ADDUCTOR, _ADDUCTOR_SD, _SENSOR_SD)
    log_odds: dict[tuple[Side | None, Group | None], float] = defaultdict(lambda: -np.inf)
    unlike = Legs.ONE_AT_A_TIME if sets[0].side is None else Legs.TOGETHER
    for target in Group:
        drills = sum(x.targets[0].group is target and x.legs is not unlike for x in PROTOCOL)
        prior = np.log(drills or _UNSEEN_LEGS)
        loaded = groups == target
        sds = np.where(loaded, _TARGET_SD, _HELPER_SD)
        shared = same_muscle * np.outer(sds, sds) + _EFFORT_SD**2
        for trouble in _troubles(target, sides, groups, noise, silent):
            covariance = shared + np.diag(sensor_sds**2) + trouble.covariance
            residuals = levels - np.where(loaded, 0, _HELPER_LEVEL) - trouble.shifts
            fits = prior + trouble.log_priors + _log_densities(residuals, covariance)
            key = (trouble.sound, target)
            log_odds[key] = np.logaddexp.reduce([log_odds[key], *fits])
    any_pattern = same_muscle * _ANY_SD**2 + _EFFORT_SD**2 + np.diag(sensor_sds**2)
    log_odds[None, None] = np.log(_NO_GROUP) + _log_densities(levels[None], any_pattern)[0]
    total = np.logaddexp.reduce(list(log_odds.values()))
    return {key: float(np.exp(each - total)) for key, each in log_odds.items()}


def _troubles(
    target: Group,
    sides: Floats,
    groups: Floats,
    noise: Floats,
    silent: Counter[tuple[Side | None, Group | None]],
) -> Iterator[_Trouble]:
    nothing = np.zeros((len(sides), len(sides)))
    yield _Trouble(None, np.zeros(1), nothing[:1], nothing)
    for side in Side:
        leg = sides == side
        for group in Group:
            spared = leg & (groups == group)
            if spared.any() or silent[side, group]:
                prior = (_TARGET_SPARED if group is target else _OTHER_SPARED) / len(_LOSSES)
                prior *= _SILENCE ** silent[side, group]
                shifts = np.where(spared, _LOSSES[:, None], _HELPERS_GAIN * leg)
                priors = np.full(len(_LOSSES), np.log(prior))
                helpers = _HELPERS_SD * (leg & ~spared)
                covariance = np.diag(spared * _LOSS_SD**2) + np.outer(helpers, helpers)
                yield _Trouble(side.other, priors, shifts, covariance)
        for at in np.flatnonzero(leg):
            # A change of gain moves the resting noise too, which a spared muscle does not.
            heard = (noise[at] ** 2 - (noise[at] - _FAULTS) ** 2) / (2 * _NOISE_SD**2)
            shifts = np.outer(_FAULTS, np.arange(len(sides)) == at)
            yield _Trouble(side.other, np.log(_FAULTY / len(_FAULTS)) + heard, shifts, nothing)


def _log_densities(residuals: Floats, covariance: Floats) -> Floats:
    squares = np.sum(residuals.T * np.linalg.solve(covariance, residuals.T), axis=0)
    return -(squares + np.linalg.slogdet(covariance)[1]) / 2  # type: ignore[no-any-return]


def _own_level(activity: Activity, sets: Sequence[DrillSet], row: int) -> float:
    own = [x for x in sets if x.side in (activity.sensors[row].side, None)]
    frames = np.concatenate(
        [activity.levels[row, frames_in(x.start_s, x.end_s)] for x in own or sets]
    )
    return float(frames.mean() if frames.size else activity.resting[row])
