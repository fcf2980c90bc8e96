"""Pseudonyms that are easy to say across a treatment room, and say nothing of the person."""

import re
import secrets
from collections.abc import Collection

_BIRDS = """
    Avocet Bittern Condor Crane Curlew Dunlin Eagle Egret Eider Falcon Finch Fulmar Gannet Goshawk
    Grebe Harrier Heron Ibis Kestrel Kite Lapwing Linnet Magpie Merlin Oriole Osprey Pelican Petrel
    Pipit Plover Puffin Raven Redwing Siskin Skua Swift Teal Tern Toucan Wren
"""
BIRDS = _BIRDS.split()


def is_pseudonym(text: str) -> bool:
    """Whether `new_pseudonym` could have made it, so that it holds no name."""
    bird, _, number = text.partition("-")
    return bird in BIRDS and re.fullmatch("[1-9][0-9]{2}", number) is not None


def new_pseudonym(taken: Collection[str]) -> str:
    """A bird and three digits, which nobody will take for a shirt number.

    No bird is used twice until all have been, so that teammates are hard to mix up.
    """
    used = {pseudonym.partition("-")[0] for pseudonym in taken}
    birds = [bird for bird in BIRDS if bird not in used] or BIRDS
    while True:
        pseudonym = f"{secrets.choice(birds)}-{100 + secrets.randbelow(900)}"
        if pseudonym not in taken:
            return pseudonym
