"""The names of motion-capture markers, less the name of whoever wore them."""

import re
from collections.abc import Sequence

# These are tracked as subjects of their own, and the subject's name is all that tells of them.
_EQUIPMENT = re.compile(r"(?i)(?:olympic|trap|hex)?[ _]?(bar(?:bell)?|ball)[ _]?\d{0,3}")
_OPENING = re.compile(r"^[^\W\d_]{2,}\d*(?=_[^\W\d])")
_FEWEST_SHARING = 6  # markers, before a shared first word is taken for a name


def without_subjects(labels: Sequence[str], subjects: Sequence[str] = ()) -> list[str]:
    """Gives "LKNE" for "John:LKNE", and for "John_LKNE" if John is a subject or opens all."""
    openings = {"".join(_OPENING.findall(label)) for label in labels if label}
    if len(openings) == 1 and len(labels) >= _FEWEST_SHARING:
        subjects = [*subjects, *openings]
    names = sorted({each.rstrip(":_ ") for each in subjects} - {""}, key=len, reverse=True)
    prefix = re.compile("|".join([".*:", *(f"{re.escape(name)}_" for name in names[:99])]))
    return [_stripped(label, prefix) for label in labels]


def _stripped(label: str, prefix: re.Pattern[str]) -> str:
    found = prefix.match(label)
    if found is None:
        return label
    rest = label[found.end() :].strip()
    equipment = _EQUIPMENT.fullmatch(found[0][:-1].strip())
    return f"{equipment[1]} {rest}" if equipment else rest
