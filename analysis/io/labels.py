"""Labels fit to show and to key a mapping by."""

import re
from collections.abc import Iterable

from analysis.io.limits import MAX_LABEL_LENGTH


def unique_labels(labels: Iterable[str]) -> list[str]:
    """Printable labels of a sane length, with "#2" added to the second of a kind."""
    taken: list[str] = []
    for position, raw in enumerate(labels, start=1):
        printable = "".join(each if each.isprintable() else " " for each in raw[:1000])
        stem = printable.strip()[:MAX_LABEL_LENGTH] or f"Channel {position}"
        label, copy = stem, 1
        while label in taken:
            copy += 1
            label = f"{stem} #{copy}"
        taken.append(label)
    return taken


def is_numbered(label: str) -> bool:
    """Whether it is told from another only by its place."""
    return bool(re.search(r" #\d+$", label))
