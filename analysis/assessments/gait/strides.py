"""One foot's contacts, cut into strides."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from analysis.anatomy import Side
from analysis.arrays import Floats
from analysis.assessments.gait.contacts import Contacts

Leg = Side | None  # None when only one leg was recorded, and nothing says which
_STRIDE_S = (0.5, 3.0)
_USUAL = (0.75, 1.25)  # of the median; beyond lie turns, stops and missed contacts


class Stride(NamedTuple):
    start_s: float
    end_s: float
    stance_s: float  # NaN if its toe-off was not seen
    step_s: float  # from the other foot's strike to this stride's end; NaN likewise

    @property
    def time_s(self) -> float:
        return self.end_s - self.start_s


def strides_of(foot: Contacts, feet: Sequence[Contacts]) -> list[Stride]:
    times_s = np.diff(foot.strikes_s)
    possible = (times_s > _STRIDE_S[0]) & (times_s < _STRIDE_S[1])
    # A gap may hide a contact, and a second toe-off shows that one was missed.
    possible &= np.diff(np.searchsorted(foot.gaps_s, foot.strikes_s)) == 0
    possible &= np.diff(np.searchsorted(foot.offs_s, foot.strikes_s)) <= 1
    if not possible.any():
        return []
    # The lower of two middle values, since a missed contact only ever lengthens a stride.
    share = times_s / np.quantile(times_s[possible], 0.5, method="lower")
    usual = possible & (share > _USUAL[0]) & (share < _USUAL[1])
    other_s = next((each.strikes_s for each in feet if each is not foot), np.empty(0))
    return [
        Stride(start, end, _one(foot.offs_s, start, end) - start, end - _one(other_s, start, end))
        for start, end in np.column_stack([foot.strikes_s[:-1], foot.strikes_s[1:]])[usual].tolist()
    ]


def _one(times_s: Floats, start_s: float, end_s: float) -> float:
    first, stop = np.searchsorted(times_s, (start_s, end_s))
    return float(times_s[first]) if stop - first == 1 else np.nan


def named(words: str, leg: Leg) -> str:
    return f"{words}, {leg}" if leg else words


def keyed(key: str, leg: Leg, unit: str = "") -> str:
    return "_".join(filter(None, (key, leg, unit)))
