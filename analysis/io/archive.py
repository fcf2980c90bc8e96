"""The files in a zip, unpacked one at a time and within the limits."""

import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from analysis.errors import ReadError
from analysis.io import limits, refusals
from analysis.io.source import Source

_DIRECTORY_BYTES = 2**22  # of a zip's list of files, which zipfile loads whole
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # the others unpack without bound


def is_archive(source: Source) -> bool:
    return source.head.startswith((b"PK\3\4", b"PK\5\6")) and not is_workbook(source)


def is_workbook(source: Source) -> bool:
    return source.head.startswith(b"PK\3\4") and any(
        entry.filename == "xl/workbook.xml" for entry in entries(source)
    )


def entries(source: Source) -> list[zipfile.ZipInfo]:
    with source.path.open("rb") as file:
        file.seek(max(0, source.size - 2**16 - 98))
        tail = file.read()
    # The size of the list stands in the zip's last record, or in its 64-bit form before that.
    for mark, start, stop in ((b"PK\6\6", 40, 48), (b"PK\5\6", 12, 16)):
        if (at := tail.rfind(mark)) >= 0:
            if int.from_bytes(tail[at + start : at + stop], "little") > _DIRECTORY_BYTES:
                raise _too_many()
            break
    with _damage_refused(), zipfile.ZipFile(source.path) as archive:
        return archive.infolist()


@contextmanager
def unpacked(source: Source, keep: bool = False) -> Iterator[Iterator[tuple[str, Source]]]:
    """Each file's name and content, in order of name.

    A content lasts until the next is taken, or with `keep` until the block ends.
    """
    files = [entry for entry in entries(source) if not _is_clutter(entry.filename)]
    if len(files) > limits.MAX_ZIP_FILES:
        raise _too_many()
    # zipfile stops at the size that an entry declares, so these sizes cannot be exceeded.
    limits.check_unpacked(sum(entry.file_size for entry in files), limits.MAX_UNPACKED_BYTES)
    if any(entry.flag_bits & 1 or entry.compress_type not in _METHODS for entry in files):
        raise ReadError(
            "The zip has a password or an unusual kind of compression. Zip the files again with "
            "the usual settings, or give the files themselves."
        )
    files.sort(key=lambda entry: re.sub(r"\d+", lambda n: n[0].zfill(20), entry.filename.lower()))
    with tempfile.TemporaryDirectory(prefix="touchline-") as folder:
        paths = (Path(folder, str(at) if keep else "member") for at in range(len(files)))
        yield (_unpack(source, entry, path) for entry, path in zip(files, paths, strict=True))


def _unpack(source: Source, entry: zipfile.ZipInfo, path: Path) -> tuple[str, Source]:
    path.unlink(missing_ok=True)
    with (
        path.open("wb") as target,
        _damage_refused(),
        zipfile.ZipFile(source.path) as archive,
        archive.open(entry) as member,
    ):
        shutil.copyfileobj(member, target)
    return entry.filename, Source(path)


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except Exception:  # zipfile raises many kinds, and most quote a file's name
        raise refusals.damaged("zip or xlsx") from None


def _is_clutter(name: str) -> bool:
    """Folders, and what macOS, Windows and Excel leave in them."""
    base = name.replace("\\", "/").rpartition("/")[2]
    return not base or base.startswith((".", "~$")) or base in ("Thumbs.db", "desktop.ini")


def _too_many() -> ReadError:
    return ReadError(
        f"The zip holds more than the limit of {limits.MAX_ZIP_FILES} files. "
        "Zip only the files of one session."
    )
