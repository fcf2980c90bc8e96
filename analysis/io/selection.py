"""Which of a file's signals are EMG. Every format's signals are judged here and nowhere else."""

from collections.abc import Sequence
from enum import Enum, auto
from math import inf
from typing import NamedTuple

import numpy as np

from analysis.arrays import Floats
from analysis.io import units
from analysis.io.export import Export, Signal
from analysis.io.names import quantities
from analysis.io.names.muscles import identify

_FEWEST_SAMPLES = 50  # for a signal that nothing marks as EMG
_SLOWEST_HZ = 100  # likewise
_BLOCK_S = 0.1
_SLOW_SHARE = 0.8  # of a force's variance, at least, is left in the means of such blocks


class _Verdict(Enum):
    EMG = auto()
    OTHER = auto()
    UNSAID = auto()


class _Shape(Enum):
    FAST = auto()  # as raw EMG and noise are
    SLOW = auto()  # a force, an angle, or an envelope of EMG
    STEPS = auto()  # a counter, a switch, a class label
    FLAT = auto()


class Selection(NamedTuple):
    emg: list[Signal]
    doubtful: list[Signal]  # left out, though nothing says that they are not EMG
    envelopes: list[Signal]  # smooth and unexplained: taken only if the file has nothing better
    by_shape: bool = False  # nothing in the file marks any of `emg` as EMG


def select_emg(exports: Sequence[Export]) -> list[Selection]:
    """The EMG in each part of a file."""
    selections = [_select(export) for export in exports]
    if not any(each.emg for each in selections):
        return [Selection(each.envelopes, [], []) for each in selections]
    if all(each.by_shape for each in selections):
        return selections
    # Beside sheets that are marked as EMG, one that is not is more likely a dynamometer's.
    return [Selection([], each.emg, []) if each.by_shape else each for each in selections]


def _select(export: Export) -> Selection:
    """Go by what the file says of each signal, and by its shape only where it says nothing."""
    signals = export.signals
    verdicts = [_verdict(signal) for signal in signals]
    named = [at for at, verdict in enumerate(verdicts) if verdict is _Verdict.EMG]
    shapes = {
        at: _shape(signals[at]) for at, each in enumerate(verdicts) if each is _Verdict.UNSAID
    }
    fast = [at for at, shape in shapes.items() if shape is _Shape.FAST]
    if not named:
        in_volts = [at for at in fast if units.millivolts_in(signals[at].unit)]
        if verdicts.count(_Verdict.OTHER) > len(shapes) and not export.has_spare_inputs:
            fast = [at for at in fast if at in in_volts or _is_nameless(signals[at])]
        named = [at for at in in_volts or fast if _is_long_and_quick(signals[at])]
    alike = [at for at in shapes if any(_alike(signals[at], signals[each]) for each in named[:99])]
    if export.has_spare_inputs:
        extra = [at for at in alike if _among(at, named, verdicts, signals[at], shapes[at])]
    else:
        smooth = bool(alike) and not any(_shape(signals[at]) is _Shape.FAST for at in named[:8])
        wanted = (_Shape.FAST, _Shape.SLOW) if smooth else (_Shape.FAST,)
        extra = [
            at for at in alike if shapes[at] in wanted or _may_be_sensor(signals[at], shapes[at])
        ]
    if (
        _Verdict.EMG in verdicts
        and extra
        and not all(_may_be_load_cell(signals[at]) for at in named)
    ):
        extra = [at for at in extra if not _may_be_load_cell(signals[at])]
    chosen = sorted({*named, *extra})
    return Selection(
        [signals[at] for at in chosen],
        [signals[at] for at in fast if at not in chosen],
        [signals[at] for at, shape in shapes.items() if _may_be_envelope(signals[at], shape)],
        by_shape=_Verdict.EMG not in verdicts,
    )


def _verdict(signal: Signal) -> _Verdict:
    if signal.is_emg is not None:
        return _Verdict.EMG if signal.is_emg else _Verdict.OTHER
    label = signal.label if signal.labelled else ""
    if quantities.says_other(label):
        return _Verdict.OTHER
    if units.is_other_quantity(signal.unit):
        # Some writers give every channel the force plates' unit.
        mislabelled = quantities.says_emg(label) and _shape(signal) is _Shape.FAST
        return _Verdict.EMG if mislabelled else _Verdict.OTHER
    if quantities.says_emg(label) or identify(label).names_a_muscle:
        return _Verdict.EMG
    if quantities.suggests_other(label) or quantities.says_other(signal.description):
        return _Verdict.OTHER
    if quantities.says_emg(signal.description) or identify(signal.description).muscle:
        return _Verdict.EMG
    if not len(signal.samples) or quantities.suggests_other(signal.description):
        return _Verdict.OTHER
    return _Verdict.UNSAID


def _shape(signal: Signal) -> _Shape:
    size = min(250, len(signal.samples))
    if size < 2:
        return _Shape.FLAT
    blocks = signal.samples[: len(signal.samples) // size * size].reshape(-1, size)
    blocks = blocks[:: max(1, len(blocks) // 400)].astype(np.float64)
    steps = np.nan_to_num(np.diff(blocks, axis=1), posinf=0, neginf=0)
    known = blocks[np.isfinite(blocks)]
    if not len(known) or known.min() == known.max():
        return _Shape.FLAT
    usual = np.median(steps)
    if np.mean(np.isclose(steps, usual, rtol=1e-3, atol=0)) > (0.9 if usual else 0.98):
        return _Shape.STEPS
    if len(np.unique(known)) <= 2:
        return _Shape.STEPS
    # The ratio of these powers is (2 pi f / rate) squared, for the signal's RMS frequency f.
    ratio = steps.var(axis=1).sum() / steps.cumsum(axis=1).var(axis=1).sum()
    frequency_hz = np.sqrt(ratio) * min(signal.rate_hz or 2000, 4000) / (2 * np.pi)
    return _Shape.FAST if frequency_hz > 25 or ratio > 0.5 else _Shape.SLOW


def moves_slowly(samples: Floats, rate_hz: float) -> bool:
    """Up and down, unlike a clock, and through many values, unlike a switch."""
    known = samples[np.isfinite(samples)]
    size = max(2, round(_BLOCK_S * rate_hz * len(known) / len(samples)))
    blocks = known[: len(known) // size * size].reshape(-1, size)
    blocks = blocks[:: max(1, len(blocks) // 2000)].astype(np.float64)
    means = blocks.mean(axis=1)
    if len(blocks) < 5 or len(np.unique(blocks)) < 10 or (np.diff(blocks) > 0).mean() > 0.9:
        return False
    return bool(means.var() > _SLOW_SHARE * blocks.var())


def _may_be_load_cell(signal: Signal) -> bool:
    """A noisy one has the shape of EMG. In mV or µV it is more likely a sensor that drifts."""
    is_emg_sized = (units.millivolts_in(signal.unit) or inf) <= 1
    return not is_emg_sized and moves_slowly(signal.samples, signal.rate_hz or 1000)


def _is_long_and_quick(signal: Signal) -> bool:
    quick = signal.rate_hz is None or signal.rate_hz >= _SLOWEST_HZ
    return quick and len(signal.samples) >= _FEWEST_SAMPLES


def _may_be_sensor(signal: Signal, shape: _Shape) -> bool:
    """A dead or misbehaving sensor is kept, so that a person hears of it."""
    is_dead = shape is _Shape.FLAT and (_is_nameless(signal) or not signal.samples.any())
    return is_dead or bool(units.millivolts_in(signal.unit))


def _may_be_envelope(signal: Signal, shape: _Shape) -> bool:
    unexplained = units.millivolts_in(signal.unit) or (
        _is_nameless(signal) and shape is _Shape.SLOW
    )
    return bool(unexplained) and len(signal.samples) >= _FEWEST_SAMPLES


def _is_nameless(signal: Signal) -> bool:
    return not signal.labelled or quantities.is_nameless(signal.label)


def _alike(one: Signal, other: Signal) -> bool:
    both_volts = units.millivolts_in(one.unit) and units.millivolts_in(other.unit)
    quick = one.rate_hz == other.rate_hz or (one.rate_hz or 0) >= 500
    return quick and bool(both_volts or one.unit == other.unit)


def _among(
    at: int, named: Sequence[int], verdicts: Sequence[_Verdict], signal: Signal, shape: _Shape
) -> bool:
    """Whether an input belongs to the run of EMG inputs, its label being merely unknown to us."""
    if _is_nameless(signal):
        return at - 1 in named and at + 1 in named
    nearest = min(named, key=lambda each: abs(each - at))
    between = verdicts[min(at, nearest) : max(at, nearest)]
    inside = named[0] < at < named[-1]
    return _Verdict.OTHER not in between and (shape is _Shape.FAST or inside)
