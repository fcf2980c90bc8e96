import re

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from clubapp.accounts.founding import found_club
from clubapp.accounts.models import Club, Membership, Role, Token, User
from tests.cast import PASSWORD, api_client


def test_signing_in_ignores_the_case_of_the_address(client, physio):
    response = client.post("/accounts/login/", {"login": "Physio@Home.test", "password": PASSWORD})
    assert response.url == "/"


def test_nobody_can_sign_up(client, db):
    client.post("/accounts/signup/", {"email": "new@home.test", "password1": PASSWORD})
    assert not User.objects.exists()


def test_nobody_can_claim_another_address(physio):
    form = {"email": "lead@rival.test", "action_add": ""}
    assert physio.browser.post("/accounts/email/", form).status_code == 404


def test_a_password_can_be_changed(physio):
    form = {
        "oldpassword": PASSWORD,
        "password1": "another long one",
        "password2": "another long one",
    }
    assert physio.browser.post("/accounts/password/change/", form, follow=True).status_code == 200
    assert User.objects.get().check_password("another long one")


def test_a_forgotten_password_is_reset_by_mail(client, physio, mailoutbox):
    client.post("/accounts/password/reset/", {"email": "physio@home.test"})
    link = re.search(r"http://testserver(\S+/key/\S+)", mailoutbox[0].body)[1]
    form = {"password1": "another long one", "password2": "another long one"}
    client.post(client.get(link).url, form)
    assert User.objects.get().check_password("another long one")


def test_a_page_that_polls_reloads_once_its_visitor_is_signed_out(client, db):
    assert client.get("/", headers={"HX-Request": "true"}).headers["HX-Refresh"] == "true"


def test_a_member_of_two_clubs_sees_one_at_a_time(club, outsider, athlete):
    assert outsider.browser.post("/accounts/club/", {"club": club.pk}).status_code == 404
    Membership.objects.create(user=outsider.membership.user, club=club, role=Role.PHYSIO)
    assert athlete.pseudonym not in outsider.browser.get("/").text
    assert (
        athlete.pseudonym
        in outsider.browser.post("/accounts/club/", {"club": club.pk}, follow=True).text
    )
    assert outsider.api.get("/api/v1/athletes/").json()["results"] == []


def test_a_clubs_founder_is_administrator_and_medical_lead(db):
    membership = found_club("New FC", " Doctor@New.test ", lambda: PASSWORD)
    assert (membership.role, membership.is_administrator) == (Role.MEDICAL_LEAD, True)
    assert User.objects.get(email="doctor@new.test").check_password(PASSWORD)


@pytest.mark.parametrize(
    ("email", "password", "zone"),
    [("no address", PASSWORD, "UTC"), ("a@b.test", "short", "UTC"), ("a@b.test", PASSWORD, "Mars")],
)
def test_a_refused_founding_makes_nothing(db, email, password, zone):
    with pytest.raises(ValidationError):
        found_club("New FC", email, lambda: password, zone)
    assert not Club.objects.exists()


def test_a_token_is_stored_only_as_a_hash_and_its_use_is_noted(physio):
    secret = Token.issue(physio.membership)
    assert api_client(secret).get("/api/v1/athletes/").status_code == 200
    assert secret not in str(Token.objects.values().get())
    assert Token.objects.get().last_used_at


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
    assert "touchline token" in response.json()["error"]["message"]


def test_a_token_loses_the_rights_that_its_owner_loses(physio):
    api = physio.api
    Membership.objects.update(role=Role.COACH)
    assert api.get("/api/v1/sessions/").status_code == 403
