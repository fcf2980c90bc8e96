"""The activation of one set of a drill.

The shapes and the order of the muscles are the protocol's. The four hamstring holds share one
pattern, since what tells them apart in life is posture, which the simulator does not know.
"""

from dataclasses import dataclass, replace

import numpy as np

from analysis.anatomy import MONTAGE, Side
from analysis.arrays import Floats
from analysis.protocol import DRILL_TYPES, Legs
from analysis.recording import Span
from analysis.simulate.activation import FRAME_HZ, frames, ramp, wobble
from analysis.simulate.player import MUSCLES_BY_SIDES, SIDES, Deficit, Player, effort_today

_FREE_RHYTHM_SHARE = 0.5  # of players, who keep to their own count in a hold whatever they are told


@dataclass(frozen=True)
class Shape:
    pattern: tuple[float, ...]  # in montage order
    rise_s: float
    hold_s: float
    fall_s: float
    pause_s: float
    repetitions: int
    effort: float = 1.0


_ADDUCTOR = (1.0, 0.22, 0.24, 0.07)
_HAMSTRINGS = (0.2, 1.0, 1.0, 0.11)
_SOLEUS = (0.09, 0.2, 0.18, 1.0)
_SHAPES = {
    "adductor_squeeze": Shape(_ADDUCTOR, 2, 3, 2, 1.6, 3),
    "hamstring_claw": Shape(_HAMSTRINGS, 2, 2, 0.6, 1.6, 3),
    "hip_extension": Shape(_HAMSTRINGS, 2, 3, 2, 1.6, 3),
    "hip_flexion": Shape(_ADDUCTOR, 2, 3, 2, 1.6, 3),
    "sitting_soleus_raise": Shape(_SOLEUS, 2, 3, 2, 1.6, 3),
    "bent_knee_soleus_raise": Shape(_SOLEUS, 0.8, 0.2, 0.8, 0.2, 6, effort=0.9),
    "glute_bridge": Shape(_HAMSTRINGS, 0.5, 2, 0.5, 1.2, 3),
    "prone_squeeze": Shape(_HAMSTRINGS, 0.4, 3, 0.4, 1.6, 3),
    "prone_curls": Shape(_HAMSTRINGS, 0.4, 0.05, 0.45, 0.1, 15, effort=0.35),
}


@dataclass(frozen=True, eq=False)
class Performance:
    """How a player does one drill today."""

    shape: Shape
    together: bool
    strength: Floats  # muscles x sides, when that side works
    bracing: Floats  # muscles x sides, when the other side works
    bend: float


def performance(
    name: str, player: Player, deficit: Deficit | None, rng: np.random.Generator
) -> Performance:
    """A name outside the protocol is a club's own drill, whose shape follows from the name."""
    shape, legs = (
        (_SHAPES[name], DRILL_TYPES[name].legs) if name in _SHAPES else _invented(Player(0), name)
    )
    habit = player.habit(name)
    pattern = np.array(shape.pattern)[:, np.newaxis]
    spread = np.where(pattern < 0.5, 0.4, 0.15)  # helpers differ most between players
    strength = pattern * np.exp(spread * habit.standard_normal(pattern.shape))
    strength = strength * habit.lognormal(0, 0.1, MUSCLES_BY_SIDES) * effort_today(rng)
    if deficit:
        loads = (m.group for m, share in zip(MONTAGE, shape.pattern, strict=True) if share > 0.5)
        strength = strength * deficit.factors(loaded=deficit.group in loads)
    bracing = habit.lognormal(np.log(0.04), 0.7) * habit.lognormal(0, 0.5, MUSCLES_BY_SIDES)
    together = legs is Legs.TOGETHER or (legs is Legs.EITHER and habit.random() < 0.5)
    return Performance(
        _own_rhythm(shape, habit, rng),
        together,
        shape.effort * strength,
        shape.effort * bracing.clip(max=0.3),
        bend=habit.uniform(0.6, 1.4),
    )


def one_set(
    how: Performance, side: Side | None, rng: np.random.Generator
) -> tuple[Floats, list[Span]]:
    """The set's activation, and its repetitions."""
    shape = how.shape
    slips = rng.choice((-1, 0, 1), p=(0.1, 0.8, 0.1)) * (1 + shape.repetitions // 8)
    count = max(1, shape.repetitions + slips)
    pieces, repetitions, at = [], [], 0
    for number in range(count):
        repetition = _repetition(how, rng) * rng.lognormal(-0.015 * number, 0.12)
        pause_s = min(shape.pause_s * rng.lognormal(0, 0.3), 3.5)
        if rng.random() < 0.04:  # a word with the physio
            pause_s += rng.uniform(1, 2.5)
        pause = np.zeros(frames(pause_s) if number < count - 1 else 0)
        pieces += [repetition, pause]
        repetitions.append(Span(at / FRAME_HZ, (at + len(repetition)) / FRAME_HZ))
        at += len(repetition) + len(pause)
    # In a moving drill the leg bears weight throughout, so the muscle never quite rests.
    floor = rng.uniform(0.02, 0.25) if shape.hold_s < 1 else rng.uniform(0, 0.05)
    drive = (floor + (1 - floor) * np.concatenate(pieces)) * wobble((at,), 0.1, 0.25, rng)
    working = np.array([side in (each, None) for each in SIDES])
    levels = np.where(working, how.strength, how.bracing)[..., np.newaxis]
    unsteadiness = wobble((*MUSCLES_BY_SIDES, at), rng.uniform(0.05, 0.2), 0.2, rng)
    return levels * drive * unsteadiness, repetitions


def _repetition(how: Performance, rng: np.random.Generator) -> Floats:
    shape = how.shape
    rise_s, hold_s, fall_s = (shape.rise_s, shape.hold_s, shape.fall_s) * rng.lognormal(0, 0.1, 3)
    tiring = np.linspace(1, rng.lognormal(-0.02 * hold_s, 0.05 * np.sqrt(hold_s)), frames(hold_s))
    return np.concatenate([ramp(rise_s, how.bend), tiring, tiring[-1] * ramp(fall_s)[::-1]])


def _own_rhythm(shape: Shape, habit: np.random.Generator, day: np.random.Generator) -> Shape:
    if shape.hold_s > 1 and habit.random() < _FREE_RHYTHM_SHARE:
        rise_s, hold_s, fall_s = habit.uniform((0.3, 1.2, 0.3), (2.4, 4.0, 2.2))
        shape = replace(shape, rise_s=rise_s, hold_s=hold_s, fall_s=fall_s)
    tempo = habit.lognormal(0, 0.15) * day.lognormal(0, 0.08)
    rise, hold, fall = tempo * habit.lognormal(0, 0.2, 3)
    return replace(
        shape,
        rise_s=shape.rise_s * rise,
        hold_s=shape.hold_s * hold,
        fall_s=shape.fall_s * fall,
        pause_s=shape.pause_s * habit.lognormal(0, 0.4),
    )


def _invented(author: Player, name: str) -> tuple[Shape, Legs]:
    rng = author.habit(f"invent {name}")
    pattern = rng.uniform(0.05, 1, len(MONTAGE)) ** 1.5
    rise_s, hold_s, fall_s, pause_s = np.exp(
        rng.uniform(np.log((0.4, 0.1, 0.4, 0.2)), np.log((3, 6, 2.5, 2.5)))
    )
    count = int(np.clip(rng.uniform(10, 26) / (rise_s + hold_s + fall_s + pause_s), 1, 15))
    shape = Shape(tuple(pattern / pattern.max()), rise_s, hold_s, fall_s, pause_s, count)
    return shape, Legs.TOGETHER if rng.random() < 0.5 else Legs.ONE_AT_A_TIME
