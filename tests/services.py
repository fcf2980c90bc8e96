"""A PostgreSQL and a Redis of a test's own, on the loopback address, which it may stop."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
from pathlib import Path
from urllib.parse import quote

import psycopg
import pytest
import redis

from tests.processes import children_of, signal_all, wait_until

# Debian keeps PostgreSQL's programs off the path.
_DEBIAN = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
PATH = os.pathsep.join([os.environ["PATH"], *map(str, _DEBIAN)])


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def program(name):
    return shutil.which(name, path=PATH) or pytest.skip(f"{name} is not installed")


class Service:
    """It runs for the length of a `with` block, in a new folder."""

    owner = {}

    def __enter__(self):
        with contextlib.ExitStack() as stack:
            # Not in pytest's folders, which only their owner may enter.
            folder = tempfile.TemporaryDirectory(prefix="touchline-service-")
            self.folder = Path(stack.enter_context(folder))
            self.prepare()
            self.start()
            self._cleanup = stack.pop_all()
        return self

    def __exit__(self, *_):
        with self._cleanup:
            self.stop()

    def prepare(self):
        pass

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


class Postgres(Service):
    """One user, who needs a password, and one database, as the official image would make it."""

    crash = signal.SIGQUIT  # no checkpoint, so it starts again by crash recovery

    def __init__(self, user="club", password="secret", database="club", port=None, options=("-F",)):
        port = port or free_port()
        self.user, self.password, self.database = user, password, database
        self.owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses root
        self.command = [program("postgres"), "-D", "data", "-k", "", *options]
        self.command += ["-h", "127.0.0.1", "-p", str(port)]
        self.url = f"postgres://{user}:{quote(password, safe='')}@127.0.0.1:{port}/{database}"

    def prepare(self):
        (self.folder / "password").write_text(self.password)
        if self.owner:
            shutil.chown(self.folder, **self.owner)
        run = {"cwd": self.folder, "check": True, "capture_output": True, **self.owner}
        login = ["-U", self.user, "--pwfile=password", "--auth=scram-sha-256"]
        subprocess.run([program("initdb"), "data", "-N", "-E", "UTF8", *login], **run)
        alone = [program("postgres"), "--single", "-F", "-D", "data", "postgres"]
        subprocess.run(alone, input=f"CREATE DATABASE {self.database}".encode(), **run)

    def answers(self):
        with contextlib.suppress(psycopg.OperationalError), psycopg.connect(self.url):
            return True


class Redis(Service):
    crash = signal.SIGKILL

    def __init__(self):
        port = free_port()
        self.command = [program("redis-server"), "--bind", "127.0.0.1", "--port", str(port)]
        self.command += ["--save", ""]
        self.url = f"redis://127.0.0.1:{port}/0"
        self.client = redis.Redis.from_url(self.url)

    def answers(self):
        with contextlib.suppress(redis.RedisError):
            return self.client.ping()
