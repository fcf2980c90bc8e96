"""Fine-tuning the encoder on a club's confirmed drills. Importing this module imports torch."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

import numpy as np
from torch import nn

from analysis.classify.book import DrillBook, Example
from analysis.classify.embed import Excerpt
from analysis.classify.encoder import Encoder
from analysis.classify.encoder_training import fit_triplets
from analysis.errors import InputError
from analysis.nn.training import seeded

LEAST_ATHLETES = 6  # for each of at least two drills, so that every fold can hold two out
_FOLDS = 3


@dataclass(frozen=True)
class Lesson:
    """A drill that a person has confirmed."""

    athlete: str  # any id; it serves only to keep an athlete on one side of a split
    name: str
    excerpt: Excerpt


@dataclass(frozen=True)
class Tuning:
    """A new encoder, and how it did against the current one on athletes that it had not met."""

    weights: bytes
    version: str
    athletes: int
    drills: int
    right_before: int
    right_after: int
    wins: bool


def fine_tune(
    lessons: Sequence[Lesson], current: bytes | None = None, *, seed: int = 0, steps: int = 200
) -> Tuning:
    """Adapt the shipped encoder, and compare the result with `current`, by default the shipped one.

    Raises InputError, with the counts, when there are too few lessons to train and test on.
    """
    lessons = _usable(lessons)
    rng = seeded(seed)
    incumbent = Encoder.from_bytes(current) if current else Encoder.shipped()
    athletes = rng.permutation(sorted({each.athlete for each in lessons})).tolist()
    before: list[bool] = []
    after: list[bool] = []
    for fold in range(_FOLDS):
        held_out = set(athletes[fold::_FOLDS])
        training = [each for each in lessons if each.athlete not in held_out]
        testing = [each for each in lessons if each.athlete in held_out]
        before += _named_rightly(incumbent, training, testing)
        after += _named_rightly(_adapted(training, rng, steps), training, testing)
    changed = sum(one != other for one, other in zip(before, after, strict=True))
    encoder = _adapted(lessons, rng, steps)
    return Tuning(
        weights=encoder.to_bytes(),
        version=encoder.version,
        athletes=len(athletes),
        drills=len(lessons),
        right_before=sum(before),
        right_after=sum(after),
        # The lead must be more than one SD of what tossing a coin for each changed answer gives.
        wins=sum(after) - sum(before) > max(1.0, sqrt(changed)),
    )


def _usable(lessons: Sequence[Lesson]) -> list[Lesson]:
    """Those on the club's usual sensors, of the drills that enough athletes have done."""
    layouts = Counter(each.excerpt.sensors for each in lessons)
    usual = [each for each in lessons if each.excerpt.sensors == layouts.most_common(1)[0][0]]
    athletes = Counter(name for name, _ in {(each.name, each.athlete) for each in usual})
    names = {name for name, count in athletes.items() if count >= LEAST_ATHLETES}
    if len(names) < 2:
        counts = ", ".join(
            f"{name.replace('_', ' ')} {count}" for name, count in athletes.most_common()
        )
        raise InputError(
            f"Fine-tuning needs two drills that are each confirmed for {LEAST_ATHLETES} athletes, "
            f"on the same sensors. Athletes so far: {counts or 'none'}. Confirm more drills first."
        )
    return [each for each in usual if each.name in names]


def _adapted(lessons: Sequence[Lesson], rng: np.random.Generator, steps: int) -> Encoder:
    """As in the thesis, only the batch norms and the last two layers learn."""
    encoder = Encoder.load()
    for module in encoder.two_band.modules():
        for parameter in module.parameters(recurse=False):
            parameter.requires_grad = isinstance(module, nn.BatchNorm1d)
    classes = [
        np.concatenate([each.excerpt.windows for each in lessons if each.name == name])
        for name in sorted({each.name for each in lessons})
    ]
    if len(classes) > 1:
        fit_triplets(encoder, classes, rng, steps=steps, learning_rate=3e-3)
    return Encoder.from_bytes(encoder.to_bytes())


def _named_rightly(
    encoder: Encoder, taught: Sequence[Lesson], tested: Sequence[Lesson]
) -> list[bool]:
    book = DrillBook(tuple(Example(each.name, each.excerpt.embedding(encoder)) for each in taught))
    return [book.nearest(each.excerpt.embedding(encoder)) == each.name for each in tested]
