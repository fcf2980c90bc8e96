"""A set: one leg's run of repetitions, or both legs' together."""

from dataclasses import dataclass

from analysis.anatomy import Side
from analysis.recording import Span


@dataclass(frozen=True)
class DrillSet:
    """A run of repetitions by one leg, or by both at once."""

    side: Side | None  # None: both legs, or a recording that does not tell its sides
    start_s: float
    end_s: float
    repetitions: tuple[Span, ...]
