"""Passwords, the limits on guessing them, and the idle time-out."""

import time

import pytest
from django.core.cache import cache
from django.db import OperationalError
from django.test import Client

from clubapp.accounts.models import Club, Membership, Role
from clubapp.accounts.recovery import recover
from clubapp.accounts.sign_in import idle
from clubapp.audit.models import Action, Entry
from tests.cast import PASSWORD, fresh
from tests.clubapp.signing_in import (
    NEW_PASSWORD,
    choose_password,
    give_second_factor,
    is_signed_in,
    path_in,
    sign_in,
)

PHYSIO = "physio@home.test"
TOO_MANY = "Too many failed login attempts"


@pytest.fixture
def wait(monkeypatch):
    """Stops the clock, and moves it on by so many minutes."""
    now = [time.time()]
    monkeypatch.setattr(time, "time", lambda: now[0])

    def wait(minutes):
        now[0] += 60 * minutes

    return wait


def test_signing_in_ignores_the_case_of_the_address_and_is_logged(physio):
    sign_in(PHYSIO, "wrong")
    assert sign_in("Physio@Home.test").answer.url == "/"
    actions = Entry.objects.filter(person=PHYSIO).values_list("action", flat=True)
    assert sorted(actions) == [Action.REFUSED, Action.SIGNED_IN]


def test_a_new_password_signs_out_other_browsers(physio):
    elsewhere = sign_in(PHYSIO)
    form = {"oldpassword": PASSWORD, "password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    physio.browser.post("/accounts/password/change/", form)
    assert (is_signed_in(physio.browser), is_signed_in(elsewhere)) == (True, False)
    assert is_signed_in(sign_in(PHYSIO, NEW_PASSWORD))


def test_a_forgotten_password_is_reset_once_by_mail(client, physio, mail, settings):
    settings.HAS_PUBLIC_ADDRESS, settings.PUBLIC_ORIGIN = True, "https://touchline.test"
    known = client.post("/accounts/password/reset/", {"email": PHYSIO}, HTTP_HOST="localhost:1")
    unknown = client.post("/accounts/password/reset/", {"email": "nobody@home.test"})
    assert known.url == unknown.url
    [message] = mail
    assert "https://touchline.test/accounts/" in message.body
    assert "Password successfully changed" in choose_password(path_in(message.body)).text
    assert "no longer works" in client.get(path_in(message.body)).text
    assert is_signed_in(sign_in(PHYSIO, NEW_PASSWORD))
    assert fresh(physio.membership.user).address_is_proven


@pytest.mark.parametrize("second_factor", [False, True])
def test_the_operators_link_passes_the_second_factor_only_if_asked_to(physio, second_factor):
    give_second_factor(physio)
    choose_password(path_in(recover(physio.membership.user, second_factor=second_factor)))
    assert is_signed_in(sign_in(PHYSIO, NEW_PASSWORD)) is second_factor


def test_an_account_takes_five_guesses_wherever_they_come_from(physio, lead, wait):
    for number in range(5):
        sign_in(PHYSIO, "wrong", REMOTE_ADDR=f"192.0.2.{number}", HTTP_HOST=f"localhost:{number}")
    for number in range(400):  # past the size at which Django's cache would shed live rows
        cache.set(f"other:{number}", 1)
    assert TOO_MANY in sign_in(PHYSIO).answer.text
    assert is_signed_in(sign_in("lead@home.test"))
    wait(6)
    assert is_signed_in(sign_in(PHYSIO))


@pytest.mark.parametrize(
    ("proxies", "guesser", "colleague"),
    [
        (0, "198.51.100.{}", None),
        (1, "198.51.100.{}, 192.0.2.1", "192.0.2.1, 192.0.2.2"),
        (1, "192.0.2.1:4{}", "[2001:db8::1]:4711"),
        (2, "198.51.100.{}, 192.0.2.1, 10.0.0.1", "192.0.2.2, 10.0.0.1"),
        (2, "198.51.100.{}", "192.0.2.2, 10.0.0.1"),
        (1, "not an address {}", "192.0.2.2"),
    ],
)
def test_a_forged_forwarded_address_buys_no_more_guesses(
    physio, settings, wait, proxies, guesser, colleague
):
    settings.PROXIES = proxies
    for number in range(10):
        sign_in(f"{number}@home.test", "wrong", HTTP_X_FORWARDED_FOR=guesser.format(number))
    assert TOO_MANY in sign_in(PHYSIO, HTTP_X_FORWARDED_FOR=guesser.format(10)).answer.text
    origin = {"HTTP_X_FORWARDED_FOR": colleague} if colleague else {"REMOTE_ADDR": "192.0.2.2"}
    assert is_signed_in(sign_in(PHYSIO, **origin))


def test_use_keeps_a_sign_in_alive_and_idleness_ends_it(physio, wait):
    browser = physio.browser
    for use in (lambda: browser.get("/"), lambda: browser.post("/accounts/still-signed-in/")) * 2:
        wait(29)
        assert use().status_code < 300
    wait(31)
    assert "signed out after a time with no activity" in browser.get("/", follow=True).text


@pytest.mark.parametrize("headers", [{"HX-Request": "true"}, {"Sec-Fetch-Mode": "cors"}])
def test_polling_does_not_keep_a_sign_in_alive(physio, wait, headers):
    browser = physio.browser
    wait(29)
    assert browser.get("/", headers=headers).status_code == 200
    wait(2)
    assert browser.get("/", headers={"HX-Request": "true"}).headers["HX-Refresh"] == "true"
    assert idle.USED_AT not in browser.session


def test_a_page_opens_though_its_use_cannot_be_noted(physio, wait, monkeypatch):
    def disk_is_full(*_, **__):
        raise OperationalError("database or disk is full")

    browser = physio.browser
    monkeypatch.setattr("django.contrib.sessions.models.Session.save", disk_is_full)
    wait(1)
    assert browser.get("/").status_code == 200


def test_the_strictest_of_a_persons_clubs_sets_the_time_out(administrator, outsider, wait):
    administrator.browser.post("/security/", {"idle_minutes": 15})
    home = Club.objects.get(idle_minutes=15)
    Membership.objects.create(user=outsider.membership.user, club=home, role=Role.COACH)
    browser = outsider.browser
    wait(16)
    assert not is_signed_in(browser)


@pytest.mark.parametrize(
    "page",
    ["login", "logout", "confirm", "second-factor", "second-factor/set-up", "recovery-codes/new"]
    + [f"password/{each}" for each in ("change", "none", "reset", "reset/done", "reset/key/1-a")],
)
def test_allauths_pages_wear_touchlines_clothes(physio, page):
    for browser in (Client(), physio.browser):
        response = browser.get(f"/accounts/{page}/", follow=True)
        assert response.status_code == 200
        assert "touchline.css" in response.text
        assert not [
            each for each in response.templates if "/allauth/templates/" in str(each.origin)
        ]
