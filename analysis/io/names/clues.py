"""What a file's name says of its muscle, side and drill. A name often holds an athlete's too."""

import re
from dataclasses import dataclass, replace

from analysis.anatomy import Muscle, Side
from analysis.io.names.drills import split_drill
from analysis.io.names.muscles import identify
from analysis.io.names.terms import SIDE_WORDS, SPELLINGS
from analysis.io.names.words import words_in
from analysis.recording import Channel, Hint, Recording

# Sides that are nobody's initials or name, wherever they stand.
_PLAIN_SIDES = {
    word: side
    for word, side in SIDE_WORDS.items()
    if word in ("left", "左", "右") or (len(word) >= 5 and not word.startswith(("dex", "link")))
}
# These are sides only straight after the muscle or drill; a lone letter only as the last word.
_SHORT_SIDES = ("lt", "rt", "izq", "der", "esq", "dir", "dx", "sx", "links")
# Anything shorter may be a name or initials: Sol, Ham, Gal, B. F.
_SHORTEST_MUSCLE = 6
_SHORTEST_ABBREVIATION = 8
_NAMES_OF_PEOPLE = {"sartorio", "couturier", "mollet", "gracil", "serrato"}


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
    """Fill in what the file lacks, and hint at the drill. The file's own word wins.

    The muscle goes to a file's only channel. The side goes to that too, or to channels that are
    each a different muscle with no side, as when one set of sensors is moved from leg to leg.
    """
    channels, hints = recording.channels, recording.hints
    if not channels:
        return _force_alone(recording, clues)
    if len(channels) == 1:
        channels = (_named(channels[0], clues),)
    elif len({each.muscle for each in channels if each.muscle and not each.side}) == len(channels):
        channels = tuple(replace(each, side=clues.side) for each in channels)
    working_side = None if clues.muscle else clues.side
    # With sensors on one leg only, a side alone says where they are and not which leg works.
    on_both_legs = {each.side for each in channels} >= set(Side)
    if not hints and (clues.drill or (working_side and on_both_legs)):
        hints = (Hint(clues.drill, 0.0, recording.duration_s, working_side),)
    elif working_side and [(each.drill, each.side) for each in hints] == [(clues.drill, None)]:
        hints = (replace(hints[0], side=working_side),)
    return replace(recording, channels=channels, hints=hints)


def _force_alone(recording: Recording, clues: NameClues) -> Recording:
    first, *others = recording.auxiliary
    named = (Hint(clues.drill, 0.0, recording.duration_s, clues.side),) if clues.drill else ()
    first = first if others else replace(first, side=first.side or clues.side)
    return replace(recording, hints=recording.hints or named, auxiliary=(first, *others))


def _named(channel: Channel, clues: NameClues) -> Channel:
    side = channel.side or clues.side
    if channel.muscle is None and clues.muscle:
        label = f"{side or ''} {clues.muscle.words}".strip().capitalize()
        return replace(channel, label=label, muscle=clues.muscle, side=side)
    return replace(channel, side=side) if clues.muscle in (None, channel.muscle) else channel


def _muscle_in(words: list[str]) -> tuple[Muscle | None, list[str]]:
    """The muscle that is spelt out, and the words that do so."""
    words = [word for word in words if len(word) > 2 or word == "br"]
    words = [word for word in words if word not in _NAMES_OF_PEOPLE]
    muscle = identify(" ".join(words)).muscle
    spans = (words[at : at + size] for size in (1, 2, 3) for at in range(len(words)))
    named = next((span for span in spans if identify(" ".join(span)).muscle is muscle), [])
    if muscle is None or len("".join(named)) < _SHORTEST_MUSCLE:
        return None, []
    if len(named) == 1 and len(named[0]) < _SHORTEST_ABBREVIATION and not _is_spelt_out(named[0]):
        return None, []  # Sartori, Peroni and Calvert are all close to a muscle
    return muscle, named


def _is_spelt_out(word: str) -> bool:
    return any(word in spellings for spellings in SPELLINGS.values())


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
