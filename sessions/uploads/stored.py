"""Reading stored raw files. Each is checked against its hash first."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.conf import settings
from django.core.files.storage import default_storage

from analysis import InputError
from clubapp.storage.hashes import sha256_of
from sessions.models.filing import RawFile

REPAIR = "Upload the same file again for the same athlete, or have it restored from a backup."


class DamagedFileError(InputError):
    """A stored file is no longer what was uploaded."""


def open_sound(upload: RawFile) -> IO[bytes]:
    """Raises `DamagedFileError`, or `FileNotFoundError`."""
    file = default_storage.open(upload.file.name or "")
    try:
        if sha256_of(file) != upload.sha256:
            raise DamagedFileError(
                f"The server's copy of file {upload.position + 1} is damaged: it is no longer "
                f"what was uploaded. {REPAIR}"
            )
    except BaseException:
        file.close()
        raise
    return file


def is_sound(upload: RawFile) -> bool:
    try:
        open_sound(upload).close()
    except (DamagedFileError, FileNotFoundError):
        return False
    return True


@contextmanager
def on_disk(upload: RawFile) -> Iterator[Path]:
    """The readers need a path, which a remote storage does not have."""
    with open_sound(upload) as source:
        try:
            path = Path(upload.file.path)
        except NotImplementedError:
            with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
                path = Path(folder) / upload.sha256
                with path.open("wb") as copy:
                    shutil.copyfileobj(source, copy)
                yield path
        else:
            yield path
