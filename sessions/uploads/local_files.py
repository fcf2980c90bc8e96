"""A path on disk for a raw file, wherever it is stored."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.core.files.storage import default_storage

from sessions.models.filing import RawFile


@contextmanager
def on_disk(upload: RawFile) -> Iterator[Path]:
    """The readers need a path, which a remote storage does not have."""
    try:
        path = Path(upload.file.path)
    except NotImplementedError:
        with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
            path = Path(folder) / upload.sha256
            with default_storage.open(upload.file.name or "") as source, path.open("wb") as copy:
                shutil.copyfileobj(source, copy)
            yield path
    else:
        path.stat()  # a lost file is the server's fault, and must not be blamed on the upload
        yield path
