"""The database's schema, as a set of migrations: this version's, or an earlier one's."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from django.core.management import call_command
from django.core.management.sql import emit_pre_migrate_signal
from django.db import connection
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.migrations.state import ProjectState
from django.db.models import Model

from analysis.errors import InputError

Key = tuple[str, str]  # app, migration
_LOCK = int.from_bytes(b"touchlin")


def bring_up_to_date() -> None:
    with _one_at_a_time():
        refuse_newer(applied(), "The database")
        call_command("migrate", verbosity=0, skip_checks=True)


def applied() -> list[Key]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def refuse_newer(keys: Collection[Key], whose: str) -> None:
    """Old code would misread a newer schema, and could damage it."""
    known = set()
    for key, migration in MigrationLoader(None).disk_migrations.items():
        known |= {key, *migration.replaces}
    if unknown := sorted(set(keys) - known):
        raise InputError(
            f"{whose} is from a newer version of Touchline (it has the migration "
            f"{'.'.join(unknown[-1])}). Install that version or a later one."
        )


def models_at(keys: Collection[Key]) -> list[type[Model]]:
    """A model for every table as these migrations left it. They send no signal of ours."""
    state = ProjectState()
    for migration in _in_order(keys):
        migration.mutate_state(state, preserve=False)
    models = state.apps.get_models(include_auto_created=True)
    return [each for each in models if each._meta.managed and not each._meta.proxy]


def rebuild_at(keys: Collection[Key]) -> None:
    """Drops every table, and makes those that these migrations do.

    Triggers are made after `migrate`, so none fires until `bring_up_to_date` has run.
    """
    for plan in (
        [(migration, True) for migration in reversed(_in_order(applied()))],
        [(migration, False) for migration in _in_order(keys)],
    ):
        emit_pre_migrate_signal(0, False, connection.alias, plan=plan)
        MigrationExecutor(connection).migrate([], plan)


def _in_order(keys: Collection[Key]) -> list[Migration]:
    executor = MigrationExecutor(connection)
    plan = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    return [
        each
        for each, _ in plan
        if (each.app_label, each.name) in keys or (each.replaces and each.replaces[-1] in keys)
    ]


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    """Servers that start together on one PostgreSQL must not both migrate it."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_LOCK])
