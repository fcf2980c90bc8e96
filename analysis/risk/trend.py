"""Which way an athlete's score has been going."""

from collections.abc import Sequence
from enum import StrEnum
from statistics import linear_regression

RECENT = 4
FEWEST = 3

_REAL_CHANGE = 0.3  # healthy scores rise this far about one time in ten


class Trend(StrEnum):
    RISING = "rising"
    STEADY = "steady"
    FALLING = "falling"

    @property
    def words(self) -> str:
        """For people, to whom a falling score sounds like bad news."""
        return {Trend.RISING: "worsening", Trend.FALLING: "improving"}.get(self, "steady")


def trend(scores: Sequence[float | None]) -> Trend | None:
    """From one flag's scores, oldest first, flagged days included; None with fewer than three."""
    recent = [score for score in scores if score is not None][-RECENT:]
    if len(recent) < FEWEST:
        return None
    change = linear_regression(range(len(recent)), recent).slope * (len(recent) - 1)
    if abs(change) < _REAL_CHANGE:
        return Trend.STEADY
    return Trend.RISING if change > 0 else Trend.FALLING
