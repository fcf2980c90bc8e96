"""Reading muscle and side from a label. What is not clear is left as None."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from analysis.anatomy import Muscle, Side
from analysis.io.names import vocabulary
from analysis.io.names.terms import FOREIGN, SIDE_WORDS, SPELLINGS, begun_by, meant_by
from analysis.io.names.words import one_slip_apart, unaccented, words_in


class Site(NamedTuple):
    muscle: Muscle | None
    side: Side | None
    names_a_muscle: bool  # true too when it is not clear which


_NAMES = [
    (muscle, name.split())
    for muscle, text in vocabulary.NAMES.items()
    for name in text.split("|")[0].split(",")
]
_CODES = {
    code: muscle for muscle, text in vocabulary.NAMES.items() for code in text.split("|")[1].split()
}
_GLUED_SIDES = ("", "l", "r", "lt", "rt", "left", "right")
_TWO_HEADED = {"hamstrings", "gastrocnemius", "vastus"}
_WORDLIKE_CODES = {"al", "am", "es", "so", "per", "game", "gala", "tipo", "io", "hs", "mg"}
_FILLER = {"emg", "semg", "ch", "channel", "voltage", "sensor", "raw", "muscle", "m", "v", "mv"}
_LONGEST = 24  # words of a label that are looked at


@lru_cache(maxsize=4096)
def identify(label: str) -> Site:
    words = _mended(label)[:_LONGEST]
    words = _heads_spelt_out(words, label)
    found = _by_name(words) or _by_code(words)
    muscles = {muscle for muscle, _ in found}
    muscle = _narrowest(muscles)
    if muscle and muscle.group and vocabulary.ELSEWHERE.intersection(words):
        muscle = None
    if muscle is Muscle.BICEPS_FEMORIS and any(meant_by(word) == {"brevis"} for word in words):
        muscle = Muscle.BICEPS_FEMORIS_SHORT_HEAD
    used = found[0][1] if found else ()
    rest = [word for at, word in enumerate(words) if at not in used]
    sides = {SIDE_WORDS[word] for word in rest if word in SIDE_WORDS}
    if not sides and muscle:
        sides = {side for word in rest for side in _damaged_side(word)}
        if FOREIGN.intersection(words) and words[-1] in vocabulary.FOREIGN_INITIALS:
            sides.add(vocabulary.FOREIGN_INITIALS[words[-1]])
    side = sides.pop() if len(sides) == 1 else None
    return Site(muscle, side, bool(found or vocabulary.AMBIGUOUS.intersection(words)))


def _is_known(word: str) -> bool:
    return word in _CODES or word in vocabulary.AMBIGUOUS or bool(begun_by(word))


def _mended(label: str) -> list[str]:
    """The label's words, with "Semi-tend" and "BiFe" joined and "LADDLONG" taken apart."""
    mended: list[str] = []
    for run in re.findall(r"[A-Za-z]+|[左右]", re.sub(r"\d(st|nd)\b", " ", unaccented(label))):
        words = words_in(run)
        whole = _unglued(run.lower())
        understood = all(_is_known(word) or word in SIDE_WORDS or len(word) == 1 for word in words)
        if run.lower() in _CODES and len(run) > 2 and not re.fullmatch("[A-Z][a-z]+[LR]", run):
            mended.append(run.lower())
        elif whole and not (understood and len(words) > 1):
            mended += whole
        else:
            mended += [piece for word in words for piece in _unglued(word) or [word]]
    joined: list[str] = []
    for word in mended:
        if joined and joined[-1] in ("semi", "demi", "ilio", "infra", "supra", "brachio"):
            word = joined.pop().replace("demi", "semi") + word
        joined.append(word)
    return joined


def _unglued(word: str) -> list[str] | None:
    """The known words that were run together, with a side at either end. None if they are not."""
    if word in _CODES or word in SIDE_WORDS or word in vocabulary.AMBIGUOUS or word in _FILLER:
        return [word]
    if len(word) > 40:
        return None
    if word.startswith("emg") and (rest := _unglued(word[3:])):
        return ["emg", *rest]
    if begun_by(word):
        return [word]
    ends = [(side, "") for side in _GLUED_SIDES] + [("", side) for side in _GLUED_SIDES[1:]]
    for before, after in ends:
        if word.startswith(before) and word.endswith(after):
            core = word[len(before) : len(word) - len(after)]
            for pieces in _splits(core, 3):
                whole = len(pieces) == 1 and (core in _CODES or core in vocabulary.AMBIGUOUS)
                if whole or any(len(used) == len(pieces) for _, used in _by_name(pieces)):
                    return [each for each in (before, *pieces, after) if each]
    # A slip is the last resort: SOLEUSL is a muscle and a side.
    return [word] if meant_by(word) else None


def _splits(text: str, most: int) -> Iterator[list[str]]:
    if _is_known(text):
        yield [text]
    for cut in range(len(text) - 2, 1, -1) if most > 1 else ():
        if begun_by(text[:cut]):
            yield from ([text[:cut], *rest] for rest in _splits(text[cut:], most - 1))


def _heads_spelt_out(words: list[str], label: str) -> list[str]:
    """In HamL_r and GasM_l the first letter is the lateral or medial head, and no side."""
    for at in range(1, len(words)):
        before, letter = words[at - 1 : at + 1]
        if letter not in ("l", "m") or not meant_by(before) & _TWO_HEADED:
            continue
        others = words[:at] + words[at + 1 :]
        if any(
            word in ("med", "lat") or meant_by(word) & {"medialis", "lateralis"} for word in others
        ):
            continue
        if letter == "m" or any(word in SIDE_WORDS for word in others):
            return [*words[:at], "medialis" if letter == "m" else "lateralis", *words[at + 1 :]]
        if len(before) <= 4 and before + letter in label.lower():
            return others  # HamL alone may be either
    return words


def _by_name(words: Sequence[str]) -> list[tuple[Muscle, tuple[int, ...]]]:
    """The muscles named in the most words, each with the positions of those words."""
    found = []
    present = {term for word in words for term in meant_by(word)}
    for muscle, terms in (each for each in _NAMES if present.issuperset(each[1])):
        places = [[at for at, word in enumerate(words) if term in meant_by(word)] for term in terms]
        for used in product(*places):
            if len(set(used)) == len(used) and (len(used) > 1 or _enough(words[used[0]], terms[0])):
                found.append((muscle, used))
                break
    # A shorter name counts only where it is no part of a longer one: "soleus / gastroc med".
    return [
        (muscle, used)
        for muscle, used in sorted(found, key=lambda each: -len(each[1]))
        if not any(len(other) > len(used) and set(other) & set(used) for _, other in found)
    ]


def _enough(word: str, term: str) -> bool:
    """Whether one word can name a muscle alone: "semi" and "ext" cannot."""
    return word in SPELLINGS[term] or (len(word) >= 4 and len(meant_by(word) - {"quadratus"}) == 1)


def _by_code(words: Sequence[str]) -> list[tuple[Muscle, tuple[int, ...]]]:
    plain = all(word in _CODES or word in SIDE_WORDS or word in _FILLER for word in words)
    return [
        (_CODES[word], (at,))
        for at, word in enumerate(words)
        if word in _CODES and (plain or word not in _WORDLIKE_CODES)
    ]


def _narrowest(muscles: set[Muscle]) -> Muscle | None:
    """The one muscle named. Its group is no rival, as in "hamstring (semitendinosus)"."""
    if len(muscles) > 1:
        muscles = muscles - {Muscle.HAMSTRINGS, Muscle.QUADRICEPS, Muscle.TRICEPS_SURAE}
    return next(iter(muscles)) if len(muscles) == 1 else None


def _damaged_side(word: str) -> set[Side]:
    """The side that a word cut short or mistyped was meant for."""
    return {
        side
        for spelling, side in SIDE_WORDS.items()
        if len(word) >= 3
        and len(spelling) >= 4
        and word[0] == spelling[0]
        and word != "lift"
        and (spelling.startswith(word) or (len(word) > 3 and one_slip_apart(word, spelling)))
    }
