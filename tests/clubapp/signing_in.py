"""What a person does with a browser and a phone, for the tests of accounts."""

import base64
import re
import time

from allauth.mfa.totp.internal.auth import TOTP
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.twofactor import totp
from django.test import Client

from tests.cast import PASSWORD

KEY = base64.b32encode(b"twenty bytes of key.").decode()
NEW_PASSWORD = "another long password"


def sign_in(email, password=PASSWORD, browser=None, **request):
    browser = browser or Client()
    browser.answer = browser.post(
        "/accounts/login/", {"login": email, "password": password}, **request
    )
    return browser


def is_signed_in(browser):
    return browser.get("/accounts/still-signed-in/").status_code == 204


def give_second_factor(person):
    TOTP.activate(person.membership.user, KEY)


def code(key=KEY, steps_ahead=0):
    """What an authenticator app shows, by another implementation than the server's."""
    app = totp.TOTP(base64.b32decode(key), 6, hashes.SHA1(), 30)
    return app.generate(time.time() + 30 * steps_ahead).decode()


def path_in(text):
    return re.search(r"https?://[^/]+(/accounts/[\w/-]+)", text)[1]


def invite(administrator, email, role="physio", **form):
    """The path of the link to copy."""
    answer = administrator.browser.post("/invitations/new/", {"email": email, "role": role, **form})
    return path_in(answer.text)


def join(link, password=PASSWORD, browser=None):
    browser = browser or Client()
    browser.get(link)
    form = {"password": password, "again": password}
    browser.answer = browser.post("/accounts/join/", form, follow=True)
    return browser


def choose_password(link):
    browser = Client()
    form = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    return browser.post(browser.get(link).url, form, follow=True)
