import os
import secrets
from pathlib import Path
from typing import IO, Any

from django.core.files.storage import FileSystemStorage


class DurableStorage(FileSystemStorage):
    """Local files that appear whole or not at all, and are on the disk when `save` returns."""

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
        if os.name == "posix":  # Windows cannot open a folder
            for folder in final.relative_to(self.location).parents:
                _sync(self.location / folder, os.O_RDONLY)
        return name


def _sync(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
