"""Which of the protocol's drills a marker, an annotation or a file's name speaks of."""

import re
from collections.abc import Iterable

from analysis.anatomy import Side
from analysis.io.export import Marker
from analysis.io.names.terms import SIDE_WORDS
from analysis.io.names.words import words_in
from analysis.recording import Hint

_RAISE = r"(soleus|calf|heel) ?(raise|lift)s?"
PATTERNS = {
    "adductor_squeeze": r"(add|adductors?|adduction|groin) ?squeezes?",
    "hamstring_claw": r"((hamstrings?|hams?) ?)?claws?",
    "hip_extension": r"hip ?ext(ension)?s?|(extension|estensione|extensao) (de |d |do )?"
    r"(cadera|hanche|anca|quadril)|huft(streckung|extension)",
    "hip_flexion": r"hip ?flex(ion)?s?|(flexion|flessione|flexao) (de |d |do )?"
    r"(cadera|hanche|anca|quadril)|huft(beugung|flexion)",
    "sitting_soleus_raise": rf"(sitting|seated) ?({_RAISE}|soleus)",
    "bent_knee_soleus_raise": rf"bent ?knee ?({_RAISE}|soleus)",
    "glute_bridge": r"(glute?s?|hamstring|hip|leg|elevated) ?bridges?|^bridges?|"
    r"puente (de )?gluteos?|pont fessier",
    "prone_squeeze": r"prone ?squeezes?",
    "prone_curls": r"prone ?((hamstring|leg) ?)?curls?",
}
_END_WORDS = {"end", "stop", "finish", "done", "off", "fin", "fim", "fine", "ende"}


def split_drill(words: Iterable[str]) -> tuple[str | None, list[str]]:
    """The one drill that these words name, if any, and the words that are left."""
    text = " ".join(words)
    found = {
        drill: match
        for drill, pattern in PATTERNS.items()
        if (match := re.search(rf"\b({pattern})\b", text))
    }
    for match in found.values():
        text = text.replace(match[0], " ")
    return next(iter(found)) if len(found) == 1 else None, text.split()


def hints_from(markers: Iterable[Marker], duration_s: float) -> tuple[Hint, ...]:
    """Hints from the markers that name a drill. Nothing else of their text is kept."""
    hints: list[Hint] = []
    inside = (marker for marker in markers if -1 <= marker.start_s <= duration_s + 1)
    for marker in sorted(inside, key=lambda marker: marker.start_s):
        drill, rest = split_drill(words_in(marker.text))
        if drill is None:
            continue
        time_s = min(max(marker.start_s, 0.0), duration_s)
        if not _END_WORDS.intersection(rest):
            lasts = marker.end_s is not None and marker.end_s > time_s
            end_s = min(marker.end_s or 0.0, duration_s) if lasts else None
            hints.append(Hint(drill, time_s, end_s, _side_in(rest)))
        elif hints and hints[-1].drill == drill and hints[-1].end_s is None:
            hints[-1] = Hint(drill, hints[-1].start_s, time_s, hints[-1].side)
    return tuple(hints)


def _side_in(words: Iterable[str]) -> Side | None:
    sides = {SIDE_WORDS[word] for word in words if word in SIDE_WORDS}
    return sides.pop() if len(sides) == 1 else None
