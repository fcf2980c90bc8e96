"""Triggers that make the database itself refuse to change or remove an entry.

They are made after every `migrate` and not by a migration, because SQLite loses a table's triggers
whenever Django rebuilds it to alter a column.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connections, transaction

TABLE = "audit_entry"
_REFUSAL = "The audit log is append-only."
_SQLITE_TRIGGERS = {
    "audit_no_update": f"BEFORE UPDATE ON {TABLE}",
    "audit_no_delete": f"BEFORE DELETE ON {TABLE}",
    # INSERT OR REPLACE removes a row without firing a delete trigger.
    "audit_no_replace": f"BEFORE INSERT ON {TABLE} WHEN NEW.id IN (SELECT id FROM {TABLE})",
}
_CREATE = {
    "sqlite": [
        f"CREATE TRIGGER IF NOT EXISTS {name} {when} BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        for name, when in _SQLITE_TRIGGERS.items()
    ],
    "postgresql": [
        "CREATE OR REPLACE FUNCTION audit_refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        f"RAISE integrity_constraint_violation USING MESSAGE = '{_REFUSAL}'; END $$",
        "CREATE OR REPLACE TRIGGER audit_append_only BEFORE UPDATE OR DELETE OR TRUNCATE "
        f"ON {TABLE} EXECUTE FUNCTION audit_refuse()",
    ],
}
_DROP = {
    "sqlite": [f"DROP TRIGGER IF EXISTS {name}" for name in _SQLITE_TRIGGERS],
    "postgresql": [f"DROP TRIGGER IF EXISTS audit_append_only ON {TABLE}"],
}


def protect(using: str, **_: Any) -> None:
    _run(_CREATE, using)


@contextmanager
def unprotected(using: str) -> Iterator[None]:
    _run(_DROP, using)
    try:
        yield
    finally:
        protect(using)


def _run(statements: dict[str, list[str]], using: str) -> None:
    connection = connections[using]
    if TABLE in connection.introspection.table_names():
        with transaction.atomic(using), connection.cursor() as cursor:
            for statement in statements[connection.vendor]:
                cursor.execute(statement)
