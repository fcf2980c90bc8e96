"""Which of the signals beside the EMG are forces, and which may be."""

from collections.abc import Mapping

import numpy as np

from analysis.io import limits, units
from analysis.io.export import Export, Signal
from analysis.io.labels import unique_labels
from analysis.io.names import forces, quantities
from analysis.io.names.muscles import identify
from analysis.io.selection import moves_slowly
from analysis.recording import Auxiliary

_SLOWEST_HZ = 5  # anything slower would miss a peak


def auxiliary_of(
    export: Export, emg_hz: Mapping[Signal, float], warnings: list[str]
) -> tuple[Auxiliary, ...]:
    """`emg_hz` has the EMG and its rates. A signal with no rate has that of one as long."""
    rates_hz = {len(signal.samples): rate_hz for signal, rate_hz in emg_hz.items()}
    found, untimed = [], []
    for signal in export.signals:
        if signal in emg_hz or signal.is_emg or len(signal.samples) < 2:
            continue
        rate_hz = signal.rate_hz or rates_hz.get(len(signal.samples), 0)
        is_force = _is_force(signal, rate_hz)
        if not _SLOWEST_HZ <= rate_hz <= limits.MAX_RATE_HZ:
            untimed += [signal.label] * is_force
        elif is_force or (_may_be_force(signal) and moves_slowly(signal.samples, rate_hz)):
            found.append((signal, rate_hz, is_force))
    if untimed:
        warnings.append(
            f"Force was not read from {', '.join(unique_labels(untimed[:8]))}: the file gives it "
            f"no sampling rate of {_SLOWEST_HZ} Hz or more."
        )
    found.sort(key=lambda each: not each[2])
    if found[limits.MAX_AUXILIARY :]:
        warnings.append(
            f"Of {len(found)} channels that may be forces, only {limits.MAX_AUXILIARY} were read."
        )
    found = found[: limits.MAX_AUXILIARY]
    # An EMG channel keeps its label, by which a club's set-up knows it.
    labels = unique_labels([*(x.label for x in emg_hz), *(x.label for x, _, _ in found)])
    return tuple(
        _auxiliary(signal, label, rate_hz, is_force)
        for (signal, rate_hz, is_force), label in zip(found, labels[len(emg_hz) :], strict=True)
    )


def _is_force(signal: Signal, rate_hz: float) -> bool:
    """A force plate's is not: it bears the athlete's weight, whatever the drill."""
    said = f"{_label(signal)} {signal.description}"
    if forces.says_plate(said) or forces.says_no_effort(said) or forces.says_no_leg(said):
        return False
    if not forces.size_of(_unit(signal)):
        return forces.says_force(_label(signal)) and _is_unscaled(signal)
    # Some writers give every channel the force plates' unit, and "nm" may be a wavelength.
    is_plain = _unit(signal) != "nm" and not quantities.says_other(_label(signal))
    site = identify(_label(signal))
    is_a_legs = site.side is not None and not site.names_a_muscle  # even on a day when it is dead
    return forces.says_force(said) or (
        is_plain and (is_a_legs or moves_slowly(signal.samples, rate_hz))
    )


def _may_be_force(signal: Signal) -> bool:
    label = _label(signal)
    said = f"{label} {signal.description}"
    if forces.says_no_effort(said):
        return False
    has_unit = bool(forces.size_of(_unit(signal)))
    if forces.says_plate(said):
        return has_unit and forces.says_vertical(said)
    if has_unit or forces.says_force(said):
        return has_unit or _is_unscaled(signal)
    others = label.lower().replace("load", "").replace("adapter", "")
    is_other = quantities.says_other(said) or quantities.suggests_other(others)
    return _is_unscaled(signal) and not is_other


def _is_unscaled(signal: Signal) -> bool:
    """In volts, in counts or in no unit, as from a load cell on a spare input."""
    return not (units.is_other_quantity(signal.unit) or "%" in f"{signal.unit}{signal.label}")


def _auxiliary(signal: Signal, label: str, rate_hz: float, is_force: bool) -> Auxiliary:
    volts = units.millivolts_in(signal.unit)
    unit, size = forces.size_of(_unit(signal)) or (volts and units.NAMES[volts], 1.0)
    samples = (signal.samples * size).astype(np.float32)
    samples[~(np.abs(samples) < 1e12)] = np.nan  # no instrument counts this far: it is a filler
    side = identify(_label(signal)).side or identify(signal.description).side
    return Auxiliary(label, side, float(rate_hz), unit or None, samples, is_force)


def _label(signal: Signal) -> str:
    return signal.label if signal.labelled else ""


def _unit(signal: Signal) -> str | None:
    return signal.unit or forces.unit_at_end(_label(signal))
