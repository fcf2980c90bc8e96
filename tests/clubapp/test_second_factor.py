import re

import pytest
from allauth.mfa.models import Authenticator

from clubapp.accounts.models import Membership, Role
from clubapp.accounts.sign_in.idle import SIGNED_IN_AT
from tests.cast import PASSWORD
from tests.clubapp.signing_in import code, give_second_factor, is_signed_in, sign_in

PHYSIO = "physio@home.test"
SET_UP, ENTER = "/accounts/second-factor/set-up/", "/accounts/second-factor/code/"


@pytest.fixture
def set_up(monkeypatch):
    # A test never commits, and allauth's signal has to fire within the request.
    monkeypatch.setattr("django.db.transaction.on_commit", lambda act: act())

    def set_up(browser):
        key = re.search(r'id="key">(\w+)', browser.get(SET_UP).text)[1]
        onward = browser.post(SET_UP, {"code": code(key)}).url
        return key, re.findall(r"<code>(\d{8})</code>", browser.get(onward).text)

    return set_up


def enters(typed):
    browser = sign_in(PHYSIO)
    browser.post(ENTER, {"code": typed})
    return is_signed_in(browser)


def test_a_code_or_a_recovery_code_is_needed_and_works_once(physio, set_up):
    key, recovery_codes = set_up(physio.browser)
    assert not is_signed_in(sign_in(PHYSIO))
    assert not enters(code(key, steps_ahead=10))
    for typed in (code(key), recovery_codes[0]):
        assert (enters(typed), enters(typed)) == (True, False)
    assert recovery_codes[1] not in physio.browser.get("/accounts/recovery-codes/").text


def test_setting_one_up_signs_out_other_browsers(physio, set_up):
    elsewhere = sign_in(PHYSIO)
    set_up(physio.browser)
    assert (is_signed_in(physio.browser), is_signed_in(elsewhere)) == (True, False)


def test_the_secrets_are_of_no_use_without_the_servers_key(physio, set_up, settings):
    key, recovery_codes = set_up(physio.browser)
    assert key not in f"{list(Authenticator.objects.values())} {dict(physio.browser.session)}"
    settings.SECRET_KEY = "another key" * 5
    for typed in (code(key), recovery_codes[0]):
        assert "secret key has changed" in sign_in(PHYSIO).post(ENTER, {"code": typed}).text


def test_codes_take_five_guesses(physio):
    give_second_factor(physio)
    for number in range(5):
        sign_in(PHYSIO).post(ENTER, {"code": f"wrong{number}"}, REMOTE_ADDR=f"192.0.2.{number}")
    assert not enters(code())


def test_a_form_with_no_code_is_refused(physio):
    give_second_factor(physio)
    browser = sign_in(PHYSIO)
    for form in ({}, {"code": ""}, {"credential": '{"id": "a"}'}):
        assert "Enter your code" in browser.post(ENTER, form, follow=True).text
    assert not is_signed_in(browser)


def test_a_club_that_requires_one_opens_no_page_without_it(administrator, physio, athlete, set_up):
    page, api = athlete.get_absolute_url(), physio.api
    administrator.browser.post("/security/", {"requires_second_factor": "on", "idle_minutes": 30})
    assert administrator.browser.get("/staff/").url == SET_UP
    assert physio.browser.get(page).url == physio.browser.post("/tokens/").url == SET_UP
    assert physio.browser.get("/", headers={"HX-Request": "true"}).headers["HX-Refresh"]
    assert api.get("/api/v1/athletes/").status_code == 200
    set_up(physio.browser)
    assert physio.browser.get(page).status_code == 200
    physio.browser.post("/accounts/second-factor/turn-off/")
    assert physio.browser.get(page).url == SET_UP


def test_one_clubs_rule_does_not_close_another(club, outsider):
    club.requires_second_factor = True
    club.save()
    Membership.objects.create(user=outsider.membership.user, club=club, role=Role.PHYSIO)
    assert outsider.browser.get("/").status_code == 200
    outsider.browser.post("/accounts/club/", {"club": club.pk})
    assert outsider.browser.get("/").url == SET_UP


def test_a_browser_left_open_cannot_turn_it_off(physio):
    give_second_factor(physio)
    session = physio.browser.session
    session[SIGNED_IN_AT] -= 600
    session.save()
    confirm = physio.browser.post("/accounts/second-factor/turn-off/").url
    assert Authenticator.objects.exists()
    assert "Use authenticator app" in physio.browser.get(confirm).text
    assert "Use your password" in physio.browser.get("/accounts/second-factor/confirm/").text
    physio.browser.post(confirm, {"password": PASSWORD})
    assert not Authenticator.objects.exists()


def test_someone_who_is_stopped_for_a_password_first_is_told_why(club, physio):
    club.requires_second_factor = True
    club.save()
    session = physio.browser.session
    session[SIGNED_IN_AT] -= 600
    session.save()
    page = physio.browser.get("/", follow=True).text
    assert "Confirm that it is you" in page
    assert "Home FC requires a second factor" in page
