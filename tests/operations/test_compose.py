"""docker-compose.yml, with each service as a local process and no Docker engine.

Commands, environments and health checks are the file's own. Only hosts, ports and paths change.
"""

import contextlib
import os
import re
import subprocess
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
import yaml

from tests.installation import BIN, PASSWORD, Installation
from tests.processes import wait_until
from tests.recordings import brief
from tests.services import PATH, Postgres, free_port, program

ROOT = Path(__file__).parents[2]
FILE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(FILE.read_text())["services"]
DOT_ENV = {"TOUCHLINE_SECRET_KEY": "k" * 50, "POSTGRES_PASSWORD": "with/odd@signs#"}
# What the Dockerfile sets for every process.
IMAGE = dict(
    re.findall(r"(\w+)=(\S+)", re.findall(r"^ENV .*", (ROOT / "Dockerfile").read_text(), re.M)[-1])
)


def interpolated(text, dot_env):
    def value(match):
        name, operator, word = match.groups()
        return dot_env[name] if operator == "?" else dot_env.get(name, word)

    return re.sub(r"\$\{(\w+):([?-])([^}]*)\}", value, text)


class Stack(Installation):
    def __init__(self, folder):
        super().__init__(folder)
        self.ports = {port: free_port() for port in ("5432", "6379", "8000")}
        self.url = f"http://127.0.0.1:{self.ports['8000']}"

    def local(self, name, text):
        text = re.sub(r"\b(db|redis)(?=:\d)|0\.0\.0\.0", "127.0.0.1", interpolated(text, DOT_ENV))
        text = re.sub(r"\b(5432|6379|8000)\b", lambda port: str(self.ports[port[0]]), text)
        # A service has folders of its own, but for those that are volumes.
        volumes = dict(each.split(":")[::-1] for each in SERVICES[name].get("volumes", ()))

        def folder(match):
            path = self.folder / volumes.get(match[0], f"{name}{match[0]}")
            path.mkdir(parents=True, exist_ok=True)
            return str(path)

        return re.sub(r"(?<!\S)/(data|tmp)\b", folder, text)

    def words(self, name, words):
        return [self.local(name, word) for word in words]

    def enter(self, name):
        """From here on, commands run as in that service's container."""
        service = SERVICES[name]
        given = (IMAGE if "build" in service else {}) | service.get("environment", {})
        self.environment = {key: self.local(name, x) for key, x in given.items() if x is not None}
        self.environment["PATH"] = f"{BIN}{os.pathsep}{PATH}"

    def start(self, name, until_the_end):
        self.enter(name)
        command = self.words(name, SERVICES[name]["command"])
        if name == "db":
            login = (self.environment[f"POSTGRES_{x}"] for x in ("USER", "PASSWORD", "DB"))
            until_the_end.enter_context(Postgres(*login, self.ports["5432"], command[1:]))
        elif name == "redis":
            listen = ["--bind", "127.0.0.1", "--port", str(self.ports["6379"])]
            self.spawn(program(command[0]), *command[1:], *listen)
        else:
            self.spawn(*command)

    def is_healthy(self, name):
        self.enter(name)
        kind, *check = self.words(name, SERVICES[name]["healthcheck"]["test"])
        command = {"CMD": check, "CMD-SHELL": ["sh", "-c", *check]}[kind]
        return subprocess.run(command, env=self.environment, capture_output=True).returncode == 0


def test_the_file_follows_the_compose_schema():
    command = [BIN / "check-jsonschema", "--builtin-schema", "vendor.compose-spec", FILE]
    outcome = subprocess.run(command, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout


@pytest.mark.parametrize("secret", DOT_ENV)
def test_no_secret_has_a_default(secret):
    assert set(re.findall(rf"\$\{{{secret}(..)", FILE.read_text())) == {":?"}


def test_every_setting_reaches_the_containers_and_the_manual():
    source = "".join(path.read_text() for path in (ROOT / "clubapp/settings").glob("*.py"))
    settings = set(re.findall(r'env\.\w+\(\s*"(\w+)"', source))
    assert settings - {"TOUCHLINE_DEBUG"} <= SERVICES["worker"]["environment"].keys()
    assert settings <= set(re.findall(r"\w+", (ROOT / "docs/operations.md").read_text()))


def test_the_services_analyse_an_upload(tmp_path):
    stack, started = Stack(tmp_path), {}
    needs = {name: service.get("depends_on", {}) for name, service in SERVICES.items()}
    checked = [name for name in SERVICES if name != "migrate"]
    assert not any(map(stack.is_healthy, checked))
    with contextlib.ExitStack() as until_the_end:
        until_the_end.enter_context(stack)
        for name in TopologicalSorter(needs).static_order():
            for other, need in needs[name].items():
                if need["condition"] == "service_completed_successfully":
                    assert started[other].wait() == 0
                else:
                    wait_until(lambda other=other: stack.is_healthy(other))
            stack.start(name, until_the_end)
            started[name] = stack.processes[-1] if name != "db" else None

        stack.enter("web")  # as `docker compose exec web` does
        stack.environment["TOUCHLINE_PASSWORD"] = PASSWORD
        stack.found_club()
        for name in checked:
            wait_until(lambda name=name: stack.is_healthy(name))

        session = stack.outcome(stack.upload(brief()))
        assert [drill["name"] for drill in session["drills"]] == ["adductor_squeeze"]
        assert stack.get(f"sessions/{session['id']}/signals/")["channels"]
        assert stack.http.get(f"{stack.url}/healthz").json()["status"] == "ok"
    assert not list(tmp_path.rglob("secret-key"))
