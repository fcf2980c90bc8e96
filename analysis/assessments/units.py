"""The units of what assessments measure."""

import math
import re
import unicodedata

from scipy.constants import g, inch, lbf

from analysis.io.units import millivolts_in

# Each quantity's units, as multiples of one of them.
_QUANTITIES: tuple[dict[str, float], ...] = (
    {"mV": 1, "µV": 1e-3, "V": 1e3},
    {"m": 1, "cm": 1e-2, "mm": 1e-3, "in": inch},
    {"m/s": 1, "km/h": 1 / 3.6, "cm/s": 1e-2, "mm/s": 1e-3},
    {"m/s²": 1, "g": g, "mg": g / 1000, "mm/s²": 1e-3},
    {"N": 1, "kN": 1e3, "kgf": g, "lbf": lbf},
    {"Nm": 1, "Ncm": 1e-2, "Nmm": 1e-3},
    {"W": 1, "kW": 1e3},
    {"°": 1, "rad": 180 / math.pi},
    {"°/s": 1, "rad/s": 180 / math.pi},
    {"s": 1, "ms": 1e-3, "min": 60},
)
_SPELLINGS = {
    r"deg(ree)?s?|grados?": "°",
    r"radians?": "rad",
    r"dps": "°/s",
    r"met(er|re)s?": "m",
    r"milli": "m",
    r"centi": "c",
    r"newtons?": "n",
    r"watts?": "w",
    r"sec(ond)?s?": "s",
    r"/s/s": "/s2",
    r"[\s.*·^()\[\]-]": "",
}


def alike(unit: str) -> tuple[str, ...]:
    """The units that convert to this one, itself among them."""
    return tuple(next((each for each in _QUANTITIES if unit in each), [unit]))


def factor(stated: str | None, wanted: str) -> float | None:
    """What turns values in a file's unit into the wanted one. None if it measures another thing."""
    sizes = next((each for each in _QUANTITIES if wanted in each), {wanted: 1.0})
    if "mV" in sizes:
        size = millivolts_in(stated)
    else:
        size = {_plain(unit): each for unit, each in sizes.items()}.get(_plain(stated or ""))
    return size and size / sizes[wanted]


def at_end_of(label: str) -> str | None:
    """What may be a unit, as in "cop_x_mm", "gyro_deg_s" or "Power (kW)"."""
    found = re.search(r"[_ (\[]((?:deg|rad|m)_s2?|[^_ ()\[\]]+)[)\]]?$", label)
    if found is None or found[1] in ("in", "min", "M", "G", "S", "n", "v", "w"):
        return None  # these more often stand for a word
    return found[1].replace("_", "/")


def _plain(unit: str) -> str:
    plain = unicodedata.normalize("NFKC", unit.replace("º", "°")).casefold()
    for spelling, short in _SPELLINGS.items():
        plain = re.sub(spelling, short, plain)
    return plain
