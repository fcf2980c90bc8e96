"""The examples in docs/api.md, run as they are written there."""

import csv
import json
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.recordings import brief

MANUAL = Path(__file__).resolve().parents[2] / "docs" / "api.md"


@pytest.fixture
def run(installation, tmp_path):
    def run(language, *command):
        (example,) = re.findall(rf"```{language}\n(.*?)```", MANUAL.read_text(), re.DOTALL)
        (tmp_path / "screening.csv").write_bytes(brief())
        environment = installation.environment | {
            "TOUCHLINE_URL": installation.url,
            "TOUCHLINE_TOKEN": installation.http.headers["Authorization"].split()[1],
            "no_proxy": "127.0.0.1",
        }
        ended = subprocess.run(
            [*command, example], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert (ended.returncode, ended.stderr) == (0, "")
        return ended.stdout

    return run


@pytest.mark.skipif(not all(map(shutil.which, ("curl", "jq"))), reason="it needs curl and jq")
def test_the_curl_example(run, tmp_path):
    session = json.loads(run("bash", "bash", "-euo", "pipefail", "-c"))
    assert (session["status"], session["drills"]) == ("done", ["adductor_squeeze"])
    (row,) = csv.DictReader((tmp_path / "drills.csv").read_text("utf-8-sig").splitlines())
    assert row["session_level"] == session["level"]
    changes = map(json.loads, (tmp_path / "changes.jsonl").read_text().splitlines())
    assert row["drill_id"] in {each["id"] for each in changes}


def test_the_python_example(run, tmp_path, installation):
    status, row = run("python", sys.executable, "-c").splitlines()
    assert status.startswith("done")
    assert re.fullmatch(r"2025-09-01 adductor_squeeze [\d.]+", row)
    (newest,) = installation.get("drill-results/?limit=1")["results"]
    with closing(sqlite3.connect(tmp_path / "touchline.db")) as copy:
        (kept,) = copy.execute("SELECT data FROM records WHERE id = ?", [newest["id"]]).fetchone()
    assert json.loads(kept) == newest
