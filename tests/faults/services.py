"""A PostgreSQL, a Redis and a small disk of a test's own, which it may stop or fill."""

import contextlib
import errno
import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest
import redis

from tests.faults.site import children_of, signal_all
from tests.installation import wait_until


class Service:
    def __init__(self, folder):
        self.folder = folder
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]

    def start(self):
        with (self.folder / "log").open("a") as log:
            self.process = subprocess.Popen(
                self.command, cwd=self.folder, stdout=log, stderr=log, **self.owner
            )
        wait_until(lambda: self.answers() or self.process.poll())
        assert self.answers(), (self.folder / "log").read_text()

    def stop(self):
        self.process.send_signal(self.crash)
        self.process.wait()

    @contextlib.contextmanager
    def down(self):
        self.stop()
        try:
            yield
        finally:
            self.start()

    @contextlib.contextmanager
    def frozen(self):
        """It takes connections and never answers them, nor those that it had already."""
        self.process.send_signal(signal.SIGSTOP)
        children = children_of(self.process.pid)
        try:
            signal_all(children, signal.SIGSTOP)
            yield
        finally:
            signal_all([*children, self.process.pid], signal.SIGCONT)

    @classmethod
    @contextlib.contextmanager
    def running(cls):
        # Not in pytest's folders, which only their owner may enter.
        with tempfile.TemporaryDirectory(prefix="touchline-service-") as folder:
            service = cls(Path(folder))
            service.start()
            try:
                yield service
            finally:
                service.stop()


class Postgres(Service):
    crash = signal.SIGQUIT  # no checkpoint, so it starts again by crash recovery

    def __init__(self, folder):
        super().__init__(folder)
        debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
        initdb = shutil.which("initdb") or (debian and debian[-1])
        if not initdb:
            pytest.skip("PostgreSQL's initdb is not installed")
        self.owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses root
        if self.owner:
            shutil.chown(folder, **self.owner)
        options = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-sync"]
        subprocess.run(
            [initdb, *options, "data"], cwd=folder, check=True, capture_output=True, **self.owner
        )
        self.command = [Path(initdb).with_name("postgres"), "-D", "data", "-F", "-k", ""]
        self.command += ["-h", "127.0.0.1", "-p", str(self.port)]
        self.url = f"postgres://postgres@127.0.0.1:{self.port}/postgres"

    def answers(self):
        with contextlib.suppress(psycopg.OperationalError), psycopg.connect(self.url):
            return True


class Redis(Service):
    crash = signal.SIGKILL
    owner = {}

    def __init__(self, folder):
        super().__init__(folder)
        if not shutil.which("redis-server"):
            pytest.skip("redis-server is not installed")
        self.command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port)]
        self.command += ["--save", ""]
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = redis.Redis.from_url(self.url)

    def answers(self):
        with contextlib.suppress(redis.RedisError):
            return self.client.ping()


@contextlib.contextmanager
def small_disk(folder):
    """Makes the folder a filesystem of its own, where this user may mount one."""
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=400m", "tmpfs", folder]
    subprocess.run(mount, capture_output=True)
    try:
        yield
    finally:
        if folder.is_mount():
            subprocess.run(["umount", "--lazy", folder], check=True)


@contextlib.contextmanager
def filled(folder, leaving=0):
    if not folder.is_mount():
        pytest.skip("this user may not mount a small filesystem to fill")
    ballast = folder / "ballast"
    try:
        with ballast.open("wb", buffering=0) as file, pytest.raises(OSError) as full:  # noqa: PT011, PT012
            while True:
                file.write(bytes(2**20))
        assert full.value.errno == errno.ENOSPC
        os.truncate(ballast, ballast.stat().st_size - leaving)
        yield
    finally:
        ballast.unlink()
