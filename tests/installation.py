"""A real installation in its own processes, set up with the commands that a club would type.

With DATABASE_URL and REDIS_URL set it has a PostgreSQL database of its own and a Celery worker.
"""

import contextlib
import os
import re
import signal
import subprocess
import sys
import uuid
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest
import requests

from tests.processes import wait_until

BIN = Path(sys.executable).parent
EMAIL = "lead@club.test"
PASSWORD = "a long test password"
USES_CELERY = bool(os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL"))


class Installation:
    """Its processes end with the `with` block that it is used in."""

    def __init__(self, folder, **environment):
        self.folder = folder
        inherited = {x: y for x, y in os.environ.items() if not x.startswith("TOUCHLINE_")}
        self.environment = inherited | {
            "TOUCHLINE_DATA": str(folder / "data"),
            "TOUCHLINE_PASSWORD": PASSWORD,
            "DJANGO_SETTINGS_MODULE": "clubapp.settings",
            "DATABASE_URL": "",
            "REDIS_URL": "",
            "OMP_NUM_THREADS": "1",
            **environment,
        }
        self.processes = []
        self.http = requests.Session()
        self.http.trust_env = False  # no proxy

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    def touchline(self, *arguments):
        return subprocess.run(
            [BIN / "touchline", *arguments], env=self.environment, capture_output=True, text=True
        )

    def spawn(self, program, *arguments):
        """Starts a process, and returns the file that its output goes to."""
        log = self.folder / f"{uuid.uuid4()}.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                [BIN / program, *arguments],
                env=self.environment,
                cwd=self.folder,
                stdout=output,
                stderr=output,
                start_new_session=True,
            )
        self.processes.append(process)
        return log

    def found_club(self):
        made = self.touchline("init", "--club", "Test FC", "--email", EMAIL)
        assert made.returncode == 0, made.stderr
        self.use_token(self.touchline("token", "--email", EMAIL).stdout)

    def celery(self, *arguments):
        self.spawn("celery", "-A", "clubapp", *arguments)
        return self.processes[-1]

    def start_celery(self, workers):
        self.celery(
            "worker", "--beat", "--queues", "uploads,training", f"--concurrency={workers or 1}"
        )

    def serve(self, command="serve", workers=1):
        if self.environment["REDIS_URL"] and command == "serve":
            self.start_celery(workers)
        return self.start_web(command, workers)

    def start_web(self, command="serve", workers=0, program="touchline"):
        """Gives what it printed as it started."""
        log = self.spawn(program, command, "--port", "0", "--workers", str(workers))
        wait_until(lambda: "Data folder" in log.read_text() or self.processes[-1].poll())
        printed = log.read_text()
        assert "Data folder" in printed, printed
        self.url = re.search(r"http://127.0.0.1:\d+", printed)[0]
        return printed

    def kill(self):
        while self.processes:
            process = self.processes.pop()
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

    def use_token(self, token):
        self.http.headers["Authorization"] = f"Bearer {token.strip()}"

    def get(self, path):
        response = self.http.get(f"{self.url}/api/v1/{path}")
        assert response.ok, response.text
        return response.json()

    def post(self, path, **body):
        response = self.http.post(f"{self.url}/api/v1/{path}", **body)
        assert response.ok, response.text
        return response.json()

    def switch_on(self, kind):
        address = f"{self.url}/api/v1/assessment-kinds/{kind}/"
        self.http.patch(address, json={"is_on": True}).raise_for_status()

    def new_athlete(self):
        return self.post("athletes/", json={})

    def send(self, content, athlete=None, name="screening.csv", **fields):
        form = {"athlete": athlete or self.new_athlete()["id"], "date": "2025-09-01", **fields}
        files = {"file": (name, content)}
        return self.http.post(f"{self.url}/api/v1/sessions/", data=form, files=files)

    def upload(self, *arguments, **options):
        response = self.send(*arguments, **options)
        assert response.ok, response.text
        return response.json()["id"]

    def outcome(self, pk, among="sessions"):
        def settled():
            filing = self.get(f"{among}/{pk}/")
            return filing["status"] not in ("queued", "running") and filing

        return wait_until(settled)


@contextlib.contextmanager
def given_services():
    """The settings for a new database on the PostgreSQL, and for the Redis, that the run names."""
    if not USES_CELERY:
        yield {}
        return
    url, name = os.environ["DATABASE_URL"], f"touchline_{uuid.uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            address = urlsplit(url)
            yield {
                "DATABASE_URL": f"{address.scheme}://{address.netloc}/{name}?{address.query}",
                "REDIS_URL": os.environ["REDIS_URL"],
            }
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def installation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installation")
    with given_services() as environment, Installation(folder, **environment) as site:
        site.found_club()
        site.serve()
        yield site
