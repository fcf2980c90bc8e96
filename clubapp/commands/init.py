"""Make a club and its first user, who is both administrator and medical lead.

The password is taken from TOUCHLINE_PASSWORD, or else asked for. Run it again for each further
club. Someone who has an account already keeps it, and its password.
"""

import argparse
import getpass
import os
import sys
import zoneinfo
from contextlib import suppress

from analysis.errors import InputError
from clubapp.commands._django import start_django


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--club", required=True, metavar="NAME")
    parser.add_argument("--email", required=True)
    parser.add_argument("--time-zone", help="such as Europe/London (default: this machine's)")


def run(arguments: argparse.Namespace) -> None:
    zone = arguments.time_zone or _machines_zone()  # before Django sets the process to UTC
    start_django()
    from django.core.exceptions import ValidationError

    from clubapp.accounts.new_club import found_club

    try:
        membership = found_club(arguments.club, arguments.email, _password, zone)
    except ValidationError as error:
        raise InputError(" ".join(error.messages)) from error
    print(f"Made {membership.club}. Run `touchline serve` and sign in as {membership.user}.")
    print(f"Its time zone is {zone}. You can change that under Admin, Time zone.")


def _machines_zone() -> str:
    import tzlocal

    with suppress(LookupError, ValueError, OSError):
        name = tzlocal.get_localzone_name()
        if name in zoneinfo.available_timezones() and not name.startswith("Etc/"):
            return name
    return "UTC"


def _password() -> str:
    if password := os.environ.get("TOUCHLINE_PASSWORD"):
        return password
    if not sys.stdin.isatty():
        raise InputError("There is no terminal to ask for a password in. Set TOUCHLINE_PASSWORD.")
    password = getpass.getpass("Password: ")
    if password != getpass.getpass("Password again: "):
        raise InputError("The two passwords differ. Nothing was made; run the command again.")
    return password
