"""What the subcommands that need the database share."""

import argparse
import os

from analysis.errors import InputError


def start_django() -> None:
    """Loads the settings and brings the database up to date."""
    import django
    from django.core.management import call_command
    from django.db import OperationalError

    os.environ["DJANGO_SETTINGS_MODULE"] = "clubapp.settings"
    os.umask(0o077)
    try:
        django.setup()
        call_command("migrate", verbosity=0, skip_checks=True)
    except OSError as error:
        raise InputError(
            f"Cannot use the data folder ({error}). Set TOUCHLINE_DATA to one you can write to."
        ) from error
    except OperationalError as error:
        raise InputError(
            f"Cannot use the database. Check DATABASE_URL, and that it is running.\n{error}"
        ) from error


def add_server_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    parser.add_argument(
        "--workers",
        type=int,
        default=min(os.cpu_count() or 1, 2),
        help="recordings analysed at once (default: %(default)s)",
    )
