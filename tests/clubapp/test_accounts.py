import pytest
from django.core.exceptions import ValidationError

from clubapp.accounts.models import Club, Membership, Role, User
from clubapp.accounts.new_club import found_club
from tests.cast import PASSWORD
from tests.clubapp.signing_in import NEW_PASSWORD, invite, join


def test_a_member_of_two_clubs_sees_one_at_a_time(club, outsider, athlete):
    assert outsider.browser.post("/accounts/club/", {"club": club.pk}).status_code == 404
    Membership.objects.create(user=outsider.membership.user, club=club, role=Role.PHYSIO)
    assert athlete.pseudonym not in outsider.browser.get("/").text
    assert (
        athlete.pseudonym
        in outsider.browser.post("/accounts/club/", {"club": club.pk}, follow=True).text
    )
    assert outsider.api.get("/api/v1/athletes/").json()["results"] == []


def test_a_link_into_a_members_other_club_offers_the_way_there(club, outsider, athlete):
    link = athlete.get_absolute_url()
    assert "Look for it" not in outsider.browser.get(link).text
    Membership.objects.create(user=outsider.membership.user, club=club, role=Role.PHYSIO)
    missed = outsider.browser.get(link)
    assert missed.status_code == 404
    assert f"Look for it in {club}" in missed.text
    assert f'name="next" value="{link}"' in missed.text
    for asked, reached in ((link, link), ("//elsewhere.test/", "/"), ("logout", "/")):
        answer = outsider.browser.post("/accounts/club/", {"club": club.pk, "next": asked})
        assert answer.url == reached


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


def test_a_founder_of_a_second_club_keeps_their_account(db):
    first = found_club("First FC", "doctor@club.test", lambda: PASSWORD)
    second = found_club("Second FC", "doctor@club.test", lambda: NEW_PASSWORD)
    assert second.user == first.user
    assert User.objects.get().check_password(PASSWORD)


def test_a_new_club_is_not_handed_to_whoever_claimed_its_founders_address(administrator):
    join(invite(administrator, "doctor@new.test"), "the claimant's password")
    with pytest.raises(ValidationError, match="touchline recover"):
        found_club("New FC", "doctor@new.test", lambda: PASSWORD)
    assert found_club("New FC", "doctor@new.test", lambda: "the claimant's password")
