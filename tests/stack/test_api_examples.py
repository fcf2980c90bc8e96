"""The API's examples in the docs, run as they are written there."""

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

from analysis.assessments import kind_of
from tests.recordings import brief, edited, simulated, unlabelled

DOCS = Path(__file__).resolve().parents[2] / "docs"
BASH = ("bash", "-euo", "pipefail", "-c")
needs_curl = pytest.mark.skipif(
    not all(map(shutil.which, ("curl", "jq"))), reason="it needs curl and jq"
)


def examples(language, page="api.md"):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text(), re.DOTALL)


def shell_example(holding, page="api.md"):
    """With the `api` function that the first example defines."""
    (example,) = (each for each in examples("sh", page) if holding in each)
    return f"{examples('bash')[0].splitlines()[0]}\n{example}"


def answers(printed):
    return [json.loads(each) for each in re.split(r"(?<=\})(?=\{)", printed)]


@pytest.fixture
def run(installation, tmp_path):
    def run(*command, **variables):
        (tmp_path / "screening.csv").write_bytes(brief())
        token = installation.http.headers["Authorization"].split()[1]
        variables |= {"TOUCHLINE_URL": installation.url, "TOUCHLINE_TOKEN": token}
        environment = installation.environment | variables | {"no_proxy": "127.0.0.1"}
        ended = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert (ended.returncode, ended.stderr) == (0, ""), ended.stdout + ended.stderr
        return ended.stdout

    return run


@needs_curl
def test_the_example_of_force_and_pain(run, installation):
    athlete = installation.new_athlete()["id"]
    session = json.loads(run(*BASH, shell_example('"symptoms"'), athlete=athlete))
    assert (session["risk"]["level"], session["forces"][0]["left_n"]) == ("amber", 310)


@needs_curl
def test_the_curl_example(run, tmp_path):
    session = json.loads(run(*BASH, *examples("bash")))
    assert (session["status"], session["drills"]) == ("done", ["adductor_squeeze"])
    (row,) = csv.DictReader((tmp_path / "drills.csv").read_text("utf-8-sig").splitlines())
    assert row["session_level"] == session["level"]
    changes = map(json.loads, (tmp_path / "changes.jsonl").read_text().splitlines())
    assert row["drill_id"] in {each["id"] for each in changes}


def test_the_python_example(run, tmp_path, installation):
    status, row = run(sys.executable, "-c", *examples("python")).splitlines()
    assert status.startswith("done")
    assert re.fullmatch(r"2025-09-01 adductor_squeeze [\d.]+", row)
    (newest,) = installation.get("drill-results/?limit=1")["results"]
    with closing(sqlite3.connect(tmp_path / "touchline.db")) as copy:
        (kept,) = copy.execute("SELECT data FROM records WHERE id = ?", [newest["id"]]).fetchone()
    assert json.loads(kept) == newest


def test_the_r_example(run, tmp_path):
    loading = ["Rscript", "-e", "library(httr2); library(jsonlite)"]
    if not shutil.which("Rscript") or subprocess.run(loading, capture_output=True).returncode:
        pytest.skip("it needs R with httr2 and jsonlite")
    summary = """
        own <- drills[drills$session_id == session$id, ]
        cat("", own$drill, class(own$confirmed), records[[own$drill_id]]$drill$name)
    """
    (tmp_path / "example.R").write_text(examples("r")[0] + summary)

    assert run("Rscript", "example.R").endswith(" adductor_squeeze logical adductor_squeeze")


@needs_curl
def test_the_examples_that_map_and_correct_a_session(run, installation):
    content, _ = unlabelled(edited(brief(), lambda frame: frame[:, :4]), with_time=False)
    waiting = installation.outcome(installation.upload(content))["id"]
    done = installation.outcome(installation.upload(simulated()))["id"]

    # Remembered, the answer would reach the files of the other tests.
    mapping = shell_example("mapping/").replace('"rate_hz"', '"remember": false, "rate_hz"')
    run(*BASH, mapping, session=waiting)
    run(*BASH, shell_example("review/", "review.md"), session=done)

    installation.outcome(waiting)
    channels = installation.get(f"sessions/{waiting}/mapping/")["channels"]
    assert [(x["side"], x["leave_out"]) for x in channels] == [
        ("left", False),
        ("right", False),
        (None, True),
    ]
    assert [each["name"] for each in installation.outcome(done)["drills"]] == ["hamstring_claw"]


@needs_curl
def test_the_example_of_an_assessment(run, tmp_path, installation):
    for name, content in zip(("set1", "set2"), kind_of("lifting").example(1).files, strict=False):
        (tmp_path / f"{name}.csv").write_bytes(content)

    printed = run(*BASH, shell_example("assessments/"), athlete=installation.new_athlete()["id"])

    kind, made, history = answers(printed)
    assert (kind["is_on"], made["settings"]["load_kg"]) == (True, [60, 80])
    assert [each["id"] for each in history["results"]] == [made["id"]]
    assert installation.outcome(made["id"], "assessments")["status"] == "done"
