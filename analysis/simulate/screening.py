"""One simulated screening: drills in a given order, with life in between."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from analysis.anatomy import LABELS, SITES, Side
from analysis.arrays import Floats
from analysis.drill_set import DrillSet
from analysis.findings import Force
from analysis.recording import Auxiliary, Channel, Recording, Span
from analysis.signals import RATE_HZ, samples_in
from analysis.simulate import between
from analysis.simulate.activation import FRAME_HZ
from analysis.simulate.drills import one_set, performance
from analysis.simulate.player import SIDES, Deficit, Player
from analysis.simulate.sensors import ORDINARY, Conditions, fault_gains, record
from analysis.simulate.texture import Texture, motor_unit_textures


@dataclass(frozen=True)
class TrueDrill:
    name: str
    sets: tuple[DrillSet, ...]

    @property
    def start_s(self) -> float:
        return self.sets[0].start_s

    @property
    def end_s(self) -> float:
        return self.sets[-1].end_s


@dataclass(frozen=True, eq=False)
class SimulatedScreening:
    recording: Recording
    drills: tuple[TrueDrill, ...]
    faulty: tuple[str, ...] = ()  # the labels of sensors that read far too low or too high


def simulate_screening(
    drills: Sequence[str],
    seed: int,
    *,
    player: Player | None = None,
    deficit: Deficit | None = None,
    conditions: Conditions = ORDINARY,
    textures: Sequence[Texture] | None = None,
    forces: Sequence[Force] = (),
) -> SimulatedScreening:
    """With no player, the seed makes one. With no drills, the player only rests and walks.

    `forces` whose test is one of the drills become that drill's peaks, on a load cell for each leg.
    """
    rng = np.random.default_rng(seed)
    player = player or Player(seed)
    timeline = _Timeline(conditions, rng)
    truth = []
    timeline.rest()
    for name in drills:
        timeline.maybe_move(conditions.activity_chance)
        how = performance(name, player, deficit, rng)
        sets: list[DrillSet] = []
        for side in (None,) if how.together else SIDES[:: rng.choice((1, -1))]:
            if sets:
                timeline.maybe_move(conditions.activity_chance / 8)
            sets.append(timeline.add_set(side, *one_set(how, side, rng)))
            timeline.rest()
        truth.append(TrueDrill(name, tuple(sets)))
    if not drills:
        timeline.pieces.append(between.walk(15, rng))
        timeline.rest()
    activation = np.concatenate(timeline.pieces, axis=-1)
    samples = record(activation, player, textures or motor_unit_textures(), conditions, rng)
    gains = fault_gains(conditions, rng)
    samples *= gains[:, np.newaxis]
    faulty = tuple(label for label, gain in zip(LABELS, gains, strict=True) if gain != 1)
    channels = tuple(
        Channel(label, muscle, side, RATE_HZ, "mV", row)
        for label, (muscle, side), row in zip(LABELS, SITES, samples, strict=True)
    )
    cells = (_load_cell(side, truth, forces, samples.shape[1], rng) for side in SIDES if forces)
    recording = Recording(channels, format="simulated", auxiliary=tuple(cells))
    return SimulatedScreening(recording, tuple(truth), faulty)


def _load_cell(
    side: Side,
    drills: Sequence[TrueDrill],
    forces: Sequence[Force],
    length: int,
    rng: np.random.Generator,
) -> Auxiliary:
    """In newtons, with an offset and noise. Each repetition rises, holds and falls."""
    peaks_n = {each.test: each.of(side) for each in forces}
    samples = rng.normal(rng.uniform(-10, 10), 1, length).astype(np.float32)
    for drill in drills:
        spans = [x for each in drill.sets if each.side in (side, None) for x in each.repetitions]
        efforts = rng.uniform(0.85, 1, len(spans))
        for span, effort in zip(spans, efforts / efforts.max(), strict=True):
            part = samples[samples_in(*span)]
            shape = (1.5 * np.sin(np.linspace(0, np.pi, len(part)))).clip(max=1)
            part += (peaks_n.get(drill.name) or 0) * effort * shape
    return Auxiliary(f"{side.title()} force", side, RATE_HZ, "N", samples)


@dataclass
class _Timeline:
    conditions: Conditions
    rng: np.random.Generator
    pieces: list[Floats] = field(default_factory=list)

    def rest(self) -> None:
        self.pieces.append(between.rest(self.rng.uniform(*self.conditions.rest_s), self.rng))

    def maybe_move(self, chance: float) -> None:
        if self.rng.random() < chance:
            activity = between.ACTIVITIES[self.rng.integers(len(between.ACTIVITIES))]
            self.pieces.append(activity(self.rng.uniform(4, 18), self.rng))
            self.pieces.append(between.rest(self.rng.uniform(0.5, 5), self.rng))

    def add_set(self, side: Side | None, activation: Floats, repetitions: list[Span]) -> DrillSet:
        now_s = sum(piece.shape[-1] for piece in self.pieces) / FRAME_HZ
        self.pieces.append(activation)
        spans = tuple(Span(now_s + start_s, now_s + end_s) for start_s, end_s in repetitions)
        return DrillSet(side, spans[0].start_s, spans[-1].end_s, spans)
