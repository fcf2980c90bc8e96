import json
import time
from collections import Counter
from types import SimpleNamespace

import pytest
from django.test import Client

from athletes.api.roster import AthleteViewSet
from clubapp.accounts.access import Access
from clubapp.accounts.models import Token
from clubapp.api import rate_limit
from tests.cast import api_client
from tests.clubapp.api.client import ask, fault, send


def post(person, body, content_type="application/json", path="athletes/"):
    return person.api.post(f"/api/v1/{path}", body, content_type=content_type)


def test_every_kind_of_error_has_the_one_shape(lead, coach, monkeypatch):
    assert fault(send(lead, "post", "squads/")) == (400, "invalid", "name")
    assert fault(post(lead, "{")) == (400, "parse_error")
    assert fault(Client().get("/api/v1/athletes/")) == (401, "not_authenticated")
    assert fault(api_client("tl_none").get("/api/v1/athletes/")) == (401, "authentication_failed")
    assert fault(ask(coach, "sessions/")) == (403, "permission_denied")
    assert fault(ask(lead, "athletes/7/")) == fault(ask(lead, "athletes")) == (404, "not_found")
    assert fault(send(lead, "put", "athletes/")) == (405, "method_not_allowed")
    as_html = lead.api.get("/api/v1/athletes/", headers={"Accept": "text/html"})
    assert fault(as_html) == (406, "not_acceptable")
    assert fault(post(lead, " " * 3_000_000)) == (413, "too_large")
    assert fault(post(lead, "<a/>", "text/xml")) == (415, "unsupported_media_type")
    monkeypatch.setattr(AthleteViewSet, "list", lambda *_: 1 / 0)
    lead.api.raise_request_exception = False
    assert fault(ask(lead, "athletes/")) == (500, "server_error")


@pytest.mark.parametrize(
    "body",
    [
        rb'{"group": "\ud800"}',
        rb'{"\udc00": 1}',
        b'{"contact": 1e999}',
        b'{"contact": NaN}',
        b'{"group": "\xff"}',
        b'{"group": ' + b"[" * 100_000,
        b'{"group": ' + b"9" * 5000 + b"}",
        b"null",
        b"[]",
    ],
    ids=lambda body: repr(body[:20]),
)
def test_json_that_no_field_could_hold_is_refused(lead, body):
    assert fault(post(lead, body, path="injuries/")) == (400, "parse_error")


@pytest.mark.parametrize("charset", ["unicode_escape", "utf-7", "hex"])
def test_a_charset_that_could_give_broken_text_is_refused(lead, charset):
    form = f"application/x-www-form-urlencoded; charset={charset}"
    response = lead.api.generic("POST", "/api/v1/injuries/", rb"group=\ud800", form)
    assert fault(response) == (415, "unsupported_media_type")


@pytest.mark.parametrize("value", ["a\0", 10**30, -1e308, [[]], {"": None}, True, "9" * 400])
def test_an_outlandish_value_in_any_field_is_no_fault_of_the_server(lead, seniors, value):
    athlete = seniors.athlete
    paths = {
        "squads": seniors.squad,
        "athletes": athlete,
        "matches": seniors.squad.matches.get(),
        "appearances": athlete.appearances.get(),
        "loads": athlete.loads.get(),
        "injuries": athlete.injuries.get(),
    }
    for word, record in paths.items():
        path = f"/api/v1/{word}/{record.pk}/"
        for field in lead.api.get(path).json():
            response = lead.api.patch(
                path, json.dumps({field: value}), content_type="application/json"
            )
            assert response.status_code == 200 or fault(response) == (400, "invalid", field)


def test_a_token_over_its_limit_waits_and_holds_up_no_other(lead, settings, monkeypatch):
    settings.API_REQUESTS_A_MINUTE, now = 3, time.time()
    monkeypatch.setattr(time, "time", lambda: now)
    assert [ask(lead, "metrics/").status_code for _ in range(3)] == [200] * 3
    refused = ask(lead, "metrics/")
    assert (*fault(refused), refused["Retry-After"]) == (429, "throttled", "20")
    assert api_client(Token.issue(lead.membership)).get("/api/v1/metrics/").status_code == 200
    now += 20
    assert [ask(lead, "metrics/").status_code for _ in range(2)] == [200, 429]
    now += 3600  # an idle hour saves up no more than a minute's worth
    assert [ask(lead, "metrics/").status_code for _ in range(4)] == [200, 200, 200, 429]


def test_processes_that_draw_in_blocks_still_share_one_limit(lead, settings, monkeypatch):
    settings.API_REQUESTS_A_MINUTE, now = 300, time.time()
    monkeypatch.setattr(time, "time", lambda: now)
    Token.issue(lead.membership)
    request = SimpleNamespace(auth=Access.of_token(Token.objects.get()))
    allowed = 0
    for in_hand in [Counter(), Counter()] * 160:
        monkeypatch.setattr(rate_limit, "_in_hand", in_hand)
        allowed += rate_limit.TokenRateLimit().allow_request(request, None)
    assert allowed == 300


def test_a_null_among_the_drills_is_refused(lead, athlete):
    path = f"sessions/{lead.upload(athlete, b'any').pk}/review/"
    assert fault(send(lead, "put", path, revision=0, drills=[None])) == (400, "invalid", "drills")
    assert send(lead, "put", path, revision=0, drills=None).status_code == 202


def test_an_unknown_method_is_named_before_its_parameters(lead):
    assert fault(lead.api.generic("QUERY", "/api/v1/flags/?limit=1")) == (405, "method_not_allowed")
