"""Print a new API token. Only its hash is kept, so it cannot be shown again."""

import argparse
from typing import TYPE_CHECKING

from analysis.errors import InputError
from clubapp.commands._django import start_django

if TYPE_CHECKING:
    from clubapp.accounts.access import Access


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--email", required=True, help="the person whose rights the token has")
    parser.add_argument("--club", metavar="NAME", help="needed if they belong to several")
    parser.add_argument("--name", default="Command line", help="shown on the tokens page")
    parser.add_argument(
        "--role", default="", help="medical_lead, physio or coach (default: the person's own)"
    )
    parser.add_argument("--read-only", action="store_true")
    parser.add_argument("--days", type=int, help="until it expires (default: it does not)")


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from django.db import transaction

    from clubapp.accounts.tokens import make_token
    from clubapp.audit.log import record
    from clubapp.audit.models import Action

    access = _access(arguments.email, arguments.club)
    options = {name: getattr(arguments, name) for name in ("name", "role", "read_only", "days")}
    with transaction.atomic():
        secret = make_token(access, **options)
        detail = f"{arguments.name} ({secret[:8]}…), by the operator, with `touchline token`"
        record(access, Action.ADDED, "Token", detail=detail, for_administrators=True)
    print(secret)


def _access(email: str, club: str | None) -> "Access":
    from clubapp.accounts.access import Access
    from clubapp.accounts.models import Membership

    memberships = Membership.objects.filter(user__email=email.strip().lower())
    if club:
        memberships = memberships.filter(club__name=club)
    match list(memberships):
        case [membership]:
            return Access.of_member(membership)
        case []:
            raise InputError(
                f"{email} is not on the staff of {club or 'any club'}. "
                "Check the address and TOUCHLINE_DATA, or make a club with `touchline init`."
            )
        case several:
            clubs = ", ".join(membership.club.name for membership in several)
            raise InputError(f"{email} belongs to {clubs}. Choose one with --club.")
