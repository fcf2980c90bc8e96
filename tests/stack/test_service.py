"""A running installation, given bad input and bad luck."""

import http.client
import json
import uuid
from concurrent.futures import ThreadPoolExecutor

import requests

from tests.recordings import simulated


def test_the_probe_and_the_schema_need_no_token(installation):
    for path, word in (("healthz", "ok"), ("api/schema/", "/api/v1/sessions/")):
        response = installation.http.get(
            f"{installation.url}/{path}", headers={"Authorization": None}
        )
        assert response.status_code == requests.codes.ok
        assert word in response.text


def test_the_job_after_a_bad_file_runs(installation):
    bad, good = installation.upload(b"\x00\x01 no recording"), installation.upload(simulated())
    assert installation.outcome(bad)["status"] == "failed"
    assert installation.outcome(good)["status"] == "done"


def test_an_upload_past_the_limit_is_refused_before_its_body_is_sent(installation):
    connection = http.client.HTTPConnection(installation.url.removeprefix("http://"), timeout=30)
    connection.request("POST", "/api/v1/sessions/", headers={"Content-Length": str(3 * 2**30)})
    response = connection.getresponse()
    assert response.status == 413
    assert "larger than 2 GB" in json.load(response)["error"]["message"]
    connection.close()


def test_retries_that_race_make_one_session(installation):
    form = {"athlete": installation.new_athlete()["id"], "date": "2025-09-01"}

    def send(_):
        return installation.post("sessions/", data=form, files={"file": b"same bytes"})["id"]

    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(send, range(4)))) == 1


def test_requests_that_arrive_together_with_one_key_are_carried_out_once(installation):
    key = {"Idempotency-Key": str(uuid.uuid4())}
    with ThreadPoolExecutor(6) as pool:
        sent = [pool.submit(installation.post, "athletes/", json={}, headers=key) for _ in range(6)]
    assert len({each.result()["id"] for each in sent}) == 1
