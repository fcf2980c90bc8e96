"""An installation that faults are done to, and the check that follows every one of them."""

import contextlib
import hashlib
import os
import sqlite3
import uuid
from functools import cached_property
from pathlib import Path

import psycopg
import requests

from tests.installation import EMAIL, PASSWORD, Installation
from tests.processes import wait_until
from tests.recordings import brief


class Gate:
    """Holds the jobs that reach a point; see injected/sitecustomize.py."""

    def __init__(self, path):
        self.path = path

    def arrivals(self):
        return list(self.path.parent.glob(f"{self.path.name}.*"))

    def catch(self, count=1):
        """Waits for that many workers, and gives their process ids. Later ones pass."""
        wait_until(lambda: len(self.arrivals()) >= count)
        self.path.unlink()
        return [int(path.suffix[1:]) for path in self.arrivals()]

    def open(self):
        for path in (self.path, *self.arrivals()):
            path.unlink(missing_ok=True)


class Site(Installation):
    def __init__(self, folder, **environment):
        self.gates, self.data = folder / "gates", folder / "data"
        self.gates.mkdir()
        injected = str(Path(__file__).with_name("injected"))
        path = os.pathsep.join(filter(None, [injected, os.environ.get("PYTHONPATH")]))
        super().__init__(folder, PYTHONPATH=path, FAULT_GATES=str(self.gates), **environment)
        self.accepted, self.failed = set(), set()
        self._connection = None

    def __exit__(self, *_):
        super().__exit__()
        if self._connection:
            self._connection.close()

    @contextlib.contextmanager
    def gate(self, point, kind="analyse"):
        gate = Gate(self.gates / f"{kind}-{point}")
        gate.path.touch()
        try:
            yield gate
        finally:
            gate.open()

    def send(self, content=None, *arguments, **fields):
        response = super().send(content or brief(), *arguments, **fields)
        if response.ok:
            self.accepted.add(response.json()["id"])
        return response

    def session(self, session_id):
        return self.get(f"sessions/{session_id}/")

    def correct(self, session_id, name):
        revision = self.get(f"sessions/{session_id}/review/")["revision"]
        body = {"revision": revision, "drills": [{"name": name, "start_s": 2, "end_s": 12}]}
        response = self.http.put(f"{self.url}/api/v1/sessions/{session_id}/review/", json=body)
        assert response.ok, response.text

    def health(self):
        return self.http.get(f"{self.url}/healthz", timeout=60)

    @cached_property
    def _browser(self):
        browser = requests.Session()
        browser.trust_env = False
        browser.get(f"{self.url}/accounts/login/")
        form = {"login": EMAIL, "password": PASSWORD}
        form["csrfmiddlewaretoken"] = browser.cookies["csrftoken"]
        browser.post(f"{self.url}/accounts/login/", form, allow_redirects=False)
        return browser

    def press(self, path, **form):
        """Sends a page's form as the medical lead."""
        form["csrfmiddlewaretoken"] = self._browser.cookies["csrftoken"]
        response = self._browser.post(f"{self.url}/{path}", form, allow_redirects=False)
        assert response.is_redirect, response.text
        assert "login" not in response.headers["Location"]

    def sql(self, statement):
        with self._connected() as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def _connected(self):
        url = self.environment["DATABASE_URL"]
        if not url:
            path = self.data / "touchline.sqlite3"
            return contextlib.closing(sqlite3.connect(path, 60, isolation_level=None))
        # Tests poll, and PostgreSQL starts a process for each connection. One lasts until a crash.
        if self._connection:
            with contextlib.suppress(psycopg.OperationalError):
                self._connection.execute("SELECT 1")
        if not self._connection or self._connection.closed:
            self._connection = psycopg.connect(url, autocommit=True)
        return contextlib.nullcontext(self._connection)

    def of_session(self, session_id, columns, table, condition="true"):
        where = f"session_id = '{uuid.UUID(session_id).hex}' AND {condition}"
        return self.sql(f"SELECT {columns} FROM screenings_{table} WHERE {where}")

    def attempts(self, session_id):
        """How many its one job took, and how many of those counted against it."""
        [attempts] = self.of_session(session_id, "attempts, attempts - excused", "job")
        return attempts

    def let_lease_run_out(self, session_id):
        """Spares a test the wait for a worker that it knows to be dead."""
        self.sql(
            "UPDATE screenings_job SET lease_expires_at = '2000-01-01' "
            f"WHERE state = 'running' AND session_id = '{uuid.UUID(session_id).hex}'"
        )

    def log(self):
        return "\n".join(path.read_text() for path in self.folder.glob("*.log"))

    def settle(self, failed=()):
        """Every accepted upload has exactly one result or, if in `failed`, one clear failure."""
        unfinished = "SELECT 1 FROM screenings_job WHERE state IN ('queued', 'running')"
        wait_until(lambda: not self.sql(unfinished), seconds=300)
        sessions = self.sql("SELECT id, status, message FROM screenings_session")
        sessions = {str(uuid.UUID(str(pk))): rest for pk, *rest in sessions}
        assert set(sessions) == self.accepted
        self.failed.update(failed)
        files = self.data / "files"
        for pk, (status, message) in sessions.items():
            results = self.of_session(pk, "traces", "result")
            flags = self.of_session(pk, "id", "issuedflag", "superseded_at IS NULL")
            if pk in self.failed:
                assert (status, results, flags) == ("failed", [], [])
                assert message.count(". ") >= 1, "a failure gives its cause and a remedy"
            else:
                assert (status, message, len(results), len(flags)) == ("done", "", 1, 1)
                assert (files / results[0][0]).stat().st_size
            [(raw, digest)] = self.of_session(pk, "file, sha256", "upload")
            assert hashlib.sha256((files / raw).read_bytes()).hexdigest() == digest
        assert not list(files.rglob("*.part"))
        wait_until(lambda: not list((self.data / "incoming").iterdir()))
