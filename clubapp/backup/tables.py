"""Tables as lines of JSON, which SQLite and PostgreSQL read alike.

Django's `dumpdata` would cut times to milliseconds, and `loaddata` would fire signals.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

import msgspec
from django.db import connection
from django.db.models import AutoField, Field, JSONField, Model

from clubapp.backup.archive import Table

_BATCH = 200  # a row can hold a network's weights


@contextmanager
def snapshot() -> Iterator[None]:
    """Every query inside sees the database as the first did, and no writer has to wait."""
    # Not `atomic`, which takes SQLite's write lock.
    mode = "DEFERRED" if connection.vendor == "sqlite" else "ISOLATION LEVEL REPEATABLE READ"
    with connection.cursor() as cursor:
        cursor.execute(f"BEGIN {mode}")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def fields_of(model: type[Model]) -> "dict[str, Field[Any, Any]]":
    return {
        field.attname: field
        for field in model._meta.concrete_fields
        if field.model is model and not field.generated
    }


def dump(model: type[Model], target: IO[bytes]) -> Table:
    columns, rows = tuple(fields_of(model)), 0
    for row in model._base_manager.order_by("pk").values_list(*columns).iterator(_BATCH):
        target.write(msgspec.json.encode(row) + b"\n")
        rows += 1
    return Table(columns, rows, _last_id(model))


def load(model: type[Model], table: Table, source: IO[bytes]) -> None:
    """By plain INSERTs, since saving a model would stamp it with today's date."""
    known, quote = fields_of(model), connection.ops.quote_name
    fields = [known[column] for column in table.columns]
    name = quote(model._meta.db_table)
    columns = ", ".join(quote(field.column or "") for field in fields)
    insert = f"INSERT INTO {name} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    rows = (list(map(_for_database, fields, msgspec.json.decode(line))) for line in source)
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {name}")  # what a migration put there is in the backup too
        while batch := list(islice(rows, _BATCH)):
            cursor.executemany(insert, batch)
    if table.last_id:
        _set_last_id(model, table.last_id)


def _for_database(field: "Field[Any, Any]", value: object) -> Any:
    if value is None and isinstance(field, JSONField) and not field.null:
        return connection.ops.adapt_json_value(None, None)
    return field.get_db_prep_save(field.to_python(value), connection)


def _last_id(model: type[Model]) -> int | None:
    key, table = model._meta.pk, model._meta.db_table
    if not isinstance(key, AutoField):
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [table])
        else:
            cursor.execute(
                "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", [table, key.column]
            )
        last_id: int | None = cursor.fetchone()[0]
    return last_id


def _set_last_id(model: type[Model], last_id: int) -> None:
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last_id])
        else:
            cursor.execute(
                "SELECT setval(pg_get_serial_sequence(%s, %s), %s)",
                [table, model._meta.pk.column, last_id],
            )
