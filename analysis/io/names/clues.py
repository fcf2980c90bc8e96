"""What a file's name says of its muscle, side and drill. A name often holds a player's too."""

import re
from dataclasses import dataclass, replace

from analysis.anatomy import Muscle, Side
from analysis.io.names.drills import split_drill
from analysis.io.names.muscles import SIDE_WORDS, identify
from analysis.io.names.words import words_in
from analysis.recording import Hint, Recording

# Sides that are nobody's initials or name, wherever they stand.
_PLAIN_SIDES = {
    word: side
    for word, side in SIDE_WORDS.items()
    if word in ("left", "左", "右")
    or (len(word) >= 5 and word not in ("dexter", "linke", "destro"))
}
# These are sides only straight after the muscle or drill; a lone letter only as the last word.
_SHORT_SIDES = ("lt", "rt", "izq", "der", "esq", "dir", "dx", "sx")
# Anything shorter may be a name or initials: Sol, Ham, Gal, B. F.
_SHORTEST_MUSCLE = 6
_NAMES_OF_PEOPLE = {"sartori", "sartor", "sartorio", "couturier", "mollet", "gracil", "serrato"}


@dataclass(frozen=True)
class NameClues:
    muscle: Muscle | None = None
    side: Side | None = None
    drill: str | None = None


def clues_from_name(file_name: str) -> NameClues:
    """The muscle, side and drill in a file's name. Initials and short codes are not trusted."""
    stem = re.sub(r"\.[A-Za-z][A-Za-z0-9]{1,3}$", "", re.split(r"[/\\]", file_name)[-1])
    if exported := re.search(r"Channel[_ ]Curves-(.+)", stem):  # Noraxon: a channel's label follows
        site = identify(exported[1])
        drill, _ = split_drill(words_in(stem[: exported.start()]))
        return NameClues(site.muscle, site.side, drill)
    words = words_in(stem)
    drill, rest = split_drill(words)
    muscle, named = _muscle_in(rest)
    subject = [at for at, word in enumerate(words) if word in named or word not in rest]
    return NameClues(muscle, _side_in(words, subject), drill)


def apply_clues(recording: Recording, clues: NameClues) -> Recording:
    """Fill in what a one-channel file lacks, and hint at the drill. The file's own word wins."""
    channels, hints = recording.channels, recording.hints
    side_is_the_sensors = len(channels) == 1 and (clues.muscle or not clues.drill)
    if side_is_the_sensors and (clues.muscle or clues.side):
        only = channels[0]
        if only.muscle is None or clues.muscle in (None, only.muscle):
            named = replace(only, muscle=only.muscle or clues.muscle, side=only.side or clues.side)
            if only.muscle is None and named.muscle:
                label = f"{named.side or ''} {named.muscle.words}".strip().capitalize()
                named = replace(named, label=label)
            channels = (named,)
    if clues.drill and not hints:
        side = None if side_is_the_sensors else clues.side
        hints = (Hint(clues.drill, 0.0, recording.duration_s, side),)
    return replace(recording, channels=channels, hints=hints)


def _muscle_in(words: list[str]) -> tuple[Muscle | None, list[str]]:
    """The muscle that is spelt out, and the words that do so."""
    words = [word for word in words if len(word) > 2 or word == "br"]
    words = [word for word in words if word not in _NAMES_OF_PEOPLE]
    muscle = identify(" ".join(words)).muscle
    spans = (words[at : at + size] for size in (1, 2, 3) for at in range(len(words)))
    named = next((span for span in spans if identify(" ".join(span)).muscle is muscle), [])
    if muscle is None or len("".join(named)) < _SHORTEST_MUSCLE:
        return None, []
    if len(named) == 1 and len(named[0]) <= _SHORTEST_MUSCLE and named[0] not in muscle.words:
        return None, []  # one slip from a short muscle name is as likely a surname
    return muscle, named


def _side_in(words: list[str], subject: list[int]) -> Side | None:
    sides = {_PLAIN_SIDES[word] for word in words if word in _PLAIN_SIDES}
    if subject and not sides:
        after = words[subject[-1] + 1 :]
        before = words[: subject[0]]
        if after and (after[0] in _SHORT_SIDES or after in (["l"], ["r"])):
            sides.add(SIDE_WORDS[after[0]])
        elif before in (["lt"], ["rt"]) and not after:
            sides.add(SIDE_WORDS[before[0]])
    return sides.pop() if len(sides) == 1 else None
