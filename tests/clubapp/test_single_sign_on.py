import runpy
import threading

import pytest
import requests
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from clubapp.accounts.models import User
from clubapp.accounts.sign_in.idle import SIGNED_IN_AT
from clubapp.audit.models import Action, Entry
from clubapp.settings import single_sign_on
from tests.clubapp.provider import Provider
from tests.clubapp.signing_in import code, give_second_factor, invite, is_signed_in, join, sign_in

PHYSIO, NEW = "physio@home.test", "new@home.test"


@pytest.fixture
def configure(monkeypatch, settings):
    def configure(**environment):
        for name, value in environment.items():
            monkeypatch.setenv(name, value)
        for name, value in runpy.run_path(single_sign_on.__file__).items():
            if name.isupper():
                setattr(settings, name, value)

    return configure


@pytest.fixture
def provider(db, configure):
    with Provider() as provider:
        threading.Thread(target=provider.serve_forever, args=[0.01], daemon=True).start()
        configure(**provider.environment)
        yield provider
        provider.shutdown()


def way_back(browser, query=""):
    there = browser.get(f"/accounts/sso/{query}").url
    return requests.get(there, allow_redirects=False).headers["Location"]


def come_as(provider, email, browser=None, query="", **claims):
    claims = {"sub": f"id of {email}", "email": email, "email_verified": True} | claims
    provider.claims = {name: value for name, value in claims.items() if value is not None}
    browser = browser or Client()
    browser.answer = browser.get(way_back(browser, query), follow=True)
    return browser


def test_an_invited_newcomer_joins_and_comes_back_with_no_password(provider, administrator):
    browser = Client()
    assert "Continue with Club ID" in browser.get(invite(administrator, NEW), follow=True).text
    assert "Squad" in come_as(provider, "New@Home.test", browser).answer.text
    user = User.objects.get(email=NEW)
    assert (user.memberships.get().role, user.has_usable_password()) == ("physio", False)
    again = come_as(provider, "New@Home.test", query="?next=/tokens/")
    assert again.answer.redirect_chain == [("/tokens/", 302)]


def test_nobody_gets_an_account_without_their_own_invitations_link(provider, administrator):
    link, browser = invite(administrator, NEW), Client()
    assert "has no account here" in come_as(provider, NEW).answer.text
    browser.get(link)
    assert "has no account here" in come_as(provider, "other@home.test", browser).answer.text
    assert User.objects.count() == 1


def test_someone_removed_does_not_get_back_in(provider, administrator, physio):
    assert is_signed_in(come_as(provider, PHYSIO))
    administrator.browser.post(f"/staff/{physio.membership.pk}/remove/")
    assert not is_signed_in(come_as(provider, PHYSIO))


@pytest.mark.parametrize(
    ("verified", "trusted", "admitted"),
    [
        (False, "", False),
        ("false", "", False),
        (None, "", False),
        (None, "1", True),
        (False, "1", False),
    ],
)
def test_an_address_has_to_be_verified(provider, configure, physio, verified, trusted, admitted):
    configure(TOUCHLINE_OIDC_TRUST_EMAIL=trusted)
    assert is_signed_in(come_as(provider, PHYSIO, email_verified=verified)) is admitted


def test_a_provider_speaks_only_for_its_own_domains(provider, outsider):
    assert "cannot sign in with Club ID" in come_as(provider, "lead@rival.test").answer.text


def test_an_address_that_the_provider_gave_to_another_is_refused(provider, physio):
    come_as(provider, PHYSIO)
    assert "knew someone else" in come_as(provider, PHYSIO, sub="a successor").answer.text
    (refusal,) = Entry.objects.filter(action=Action.REFUSED)
    assert refusal.what == "Sign-in, through the provider"


def test_whoever_claimed_the_address_first_loses_the_account(provider, administrator):
    claimant = join(invite(administrator, NEW))
    assert "not a password" in come_as(provider, NEW).answer.text
    assert not is_signed_in(claimant)
    assert not is_signed_in(sign_in(NEW))


def test_a_proven_password_stays_and_the_second_factor_is_still_asked_for(provider, physio):
    User.objects.update(address_is_proven=True)
    give_second_factor(physio)
    browser = come_as(provider, PHYSIO)
    assert not is_signed_in(browser)
    browser.post("/accounts/second-factor/code/", {"code": code()})
    assert is_signed_in(browser)
    assert User.objects.get().has_usable_password()


def test_with_no_password_the_provider_confirms_who_sets_up_a_second_factor(provider, physio):
    browser, set_up = come_as(provider, PHYSIO), "/accounts/second-factor/set-up/"
    session = browser.session
    session[SIGNED_IN_AT] -= 600
    session.save()
    assert "Sign in again" in browser.get(set_up, follow=True).text
    assert "QR code" in come_as(provider, PHYSIO, browser, f"?next={set_up}").answer.text


@pytest.mark.parametrize("fault", [{"aud": "another"}, {"iss": "another"}, {"exp": 1}])
def test_a_token_that_is_not_for_here_and_now_is_refused(provider, physio, fault):
    provider.faults = fault
    assert "did not succeed" in come_as(provider, PHYSIO).answer.text


def test_an_answer_counts_only_in_the_browser_that_asked(provider, physio):
    provider.claims = {"sub": "1", "email": PHYSIO, "email_verified": True}
    assert "did not succeed" in Client().get(way_back(Client()), follow=True).text


def test_a_provider_that_is_down_gives_a_message(provider, client):
    back = way_back(client)
    provider.is_down = True
    for address in (back, "/accounts/sso/"):
        assert "did not succeed" in client.get(address, follow=True).text


@pytest.mark.parametrize(
    ("setting", "value"), [("ISSUER", "http://id.home.test"), ("DOMAINS", ""), ("CLIENT_ID", "")]
)
def test_a_bad_setting_is_named(provider, configure, setting, value):
    with pytest.raises(ImproperlyConfigured, match=f"TOUCHLINE_OIDC_{setting}"):
        configure(**{f"TOUCHLINE_OIDC_{setting}": value})
