import re
import stat

import pytest

from tests.installation import EMAIL, Installation
from tests.processes import wait_until


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("init", "--club", "Test FC", "--email", EMAIL), "exists already"),
        (("token", "--email", "nobody@club.test"), "touchline init"),
    ],
)
def test_a_command_that_cannot_be_done_says_why(installation, arguments, remedy):
    outcome = installation.touchline(*arguments)
    assert outcome.returncode == 1
    assert remedy in outcome.stderr
    assert "Traceback" not in outcome.stderr


def test_a_port_in_use_is_named(installation):
    outcome = installation.touchline("serve", "--port", installation.url.rpartition(":")[2])
    assert outcome.returncode == 1
    assert "--port" in outcome.stderr


def test_the_data_folder_is_private(installation):
    installation.outcome(installation.upload(b"anything"))
    data = installation.folder / "data"
    kept = [data, data / "secret-key", *data.glob("*.sqlite3"), *data.glob("files/raw/*/*")]
    assert {stat.S_IMODE(path.stat().st_mode) & 0o077 for path in kept} == {0}


def test_the_demo_fills_its_own_folder_through_the_queue(tmp_path):
    real_database = tmp_path / "real.sqlite3"
    with Installation(tmp_path, DATABASE_URL=f"sqlite:///{real_database}") as demo:
        demo.use_token(re.search(r"tl_\S+", demo.serve("demo"))[0])
        (drill,) = wait_until(lambda: demo.get("drill-results/?limit=1")["results"])
        assert len(demo.get("athletes/")["results"]) == 25
        session = demo.get(f"sessions/{drill['session']}/")
        assert (len(session["drills"]), len(session["forces"])) == (3, 4)
    assert [path.name for path in (tmp_path / "data").iterdir()] == ["demo"]
    assert not real_database.exists()


def test_a_new_club_takes_the_machines_time_zone_and_says_so(tmp_path):
    made = Installation(tmp_path, TZ="Europe/Lisbon").touchline(
        "init", "--club", "Test FC", "--email", EMAIL
    )
    assert "Its time zone is Europe/Lisbon" in made.stdout
