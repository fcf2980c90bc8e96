"""The folder that holds everything one installation keeps."""

import contextlib
import os
import secrets
import stat
import tempfile
from pathlib import Path

_KEY = "secret-key"


def locate() -> Path:
    return Path(os.environ.get("TOUCHLINE_DATA") or "data").expanduser().resolve()


def private_folder(path: Path) -> Path:
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    mode = path.stat().st_mode
    # One that was there already may be open to all. A sticky one, such as /tmp, is meant to be.
    if mode & 0o077 and not mode & stat.S_ISVTX:
        with contextlib.suppress(PermissionError):  # it is someone else's
            path.chmod(0o700)
    return path


def secret_key(folder: Path) -> str:
    """The installation's key, made on first use."""
    path = folder / _KEY
    if not path.exists():
        draft = _draft(folder, secrets.token_urlsafe(50))
        # A link appears whole or not at all, so processes that start together agree on one key.
        with contextlib.suppress(FileExistsError):
            os.link(draft, path)
        draft.unlink()
    return path.read_text(encoding="utf-8").strip()


def replace_secret_key(folder: Path, key: str) -> None:
    """The old key is kept, in case another database in this folder still needs it."""
    _draft(folder, secret_key(folder)).replace(folder / f"{_KEY}.old")
    _draft(folder, key).replace(folder / _KEY)


def _draft(folder: Path, text: str) -> Path:
    descriptor, name = tempfile.mkstemp(dir=folder)
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(descriptor)
    return Path(name)
