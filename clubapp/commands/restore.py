"""Fill an empty installation from a backup of this version or an earlier one.

The backup may come from either database and either kind of file storage. Stop Touchline first.
"""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from clubapp.commands._django import explaining, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("backup", metavar="BACKUP", help="the archive, or - for standard input")


def run(arguments: argparse.Namespace) -> None:
    start_django(migrate=False)
    from clubapp.backup.restore import restore

    with explaining("The restore failed"), _opened(arguments.backup) as source:
        manifest = restore(source)
    print(f"Restored {manifest.summary}, as of {manifest.made_at:%d %B %Y, %H:%M} UTC.")
    if manifest.missing or manifest.changed:
        print("Some files were damaged before the backup was made. `touchline verify` names them.")


@contextmanager
def _opened(given: str) -> Iterator[IO[bytes]]:
    from django.conf import settings

    if given != "-":
        with Path(given).expanduser().open("rb") as file:
            yield file
        return
    # A ZIP is read from its end, which a pipe does not allow.
    with tempfile.TemporaryFile(dir=settings.FILE_UPLOAD_TEMP_DIR) as copy:
        shutil.copyfileobj(sys.stdin.buffer, copy)
        yield copy
