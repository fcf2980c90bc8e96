"""Which analogue channels are a force plate's, and what they measure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analysis.arrays import Floats
from analysis.io.export import Signal
from analysis.io.formats.c3d.parameters import Parameters, padded

# What a plate's channels measure, by its TYPE.
_SIX = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
_MEASURES: dict[float, tuple[str, ...]] = {
    1: ("Fx", "Fy", "Fz", "Px", "Py", "Mz"),
    2: _SIX,
    3: ("Fx", "Fx", "Fy", "Fy", "Fz", "Fz", "Fz", "Fz"),
    4: _SIX,
}
_WITH_MATRIX = 4  # from this TYPE on, the channels hold volts whatever unit the file gives them


@dataclass(frozen=True)
class _Plate:
    number: int
    type: float
    channels: dict[int, str]  # each one's measure, by its place among the signals
    matrix: Floats  # empty if there is none


def described(signals: Sequence[Signal], parameters: Parameters) -> list[Signal]:
    """With descriptions such as "force plate 1 Fz". A plate's force is the sum of its Fz."""
    signals = list(signals)
    for plate in _plates(parameters, len(signals)):
        for at, measure in plate.channels.items():
            description = f"force plate {plate.number} {measure}".strip()
            signals[at] = replace(signals[at], description=description)
    return signals


def calibrated(signals: Sequence[Signal], parameters: Parameters) -> list[Signal]:
    """With each plate's matrix applied. Where that cannot be done, its channels are in volts."""
    signals = list(signals)
    length_unit = next(filter(None, parameters.texts("POINT:UNITS")), "mm")
    for plate in _plates(parameters, len(signals)):
        if plate.type < _WITH_MATRIX or not plate.matrix.any():
            continue
        own = [at for at, measure in plate.channels.items() if measure]
        if len(own) == len(_SIX) <= min(plate.matrix.shape):
            loads = plate.matrix[:6, :6] @ np.stack([signals[at].samples for at in own])
            for at, samples in zip(own, loads, strict=True):
                unit = "N" if plate.channels[at].startswith("F") else f"N{length_unit}"
                signals[at] = replace(signals[at], samples=samples, unit=unit)
        else:
            for at in plate.channels:
                signals[at] = replace(signals[at], unit="V")
    return signals


def _plates(parameters: Parameters, signals: int) -> Iterator[_Plate]:
    numbers = parameters.array("FORCE_PLATFORM:CHANNEL", 2)
    matrices = parameters.array("FORCE_PLATFORM:CAL_MATRIX", 3)
    used = min(int(parameters.number("FORCE_PLATFORM:USED")), numbers.shape[1])
    for at, kind in enumerate(padded(parameters.numbers("FORCE_PLATFORM:TYPE"), used, 0)):
        measures = padded(_MEASURES.get(kind, ()), len(numbers), "")
        pairs = zip(numbers[:, at], measures, strict=True)
        channels = {int(number) - 1: measure for number, measure in pairs if 1 <= number <= signals}
        matrix = matrices[..., at] if at < matrices.shape[2] else np.empty((0, 0))
        yield _Plate(at + 1, kind, channels, matrix)
