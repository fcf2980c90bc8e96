"""Which of the vocabulary's terms a single word stands for."""

from collections import defaultdict
from functools import lru_cache

from analysis.io.names import vocabulary
from analysis.io.names.words import one_slip_apart

SPELLINGS = {term: text.replace("|", " ").split() for term, text in vocabulary.TERMS.items()}
SIDE_WORDS = {word: side for side, text in vocabulary.SIDES.items() for word in text.split()}
FOREIGN = {word for text in vocabulary.TERMS.values() for word in text.split("|")[1].split()}
FOREIGN |= {"femoral", "tibial"}  # English too, but English labels use the Latin


def _by_beginning() -> dict[str, frozenset[str]]:
    begun, whole = defaultdict(set), defaultdict(set)
    for term, spellings in SPELLINGS.items():
        for spelling in spellings:
            for length in range(3, len(spelling) + 1):
                begun[spelling[:length]].add(term)
            if len(spelling) != 3:  # "med" begins several terms, but "long" is just the one
                whole[spelling].add(term)
    return {word: frozenset(terms) for word, terms in (begun | whole).items()}


_BEGUN = _by_beginning()


def begun_by(word: str) -> frozenset[str]:
    """The terms that a word spells, in full or cut to three letters or more."""
    return _BEGUN.get(word, frozenset())


@lru_cache(maxsize=4096)
def meant_by(word: str) -> frozenset[str]:
    """The same, or failing that the terms that it misses by one slip."""
    if word in _BEGUN or word in SIDE_WORDS or len(word) < 5:
        return begun_by(word)
    return frozenset(
        term
        for term, spellings in SPELLINGS.items()
        for spelling in spellings
        if word[0] == spelling[0] and len(spelling) >= 6 and one_slip_apart(word, spelling)
    )
