"""One measured figure of the accuracy table."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    data: str  # what it was measured on, and how that was split
    real: bool  # False when the signal is simulated
    measure: str
    value: float
    unit: str = ""  # "%", "dB" or none
    count: int | None = None  # cases behind the value
