"""What the subcommands that need the database share."""

import argparse
import os
from collections.abc import Iterator
from contextlib import contextmanager

from analysis.errors import InputError


def start_django(*, migrate: bool = True) -> None:
    """Loads the settings and brings the database up to date."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.db import OperationalError, connection

    os.environ["DJANGO_SETTINGS_MODULE"] = "clubapp.settings"
    os.umask(0o077)
    try:
        django.setup()
        connection.ensure_connection()
        if migrate:
            from clubapp.storage.schema import bring_up_to_date

            bring_up_to_date()
    except ImproperlyConfigured as error:
        raise InputError(str(error)) from error
    except OSError as error:
        raise InputError(
            f"Cannot use the data folder ({error}). Set TOUCHLINE_DATA to one you can write to."
        ) from error
    except OperationalError as error:
        raise InputError(
            f"Cannot use the database. Check DATABASE_URL, and that it is running.\n{error}"
        ) from error


@contextmanager
def explaining(failure: str) -> Iterator[None]:
    """For a disk, bucket or database that fails part of the way through."""
    from django.db import DatabaseError

    try:
        yield
    except (OSError, DatabaseError) as error:
        raise InputError(f"{failure}: {error}") from error


def add_server_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    parser.add_argument(
        "--workers",
        type=int,
        default=min(os.cpu_count() or 1, 2),
        help="recordings analysed at once (default: %(default)s)",
    )
