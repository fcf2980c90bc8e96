"""Python imports this in each process of a fault test. It stops or crashes a job at a known point.

The points, in order, are `claimed`, `begun` (the session shows as running), `finishing` (its files
are written), `committing` (inside the last transaction) and `committed`.
"""

import contextlib
import ctypes
import importlib.machinery
import os
import signal
import sys
import threading
import time
import warnings
from pathlib import Path

GATES = Path(os.environ["FAULT_GATES"])


def reach(point, job):
    if (GATES / f"{job.kind}-{point}").exists():
        arrival = GATES / f"{job.kind}-{point}.{os.getpid()}"
        arrival.touch()
        while arrival.exists():
            time.sleep(0.02)


def hang_up_if_told():
    """Stands for a connection that breaks after the commit and before its answer."""
    from django.db import OperationalError

    order = GATES / f"hang-up.{os.getpid()}"
    if order.exists():
        order.unlink()
        raise OperationalError


def shorten_time_limit(job):
    from sessions.worker.handlers import HANDLERS

    if (GATES / "hang").exists():
        vars(HANDLERS[job.kind])["time_limit_s"] = 3


def hang_if_told():
    """In native code that holds the interpreter's lock, so that no Python can run."""
    if (GATES / "hang").exists():
        (GATES / "hang").rename(GATES / f"hung.{os.getpid()}")
        ctypes.PyDLL(None).pause()


def misread(job):
    """Stands for a reader that a file's first line crashes."""
    for upload in job.session.uploads.all() if job.session else ():
        with upload.file.open("rb") as file:
            header = file.readline().decode(errors="replace")
        if header.startswith("kills"):
            (GATES / f"died.{os.getpid()}").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        if header.startswith("raises"):
            warnings.warn(header, stacklevel=1)
            threading.Thread(target=float, args=[header]).start()
            float(header)


def watch(lease_class):
    renewed, writing = lease_class.renewed, lease_class.writing

    @contextlib.contextmanager
    def watched_renewed(lease):
        with renewed(lease):
            reach("claimed", lease.job)
            shorten_time_limit(lease.job)
            vars(lease)["is_new"] = True
            yield

    @contextlib.contextmanager
    def watched_writing(lease, then="running"):
        is_last = then == "done"
        if is_last:
            reach("finishing", lease.job)
        with writing(lease, then):
            yield
            if is_last:
                reach("committing", lease.job)
        if is_last:
            reach("committed", lease.job)
            hang_up_if_told()
        elif vars(lease).pop("is_new", False) and then == "running":
            reach("begun", lease.job)
            hang_if_told()
            misread(lease.job)

    lease_class.renewed, lease_class.writing = watched_renewed, watched_writing


class OnImport(importlib.machinery.PathFinder):
    @classmethod
    def find_spec(cls, name, path=None, target=None):
        if name != "sessions.jobs.lease":
            return None
        spec = super().find_spec(name, path, target)
        execute = spec.loader.exec_module

        def execute_and_watch(module):
            execute(module)
            watch(module.Lease)

        spec.loader.exec_module = execute_and_watch
        return spec


sys.meta_path.insert(0, OnImport)
