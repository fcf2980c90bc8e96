"""Reading the feed from a cursor, as far as one token may see it."""

import hashlib
from dataclasses import dataclass
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models import Exists, OuterRef, Q, QuerySet

from analysis.errors import InputError
from clubapp.accounts.access import Access
from sessions.feed.kinds import ROSTER, kinds_for, squad_lookup
from sessions.feed.models import Cursor, Entry, Feed
from sessions.feed.sequence import number_some

_REMEDY = "Empty your copy, and sync again with no cursor."
# Those of release 0.1.0. No record of a later kind is older than a cursor that has not met it.
_FIRST_KINDS = {"squad", ROSTER, "athlete", "match", "appearance", "injury", "session"}
_FIRST_KINDS |= {"drill_result", "flag", "decision", "sensor_setup", "assessment"}


class LostCursorError(Exception):
    """To go on from the cursor would leave the reader's copy wrong."""


@dataclass(frozen=True)
class Change:
    kind: str
    record: UUID
    has_left: bool  # the reader's squads; otherwise the record is to be looked up


@dataclass(frozen=True)
class Page:
    changes: list[Change]
    cursor: str
    has_more: bool


def read(access: Access, after: str | None, limit: int) -> Page:
    feed, _ = Feed.objects.get_or_create(club=access.club)
    kinds, member = kinds_for(access), access.membership
    squads = None if member.all_squads else sorted(member.squads.values_list("pk", flat=True))
    reach = _reach(kinds, squads)
    cursor = _cursor(feed, after, reach) if after else None
    start = cursor.number if cursor else 0
    unread = _heard_by(feed, kinds, squads).filter(number__gt=start).order_by("number")
    while True:
        was_behind = number_some(feed, kinds)
        found = list(unread[: limit + 1])
        if len(found) > limit or not was_behind:
            break
    entries = found[:limit]
    if entries or cursor is None:
        cursor = feed.cursors.create(number=entries[-1].number if entries else 0, reach=reach)
    changes = [
        Change("athlete" if each.kind == ROSTER else each.kind, each.record, not each.is_current)
        for each in entries
    ]
    return Page(changes, cursor.pk.hex, has_more=len(found) > limit)


def _reach(kinds: list[str], squads: list[UUID] | None) -> str:
    """Stands for a reader's role and squads. A new kind must not change it, or cursors are lost."""
    named = [kind for kind in kinds if kind in _FIRST_KINDS]
    return hashlib.sha256(repr((named, squads)).encode()).hexdigest()


def _cursor(feed: Feed, text: str, reach: str) -> Cursor:
    try:
        cursor = feed.cursors.get(pk=text)
    except ValidationError:
        raise InputError("That is not a cursor. Send the last answer's `cursor`.") from None
    except Cursor.DoesNotExist:
        raise LostCursorError(
            f"The cursor is not this club's, or the server has been restored since. {_REMEDY}"
        ) from None
    if cursor.reach != reach:
        raise LostCursorError(f"The cursor was read with another role or other squads. {_REMEDY}")
    return cursor


def _heard_by(feed: Feed, kinds: list[str], squads: list[UUID] | None) -> QuerySet[Entry]:
    entries = feed.entries.filter(kind__in=kinds)
    if squads is None:
        return entries.filter(is_current=True)
    club_wide = [kind for kind in kinds if squad_lookup(kind) is None]
    # To a reader of both squads a transfer is no departure. The arrival has the later number.
    arrival = Entry.objects.filter(
        record=OuterRef("record"), kind=OuterRef("kind"), is_current=True
    )
    is_news = Q(is_current=True) | ~Exists(arrival.filter(squad_id__in=squads))
    return entries.filter(Q(squad_id__in=squads) | Q(kind__in=club_wide), is_news)
