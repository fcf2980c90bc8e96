"""Reading a gait event from its label."""

import re
from typing import NamedTuple

from analysis.anatomy import Side
from analysis.io.names.terms import SIDE_WORDS
from analysis.io.names.words import words_in

_STRIKE = (
    r"(heel|foot) ?(strike|contact|on)|initial ?contact|touch ?down|strike|hs|fs|ic|td|(?<=[lr])on"
)
_OFF = r"(toe|foot|lift|take) ?off|fo|(?<=[lr])(to|off)|^to(?= ?[lr]?$)|(?<=[lr] )to|(?<=t )to$"
_EVENT = re.compile(rf"\b(?P<side>[lr])?(?:(?P<strike>{_STRIKE})|{_OFF})s?\b")


class Event(NamedTuple):
    side: Side | None
    is_strike: bool  # or else a toe-off

    @property
    def text(self) -> str:
        return f"{self.side or ''} foot {'strike' if self.is_strike else 'off'}".strip()


def event_in(label: str) -> Event | None:
    """From "Left Foot Strike", "RHS", "toe_off_l" and the like."""
    words = words_in(label)
    found = _EVENT.search(" ".join(words))
    if found is None:
        return None
    sides = {SIDE_WORDS[word] for word in (*words, found["side"]) if word in SIDE_WORDS}
    return Event(sides.pop() if len(sides) == 1 else None, bool(found["strike"]))
