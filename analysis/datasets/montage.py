"""Real one-leg sets laid on the protocol's eight channels, which no public data set has."""

from dataclasses import dataclass

import numpy as np

from analysis.anatomy import LABELS, MONTAGE, Group, Side
from analysis.arrays import Floats
from analysis.datasets.lower_limb import RealSet
from analysis.drill_set import DrillSet
from analysis.filters import frame_rms
from analysis.recording import Recording, Span
from analysis.signals import RATE_HZ, samples_in


@dataclass(frozen=True, eq=False)
class LaidSet:
    recording: Recording
    sets: tuple[DrillSet, ...]  # the repetitions' count is true; their times are an even split


def lay_on_montage(
    real: RealSet, group: Group, rng: np.random.Generator, *, together: bool = False
) -> LaidSet:
    """The set as a drill of this group: on the left leg and then the right, or on both at once."""
    leg = _one_leg(real, group, rng)
    length = leg.shape[1]
    right_starts = round(0.05 * RATE_HZ) if together else length
    samples = rng.normal(0, np.median(resting_level(leg)), (len(MONTAGE), 2, right_starts + length))
    samples[:, 0, :length] = leg
    samples[:, 1, right_starts:] = leg
    recording = Recording.from_array(samples.reshape(len(LABELS), -1), RATE_HZ, LABELS)
    if together:
        return LaidSet(recording, (_true_set(real, None, 0),))
    sets = (_true_set(real, Side.LEFT, 0), _true_set(real, Side.RIGHT, length / RATE_HZ))
    return LaidSet(recording, sets)


def resting_level(samples: Floats) -> Floats:
    """Each channel's RMS when its muscle is quietest."""
    return np.percentile(frame_rms(samples, 250), 5, axis=-1)


def _one_leg(real: RealSet, group: Group, rng: np.random.Generator) -> Floats:
    """The loudest channels go to the group's muscles, and the rest to the others at random."""
    during = real.samples[:, samples_in(*real.span)]
    loudest_first = real.samples[np.argsort(-during.std(1))]
    targets = [row for row, muscle in enumerate(MONTAGE) if muscle.group is group]
    others = rng.permutation([row for row in range(len(MONTAGE)) if row not in targets])
    if len(targets) == 1:  # the movement has two prime movers, and this drill only one
        loudest_first[1] *= rng.uniform(0.1, 0.6)
    leg = np.empty_like(loudest_first)
    leg[[*targets, *others]] = loudest_first
    return leg


def _true_set(real: RealSet, side: Side | None, offset_s: float) -> DrillSet:
    edges = (offset_s + np.linspace(*real.span, real.repetitions + 1)).tolist()
    return DrillSet(side, edges[0], edges[-1], tuple(map(Span, edges, edges[1:])))
