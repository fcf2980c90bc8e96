"""The Celery application: `celery -A clubapp worker` and `celery -A clubapp beat`."""

import logging
import os
from typing import Any

from celery import Celery, signals

from clubapp.server.process import keep_files_private, log_everything

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "clubapp.settings")
app = Celery("touchline", include=["sessions.worker.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")


@signals.setup_logging.connect
def _keep_djangos_log(loglevel: int, **_: Any) -> None:
    """While anything listens here, Celery leaves the log's handlers alone."""
    logging.getLogger().setLevel(loglevel)
    log_everything()


@signals.worker_process_init.connect
def _start_child(**_: Any) -> None:
    """Not the main process, whose own scratch folder must never be tidied away."""
    keep_files_private()
