"""Units as files spell them."""

import re
import unicodedata

import numpy as np

from analysis.arrays import Floats

_MILLIVOLTS = {"v": 1e3, "mv": 1.0, "uv": 1e-3, "nv": 1e-6}
_PREFIXES = {"milli": "m", "mili": "m", "micro": "u", "mikro": "u", "nano": "n"}
# The micro sign in Unicode, and as the wrong code pages leave it.
_MICRO = re.compile("^(?:[âî]?[μ¼]|â?1⁄4|î1⁄4|\ufffd+|\\?|æ|mc)")
_OTHER_QUANTITY = re.compile(
    r"k?n|n[.*·\- ]?m+|newtons?|kgf?|lbs?|lbf|[mc]?m|m?g|(deg|degs|degrees?|rad|[°º]|m|mm)"
    r"(/s(ec)?(\^?2|/s)?)?|[°º][cf]|bpm|rpm|k?hz|k?pa|mmhg|w|watts?|[um]?t|gauss|k?ohms?|us|"
    r"(micro)?siemens|(u|micro)mho|l|m?l/min|m?s|sec|bool(ean)?|on/off"
)
_UNSCALED = re.compile(r"%.*|a\.?u\.?|adc|counts?|raw|bits?|lsb|-|n/?a|none|")

# RMS of surface EMG while a muscle works. Amplifier noise alone is above the floor.
PLAUSIBLE_MV = (0.0005, 4.0)
_BLOCK = 250  # samples: short enough that drift and offsets do not count


def millivolts_in(unit: str | None) -> float | None:
    """How many mV one of this unit is, or None if it is no voltage."""
    spelt = re.sub(r"volt(s|ios?)?$", "v", _plain(unit).replace(" ", ""))
    for prefix, letter in _PREFIXES.items():
        spelt = spelt.replace(prefix, letter)
    return _MILLIVOLTS.get(_MICRO.sub("u", spelt))


def is_other_quantity(unit: str | None) -> bool:
    """Whether this is the unit of something that EMG is not: a force, an angle, a time."""
    return bool(_OTHER_QUANTITY.fullmatch(_plain(unit)))


def is_unit(text: str) -> bool:
    return bool(millivolts_in(text) or is_other_quantity(text) or _UNSCALED.fullmatch(_plain(text)))


def split_unit(heading: str) -> tuple[str, str | None]:
    """A heading's name and unit: "Soleus (mV)", "Soleus [mV]", "Soleus,uV" or "soleus_mV"."""
    for found in reversed(list(re.finditer(r"[(\[{]\s*([^()\[\]{}]+?)\s*[)\]}]", heading))):
        if is_unit(found[1]) and found[1] != "L":  # far more often the left side than litres
            rest = f"{heading[: found.start()].rstrip(' _')} {heading[found.end() :].lstrip()}"
            return rest.strip(" ,") or heading, found[1]
    suffix = re.fullmatch(r"(.+?)(?:\s+in\s+|\s*[_,/]\s*|\s+)([^\s_,/]+)", heading)
    if suffix and millivolts_in(suffix[2]) and suffix[2] != "MV":  # "MV" may be a muscle
        return suffix[1], suffix[2]
    return heading, None


def working_level(samples: Floats) -> float:
    """The RMS of a signal's loud stretches, in its own unit; 0 if it is flat."""
    size = min(_BLOCK, len(samples))
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    spread = blocks[:: max(1, len(blocks) // 1000)].std(axis=1, dtype=np.float64)
    return float(np.percentile(spread, 98))


def _plain(unit: str | None) -> str:
    return unicodedata.normalize("NFKC", (unit or "").replace("º", "°")).strip(" []()").casefold()
