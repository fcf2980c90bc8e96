"""Splitting a label into words, and matching a word that is misspelt."""

import re
import unicodedata

_WORD = re.compile(r"[左右]|[A-Z]+(?=[A-Z][a-z])|[A-Z]?[a-z]+|[A-Z]+")
_ORDINAL = re.compile(r"(?<=\d)(st|nd|rd|th)\b")


def unaccented(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text[:300].replace("ß", "ss"))
    return "".join(each for each in decomposed if not unicodedata.combining(each))


def words_in(text: str) -> list[str]:
    """Lower-case words, parted at punctuation, digits and changes of case: TibAntL has three."""
    return [word.lower() for word in _WORD.findall(_ORDINAL.sub("", unaccented(text)))]


def one_slip_apart(typed: str, meant: str) -> bool:
    """Whether one letter was added, dropped or changed, or two neighbours were swapped."""
    if abs(len(typed) - len(meant)) > 1:
        return False
    at = next((i for i, (a, b) in enumerate(zip(typed, meant, strict=False)) if a != b), None)
    if at is None:
        return True
    a, b = typed[at:], meant[at:]
    return a[1:] in (b, b[1:]) or a == b[1:] or a[1::-1] + a[2:] == b
