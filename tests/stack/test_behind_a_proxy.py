"""A second web process on the same data, set up for TLS. The tests play its proxy."""

import subprocess
import sys
import uuid

import pytest

from tests.installation import Installation

PUBLIC = "https://touchline.test"
CSRF = "a" * 32


@pytest.fixture(scope="module")
def proxied(installation, tmp_path_factory):
    environment = installation.environment | {"TOUCHLINE_URL": PUBLIC}
    with Installation(tmp_path_factory.mktemp("proxied"), **environment) as site:
        site.start_web()
        site.http.headers.update(
            {"Host": "touchline.test", "Origin": PUBLIC, "X-Forwarded-Proto": "https"}
        )
        yield site


def may_guess(site, email, forwarded):
    answer = site.http.post(
        f"{site.url}/accounts/login/",
        data={"login": email, "password": "wrong", "csrfmiddlewaretoken": CSRF},
        headers={"Cookie": f"csrftoken={CSRF}", "X-Forwarded-For": forwarded},
    )
    assert answer.status_code == 200
    return "Too many failed" not in answer.text


def test_djangos_deployment_check_finds_nothing(proxied):
    command = [sys.executable, "-m", "django", "check", "--deploy", "--fail-level", "WARNING"]
    outcome = subprocess.run(command, env=proxied.environment, capture_output=True, text=True)
    assert "no issues (0 silenced)" in outcome.stdout, outcome.stderr


def test_only_tls_is_served_and_errors_show_no_internals(proxied):
    def get(path, **headers):
        return proxied.http.get(proxied.url + path, headers=headers, allow_redirects=False)

    page = get("/accounts/login/")
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    assert "Secure" in page.headers["Set-Cookie"]
    assert get("/", **{"X-Forwarded-Proto": "http"}).headers["Location"] == f"{PUBLIC}/"
    assert get("/", Host="another.test").status_code == 400
    assert "URLconf" not in get("/nothing/").text


def test_an_accounts_guesses_are_counted_across_processes(installation, proxied):
    sites = [installation, proxied] * 3
    allowed = [may_guess(site, "guessed@club.test", "192.0.2.1") for site in sites]
    assert allowed == [True] * 5 + [False]


def test_a_visitor_is_known_by_what_the_proxy_adds(proxied):
    def guess(forged, visitor):
        return may_guess(proxied, f"{uuid.uuid4()}@club.test", f"{forged}, {visitor}")

    # A slow machine takes longer than the limit's minute over ten guesses, so go on until refused.
    assert not all(guess(f"198.51.100.{number}", "192.0.2.2") for number in range(100))
    assert guess("192.0.2.2", "192.0.2.3")
