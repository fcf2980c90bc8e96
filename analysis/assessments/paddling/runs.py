"""A run's tempos, less those at its ends, and what they measure."""

from dataclasses import dataclass

import numpy as np

from analysis.arrays import Floats, Ints
from analysis.assessments.paddling.pieces import Piece
from analysis.assessments.paddling.strokes import LEFT, RIGHT, Strokes, mean

FEWEST_KEPT = 5  # tempos: a short run loses fewer at its ends, so that these remain


@dataclass(frozen=True, eq=False)
class Run:
    piece: Piece
    tempos: Ints  # a row for each that is kept, of its one or two strokes' places
    dropped: int  # at each end

    @property
    def strokes(self) -> Strokes:
        return self.piece.strokes

    @property
    def start_s(self) -> Floats:
        return self.strokes.start_s[self.tempos[:, 0]]

    @property
    def duration_s(self) -> Floats:
        lengths: Floats = self.strokes.duration_s[self.tempos].sum(axis=1)
        return lengths

    @property
    def power_w(self) -> Floats:
        return self.by_tempo(self.strokes.power_w)

    @property
    def has_sides(self) -> bool:
        return self.tempos.shape[1] == 2 and bool(self.strokes.side[self.tempos].all())

    def by_tempo(self, values: Floats) -> Floats:
        """The mean over each tempo's time, so that its longer stroke counts for more."""
        weights = np.nan_to_num(self.strokes.duration_s[self.tempos], nan=1.0)
        means: Floats = np.average(values[self.tempos], axis=1, weights=weights)
        return means

    def mean_of(self, values: Floats) -> float:
        return mean(values[self.tempos])

    def sides(self, values: Floats) -> tuple[float, float]:
        """The mean of the left strokes and of the right."""
        if not self.has_sides:
            return np.nan, np.nan
        return mean(values[self.tempos[:, 0]]), mean(values[self.tempos[:, 1]])

    @property
    def alternation_pct(self) -> float:
        """How far alternate strokes differ. A pause may swap them, so each stretch stands alone."""
        if self.has_sides or self.tempos.shape[1] == 1:
            return np.nan
        breaks = np.flatnonzero(np.diff(self.tempos[:, 0]) != 2) + 1
        paused = np.flatnonzero(self.strokes.idle_s[self.tempos[:, 0]] > 0)
        stretches = np.split(self.strokes.effort[self.tempos], np.union1d(breaks, paused))
        gaps = [np.full(len(x), abs(mean(x[:, 1] - x[:, 0]))) for x in stretches]
        return percent(mean(np.concatenate(gaps)), self.mean_of(self.strokes.effort))


def run_of(piece: Piece, alternating: bool, dropped: int) -> Run | None:
    """None if the piece has no whole tempo."""
    tempos = _pairs(piece) if alternating else np.arange(piece.first, piece.stop)[:, None]
    if not len(tempos):
        return None
    dropped = min(dropped, max(0, (len(tempos) - FEWEST_KEPT) // 2))
    return Run(piece, tempos[dropped : len(tempos) - dropped], dropped)


def percent(part: float, whole: float | None) -> float:
    return 100 * part / whole if whole and whole > 0 else np.nan


def _pairs(piece: Piece) -> Ints:
    """A left stroke and the right that follows it; or, with no sides, each two in turn."""
    side, idle_s = piece.strokes.side, piece.strokes.idle_s
    wanted = (LEFT, RIGHT) if side.any() else (0, 0)
    pairs, at = [], piece.first
    while at + 1 < piece.stop:
        if (side[at], side[at + 1]) == wanted and not idle_s[at + 1]:
            pairs.append((at, at + 1))
            at += 1
        at += 1
    return np.array(pairs, int).reshape(-1, 2)
