"""How a worker or the scheduler says that it is running."""

import os
import socket
import threading
import time
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.db import Error, connection
from django.db.models.functions import Now

from sessions.status.models import Heartbeat

EVERY_S = 5


def beat(*roles: str) -> None:
    """A beat that cannot be recorded is missed, which is how the trouble shows."""
    process = f"{socket.gethostname()} {os.getpid()}"
    with suppress(Error, OSError):
        try:
            Heartbeat.objects.bulk_create(
                [Heartbeat(process=process, role=role, seen_at=Now()) for role in roles],
                update_conflicts=True,
                unique_fields=["process", "role"],
                update_fields=["seen_at"],
            )
        finally:
            connection.close()  # Celery forks this process, and a child must not inherit it
        if settings.HEARTBEAT_FILE:
            Path(settings.HEARTBEAT_FILE).touch()


def keep_beating(role: str) -> None:
    """From a thread, so that a long job is not taken for a dead worker."""

    def forever() -> None:
        while True:
            beat(role)
            time.sleep(EVERY_S)

    threading.Thread(target=forever, daemon=True).start()
