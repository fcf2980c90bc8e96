"""The worker's loop: sweep, clean up, and run the next job."""

import logging
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from math import inf

from django.db import connection

from clubapp.storage.outages import outage_behind
from sessions.live.finish import see_to_monitors
from sessions.models import Job
from sessions.uploads.purge import purge_due
from sessions.worker.cleanup import tidy
from sessions.worker.runner import RECONNECT_S, run_next
from sessions.worker.sweeper import sweep

logger = logging.getLogger(__name__)
TIDY_EVERY_S = 3600
MONITORS_EVERY_S = 10
COMPLAIN_EVERY_S = 60


class Worker:
    def __init__(self) -> None:
        self._last: dict[str, float] = {}

    def take_turn(self, queue: Job.Queue) -> bool:
        """Whether it found a job. Never raises, since a worker has to outlast an outage."""
        with self._surviving("sweep"):
            sweep()
        with self._surviving("delete erased files"):
            purge_due()
        with self._surviving("see to live monitors"):
            if self._is_due("monitors", MONITORS_EVERY_S):
                see_to_monitors()
        with self._surviving("run a job"):
            if run_next(queue):
                return True
            if self._is_due("tidy", TIDY_EVERY_S):
                tidy()
        return False

    @contextmanager
    def _surviving(self, task: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            connection.close()
            if self._is_due(f"{task} {type(error)}", COMPLAIN_EVERY_S):
                if outage := outage_behind(error):
                    logger.warning("Cannot %s. %s", task, outage.label)
                else:
                    logger.exception("Cannot %s", task)
            time.sleep(RECONNECT_S)

    def _is_due(self, what: str, every_s: int) -> bool:
        if is_due := time.monotonic() - self._last.get(what, -inf) > every_s:
            self._last[what] = time.monotonic()
        return is_due


def give_way() -> None:
    """Leaves the processor to any process that wants it: for training, which is in no hurry."""
    if sys.platform == "win32":
        import ctypes

        this_process, below_normal = ctypes.c_void_p(-1), 0x4000
        ctypes.windll.kernel32.SetPriorityClass(this_process, below_normal)
    else:
        os.nice(10)
