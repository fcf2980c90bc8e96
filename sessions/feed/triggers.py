"""Database triggers that note each write to the API's tables.

Signals would miss `update`, `bulk_create` and `SET_NULL`, and fire after a plain `save` has been
committed. Triggers are made after each migration and not in one, since SQLite loses them whenever
a table is altered.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import Any
from zlib import crc32

from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor

from sessions.feed.kinds import FAMILIES, WATCHES, Watch
from sessions.feed.models import Feed, Notice

PREFIX = "feed_on_"
_DIFFERS = {"sqlite": "IS NOT", "postgresql": "IS DISTINCT FROM"}
_CREATE = {
    "sqlite": [
        "CREATE TRIGGER IF NOT EXISTS {name} AFTER {event} ON {table} BEGIN {body} END",
    ],
    "postgresql": [
        "CREATE OR REPLACE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS "
        "$$ BEGIN {body} RETURN NULL; END $$",
        "CREATE OR REPLACE TRIGGER {name} AFTER {event} ON {table} "
        "FOR EACH ROW EXECUTE FUNCTION {name}()",
    ],
}
_FIND = {
    "sqlite": "SELECT name FROM sqlite_master WHERE type = 'trigger'",
    "postgresql": "SELECT tgname FROM pg_trigger WHERE pg_table_is_visible(tgrelid)",
}
_DROP = {
    "sqlite": "DROP TRIGGER IF EXISTS {name}",
    "postgresql": "DROP FUNCTION IF EXISTS {name} CASCADE",
}


def remove(plan: list[Any], **_: Any) -> None:
    """Before a migration, which may rename what they name."""
    if plan:
        _drop(_installed())


def install(**_: Any) -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return  # the tables are not yet, or no longer, those of the models
    wanted, installed = dict(_triggers()), _installed()
    if installed == wanted.keys():
        return
    with transaction.atomic(), connection.cursor() as cursor:
        _drop(installed - wanted.keys())
        for statements in wanted.values():
            for statement in statements:
                cursor.execute(statement)
        Feed.objects.update(is_complete=False)  # what was written meanwhile gave no notice


def _installed() -> set[str]:
    with connection.cursor() as cursor:
        cursor.execute(_FIND[connection.vendor])
        return {name for (name,) in cursor.fetchall() if name.startswith(PREFIX)}


def _drop(names: set[str]) -> None:
    with connection.cursor() as cursor:
        for name in names:
            cursor.execute(_DROP[connection.vendor].format(name=name))


def _triggers() -> Iterator[tuple[str, list[str]]]:
    by_table = sorted(WATCHES, key=lambda watch: watch.model._meta.db_table)
    for table, group in groupby(by_table, lambda watch: watch.model._meta.db_table):
        watches = list(group)
        for event in ("insert", "update", "delete"):
            # A family's members give their own notices as they come and go.
            due = [each for each in watches if event == "update" or each.kind not in FAMILIES]
            if not (body := " ".join(_notice(each, event) for each in due)):
                continue
            name = f"{PREFIX}{event}_{table}_{crc32(body.encode()):x}"  # changes with the body
            parts = {"name": name, "event": event, "table": table, "body": body}
            yield name, [each.format(**parts) for each in _CREATE[connection.vendor]]


def _notice(watch: Watch, event: str) -> str:
    model, row = watch.model, "OLD" if event == "delete" else "NEW"
    club = _follow(model, model.scope.club, row)
    condition = f"{club} IS NOT NULL"
    if event == "update":
        names = watch.fields or [field.name for field in model._meta.concrete_fields]
        columns = [_column(model, name) for name in names]
        altered = (f"NEW.{each} {_DIFFERS[connection.vendor]} OLD.{each}" for each in columns)
        condition += f" AND ({' OR '.join(altered)})"
    return (
        f"INSERT INTO {Notice._meta.db_table} (club_id, kind, record) "
        f"SELECT {club}, '{watch.kind}', {_follow(model, watch.record, row)} WHERE {condition};"
    )


def _follow(model: Any, lookup: str, row: str) -> str:
    """SQL for a lookup's value. Django deletes a row before those that it points to."""
    name, *further = lookup.split("__")
    value = f"{row}.{_column(model, name)}"
    for following in further:
        model, name = model._meta.get_field(name).related_model, following
        value = f"(SELECT {_column(model, name)} FROM {model._meta.db_table} WHERE id = {value})"
    return value


def _column(model: Any, name: str) -> str:
    return connection.ops.quote_name(model._meta.get_field(name).column)
