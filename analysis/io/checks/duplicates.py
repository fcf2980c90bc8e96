"""One sensor's signal under two names."""

from collections.abc import Sequence

import numpy as np

from analysis.io.checks.profile import Profile
from analysis.io.checks.storage import MEASURES
from analysis.quality import Fault, Finding

_BLOCKS = 40
_SAME = 0.99  # correlation; crosstalk between neighbouring muscles stays well below


def duplicate(profile: Profile, others: Sequence[Profile]) -> Finding | None:
    """Both copies are spoilt: nothing says which muscle the sensor was really on."""
    twin = next((each for each in others if _are_copies(profile, each)), None)
    if twin is None:
        return None
    message = (
        f"The signal is a copy of “{twin.channel.label}”. Check in the recording software that "
        "each muscle has a sensor of its own."
    )
    return Finding(Fault.DUPLICATE, message, MEASURES)


def _are_copies(one: Profile, other: Profile) -> bool:
    """Alike at the same instants, at any gain or sign, in rest as in work."""
    if one.channel.rate_hz != other.channel.rate_hz:
        return False
    mine = np.arange(0, len(one.starts), max(1, len(one.starts) // _BLOCKS))
    theirs = np.searchsorted(other.starts, one.starts[mine]).clip(max=len(other.starts) - 1)
    shared = one.starts[mine] == other.starts[theirs]
    if np.count_nonzero(shared) < max(2, len(mine) / 2):
        return False
    mine, theirs = mine[shared], theirs[shared]
    products = np.abs((one.emg[mine] * other.emg[theirs]).mean(axis=1))
    return bool(np.mean(products > _SAME * one.levels[mine] * other.levels[theirs]) > 0.9)
