"""Training drills for the classifier: simulated ones, and real sets laid on the montage."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from analysis.anatomy import Group, Muscle, Side
from analysis.arrays import Floats
from analysis.classify.classifier import CLASSES
from analysis.classify.traits import traits
from analysis.datasets import lower_limb
from analysis.datasets.montage import lay_on_montage
from analysis.drill_set import DrillSet
from analysis.labelling.activity import Activity, envelopes
from analysis.labelling.sets import make_set
from analysis.nn.training import with_progress
from analysis.protocol import PROTOCOL, Legs
from analysis.recording import Recording, Span
from analysis.signals import Sensor
from analysis.simulate.population import random_screening
from analysis.simulate.texture import motor_unit_textures, real_textures

_VARIANTS = 4  # of each recording


def examples(data_dir: Path, rng: np.random.Generator, screenings: int) -> tuple[Floats, Floats]:
    """Each drill's traits, and the probabilities of `CLASSES` that it should get."""
    rows = [*_simulated(data_dir, rng, screenings), *_real(data_dir, rng, screenings // 3)]
    inputs, targets = zip(*rows, strict=True)
    return np.array(inputs, np.float32), np.array(targets, np.float32)


def _simulated(
    data_dir: Path, rng: np.random.Generator, count: int
) -> Iterator[tuple[Floats, Floats]]:
    textures = (motor_unit_textures(), real_textures(data_dir))
    for number in with_progress(range(count), "simulating"):
        screening = random_screening(rng, textures[number % 2], own_share=0.06)
        activity = _activity(screening.recording)
        for drill in screening.drills:
            names = [drill.name if drill.name in CLASSES else None]
            yield from _variants(activity, drill.sets, names, rng)


def _real(data_dir: Path, rng: np.random.Generator, count: int) -> Iterator[tuple[Floats, Floats]]:
    """A real set says which muscles work, not which drill it is, so its group's drills share it."""
    people = (person for person in lower_limb.people(data_dir) if not person.held_out)
    sets = [each for person in people for each in person.sets]
    for _ in with_progress(range(count), "laying real sets"):
        group = list(Group)[rng.integers(len(Group))]
        together = group is not Group.HAMSTRING and rng.random() < 0.4
        unlike = Legs.ONE_AT_A_TIME if together else Legs.TOGETHER
        names = [
            drill.name
            for drill in PROTOCOL
            if drill.targets[0].group is group
            and drill.legs is not unlike
            and drill.name != "prone_curls"
        ]
        laid = lay_on_montage(sets[rng.integers(len(sets))], group, rng, together=together)
        yield from _variants(_activity(laid.recording), laid.sets, names, rng)


def _activity(recording: Recording) -> Activity:
    sensors = tuple(Sensor(x.label, x.muscle, x.side, x.unit) for x in recording.channels)
    return Activity.from_levels(
        sensors, envelopes(np.array([x.samples for x in recording.channels]))
    )


def _variants(
    activity: Activity,
    sets: Sequence[DrillSet],
    names: Sequence[str | None],
    rng: np.random.Generator,
) -> Iterator[tuple[Floats, Floats]]:
    """The drill as other clubs' sensors, and stage 1's inexact edges, would show it."""
    for _ in range(_VARIANTS):
        effort = activity.effort * rng.lognormal(0, 0.15, (len(activity.sensors), 1))
        seen, right_names = replace(activity, effort=effort), names
        if rng.random() < 0.15:
            foreign = rng.random() < 0.3
            seen = _with_thigh_sensors(
                seen, rng.uniform(3, 15) if foreign else rng.uniform(0.05, 1.6)
            )
            right_names = [None] if foreign else names
        seen = _fewer_sensors(seen, rng)
        kept = [each for each in sets if seen.rows(each.side)]
        if len(kept) > 1 and rng.random() < 0.08:
            del kept[rng.integers(len(kept))]
        one_leg = not all(map(seen.rows, Side))
        found = [
            make_set(seen, _jittered(each, rng), None if one_leg else each.side) for each in kept
        ]
        yield (
            traits(seen, found),
            np.array([name in right_names for name in CLASSES]) / len(right_names),
        )


def _with_thigh_sensors(activity: Activity, loudness: float) -> Activity:
    sensors = tuple(Sensor(side, Muscle.RECTUS_FEMORIS, side, "mV") for side in Side)
    extra = [loudness * activity.effort[activity.rows(side)].max(0) for side in Side]
    effort = np.vstack([activity.effort, *extra])
    return Activity(activity.sensors + sensors, effort, effort)


def _fewer_sensors(activity: Activity, rng: np.random.Generator) -> Activity:
    roll, rows = rng.random(), activity.rows(None)
    if roll < 0.06:
        rows = activity.rows(list(Side)[rng.integers(2)])
    elif roll < 0.16:
        del rows[rng.integers(len(rows))]
    elif roll < 0.28:
        absent = rng.choice(np.array(list(Group)), rng.integers(1, 3), replace=False).tolist()
        rows = [
            row for row in rows if not (m := activity.sensors[row].muscle) or m.group not in absent
        ]
    effort = activity.effort[rows]
    return Activity(tuple(activity.sensors[row] for row in rows), effort, effort)


def _jittered(drill_set: DrillSet, rng: np.random.Generator) -> Span:
    early_s, late_s = rng.normal(0, 0.25, 2) + (rng.uniform(0, 2, 2) if rng.random() < 0.15 else 0)
    return Span(max(0, drill_set.start_s - early_s), drill_set.end_s + late_s)
