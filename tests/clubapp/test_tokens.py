import datetime
import re

import pytest
from django.utils import timezone

from analysis.errors import InputError
from clubapp.accounts.models import Membership, Role, Token, User
from clubapp.accounts.tokens import make_token
from clubapp.audit.models import Entry
from tests.cast import api_client


def make(person, **form):
    answer = person.browser.post("/tokens/", {"name": "Power BI", "days": 30, **form})
    found = re.search(r"tl_[\w-]{43}", answer.text)
    return found and found[0]


def test_a_token_is_shown_once_stored_as_a_hash_and_its_use_is_noted(physio):
    secret = make(physio, role="physio", read_only="on")
    assert api_client(secret).get("/api/v1/athletes/").status_code == 200
    assert api_client(secret).post("/api/v1/athletes/").status_code == 403
    assert secret not in physio.browser.get("/tokens/").text
    assert secret not in f"{Token.objects.values().get()} {list(Entry.objects.values())}"
    token = Token.objects.get()
    assert token.last_used_at
    assert round((token.expires_at - token.created_at) / datetime.timedelta(days=1)) == 30


def test_a_tokens_role_may_be_lower_than_its_owners_but_not_higher(physio, administrator):
    assert api_client(make(physio, role="coach")).get("/api/v1/sessions/").status_code == 403
    assert make(physio, role="medical_lead") is None
    assert make(administrator, role="coach") is None
    assert Token.objects.count() == 1


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"role": "medical_lead"}, "as physio, coach, not as medical_lead"),
        ({"days": 0}, "not 0"),
        ({"days": 10**12}, "from 1 to 3650"),
        ({"name": "x" * 61}, "name"),
    ],
)
def test_a_refused_token_names_the_cause(physio, options, cause):
    with pytest.raises(InputError, match=cause):
        make_token(physio.access, **{"name": "Sync"} | options)


def test_a_token_is_listed_and_revoked_by_its_owner_or_an_administrator(
    physio, lead, administrator, outsider
):
    Membership.objects.filter(pk=outsider.membership.pk).update(is_administrator=True)
    for revoker in (physio, administrator):
        api = api_client(make(physio, role="physio", name="Nightly sync", days=0))
        revoke = f"/tokens/{Token.objects.get().pk}/revoke/"
        for stranger in (lead, outsider):
            assert "Nightly sync" not in stranger.browser.get("/tokens/").text
            assert stranger.browser.post(revoke).status_code == 404
        assert api.get("/api/v1/athletes/").status_code == 200
        assert "Nightly sync" in revoker.browser.get("/tokens/").text
        revoker.browser.post(revoke)
        assert api.get("/api/v1/athletes/").status_code == 401


@pytest.mark.parametrize(
    "end",
    [
        lambda: Token.objects.update(expires_at=timezone.now()),
        lambda: User.objects.update(is_active=False),
        lambda: Membership.objects.all().delete(),
    ],
)
def test_a_token_ends_with_its_term_or_its_owner(physio, end):
    api = physio.api
    end()
    response = api.get("/api/v1/athletes/")
    assert response.status_code == 401
    assert "Make a new one" in response.json()["error"]["message"]


def test_a_token_loses_the_rights_that_its_owner_loses(physio):
    api = physio.api
    Membership.objects.update(role=Role.COACH)
    assert api.get("/api/v1/sessions/").status_code == 403


def test_the_page_shows_the_role_that_a_token_has_now(lead):
    Token.issue(lead.membership)
    lead.membership.role = "coach"
    lead.membership.save()
    assert '"Opens">Coach<small>Read-only' in lead.browser.get("/tokens/").text


def test_revoking_a_revoked_token_says_so(physio):
    Token.issue(physio.membership)
    address = f"/tokens/{Token.objects.get().pk}/revoke/"
    physio.browser.post(address)
    assert "has been revoked already" in physio.browser.post(address).text
