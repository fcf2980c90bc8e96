"""A second click, or a retry after a lost answer."""

import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db.models import F

from athletes.models import Athlete
from clubapp.accounts.models import Token
from clubapp.web import once
from clubapp.web.models import Submission
from tests.cast import DAY
from tests.forms import open_form

ATHLETES = "/api/v1/athletes/"
KEY = {"Idempotency-Key": "5c1f"}


def test_a_second_click_adds_nothing_and_is_told_what_the_first_did(physio):
    form = open_form(physio, "/athletes/new/")
    first = form.send()
    del physio.browser.cookies["messages"]  # the browser gave up on the first answer
    second = form.send()
    assert second["Location"] == first["Location"]
    assert physio.browser.get(second["Location"]).text.count(f"Added {Athlete.objects.get()}") == 1


def test_a_message_that_did_arrive_is_not_shown_twice(physio):
    form = open_form(physio, "/athletes/new/")
    form.send()
    assert physio.browser.get(form.send()["Location"]).text.count("Added ") == 1


def test_a_new_page_or_other_values_are_a_new_submission(physio):
    form = open_form(physio, "/athletes/new/")
    form.send()
    form.send(external_id="7")
    open_form(physio, "/athletes/new/").send()
    assert Athlete.objects.count() == 3


def test_a_script_that_sends_the_cookies_token_is_obeyed_each_time(physio):
    form = open_form(physio, "/athletes/new/")
    for _ in range(2):
        form.send(csrfmiddlewaretoken=physio.browser.cookies["csrftoken"].value)
    assert Athlete.objects.count() == 2


def test_a_secret_is_shown_again_to_its_owner_and_is_not_stored_readably(physio):
    form = open_form(physio, "/tokens/")
    first, second = (re.search(r"tl_[\w-]{40,}", form.send(name="BI").text)[0] for _ in range(2))
    assert first == second
    assert Token.objects.count() == 1
    assert first.encode() not in bytes(Submission.objects.get().answer)


def test_a_key_belongs_to_one_token_and_one_request(physio, lead):
    first = physio.api.post(ATHLETES, {}, format="json", headers=KEY)
    again = physio.api.post(ATHLETES, {}, format="json", headers=KEY)
    assert (again.status_code, again.json()) == (201, first.json())
    assert again["Idempotent-Replayed"] == "true"
    other = physio.api.post(ATHLETES, {"external_id": "7"}, format="json", headers=KEY)
    assert (other.status_code, other.json()["error"]["code"]) == (422, "key_reused")
    assert lead.api.post(ATHLETES, {}, format="json", headers=KEY).json() != first.json()
    Token.objects.all().delete()
    assert physio.api.post(ATHLETES, {}, format="json", headers=KEY).status_code == 401


def test_an_upload_is_known_by_its_bytes(physio, athlete):
    def upload(content):
        body = {"athlete": athlete.pk, "date": DAY, "file": SimpleUploadedFile("a.csv", content)}
        return physio.api.post("/api/v1/sessions/", body, headers=KEY)

    assert upload(b"one").json() == upload(b"one").json()
    assert upload(b"two").status_code == 422
    assert athlete.sessions.get().uploads.get().file.read() == b"one"


def test_a_refusal_does_not_use_the_key_up(physio):
    assert physio.api.post(ATHLETES, {"squad": "x"}, format="json", headers=KEY).status_code == 400
    assert physio.api.post(ATHLETES, {}, format="json", headers=KEY).status_code == 201


@pytest.mark.parametrize("key", [" ", "k" * 256])
def test_a_key_of_no_use_is_refused(physio, key):
    answer = physio.api.post(ATHLETES, {}, format="json", headers={"Idempotency-Key": key})
    assert "from 1 to 255 characters" in answer.json()["error"]["message"]


def test_a_repeat_gives_up_waiting_and_later_takes_over_from_a_dead_process(physio, monkeypatch):
    monkeypatch.setattr(once, "PATIENCE_S", 0.1)
    form = open_form(physio, "/athletes/new/")
    form.send()
    Athlete.objects.all().delete()
    Submission.objects.update(answer=None)
    assert "still at work on it" in form.send().text
    assert not Athlete.objects.exists()
    Submission.objects.update(started_at=F("started_at") - once.LOST_AFTER)
    assert form.send().status_code == 302
    assert Athlete.objects.count() == 1


def test_answers_are_dropped_after_a_day(physio):
    open_form(physio, "/athletes/new/").send()
    Submission.objects.update(started_at=F("started_at") - once.KEPT)
    open_form(physio, "/athletes/new/").send()
    assert Submission.objects.count() == 1
