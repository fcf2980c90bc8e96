"""The words of a file's name that the browser may send: those that give a muscle, side or drill."""

from functools import cache

from analysis.io import NameClues, clues_from_name
from analysis.io.names import drills, vocabulary
from analysis.io.names.terms import SIDE_WORDS


@cache
def name_words() -> dict[str, object]:
    """The vocabulary of static/js/uploads/file-names.js, taken from the readers' own."""
    terms = {term: text.replace("|", " ").split() for term, text in vocabulary.TERMS.items()}
    names = [
        name.split() for text in vocabulary.NAMES.values() for name in text.split("|")[0].split(",")
    ]
    lone = (word for name in names if len(name) == 1 for word in terms[name[0]])
    return {
        "phrases": [*drills.PATTERNS.values(), "channel curves"],
        "terms": terms,
        "muscles": [name for name in names if len(name) > 1],
        "alone": [word for word in (*lone, *SIDE_WORDS) if clues_from_name(word) != NameClues()],
        "beside": [word for word in SIDE_WORDS if clues_from_name(f"soleus {word}").side],
    }
