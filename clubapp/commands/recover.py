"""Void a person's password and print a link for them to choose a new one. Needs no mail server.

Make sure whom you give the link to: it opens every club that the person belongs to.
"""

import argparse

from analysis.errors import InputError
from clubapp.commands._django import start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--email", required=True)
    parser.add_argument(
        "--second-factor", action="store_true", help="also remove their second factor"
    )


def run(arguments: argparse.Namespace) -> None:
    start_django()
    from clubapp.accounts.models import User
    from clubapp.accounts.recovery import recover

    user = User.objects.filter(email=arguments.email.strip().lower(), is_active=True).first()
    if user is None:
        raise InputError(
            f"{arguments.email} is on no club's staff. Check the address and TOUCHLINE_DATA."
        )
    print(recover(user, second_factor=arguments.second_factor))
