"""The archive: a ZIP of `tables/`, `files/` and `secret-key`, and a manifest with their hashes."""

import datetime
import hashlib
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO

import msgspec

from analysis.errors import InputError

FORMAT = 1  # raise it when this version could not read what the next one writes
MANIFEST = "manifest.json"
SECRET_KEY = "secret-key"
_CHUNK = 2**20


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: int
    last_id: int | None  # the highest that its sequence gave, perhaps to a row since deleted


@dataclass(frozen=True)
class Manifest:
    format: int
    version: str
    made_at: datetime.datetime
    migrations: tuple[tuple[str, str], ...]
    tables: dict[str, Table]  # by model
    files: tuple[str, ...]
    missing: tuple[str, ...]  # files that the installation had lost already
    changed: tuple[str, ...]  # raw files that no longer had their hash
    sha256: dict[str, str]  # by member

    @property
    def summary(self) -> str:
        rows = sum(table.rows for table in self.tables.values())
        return f"{rows:,} rows and {len(self.files):,} files"


@dataclass(frozen=True)
class _Header:
    """What every format's manifest has."""

    format: int
    version: str


def table_member(model: str) -> str:
    return f"tables/{model}.jsonl"


def file_member(name: str) -> str:
    return f"files/{name}"


class Writer:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self.sha256: dict[str, str] = {}

    def add(self, member: str, source: IO[bytes]) -> None:
        digest = hashlib.sha256()
        with self._archive.open(member, "w", force_zip64=True) as target:
            while chunk := source.read(_CHUNK):
                digest.update(chunk)
                target.write(chunk)
        self.sha256[member] = digest.hexdigest()

    def finish(self, manifest: Manifest) -> None:
        self._archive.writestr(MANIFEST, msgspec.json.format(msgspec.json.encode(manifest)))


@contextmanager
def writing(target: IO[bytes]) -> Iterator[Writer]:
    # Higher levels take several times as long over a recording, and save little.
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        yield Writer(archive)


class Reader:
    def __init__(self, source: IO[bytes]) -> None:
        with _as_damage():
            self._archive = zipfile.ZipFile(source)
            text = self._archive.read(MANIFEST)
            header = msgspec.json.decode(text, type=_Header)
        if header.format > FORMAT:
            raise InputError(
                f"The backup is from a newer version of Touchline ({header.version}). "
                "Install that version or a later one."
            )
        with _as_damage():
            self.manifest = msgspec.json.decode(text, type=Manifest)

    def open(self, member: str) -> IO[bytes]:
        return self._archive.open(member)

    def check(self) -> None:
        """Reads every member, so that damage is found before anything is written."""
        manifest = self.manifest
        members = (*map(table_member, manifest.tables), *map(file_member, manifest.files))
        with _as_damage():
            for member in (SECRET_KEY, *members):
                digest = hashlib.sha256()
                with self.open(member) as content:
                    while chunk := content.read(_CHUNK):
                        digest.update(chunk)
                if digest.hexdigest() != manifest.sha256.get(member):
                    raise zipfile.BadZipFile(f"{member} has changed")


@contextmanager
def _as_damage() -> Iterator[None]:
    try:
        yield
    # Which of these zipfile raises depends on where the damage lies.
    except (
        zipfile.BadZipFile,
        zlib.error,
        msgspec.DecodeError,
        EOFError,
        KeyError,
        OSError,
        RuntimeError,
        ValueError,
    ) as error:
        cause = error.args[0] if isinstance(error, KeyError) else error
        raise InputError(
            f"The backup is damaged, or is not one of Touchline's ({cause}). Nothing was restored."
        ) from error
