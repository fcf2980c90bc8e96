"""The folder that holds everything one installation keeps."""

import contextlib
import os
import secrets
import tempfile
from pathlib import Path


def locate() -> Path:
    return Path(os.environ.get("TOUCHLINE_DATA") or "data").expanduser().resolve()


def private_folder(path: Path) -> Path:
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


def secret_key(folder: Path) -> str:
    """The installation's key, made on first use."""
    path = folder / "secret-key"
    if not path.exists():
        descriptor, draft = tempfile.mkstemp(dir=folder)
        with os.fdopen(descriptor, "w") as file:
            file.write(secrets.token_urlsafe(50))
        # A link appears whole or not at all, so processes that start together agree on one key.
        with contextlib.suppress(FileExistsError):
            os.link(draft, path)
        Path(draft).unlink()
    return path.read_text().strip()
