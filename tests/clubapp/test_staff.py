"""What an administrator can do to a club's staff, and what they cannot."""

import threading

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test import Client

from athletes.models import Squad
from clubapp.accounts import staff
from clubapp.accounts.models import Membership, Role
from clubapp.audit.models import Entry
from tests.cast import PASSWORD, fresh, hire
from tests.clubapp.signing_in import give_second_factor, is_signed_in, sign_in


def page_of(person, action=""):
    return f"/staff/{person.membership.pk}/{action}"


def also_join(person, club, role=Role.PHYSIO):
    return Membership.objects.create(user=person.membership.user, club=club, role=role)


def test_an_administrator_with_no_role_lands_on_the_staff_page(administrator, athlete, outsider):
    landing = administrator.browser.get("/", follow=True)
    assert landing.redirect_chain == [("/staff/", 302)]
    assert "physio@home.test" in landing.text
    assert "lead@rival.test" not in landing.text
    assert administrator.browser.get(athlete.get_absolute_url()).status_code == 403


def test_a_medical_lead_does_not_manage_staff(lead, physio):
    assert lead.browser.get("/staff/").status_code == 403
    assert lead.browser.post(page_of(physio, "remove/")).status_code == 403


def test_another_clubs_staff_and_squads_are_out_of_reach(administrator, physio, outsider):
    for action in ("", "remove/", "second-factor/"):
        response = administrator.browser.post(page_of(outsider, action), {"role": "coach"})
        assert response.status_code == 404
    theirs = Squad.objects.create(club=outsider.access.club, name="Their youth")
    refusal = administrator.browser.post(page_of(physio), {"role": "physio", "squads": theirs.pk})
    assert "Select a valid choice" in refusal.text
    assert not theirs.staff.exists()


def test_a_squad_limit_holds_at_once_for_pages_and_tokens(club, administrator, physio, athlete):
    youth, api = Squad.objects.create(club=club, name="Youth"), physio.api
    administrator.browser.post(page_of(physio), {"role": "physio", "squads": youth.pk})
    assert physio.browser.get(athlete.get_absolute_url()).status_code == 404
    assert api.get("/api/v1/athletes/").json()["results"] == []
    administrator.browser.post(page_of(physio), {"role": "physio"})
    assert physio.browser.get(athlete.get_absolute_url()).status_code == 200


@pytest.mark.parametrize(
    ("role", "limited", "asked"),
    [("", False, "coach"), ("coach", False, "physio"), ("physio", True, "physio")],
)
def test_nobody_widens_their_own_access(club, role, limited, asked):
    person = hire(club, "it@home.test", role, is_administrator=True, all_squads=not limited)
    form = {"role": asked, "is_administrator": "on"}
    assert "cannot widen your own" in person.browser.post(page_of(person), form).text
    assert (fresh(person.membership).role, fresh(person.membership).all_squads) == (
        role,
        not limited,
    )


def test_a_founder_may_give_up_the_medical_role(club):
    founder = hire(club, "founder@home.test", Role.MEDICAL_LEAD, is_administrator=True)
    founder.browser.post(page_of(founder), {"role": "none", "is_administrator": "on"})
    assert fresh(founder.membership).role == ""


def test_new_medical_access_is_logged_and_the_leads_are_told(
    administrator, lead, coach, mail, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        administrator.browser.post(page_of(coach), {"role": "physio"})
        administrator.browser.post(page_of(coach), {"role": "coach"})
    [message] = mail
    assert message.to == ["lead@home.test"]
    assert "admin@home.test has given coach@home.test" in message.body
    assert Entry.objects.filter(person="admin@home.test", detail__contains="test, physio").exists()


def test_the_last_administrator_stays(administrator, lead):
    demotion = administrator.browser.post(page_of(administrator), {"role": "none"})
    assert "Choose a role" in demotion.text
    removal = administrator.browser.post(page_of(administrator, "remove/"), follow=True)
    assert "needs an administrator" in removal.text
    administrator.browser.post(page_of(lead), {"role": "medical_lead", "is_administrator": "on"})
    administrator.browser.post(page_of(administrator, "remove/"))
    assert "needs an administrator" in lead.browser.post(page_of(lead), {"role": "physio"}).text
    assert Membership.objects.get().is_administrator


@pytest.mark.django_db(transaction=True)
def test_two_administrators_cannot_remove_each_other_at_once(club, administrator):
    if connection.vendor == "sqlite":
        pytest.skip("the tests' SQLite is in memory, where threads cannot wait for each other")
    other = hire(club, "other@home.test", "", is_administrator=True)
    together, refused = threading.Barrier(2), []

    def remove(actor, target):
        together.wait()
        try:
            staff.remove(actor.access, target.membership)
        except PermissionDenied:
            refused.append(actor)
        finally:
            connection.close()

    pairs = [(administrator, other), (other, administrator)]
    threads = [threading.Thread(target=remove, args=pair) for pair in pairs]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert (len(refused), Membership.objects.count()) == (1, 1)


def test_removal_ends_sign_ins_and_tokens_and_closes_the_account(administrator, physio, athlete):
    browser, api = physio.browser, physio.api
    administrator.browser.post(page_of(physio, "remove/"))
    assert not is_signed_in(browser)
    assert api.get("/api/v1/athletes/").status_code == 401
    assert not is_signed_in(sign_in("physio@home.test"))
    assert fresh(athlete)


def test_removal_from_one_club_leaves_the_other(club, administrator, outsider):
    here, browser, api = also_join(outsider, club), outsider.browser, outsider.api
    administrator.browser.post(f"/staff/{here.pk}/remove/")
    assert not is_signed_in(browser)
    assert api.get("/api/v1/athletes/").status_code == 200
    assert "Home FC" not in sign_in("lead@rival.test").get("/").text


def test_a_lost_second_factor_is_reset_but_the_password_still_stands(administrator, physio):
    give_second_factor(physio)
    browser = physio.browser
    administrator.browser.post(page_of(physio, "second-factor/"))
    assert not is_signed_in(browser)
    assert is_signed_in(sign_in("physio@home.test", PASSWORD, Client()))
    assert Entry.objects.filter(person="admin@home.test", what="Second factor").exists()


def test_a_second_factor_that_guards_another_club_is_not_reset(club, administrator, outsider):
    give_second_factor(outsider)
    here = also_join(outsider, club)
    refusal = administrator.browser.post(f"/staff/{here.pk}/second-factor/", follow=True)
    assert "touchline recover" in refusal.text
    assert not is_signed_in(sign_in("lead@rival.test"))


def test_an_administrator_does_not_reset_their_own_second_factor(administrator):
    give_second_factor(administrator)
    administrator.browser.post(page_of(administrator, "second-factor/"))
    assert not is_signed_in(sign_in("admin@home.test"))


def test_the_time_zone_is_shown_to_all_and_changed_by_an_administrator(club, administrator, physio):
    assert "Club time: UTC" in physio.browser.get("/").text
    refusal = administrator.browser.post("/time-zone/", {"time_zone": "Lisbon"})
    assert "is not a time zone" in refusal.text
    administrator.browser.post("/time-zone/", {"time_zone": "Europe/Lisbon"})
    assert physio.browser.post("/time-zone/", {"time_zone": "UTC"}).status_code == 403
    assert "Club time: Europe/Lisbon" in physio.browser.get("/").text


def test_a_pending_invitation_shows_its_squads(club, administrator):
    youth = club.squads.create(name="Under 19")
    invitation = {"email": "new@home.test", "role": "physio", "squads": [youth.pk]}
    administrator.browser.post("/invitations/new/", invitation)
    assert "<span>Under 19</span>" in administrator.browser.get("/staff/").text
