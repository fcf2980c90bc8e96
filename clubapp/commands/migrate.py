"""Bring the database up to this version, and check that the file storage answers.

`touchline serve` migrates too. This is for doing it once, before several processes start.
"""

import argparse

from clubapp.commands._django import explaining, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    pass


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from clubapp.storage.folder import files

    with explaining("Cannot use the file storage"):
        files().check()
    print("The database is up to date.")
