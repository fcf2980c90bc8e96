"""Where uploads and what is made of them are kept: a folder, or `clubapp.storage.bucket`."""

import os
import secrets
from abc import ABC, abstractmethod
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, cast

from django.core.files.storage import FileSystemStorage, Storage, default_storage


class Files(Storage, ABC):
    """Django's storage, and what else Touchline needs of one.

    `save` keeps the name that it is given, and a file appears whole or not at all. Every failure
    is an `OSError`.
    """

    @abstractmethod
    def names(self, folder: str = "") -> Iterator[str]:
        """Every file in the folder and below it."""

    @abstractmethod
    def read_range(self, name: str, start: int, size: int) -> bytes:
        """Fetches these bytes and no others."""

    @abstractmethod
    def check(self) -> None:
        """Raises if the storage cannot be reached."""


def files() -> Files:
    return cast(Files, default_storage)


class DurableStorage(FileSystemStorage, Files):
    """Local files, which are on the disk when `save` returns."""

    def save(self, name: str | None, content: IO[Any], max_length: int | None = None) -> str:
        if name is None:
            raise ValueError("A stored file needs a name; an upload's own name is never used.")
        draft_name = f"{name}.{secrets.token_hex(4)}.part"
        draft, final = Path(self.path(draft_name)), Path(self.path(name))
        try:
            super().save(draft_name, content)
            _sync(draft, os.O_RDWR)
            draft.replace(final)
        finally:
            draft.unlink(missing_ok=True)
        for folder in final.relative_to(self.location).parents:
            sync_folder(self.location / folder)
        return name

    def names(self, folder: str = "") -> Iterator[str]:
        for parent, _, found in os.walk(self.path(folder)):
            for name in found:
                yield Path(parent, name).relative_to(self.location).as_posix()

    def read_range(self, name: str, start: int, size: int) -> bytes:
        with Path(self.path(name)).open("rb") as file:
            file.seek(start)
            return file.read(size)

    def check(self) -> None:
        Path(self.location).mkdir(mode=0o700, parents=True, exist_ok=True)


def sync_folder(path: Path) -> None:
    """Makes a new name in the folder outlast a power cut."""
    if os.name == "posix":  # Windows cannot open a folder
        _sync(path, os.O_RDONLY)


def _sync(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
