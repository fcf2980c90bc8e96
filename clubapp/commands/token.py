"""Print a new API token. Only its hash is kept, so it cannot be shown again."""

import argparse

from analysis.errors import InputError
from clubapp.commands._django import start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--email", required=True, help="the person whose rights the token has")
    parser.add_argument("--club", metavar="NAME", help="needed if they belong to several")
    parser.add_argument("--read-only", action="store_true")


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from clubapp.accounts.models import Membership, Token

    memberships = Membership.objects.filter(user__email=arguments.email.strip().lower())
    if arguments.club:
        memberships = memberships.filter(club__name=arguments.club)
    match list(memberships):
        case [membership]:
            print(Token.issue(membership, read_only=arguments.read_only))
        case []:
            raise InputError(
                f"{arguments.email} is not on the staff of {arguments.club or 'any club'}. "
                "Check the address and TOUCHLINE_DATA, or make a club with `touchline init`."
            )
        case several:
            clubs = ", ".join(membership.club.name for membership in several)
            raise InputError(f"{arguments.email} belongs to {clubs}. Choose one with --club.")
