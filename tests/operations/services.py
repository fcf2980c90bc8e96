"""A PostgreSQL and an S3 server of the tests' own, on this machine's loopback address."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
import uuid
from pathlib import Path

import boto3
import psycopg
import pytest
from moto.moto_server.werkzeug_app import create_backend_app
from werkzeug.serving import make_server

from tests.installation import wait_until

# Debian keeps the server's programs off the path.
PATH = os.pathsep.join([os.environ["PATH"], *map(str, Path("/usr/lib/postgresql").glob("*/bin"))])
# With these, boto has no reason to look for credentials or a region anywhere else.
BOTO = {
    "AWS_ACCESS_KEY_ID": "testing",
    "AWS_SECRET_ACCESS_KEY": "testing",
    "AWS_DEFAULT_REGION": "us-east-1",
    "AWS_EC2_METADATA_DISABLED": "true",
    "AWS_CONFIG_FILE": os.devnull,
    "AWS_SHARED_CREDENTIALS_FILE": os.devnull,
    "no_proxy": "127.0.0.1",
}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def program(name):
    return shutil.which(name, path=PATH) or pytest.skip(f"{name} is not installed")


@contextlib.contextmanager
def postgres(port, user, password, database, options=()):
    """A new server with one user and one database, as the official image would make it."""
    owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses to run as root
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "password").write_text(password)
        if owner:
            shutil.chown(folder, **owner)
        run = {"cwd": folder, "stdout": subprocess.DEVNULL, **owner}
        login = ["-U", user, "--pwfile=password", "--auth=scram-sha-256"]
        subprocess.run([program("initdb"), "data", "-N", "-E", "UTF8", *login], check=True, **run)
        listen = ["-h", "127.0.0.1", "-p", str(port), "-k", ""]
        with subprocess.Popen([program("postgres"), "-D", "data", *listen, *options], **run) as db:
            try:
                ready = [program("pg_isready"), "-q", "-h", "127.0.0.1", "-p", str(port)]
                wait_until(lambda: subprocess.run(ready).returncode == 0)
                address = {"host": "127.0.0.1", "port": port, "user": user, "password": password}
                with psycopg.connect(dbname="postgres", autocommit=True, **address) as server:
                    server.execute(f"CREATE DATABASE {database}")
                yield
            finally:
                db.send_signal(signal.SIGINT)


class Bucket:
    """An empty bucket on a moto server, which notes each request that it gets."""

    def __init__(self):
        self.name, self.requests = uuid.uuid4().hex, []
        self.refuses = ""  # requests with this in their path
        self._moto = create_backend_app("s3")
        self._server = make_server("127.0.0.1", 0, self._answer, threaded=True)
        self.endpoint = f"http://127.0.0.1:{self._server.port}"
        self.url = f"http://testing:testing@127.0.0.1:{self._server.port}/{self.name}/club"
        self.client = boto3.client("s3", endpoint_url=self.endpoint)

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=[0.05]).start()
        self.client.create_bucket(Bucket=self.name)
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def _answer(self, request, respond):
        self.requests.append((request["PATH_INFO"], request.get("HTTP_RANGE")))
        if self.refuses and self.refuses in request["PATH_INFO"]:
            respond("503 Service Unavailable", [("Content-Length", "0")])
            return []
        return self._moto(request, respond)

    def files(self):
        listed = self.client.list_objects_v2(Bucket=self.name).get("Contents", [])
        return {
            key.removeprefix("club/"): self.client.get_object(Bucket=self.name, Key=key)[
                "Body"
            ].read()
            for key in (each["Key"] for each in listed)
        }
