"""Which of a recording's strokes make up runs, and which are warm-up, rest or a false start."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np
from scipy.ndimage import median_filter

from analysis.arrays import Floats, Mask, runs
from analysis.assessments.curves import bridged
from analysis.assessments.paddling.strokes import Strokes, mean
from analysis.errors import InputError

REST_S = 10.0  # a shorter stop does not end a run
_EASY = 0.5  # of the hardest piece. The protocol's first run is 0.63 of its last
_EASY_BESIDE = 0.75  # of a harder piece, with no rest between them
_FEWEST_EASY = 10  # strokes in a row
_SHORT = 0.2  # of the longest piece's strokes
_ENOUGH = 30  # strokes: so many are never too few


@dataclass(frozen=True, eq=False)
class Piece:
    strokes: Strokes
    first: int
    stop: int
    left_out: str = ""  # why it is no run

    def __len__(self) -> int:
        return self.stop - self.first

    def of(self, values: Floats) -> Floats:
        return values[self.first : self.stop]


def pieces_in(strokes: Strokes) -> list[Piece]:
    """Every stroke is in one piece. The file's own intervals are followed if it has several."""
    work = _work(strokes)
    numbers = strokes.interval
    changes = np.isfinite(np.diff(numbers)) & (np.diff(numbers) != 0)
    if changes.any():
        pieces = _cut(strokes, changes)
    else:
        paused = strokes.idle_s[1:] > 0
        pieces = _cut(strokes, paused | np.diff(_easy(work)))
        pieces = [x for block in _between_rests(pieces) for x in _hard_joined(block, work)]
    longest = max(len(x) for x in pieces if not x.left_out)
    pieces = [
        replace(x, left_out=x.left_out or "too few strokes")
        if len(x) < min(_SHORT * longest, _ENOUGH)
        else x
        for x in pieces
    ]
    hardest = max(mean(x.of(work)) for x in pieces if not x.left_out)
    return [
        replace(x, left_out="easy paddling") if mean(x.of(work)) < _EASY * hardest else x
        for x in pieces
    ]


def pieces_at(strokes: Strokes, times_s: Sequence[Sequence[float]]) -> list[Piece]:
    """The runs that a person has given."""
    edges = [time_s for row in times_s for time_s in row]
    if len(times_s[0]) != 2 or edges != sorted(edges):
        raise InputError("Run times: give a start and an end for each run, in order of time.")
    pieces = [Piece(strokes, *np.searchsorted(strokes.start_s, row).tolist()) for row in times_s]
    for row, piece in zip(times_s, pieces, strict=True):
        if len(piece) < 3:
            raise InputError(
                f"Run times: there are fewer than three strokes from {row[0]:g} to {row[1]:g}. "
                f"The strokes lie from {strokes.start_s[0]:.0f} to {strokes.start_s[-1]:.0f}."
            )
    return pieces


def _work(strokes: Strokes) -> Floats:
    """How hard each stroke was, by the best measure that the file has."""
    for values in (strokes.power_w, strokes.effort, strokes.boat_speed_m_s**3):
        if np.mean(values > 0) > 0.5:
            return bridged(values).clip(0)
    return np.ones(len(strokes))


def _cut(strokes: Strokes, between: Mask) -> list[Piece]:
    edges = [0, *(np.flatnonzero(between) + 1).tolist(), len(strokes)]
    return [Piece(strokes, first, stop) for first, stop in pairwise(edges)]


def _easy(work: Floats) -> Mask:
    """Light paddling that stands in for a rest."""
    level = median_filter(work, 7, mode="nearest")
    easy = np.zeros(len(work), bool)
    for first, stop in runs(level < _EASY * np.percentile(level, 90)):
        easy[first:stop] = stop - first >= _FEWEST_EASY
    return easy


def _between_rests(pieces: Sequence[Piece]) -> list[list[Piece]]:
    blocks: list[list[Piece]] = []
    for piece in pieces:
        if not blocks or piece.strokes.idle_s[piece.first] >= REST_S:
            blocks.append([])
        blocks[-1].append(piece)
    return blocks


def _hard_joined(block: Sequence[Piece], work: Floats) -> list[Piece]:
    """A stumble does not part a run, but a pause to line up parts it from its warm-up."""
    least = min(_SHORT * max(map(len, block)), _ENOUGH)
    hard = _EASY_BESIDE * max(mean(x.of(work)) for x in block if len(x) >= least)
    joined = []
    for is_hard, group in groupby(block, lambda x: mean(x.of(work)) >= hard):
        alike = list(group)
        reason = "" if is_hard else "easy paddling"
        joined.append(replace(alike[0], stop=alike[-1].stop, left_out=reason))
    return joined
