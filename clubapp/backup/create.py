"""Making a backup, while people and workers go on writing."""

import io
import os
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import IO

from django.conf import settings
from django.db.models import FileField, Model
from django.utils import timezone

from analysis.errors import InputError
from clubapp.backup import archive, tables
from clubapp.backup.archive import Manifest, Table, file_member, table_member
from clubapp.storage import schema
from clubapp.storage.folder import files, sync_folder

_CACHE = "cleaned/"  # large, and made again when it is wanted
_MOST_ROUNDS = 20


@dataclass(frozen=True)
class _Dump:
    migrations: list[schema.Key]
    tables: dict[str, Table]
    rows: dict[str, IO[bytes]]  # nameless files, which not even a kill leaves behind
    files: set[str]


def back_up_to(path: Path) -> Manifest:
    """The archive appears whole or not at all, and only its owner can read it."""
    if path.exists():
        raise InputError(f"{path} exists already. Give a new name, or a folder.")
    descriptor, draft = tempfile.mkstemp(".part", f".{path.name}.", path.parent)
    try:
        with os.fdopen(descriptor, "wb") as target:
            manifest = back_up(target)
            target.flush()
            os.fsync(descriptor)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    sync_folder(path.parent)
    return manifest


def back_up(target: IO[bytes]) -> Manifest:
    files().check()  # in a bucket that does not exist, every file would seem lost
    with ExitStack() as scratch, archive.writing(target) as writer:
        dump, missing = _dump_with_files(scratch, writer)
        for model, rows in dump.rows.items():
            rows.seek(0)
            writer.add(table_member(model), rows)
        writer.add(archive.SECRET_KEY, io.BytesIO(settings.SECRET_KEY.encode()))
        kept = sorted(dump.files - missing)
        manifest = Manifest(
            format=archive.FORMAT,
            version=version("touchline"),
            made_at=timezone.now(),
            migrations=tuple(dump.migrations),
            tables=dump.tables,
            files=tuple(kept),
            missing=tuple(sorted(missing)),
            changed=tuple(  # a raw file is named after its hash
                name
                for name in kept
                if name.startswith("raw/") and not name.endswith(writer.sha256[file_member(name)])
            ),
            sha256=writer.sha256,
        )
        writer.finish(manifest)
    return manifest


def _dump_with_files(scratch: ExitStack, writer: archive.Writer) -> tuple[_Dump, set[str]]:
    """One moment's rows with every file that they name, and the names of any that are lost.

    A file can be deleted between the snapshot and its turn, when a session is analysed again, moved
    or erased. Then a new snapshot is taken. No file ever changes, so those copied so far still do.
    """
    missing_before: set[str] = set()
    for _ in range(_MOST_ROUNDS):
        scratch.close()  # the last round's rows
        dump = _dump(scratch)
        missing = _copy(sorted(dump.files), writer)
        if missing <= missing_before:  # the rows have outlived the file, so it is truly lost
            return dump, missing
        missing_before = missing
    raise InputError("Files were replaced faster than they could be copied. Try again later.")


def _dump(scratch: ExitStack) -> _Dump:
    with tables.snapshot():
        dump = _Dump(schema.applied(), {}, {}, set())
        if not dump.migrations:
            raise InputError(
                "There is no installation here to back up. Check TOUCHLINE_DATA and DATABASE_URL."
            )
        schema.refuse_newer(dump.migrations, "The database")
        for model in schema.models_at(dump.migrations):
            label = model._meta.label_lower
            rows = scratch.enter_context(tempfile.TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR))  # noqa: SIM115
            dump.rows[label], dump.tables[label] = rows, tables.dump(model, rows)
            dump.files.update(_files_of(model))
    return dump


def _files_of(model: type[Model]) -> Iterable[str]:
    for column, field in tables.fields_of(model).items():
        if isinstance(field, FileField):
            names = model._base_manager.values_list(column, flat=True)
            yield from (name for name in names if name and not name.startswith(_CACHE))


def _copy(names: Iterable[str], writer: archive.Writer) -> set[str]:
    """Adds the files that are not in the archive yet, and returns those that were not found."""
    missing = set()
    for name in names:
        if file_member(name) not in writer.sha256:
            try:
                source = files().open(name)
            except FileNotFoundError:
                missing.add(name)
                continue
            with source:
                writer.add(file_member(name), source)
    return missing
