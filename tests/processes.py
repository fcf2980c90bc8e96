"""Waiting for other processes, and sending them signals."""

import contextlib
import os
import signal
import time
from pathlib import Path


def wait_until(check, seconds=120):
    """A costly check is made less often, or it would take the processor from what it waits for."""
    deadline = time.monotonic() + seconds
    while True:
        began = time.monotonic()
        if outcome := check():
            return outcome
        now = time.monotonic()
        assert now < deadline, "gave up waiting"
        time.sleep(min(0.05 + 4 * (now - began), 0.5))


def has_ended(pid):
    """A zombie has: in a container there may be nobody to collect it."""
    with contextlib.suppress(FileNotFoundError, ProcessLookupError):
        return "\nState:\tZ" in Path(f"/proc/{pid}/status").read_text()
    return True


def children_of(pid):
    def parent(path):
        with contextlib.suppress(OSError):
            return int(path.read_text().rpartition(")")[2].split()[1])

    return [int(x.parent.name) for x in Path("/proc").glob("[0-9]*/stat") if parent(x) == pid]


def signal_all(pids, number):
    for pid in pids:
        with contextlib.suppress(ProcessLookupError):
            os.kill(pid, number)


def kill(*pids):
    signal_all(pids, signal.SIGKILL)
    wait_until(lambda: all(map(has_ended, pids)))
