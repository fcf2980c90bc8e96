"""Sample entropy (m = 2) of sliding windows that share one tolerance.

Whether two samples match does not depend on the window that holds them, so each pair is compared
once, lag by lag, and kept as a bit. The hop is one 32-bit word, so a window's matches are a count
of the set bits in four words. The result is exact.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from analysis.arrays import Floats, Ints

WINDOW = 128
HOP = 32

_Words = NDArray[np.uint32]
_TEMPLATES = WINDOW - 2  # those of two samples that have a third
_LAGS = np.arange(1, _TEMPLATES)
_WORDS = WINDOW // HOP
_BLOCK = 48 * HOP  # samples compared at a time, so that their differences stay in the cache


def sample_entropy(samples: Floats, tolerance: float) -> Floats:
    """One value for each whole window; infinite where no two templates of three samples match."""
    windows = (len(samples) - WINDOW) // HOP + 1
    if windows < 1:
        return np.empty(0)
    singles = _matches(samples[: (windows - 1) * HOP + WINDOW], tolerance)
    pairs = singles & _advanced(singles)
    triples = pairs & _advanced(pairs)
    shorter, longer = _counts(pairs, windows), _counts(triples, windows)
    ratio = np.divide(shorter, longer, out=np.full(windows, np.inf), where=longer > 0)
    return np.asarray(np.log(ratio))


def _matches(samples: Floats, tolerance: float) -> _Words:
    """Lags x words. Bit i of a row says whether sample i matches the one a lag later."""
    padded = np.concatenate([samples, np.zeros(len(_LAGS), samples.dtype)])
    later = sliding_window_view(padded[1:], len(samples))
    blocks = []
    for start in range(0, len(samples), _BLOCK):
        block = slice(start, start + _BLOCK)
        distance = later[:, block] - samples[block]
        close = np.abs(distance, out=distance) <= tolerance
        blocks.append(np.packbits(close, axis=1, bitorder="little"))
    return np.ascontiguousarray(np.hstack(blocks)).view("<u4")


def _advanced(words: _Words) -> _Words:
    """Each bit replaced by the one after it."""
    advanced: _Words = np.right_shift(words, 1)
    advanced[:, :-1] |= words[:, 1:] << 31
    return advanced


def _inside_window() -> _Words:
    """Lags x 4 words: the templates whose partner, a lag later, is in the same window."""
    inside = np.arange(WINDOW) + _LAGS[:, None] < _TEMPLATES
    return np.packbits(inside, axis=1, bitorder="little").view("<u4")


_INSIDE = _inside_window()


def _counts(words: _Words, windows: int) -> Ints:
    counts = np.zeros(windows, np.uint16)
    for word in range(_WORDS):
        lags = slice(len(_LAGS) - word * HOP)  # longer lags have left the window by this word
        inside = words[lags, word : word + windows] & _INSIDE[lags, word, None]
        counts += np.bitwise_count(inside).sum(axis=0, dtype=np.uint16)
    return counts
