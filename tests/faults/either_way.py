"""The faults that are done both to the built-in worker on SQLite and to Celery on PostgreSQL."""

import contextlib
import json
import re

import requests

from sessions.worker.retry import GAVE_UP, MAX_ATTEMPTS
from tests.installation import PASSWORD
from tests.processes import has_ended, kill, wait_until
from tests.recordings import brief

NAME = "Zebulon Quixote"
NOTE = "felt a twinge on Saturday"
SECRET = "s3cr3t-0f-an-invitation"


@contextlib.contextmanager
def refusing_rows(site, table):
    """PostgreSQL's refusal quotes the whole row. SQLite's is made to quote a name."""
    if site.environment["DATABASE_URL"]:
        site.sql(f"ALTER TABLE {table} ADD CONSTRAINT refuse CHECK (false) NOT VALID")
        undo = f"ALTER TABLE {table} DROP CONSTRAINT refuse"
    else:
        action = f"BEGIN SELECT RAISE(ABORT, '{NAME}'); END"
        site.sql(f"CREATE TRIGGER refuse BEFORE INSERT ON {table} {action}")
        undo = "DROP TRIGGER refuse"
    try:
        yield
    finally:
        site.sql(undo)


@contextlib.contextmanager
def missing(site, table):
    site.sql(f"ALTER TABLE {table} RENAME TO missing")
    try:
        yield
    finally:
        site.sql(f"ALTER TABLE missing RENAME TO {table}")


class EitherWay:
    def test_a_file_that_kills_every_worker_fails_and_takes_no_other_with_it(self, site):
        poison = site.upload(b"kills its worker")
        innocent = site.upload()
        for deaths in range(1, MAX_ATTEMPTS + 1):
            wait_until(lambda deaths=deaths: len(list(site.gates.glob("died.*"))) == deaths)
            site.let_lease_run_out(poison)
        site.settle(failed=[poison])
        assert site.session(poison)["message"] == GAVE_UP
        assert (site.attempts(poison), site.attempts(innocent)) == ((3, 3), (1, 1))

    def test_a_worker_killed_while_it_writes_leaves_no_half_result(self, site):
        with site.gate("committing") as gate:
            session = site.upload()
            kill(*gate.catch())
        assert site.of_session(session, "id", "result") == []
        site.let_lease_run_out(session)
        site.settle()
        assert site.attempts(session) == (2, 2)

    def test_a_worker_that_hangs_is_ended_at_its_time_limit(self, site):
        (site.gates / "hang").touch()
        session = site.upload()
        wait_until(lambda: any(has_ended(x.suffix[1:]) for x in site.gates.glob("hung.*")))
        site.let_lease_run_out(session)
        site.settle()
        assert site.attempts(session) == (2, 2)

    def test_an_athlete_erased_during_the_run_leaves_nothing_behind(self, site):
        athlete = site.new_athlete()
        with site.gate("finishing") as gate:
            session = site.upload(athlete=athlete["id"])
            gate.catch()
            assert list(site.data.glob(f"files/traces/{athlete['id']}/*"))
            site.press(f"athletes/{athlete['id']}/erase/", pseudonym=athlete["pseudonym"])
            site.accepted.remove(session)
        site.upload()
        site.settle()
        wait_until(lambda: not list(site.data.glob(f"files/*/{athlete['id']}/*")))

    def test_a_drill_corrected_during_the_run_wins_over_it(self, site):
        session = site.outcome(site.upload())["id"]
        with site.gate("finishing") as gate:
            site.correct(session, "prone_squeeze")
            gate.catch()
            site.correct(session, "glute_bridge")
        site.settle()
        assert [drill["name"] for drill in site.session(session)["drills"]] == ["glute_bridge"]
        assert len(list(site.data.glob(f"files/traces/{site.session(session)['athlete']}/*"))) == 1
        site.press(f"sessions/{session}/delete/", delete="")  # or its drill would teach the club
        site.accepted.remove(session)

    def test_training_holds_up_no_upload(self, site):
        with site.gate("claimed", kind="train_risk") as gate:
            site.press("flags/settings/model/", train="")
            gate.catch()
            assert site.outcome(site.upload())["status"] == "done"
            assert site.sql("SELECT state FROM screenings_job WHERE kind = 'train_risk'") == [
                ("running",)
            ]
        site.settle()

    def test_the_log_holds_nothing_of_an_athlete_and_no_secret(self, site):
        def send(content):
            return site.send(content, name=f"{NAME} left hamstring.csv", note=NOTE)

        header = f"Subject: {NAME}\n".encode()
        good = site.outcome(send(header + brief()).json()["id"])
        failed = [send(content).json()["id"] for content in (header, b"raises " + header)]
        site.settle(failed)
        with refusing_rows(site, "screenings_issuedflag"):
            site.settle(failed=[send(header + brief()).json()["id"]])
        with refusing_rows(site, "screenings_session"):
            assert send(header + brief()).status_code == 500
        with missing(site, "django_session"):
            stranger = requests.Session()
            stranger.trust_env = False
            assert stranger.get(f"{site.url}/accounts/join/{SECRET}/").status_code == 500

        log = re.sub(r"succeeded in [\d.]+s", "", site.log())  # a duration can equal a metric
        for trouble in ("ValueError", "IntegrityError", "UserWarning", "Nothing caught", " 500"):
            assert trouble in log
        assert "/accounts/join/<str:secret>/" in log
        token = site.http.headers["Authorization"].removeprefix("Bearer ")
        pseudonyms = [each for [each] in site.sql("SELECT pseudonym FROM athletes_athlete")]
        metrics = re.findall(r"\d\.\d{4}", json.dumps([good["drills"], good["risk"]]))
        assert metrics
        for private in (*NAME.split(), NOTE, SECRET, token, PASSWORD, *pseudonyms, *metrics):
            assert private not in log
        assert not re.search(r"\b(green|amber|red|adductor_squeeze)\b", log)
