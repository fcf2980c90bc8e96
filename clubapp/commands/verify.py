"""Check every raw file against its hash, and name the missing, changed and stray files.

It changes no file, and Touchline may be running. The exit status is 1 if any file is damaged.
"""

import argparse

from clubapp.commands._django import explaining, start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    pass


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from django.core.management import call_command

    with explaining("The check could not be finished"):
        call_command("verify")
