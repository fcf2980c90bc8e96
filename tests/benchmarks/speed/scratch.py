"""An installation that lasts as long as one benchmark."""

import contextlib
import os
import re
import tempfile
import time
from pathlib import Path

from clubapp.commands import _django
from tests.installation import Installation, given_services

WORKER = {"OMP_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1"}  # as `touchline serve` sets them


def start_django(folder, **environment):
    os.environ |= {"TOUCHLINE_DATA": str(folder / "data"), "DATABASE_URL": "", "REDIS_URL": ""}
    os.environ |= WORKER | environment
    _django.start_django()
    from django.conf import settings

    settings.ALLOWED_HOSTS.append("testserver")


@contextlib.contextmanager
def installation():
    """On SQLite, or with DATABASE_URL and REDIS_URL set in a PostgreSQL database of its own."""
    with tempfile.TemporaryDirectory() as folder, given_services() as environment:
        site = Installation(Path(folder), TOUCHLINE_API_RATE="0", **WORKER, **environment)
        start_django(site.folder, DATABASE_URL=site.environment["DATABASE_URL"])
        with site:
            yield site


def sign_in(site, person):
    from clubapp.accounts.models import Token

    site.http.cookies.update({name: each.value for name, each in person.browser.cookies.items()})
    site.use_token(Token.issue(person.membership))


def seconds(work, *arguments):
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def peak_memory_mb():
    """Linux only. `getrusage` would count the parent's peak as well."""
    return int(re.search(r"VmHWM:\s+(\d+)", Path("/proc/self/status").read_text())[1]) / 1024
