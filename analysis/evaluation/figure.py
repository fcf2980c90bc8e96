"""One measured figure of the accuracy table, and the usual ways to compute one."""

from collections.abc import Sequence
from dataclasses import dataclass

from analysis.arrays import Mask


@dataclass(frozen=True)
class Figure:
    data: str  # what it was measured on, and how that was split
    real: bool  # False when the signal is simulated
    measure: str
    value: float
    unit: str = ""  # "%", "dB" or none
    count: int | None = None  # cases behind the value


def share(data: str, real: bool, measure: str, cases: Sequence[bool]) -> Figure:
    return Figure(data, real, measure, 100 * sum(map(bool, cases)) / len(cases), "%", len(cases))


def f1(truth: Mask, found: Mask) -> float:
    return float(2 * (truth & found).sum() / max(1, truth.sum() + found.sum()))
