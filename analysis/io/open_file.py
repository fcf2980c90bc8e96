"""Handing a file to its format's reader, so that whatever goes wrong becomes a `ReadError`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from analysis.errors import ReadError
from analysis.io import formats, limits, refusals
from analysis.io.export import Export
from analysis.io.isolation import read_isolated
from analysis.io.source import Source


@contextmanager
def opened(path: str | os.PathLike[str]) -> Iterator[Source]:
    source = Source(Path(path))
    try:
        if not source.path.is_file():
            raise ReadError("There is no file at that path. Check the path; zip a folder first.")
        limits.check_size(source.size)
        yield source
    except OSError as error:
        cause = error.strerror or "an input or output error"
        raise ReadError(f"The file could not be read ({cause}). Check it, and try again.") from None
    except MemoryError:
        raise refusals.too_big() from None


@contextmanager
def parsed(source: Source) -> Iterator[list[Export]]:
    """The file's signals. An error inside the block is put down to the file as well."""
    if source.size < 100 and not source.head.strip(b" \t\r\n\0\xef\xbb\xbf\xff\xfe"):
        raise refusals.empty()
    reader = formats.reader_for(source)
    try:
        with np.errstate(all="ignore"):  # whatever overflows ends as a gap or a refusal
            isolate = reader in formats.ISOLATED
            yield read_isolated(reader, source) if isolate else reader.read(source)
    except (ReadError, MemoryError, OSError):
        raise
    except Exception as error:
        # A parser's own message may quote the file, so only its kind is passed on.
        cause = f"it is damaged or of an unknown variety ({type(error).__name__})"
        raise refusals.damaged(reader.NAME, cause) from None
