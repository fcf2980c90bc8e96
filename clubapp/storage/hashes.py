"""The hash that a file is known by."""

import hashlib
from typing import Any

from django.core.files import File


def sha256_of(file: "File[Any]") -> str:
    """Leaves the file at its start."""
    digest = hashlib.sha256()
    for chunk in file.chunks(2**20):
        digest.update(chunk)
    file.seek(0)
    return digest.hexdigest()
