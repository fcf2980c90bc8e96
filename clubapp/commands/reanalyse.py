"""Queue the sessions and assessments that older models analysed, behind new uploads.

People's corrections are kept, and a flag that changes stays on record beside the new one.
"""

import argparse
from uuid import UUID

from clubapp.commands._django import start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="also failed and up-to-date ones")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--club", metavar="NAME", help="this club's only")
    only.add_argument("--session", metavar="ID", type=UUID, help="this one, whatever its models")
    parser.add_argument("--dry-run", action="store_true", help="count them, and queue nothing")


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from django.core.management import call_command

    call_command("reanalyse", **{k: v for k, v in vars(arguments).items() if k != "run"})
