"""What a motion label says: "r_lwrist_study y" is the y of a marker on the right wrist."""

import re
from dataclasses import dataclass
from functools import lru_cache

from analysis.anatomy import Side
from analysis.io.names.words import unaccented

_WORD = re.compile(r"[A-Z]+(?=[A-Z][a-z])|[A-Z]?[a-z]+|[A-Z]+|\d+")
_AXIS = re.compile(r"(?:t|pos|bar)?([xyz])")
_SIDES = dict.fromkeys(("l", "lt", "left"), Side.LEFT) | dict.fromkeys(
    ("r", "rt", "right"), Side.RIGHT
)
_UNITS = ("m", "cm", "mm")
_HEIGHT = re.compile(r"height|vert(ical)?|pos(ition)?|disp(lacement)?")
_FILLER = re.compile(r"marker|study|segment|jointset|ground|value|cent(re|er)|mid|deg(rees)?")


@dataclass(frozen=True)
class Label:
    words: tuple[str, ...]  # less the side, the axis, the unit and words that tell nothing
    side: Side | None  # only if it stands as a word
    axis: str  # "x", "y", "z", or "" for a lone height or angle
    unit: str | None
    says_height: bool

    @property
    def name(self) -> str:
        return "".join(self.words)


@lru_cache(maxsize=8192)
def parse(label: str) -> Label:
    words, side, axis, unit, says_height = [], None, "", None, False
    for word in map(str.lower, _WORD.findall(unaccented(label))):
        if found := _AXIS.fullmatch(word):
            axis = found[1]
            words += ["bar"] * word.startswith("bar")
        elif word in _SIDES:
            side = side or _SIDES[word]
        elif word in _UNITS and re.search(rf"[\W_]{word}\W*$", label):
            unit = word
        elif _HEIGHT.fullmatch(word):
            says_height = True
        elif not _FILLER.fullmatch(word):
            words.append(word)
    return Label(tuple(words), side, axis, unit, says_height)


def side_of(label: str) -> Side | None:
    """Also where the side is glued on, as in "LFIN", "leftwrist" and "BARL"."""
    parsed = parse(label)
    glued = re.match(r"[lr]|bar(?:bell)?(l|r|left|right)\d*$", parsed.name)
    return parsed.side or (_SIDES[glued[1] or glued[0]] if glued else None)
