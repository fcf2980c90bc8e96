"""Write the database, the files and the secret key to one archive. Touchline may be running.

The archive is not encrypted. Keep it as you would keep the medical records themselves.
"""

import argparse
import datetime
import sys
from pathlib import Path

from analysis.errors import InputError
from clubapp.commands._django import explaining, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "to", metavar="TO", help="a new file, a folder to put one in, or - for standard output"
    )


def run(arguments: argparse.Namespace) -> None:
    start_django(migrate=False)  # a backup before an upgrade must not be what carries it out
    from clubapp.backup.create import back_up, back_up_to

    with explaining("No backup was made"):
        if arguments.to == "-":
            if sys.stdout.isatty():
                raise InputError("Standard output is a terminal. Send it to a file or a program.")
            where, manifest = "standard output", back_up(sys.stdout.buffer)
        else:
            path = _file_for(arguments.to)
            where, manifest = str(path), back_up_to(path)
    print(f"Backed up {manifest.summary} to {where}.", file=sys.stderr)
    if manifest.missing or manifest.changed:
        raise InputError(
            f"The backup holds all that is left, but the installation is damaged: "
            f"{len(manifest.missing)} missing and {len(manifest.changed)} changed among its files. "
            "Keep your older backups, and run `touchline verify`."
        )


def _file_for(given: str) -> Path:
    path = Path(given).expanduser()
    if path.is_dir():
        return path / f"touchline-{datetime.datetime.now(datetime.UTC):%Y%m%dT%H%M%SZ}.zip"
    if given.endswith(("/", "\\")) or not path.parent.is_dir():
        raise InputError(f"There is no folder for {given}. Make it first.")
    return path
