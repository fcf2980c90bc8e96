"""The drills that a club has added, and those that it uses."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet

from analysis import InputError, Muscle
from analysis.protocol import DrillType, Legs
from clubapp.accounts.models import Club
from sessions.models import BookExample, DrillResult, Review
from sessions.models.fields import as_json

LONGEST_TITLE = 40
ATHLETE = "drill__result__session__athlete"  # the lookup from an example
LEGS = [
    (Legs.ONE_AT_A_TIME.value, "One leg at a time"),
    (Legs.TOGETHER.value, "Both legs together"),
    (Legs.EITHER.value, "Either way"),
]


@dataclass(frozen=True)
class Tally:
    examples: int = 0
    athletes: int = 0


@dataclass(frozen=True)
class BookDrill:
    drill: DrillType
    own: bool
    in_protocol: bool
    tally: Tally


def contents(club: Club) -> list[BookDrill]:
    """Every drill that the club can name, with its own last."""
    taught, own, protocol = tallies(club.examples.all()), club.own_drills, club.protocol
    return [
        BookDrill(drill, drill in own, drill in protocol, taught.get(name, Tally()))
        for name, drill in club.drill_types.items()
    ]


def tallies(examples: QuerySet[BookExample]) -> dict[str, Tally]:
    """How many of these examples, and of their athletes, each drill has."""
    athletes: dict[str, list[UUID]] = defaultdict(list)
    for name, athlete in examples.values_list("name", ATHLETE):
        athletes[name].append(athlete)
    return {name: Tally(len(each), len(set(each))) for name, each in athletes.items()}


def name_for(title: str) -> str:
    """The name that `analysis.protocol.drill_title` reads back as the title, but for capitals."""
    return "_".join(title.lower().split())


@transaction.atomic
def add_drill(club: Club, title: str, targets: Sequence[Muscle], legs: Legs) -> DrillType:
    """Adds a drill of the club's own to its protocol."""
    _lock(club)
    title = " ".join(title.replace("_", " ").split())
    if not any(letter.isalnum() for letter in title) or len(name_for(title)) > LONGEST_TITLE:
        raise InputError(f"Give the drill a title of up to {LONGEST_TITLE} letters.")
    # In the protocol's order, since drills count as alike when their targets are equal.
    drill = DrillType(name_for(title), title, tuple(x for x in Muscle if x in targets), legs)
    for known in club.drill_types.values():
        if drill.name in (known.name, name_for(known.title)):
            raise InputError(f"There is a drill called “{known.title}” already.")
    club.own_drills_json = as_json((*club.own_drills, drill))
    if club.drills:
        club.drills.append(drill.name)
    club.save(update_fields=["own_drills_json", "drills"])
    return drill


@transaction.atomic
def remove_drill(club: Club, name: str) -> None:
    """For a drill added by mistake. One that a session has, or had, stays."""
    _lock(club)
    if name not in {drill.name for drill in club.own_drills}:
        raise InputError(f"The club has added no drill “{name}”.")
    reviews = Review.objects.filter(session__athlete__club=club)
    found = DrillResult.objects.filter(result__session__athlete__club=club, name=name)
    if found.exists() or any(x.name == name for each in reviews for x in each.marks or ()):
        raise InputError(
            f"“{club.drill_title(name)}” is part of a session's record, so it cannot be removed. "
            "Leave it out of the protocol instead."
        )
    club.own_drills_json = as_json([drill for drill in club.own_drills if drill.name != name])
    club.drills = [each for each in club.drills if each != name]
    club.save(update_fields=["own_drills_json", "drills"])


@transaction.atomic
def choose_protocol(club: Club, names: Sequence[str]) -> None:
    _lock(club)
    known = club.drill_types
    if strangers := [name for name in names if name not in known]:
        raise InputError(f"The club has no drill “{strangers[0]}”. Use {', '.join(known)}.")
    club.drills = [name for name in known if name in names]
    club.save(update_fields=["drills"])


def _lock(club: Club) -> None:
    club.lock()
    club.refresh_from_db()
