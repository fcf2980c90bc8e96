"""New screenings, as envelopes, pieced together from the training people's real takes."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from analysis.arrays import Floats
from analysis.datasets import lower_limb
from analysis.datasets.takes import takes
from analysis.labelling.activity import FRAME_S, envelopes, frames_in, resting_levels
from analysis.simulate.activation import wobble

NOISE_LOG_SD = 0.14  # of steady noise's level, from one frame to the next
_CHANNELS = 4
_ON_THE_MOVE = ("walking", "running", "jumping", "frontkicking", "kneeing")


@dataclass(frozen=True, eq=False)
class _Piece:
    effort: Floats  # channels x frames, in resting levels
    drill: slice | None = None


class Collages:
    def __init__(self, data_dir: Path, rng: np.random.Generator) -> None:
        self.rng = rng
        self.sets: list[_Piece] = []
        self.walks: list[_Piece] = []
        for person in lower_limb.people(data_dir):
            if person.held_out:
                continue
            for each in person.sets:
                levels = envelopes(each.samples)
                self.sets.append(_Piece(_effort(levels, levels), frames_in(*each.span)))
            self.walks.append(_Piece(_effort(envelopes(person.walk), levels)))
        self.sprints = [
            envelopes(take.samples[4:])
            for take in takes(data_dir, "actions")
            if take.movement in _ON_THE_MOVE and not take.held_out
        ]
        self.holds = [
            envelopes(take.samples[[0, 1, 2, 1]])
            for take in takes(data_dir, "leg-holds")
            if not take.held_out
        ]

    def draw(self, legs: int) -> tuple[Floats, list[slice]]:
        """Levels of four channels a leg, and the frames of the sets."""
        rng = self.rng
        pieces = [self._rest(rng.uniform(2, 8), legs)]
        for _ in range(6):
            pieces += self._drill(legs) if rng.random() < 0.55 else [self._movement(legs)]
            pieces.append(self._rest(rng.uniform(0.3, 8), legs))
        starts = np.cumsum([0, *(piece.effort.shape[1] for piece in pieces)])
        sets = [
            slice(start + piece.drill.start, start + piece.drill.stop)
            for start, piece in zip(starts, pieces, strict=False)
            if piece.drill
        ]
        effort = np.concatenate([piece.effort for piece in pieces], axis=1)
        noise = rng.lognormal(0, 0.3, (len(effort), 1)) * rng.lognormal(
            0, NOISE_LOG_SD, effort.shape
        )
        return np.hypot(effort, noise).astype(np.float32), sets

    def _drill(self, legs: int) -> list[_Piece]:
        rng = self.rng
        source = self._hold() if rng.random() < 0.1 else self.sets[rng.integers(len(self.sets))]
        piece = self._varied(source, tempo=0.35)
        if legs == 1:
            return [piece]
        other = piece.effort * rng.lognormal(0, 0.3, (_CHANNELS, 1))
        if rng.random() < 0.25:
            return [_Piece(_side_by_side(piece.effort, other), piece.drill)]
        idle = piece.effort * rng.choice((0, rng.uniform(0, 0.15)))
        return [
            _Piece(_side_by_side(piece.effort, idle), piece.drill),
            _Piece(_side_by_side(idle, other), piece.drill),
        ]

    def _movement(self, legs: int) -> _Piece:
        rng = self.rng
        if rng.random() < 0.15:
            levels = self.sprints[rng.integers(len(self.sprints))]
            source = _Piece(levels / levels.max() * rng.uniform(15, 150))
        else:
            source = self.walks[rng.integers(len(self.walks))]
        effort = self._varied(source, tempo=0.2).effort
        if rng.random() < 0.3:
            effort = np.tile(effort, 2)
        length = min(effort.shape[1], round(rng.uniform(4, 30) / FRAME_S))
        start = rng.integers(effort.shape[1] - length + 1) if rng.random() < 0.5 else 0
        effort = effort[:, start : start + length]
        if legs == 1:
            return _Piece(effort)
        return _Piece(_side_by_side(effort, np.roll(effort, rng.integers(7, 14), axis=1)))

    def _hold(self) -> _Piece:
        levels = self.holds[self.rng.integers(len(self.holds))]
        length = round(levels.shape[1] * self.rng.uniform(0.55, 1))
        edges = np.minimum(np.arange(length), np.arange(length)[::-1]) / self.rng.uniform(2, 20)
        effort = levels[:, :length] / levels.max() * self.rng.uniform(20, 120) * edges.clip(max=1)
        return _Piece(np.pad(effort, ((0, 0), (30, 30))), slice(30, 30 + length))

    def _varied(self, piece: _Piece, tempo: float) -> _Piece:
        """The same effort at another pace, strength and contrast, on other channels."""
        rng = self.rng
        pace = np.exp(rng.uniform(-tempo, tempo))
        effort = piece.effort[:, np.arange(0, piece.effort.shape[1], pace).astype(int)]
        effort = effort[rng.permutation(_CHANNELS)] ** rng.uniform(0.8, 1.2)
        effort = effort * rng.lognormal(0, 0.4) * rng.lognormal(0, 0.35, (_CHANNELS, 1))
        effort = effort * wobble(effort.shape, 0.2, 0.1, rng) * rng.lognormal(0, 0.08, effort.shape)
        if piece.drill is None:
            return _Piece(effort)
        return _Piece(
            effort, slice(round(piece.drill.start / pace), round(piece.drill.stop / pace))
        )

    def _rest(self, duration_s: float, legs: int) -> _Piece:
        return _Piece(np.zeros((legs * _CHANNELS, round(duration_s / FRAME_S))))


def _effort(levels: Floats, with_rest: Floats) -> Floats:
    resting = resting_levels(with_rest)
    return np.sqrt(np.maximum(levels**2 - (1.15 * resting) ** 2, 0)) / np.median(resting)


def _side_by_side(left: Floats, right: Floats) -> Floats:
    return np.stack([left, right], axis=1).reshape(2 * _CHANNELS, -1)
