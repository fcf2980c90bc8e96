"""What a label and a unit say of force."""

import re
import unicodedata

from analysis.findings import FORCE_UNITS
from analysis.io.names.words import words_in

_FORCE = re.compile(
    r"forces?|fuerza|forca|forza|kraft|torque|drehmoment|loadcell|dyn(o|amo.*)|dinamo.*"
)
_PLATE = re.compile(r"plates?|platform|forceplate|fp|grf|ground|[fv][xyz]|(force)?[xyz]")
_VERTICAL = re.compile(r"[fv]z|(force)?z|vertical")
# In newtons or kilograms too, and no effort of the athlete's.
_NO_EFFORT = re.compile(
    r"target|goal|threshold|mass|bodyweight|weight|rfd|rate|impulse|cop[xyz]?|m[xyz]|fsr|unused"
)
_NO_LEG = re.compile(r"grip|handgrip|hand|finger|bite|moments?")  # the last is a model's, as a rule
_SIZES = {
    r"n|newtons?": FORCE_UNITS["N"],
    r"kn": ("N", 1e3),
    r"dan": ("N", 10.0),
    r"kgf?|kp|kilograms?": FORCE_UNITS["kg"],
    r"lb[sf]?|pounds?": FORCE_UNITS["lb"],
    r"nm|newtonmet(er|re)s?": FORCE_UNITS["Nm"],
    r"ncm": ("Nm", 1e-2),
    r"nmm": ("Nm", 1e-3),
    r"ftlb[sf]?|lbf?ft": ("Nm", 1.3558179),
}


def size_of(unit: str | None) -> tuple[str, float] | None:
    """The unit that it is compared in, N or Nm, and its size in that. None if it is no force."""
    plain = re.sub(r"[\s.*·⋅()\[\]-]", "", unicodedata.normalize("NFKC", unit or "").casefold())
    return next((size for spelt, size in _SIZES.items() if re.fullmatch(spelt, plain)), None)


def unit_at_end(label: str) -> str | None:
    """As in "force_left_N" or "Torque [ft-lb]"."""
    found = re.search(r"(?:[(\[]([^()\[\]]+)[)\]]|[_ ,]([^_ ,]+))$", label[-40:])
    unit = found and (found[1] or found[2])
    return unit if size_of(unit) else None


def says_force(text: str) -> bool:
    return _has(_FORCE, re.sub(r"(?i)(load|strain)[ _-]?(cell|gauge)", " loadcell ", text))


def says_plate(text: str) -> bool:
    return _has(_PLATE, text)


def says_vertical(text: str) -> bool:
    return _has(_VERTICAL, text)


def says_no_effort(text: str) -> bool:
    return _has(_NO_EFFORT, re.sub(r"(?i)not[ _]?used", " unused ", text))


def says_no_leg(text: str) -> bool:
    return _has(_NO_LEG, text)


def _has(pattern: re.Pattern[str], text: str) -> bool:
    return any(map(pattern.fullmatch, words_in(text)))
