"""Restoring a backup: its own schema first, then its files and rows, then the later migrations."""

from contextlib import ExitStack, suppress
from typing import IO

from django.conf import settings
from django.core.files import File
from django.db import DatabaseError, transaction
from django.db.models import Model

from analysis.errors import InputError
from clubapp.backup import archive, tables
from clubapp.backup.archive import Manifest, Reader, file_member, table_member
from clubapp.settings.environment import DATA_DIR, env
from clubapp.storage import data_folder, schema
from clubapp.storage.folder import files

_SIGNS_OF_USE = ("accounts.club", "accounts.user")  # all else that matters belongs to one of them


def restore(source: IO[bytes]) -> Manifest:
    reader = Reader(source)
    manifest = reader.manifest
    schema.refuse_newer(manifest.migrations, "The backup")
    _refuse_if_in_use()
    models = _models_of(manifest)
    reader.check()
    key = _secret_key(reader)
    files().check()

    schema.rebuild_at(manifest.migrations)
    with ExitStack() as undo:
        _restore_files(reader, undo)
        with transaction.atomic():
            _restore_rows(reader, models)
            _adopt(key)
        undo.pop_all()
    schema.bring_up_to_date()
    return manifest


def _refuse_if_in_use() -> None:
    applied = schema.applied()
    schema.refuse_newer(applied, "The database")
    for model in schema.models_at(applied):
        if model._meta.label_lower in _SIGNS_OF_USE and model._base_manager.exists():
            raise InputError(
                "This installation is not empty, and a restore never overwrites one. Set "
                "TOUCHLINE_DATA to a new folder, or DATABASE_URL to a new database."
            )


def _models_of(manifest: Manifest) -> dict[str, type[Model]]:
    models = {each._meta.label_lower: each for each in schema.models_at(manifest.migrations)}
    ours = {label: set(tables.fields_of(model)) for label, model in models.items()}
    theirs = {label: set(table.columns) for label, table in manifest.tables.items()}
    if odd := sorted(x for x in ours.keys() | theirs.keys() if ours.get(x) != theirs.get(x)):
        raise InputError(
            f"The backup's table {odd[0]} is not the one that this Touchline's migrations make. "
            f"Restore it with the build that made it (version {manifest.version})."
        )
    return models


def _secret_key(reader: Reader) -> str:
    with reader.open(archive.SECRET_KEY) as member:
        key = member.read().decode()
    if env.str("TOUCHLINE_SECRET_KEY", "") not in ("", key):
        raise InputError(
            "TOUCHLINE_SECRET_KEY is not the backup's key, without which nobody's second factor "
            f"would work. Set it to what `unzip -p BACKUP {archive.SECRET_KEY}` prints."
        )
    return key


def _restore_files(reader: Reader, undo: ExitStack) -> None:
    """Files that are there already may be newer than the backup, so none is ever removed."""
    for name in reader.manifest.files:
        if not files().exists(name):
            undo.callback(_remove, name)
        elif name in reader.manifest.changed:
            continue  # ours is known to be bad, and this one may be good
        with reader.open(file_member(name)) as member:
            files().save(name, File(member))


def _remove(name: str) -> None:
    with suppress(OSError):  # what stopped the restore is the error to report
        files().delete(name)


def _restore_rows(reader: Reader, models: dict[str, type[Model]]) -> None:
    for label, table in reader.manifest.tables.items():
        try:
            with reader.open(table_member(label)) as rows:
                tables.load(models[label], table, rows)
        except DatabaseError as error:
            cause = str(error).partition("\n")[0]  # the rest quotes the row
            raise InputError(
                f"The database refused a row of {label} ({cause}). Nothing was restored."
            ) from error


def _adopt(key: str) -> None:
    if key != settings.SECRET_KEY:
        data_folder.replace_secret_key(DATA_DIR, key)
        settings.SECRET_KEY = key  # for the migrations that follow
