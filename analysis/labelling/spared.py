"""Pairing a badly spared leg's set, which is no mirror image of the other leg's."""

from collections.abc import Sequence

import numpy as np

from analysis.labelling.activity import Activity
from analysis.labelling.faint import faint_spans
from analysis.labelling.stretch import OPPOSITE, Stretch, spared_mismatch
from analysis.recording import Span

_LEAST_LEAN = 0.3  # of the sound leg's set
_REACH_S = 45.0  # between the two legs' sets
_WORST_FOUND, _WORST_FAINT = 1.0, 0.85  # mismatch
_SET_BETWEEN = 0.3
_LEAST_LEAD = 0.3  # the lean of a faint set toward its own leg; a walk has none
_AT_REST = 0.3  # of its own set's effort, the most that the sound leg does in a faint set

Pair = tuple[Stretch, Stretch]  # the sound leg's set, and the spared leg's


def pair_spared(
    activity: Activity, lone: Sequence[Stretch], taken: Sequence[Span]
) -> tuple[list[Pair], list[Stretch]]:
    """The pairs among these sets, and the sets that remain. `taken` is every set's span."""
    options = [
        (cost, sound, other, spared)
        for sound in lone
        if sound.side and abs(sound.lean) > _LEAST_LEAN
        for other in lone
        if other is not sound and np.diff(_gap(sound.span, other.span)) < _REACH_S
        for spared in [Stretch.of(activity, other.span, sound.side.other)]
        if (cost := _cost(sound, spared, taken)) < _WORST_FOUND
    ]
    pairs, left = [], list(lone)
    for _, sound, other, spared in sorted(options, key=lambda option: option[0]):
        if sound in left and other in left:
            pairs.append((sound, spared))
            left = [each for each in left if each not in (sound, other)]
    return pairs, left


def faint_partner(
    activity: Activity, sound: Stretch, taken: Sequence[Span], within: Span
) -> Stretch | None:
    """The other leg's set, where the labeller saw none. It must keep this set's rhythm."""
    if not sound.side or abs(sound.lean) < OPPOSITE:
        return None
    reach_s = _REACH_S + sound.length_s
    near = Span(
        max(within.start_s, sound.span.start_s - reach_s),
        min(within.end_s, sound.span.end_s + reach_s),
    )
    best, least = None, _WORST_FAINT
    for span in sorted(faint_spans(activity, sound.side.other, near, taken)):
        length = abs(np.log((span.end_s - span.start_s) / sound.length_s))
        if length < least:
            faint = Stretch.of(activity, span, sound.side.other)
            # The labeller may have found the spared leg's set and missed the sound leg's.
            cost = min(_cost(sound, faint, taken), _cost(faint, sound, taken)) + length / 2
            if cost < least and _could_be_a_set(faint, sound):
                best, least = faint, cost
    return best


def _could_be_a_set(faint: Stretch, sound: Stretch) -> bool:
    """A walk or a stretch must not pass for a set, so more is asked than of one that was found."""
    leads = -np.sign(sound.lean) * faint.lean > _LEAST_LEAD
    rests = faint.levels[sound.main_row] < _AT_REST * sound.levels[sound.main_row]
    return bool(leads and rests and 0.5 <= faint.repetitions / sound.repetitions <= 2.5)


def _cost(sound: Stretch, spared: Stretch, taken: Sequence[Span]) -> float:
    gap = _gap(sound.span, spared.span)
    between = sum(gap.start_s < (start_s + end_s) / 2 < gap.end_s for start_s, end_s in taken)
    return spared_mismatch(sound, spared) + _SET_BETWEEN * between


def _gap(one: Span, other: Span) -> Span:
    return Span(min(one.end_s, other.end_s), max(one.start_s, other.start_s))
