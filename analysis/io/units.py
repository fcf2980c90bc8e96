"""Units as files spell them."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from math import ceil

import numpy as np

from analysis.arrays import Floats
from analysis.recording import Span

_MILLIVOLTS = {"v": 1e3, "mv": 1.0, "uv": 1e-3, "nv": 1e-6}
NAMES = {1e3: "V", 1.0: "mV", 1e-3: "µV", 1e-6: "nV"}
_SECONDS = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9, "min": 60.0, "minutes": 60.0}
_PREFIXES = {"milli": "m", "mili": "m", "micro": "u", "mikro": "u", "nano": "n"}
# The micro sign in Unicode, and as the wrong code pages leave it.
_MICRO = re.compile("^(?:[âî]?[μ¼]|â?1⁄4|î1⁄4|\ufffd+|\\?|æ|mc)")
_OTHER_QUANTITY = re.compile(
    r"k?n|n[.*·\- ]?m+|newtons?|kgf?|lbs?|lbf|[mc]?m|m?g|(deg|degs|degrees?|rad|[°º]|m|mm)"
    r"(/s(ec)?(\^?2|/s)?)?|[°º][cf]|bpm|rpm|k?hz|k?pa|mmhg|w|watts?|[um]?t|gauss|k?ohms?|us|"
    r"(micro)?siemens|(u|micro)mho|l|m?l/min|bool(ean)?|on(/off)?"
)
_UNSCALED = re.compile(r"%.*|a\.?u\.?|adc|counts?|raw|bits?|lsb|-|n/?a|none|")

# RMS of surface EMG while a muscle works. Amplifier noise alone is above the floor.
_PLAUSIBLE_MV = (0.0005, 4.0)
_BLOCK = 250  # samples: short enough that drift and offsets do not count


@lru_cache(maxsize=256)
def millivolts_in(unit: str | None) -> float | None:
    """How many mV one of this unit is, or None if it is no voltage."""
    spelt = re.sub(r"volt(s|ios?)?$", "v", _plain(unit).replace(" ", ""))
    return _MILLIVOLTS.get(_abbreviated(spelt))


def seconds_in(unit: str | None) -> float | None:
    """How many seconds one of this unit is, or None if it is no time."""
    spelt = re.sub(r"(secs?|seconds?|seg(undos)?|sek(unden)?)$", "s", _plain(unit))
    return _SECONDS.get(_abbreviated(spelt))


def is_other_quantity(unit: str | None) -> bool:
    """Whether this is the unit of something that EMG is not: a force, an angle, a time."""
    return bool(_OTHER_QUANTITY.fullmatch(_plain(unit)) or seconds_in(unit))


def is_unit(text: str) -> bool:
    return bool(millivolts_in(text) or is_other_quantity(text) or _UNSCALED.fullmatch(_plain(text)))


def split_unit(heading: str) -> tuple[str, str | None]:
    """A heading's name and unit: "Soleus (mV)", "Soleus [mV]", "Soleus,uV" or "soleus_mV"."""
    heading = heading[:300].replace("（", "(").replace("）", ")")
    for found in reversed(list(re.finditer(r"[(\[{]\s*([^()\[\]{}]+?)\s*[)\]}]", heading))):
        if is_unit(found[1]) and found[1] not in ("L", "l"):  # the left side, not litres
            rest = f"{heading[: found.start()].rstrip(' _')} {heading[found.end() :].lstrip()}"
            return rest.strip(" ,") or heading, found[1]
    suffix = re.fullmatch(r"(.+?)(?:\s+in\s+|\s*[_,/]\s*|\s+)([^\s_,/]+)", heading)
    if suffix and millivolts_in(suffix[2]) and suffix[2] != "MV":  # "MV" may be a muscle
        return suffix[1], suffix[2]
    return heading, None


def working_level(samples: Floats, gaps: Sequence[Span], rate_hz: float) -> float:
    """The RMS of a signal's loud stretches, in its own unit; 0 if it is flat."""
    size = min(_BLOCK, len(samples))
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    measured = np.ones(len(blocks), bool)
    for start_s, end_s in gaps:  # or a long one would pass for a quiet muscle
        measured[ceil(start_s * rate_hz / size) : int(end_s * rate_hz / size)] = False
    rows = np.flatnonzero(measured)
    if not len(rows):
        return 0.0
    spread = blocks[rows[:: max(1, len(rows) // 1000)]].std(axis=1, dtype=np.float64)
    return float(np.percentile(spread, 98))


def is_plausible(levels: Sequence[float], millivolts: float) -> bool:
    """Whether channels with these working levels can be surface EMG in this unit.

    One wild or dead sensor does not decide it: the loudest must be above the floor, and at least
    half of the live ones under the ceiling.
    """
    live = sorted(level * millivolts for level in levels if level > 0)
    floor, ceiling = _PLAUSIBLE_MV
    return not live or (live[-1] >= floor and live[(len(live) - 1) // 2] <= ceiling)


def _abbreviated(spelt: str) -> str:
    for prefix, letter in _PREFIXES.items():
        spelt = spelt.replace(prefix, letter)
    return _MICRO.sub("u", spelt)


def _plain(unit: str | None) -> str:
    return unicodedata.normalize("NFKC", (unit or "").replace("º", "°")).strip(" []()").casefold()
