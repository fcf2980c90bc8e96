"""Giving sequence numbers to the committed changes that the triggers have noted.

A number taken while writing would leave a gap until its transaction committed, and a reader could
pass it by. So readers do the numbering, one at a time, and only of notices that are committed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any
from uuid import UUID

from django.db import connection, transaction
from django.db.models import F, QuerySet, UUIDField, Value

from sessions.feed.kinds import FAMILIES, KINDS, squad_lookup
from sessions.feed.models import Entry, Feed, Notice

BATCH = 500  # it bounds how long the lock is held


def number_some(feed: Feed, kinds: Sequence[str]) -> bool:
    """Numbers the oldest notices of these kinds. False if there were none."""
    families = [name for name, members in FAMILIES.items() if members.keys() & kinds]
    waiting = Notice.objects.filter(club_id=feed.pk, kind__in=[*kinds, *families])
    if feed.is_complete and not waiting.exists():
        return False
    with transaction.atomic():
        feed.refresh_from_db(from_queryset=Feed.objects.select_for_update(no_key=True))
        if not feed.is_complete:
            _notice_everything(feed)
        notices = list(waiting.order_by("pk").values_list("pk", "kind", "record")[:BATCH])
        records = defaultdict(set)
        for _, kind, record in notices:
            records[kind].add(record)
        for family in records.keys() & FAMILIES:
            for kind, lookup in FAMILIES[family].items():
                _notice(feed, kind, _owned(feed, kind).filter(**{f"{lookup}__in": records[family]}))
        entries = [
            x for kind in kinds if kind in records for x in _renew(feed, kind, records[kind])
        ]
        for entry in entries:
            entry.number = feed.last_number = feed.last_number + 1
        Entry.objects.bulk_create(entries)
        Notice.objects.filter(pk__in=[pk for pk, _, _ in notices]).delete()
        feed.is_complete = True
        feed.save()
    return True


def _renew(feed: Feed, kind: str, records: set[UUID]) -> Iterator[Entry]:
    """Takes away the records' entries, and gives unnumbered ones in their place."""
    earlier = Entry.objects.filter(record__in=records, kind=kind)
    was = dict(earlier.filter(is_current=True).values_list("record", "squad_id"))
    squad = F(lookup) if (lookup := squad_lookup(kind)) else Value(None, UUIDField())
    found = _owned(feed, kind).filter(pk__in=records).annotate(squad_now=squad)
    now = was | dict(found.values_list("pk", "squad_now"))  # a deleted one stays where it was
    replaced = [
        pk
        for pk, record, squad_id in earlier.values_list("pk", "record", "squad_id")
        if squad_id in (was.get(record), now.get(record))
    ]
    Entry.objects.filter(pk__in=replaced).delete()
    for record in records:
        about: dict[str, Any] = {"feed": feed, "kind": kind, "record": record}
        if was.get(record) not in (None, now.get(record)):
            yield Entry(**about, squad_id=was[record], is_current=False)
        yield Entry(**about, squad_id=now.get(record), is_current=True)


def _notice_everything(feed: Feed) -> None:
    """For a new feed, and after a migration. One notice a record replaces all that there were."""
    Notice.objects.filter(club_id=feed.pk).delete()
    for kind in KINDS:
        owned = _owned(feed, kind)
        _notice(feed, kind, owned)
        gone = feed.entries.filter(kind=kind, is_current=True).exclude(
            record__in=owned.values("pk")
        )
        _notice(feed, kind, gone, "record")


def _owned(feed: Feed, kind: str) -> QuerySet[Any]:
    model = KINDS[kind]
    return model._default_manager.filter(**{model.scope.club: feed.pk}).order_by()


def _notice(feed: Feed, kind: str, rows: QuerySet[Any], record: str = "pk") -> None:
    """In one statement, since there may be seasons of them."""
    values = rows.values_list(Value(feed.pk), Value(kind), record)
    select, parameters = values.query.sql_with_params()
    with connection.cursor() as cursor:
        columns = f"{Notice._meta.db_table} (club_id, kind, record)"
        cursor.execute(f"INSERT INTO {columns} {select}", parameters)
