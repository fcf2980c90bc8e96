"""What the server does with sealed names. tests/browser/test_sealed_names.py has the cipher."""

import json
import re

import pytest

from athletes.models import Athlete, Seal, SealedName, Squad
from athletes.roster import enrol
from clubapp.accounts.models import Role
from sessions.privacy.erasure import erase
from tests.cast import fresh, hire
from tests.forms import open_form
from tests.sealed import ciphertext, wrapping


def post(person, address, **body):
    return person.browser.post(f"/names/{address}/", body, content_type="application/json")


def given_to(person, address="/tokens/"):
    page = person.browser.get(address).text
    found = re.search(r'id="sealed-names"[^>]*>(.*?)</script>', page)
    return found and json.loads(found[1])


def stored():
    return dict(SealedName.objects.values_list("athlete__pseudonym", "ciphertext"))


@pytest.fixture
def sealed(lead, athlete, teammate):
    names = {athlete.pseudonym: ciphertext(1), "Dodo-001": ciphertext(2)}
    return post(lead, "seal", seen="", wrapping=wrapping(), names=names).json()["sealed"]


def test_only_athletes_on_the_roster_get_a_sealed_name(sealed, athlete, teammate):
    assert sealed["names"] == {athlete.pseudonym: ciphertext(1), teammate.pseudonym: None}
    assert stored() == {athlete.pseudonym: ciphertext(1)}


def test_a_member_is_given_the_names_of_those_whom_they_may_see(
    sealed, club, lead, coach, administrator, outsider
):
    youth = Squad.objects.create(club=club, name="Youth")
    junior = enrol(lead.access, squad=youth)
    post(lead, "save", seal=sealed["id"], names={junior.pseudonym: ciphertext(3)})
    youth_coach = hire(club, "youth@home.test", Role.COACH, all_squads=False)
    youth.staff.add(youth_coach.membership)

    assert given_to(youth_coach)["names"] == {junior.pseudonym: ciphertext(3)}
    assert len(given_to(coach)["names"]) == 3
    assert given_to(administrator) is None
    assert given_to(outsider) is None


def test_nothing_is_given_to_someone_who_has_yet_to_add_a_second_factor(sealed, club, coach):
    assert given_to(coach, "/accounts/password/change/")
    club.requires_second_factor = True
    club.save()
    assert given_to(coach, "/accounts/password/change/") is None


def test_only_a_lead_of_the_whole_club_changes_the_seal(sealed, club, physio):
    for person in (physio, hire(club, "youth@home.test", Role.MEDICAL_LEAD, all_squads=False)):
        assert person.browser.get("/names/").status_code == 403
        for address in ("seal", "passphrase", "unseal"):
            body = {"seen": given_to(person)["version"], "wrapping": wrapping(2), "names": {}}
            assert post(person, address, **body).status_code == 403


def test_a_new_passphrase_leaves_the_names_and_their_key(sealed, lead):
    now = post(lead, "passphrase", seen=sealed["version"], wrapping=wrapping(2)).json()["sealed"]
    assert (now["id"], now["names"]) == (sealed["id"], sealed["names"])
    assert now["wrapping"] == wrapping(2)


def test_names_are_never_left_under_two_keys(sealed, lead, physio, athlete, teammate):
    theirs = {teammate.pseudonym: ciphertext(4)}
    assert post(lead, "seal", seen="", wrapping=wrapping(2), names=theirs).status_code == 409
    assert post(lead, "seal", seen=sealed["version"], wrapping=wrapping(2), names=theirs).json()

    late = [
        post(physio, "save", seal=sealed["id"], names={athlete.pseudonym: ciphertext(5)}),
        post(lead, "passphrase", seen=sealed["version"], wrapping=wrapping(3)),
        post(lead, "unseal", seen=sealed["version"]),
    ]
    assert [each.status_code for each in late] == [409] * 3
    assert stored() == theirs
    assert Seal.objects.get().salt == wrapping(2)["salt"]


def test_sealing_again_does_not_drop_a_name_that_its_page_never_saw(sealed, lead, physio, teammate):
    post(physio, "save", seal=sealed["id"], names={teammate.pseudonym: ciphertext(4)})
    answer = post(lead, "seal", seen=sealed["version"], wrapping=wrapping(2), names={})
    assert "Reload the page" in answer.json()["error"]["message"]
    assert len(stored()) == 2


@pytest.mark.parametrize(
    "fault",
    [
        {"names": {"Kite-100": "Émile Faro"}},
        {"names": {"Kite-100": ciphertext(1) + "\n"}},
        {"wrapping": wrapping() | {"iterations": 1000}},
        {"wrapping": None},
    ],
)
def test_a_name_in_the_clear_or_a_weak_key_is_refused(lead, fault):
    answer = post(lead, "seal", **{"seen": "", "wrapping": wrapping(), "names": {}} | fault)
    assert answer.status_code == 400
    assert "Faro" not in answer.text
    assert not Seal.objects.exists()


def test_a_name_goes_with_its_athlete(sealed, lead, athlete):
    erase(lead.access, athlete)
    assert stored() == {}


def test_turning_sealing_off_deletes_the_names(sealed, lead):
    assert post(lead, "unseal", seen=sealed["version"]).json() == {"sealed": None}
    assert stored() == {}


def test_a_new_athlete_gets_the_pseudonym_that_their_name_is_bound_to(sealed, physio):
    form = open_form(physio, "/athletes/new/")
    assert form.send(sealed_name=ciphertext(6)).status_code == 302
    assert stored()[form.fields["name_for"][0]] == ciphertext(6)


def test_a_form_from_before_the_club_was_sealed_again_saves_nothing(sealed, lead, physio):
    form = open_form(physio, "/athletes/new/")
    post(lead, "seal", seen=sealed["version"], wrapping=wrapping(2), names={})
    answer = form.send(sealed_name=ciphertext(6))
    assert "were sealed again" in answer.text
    assert form.as_redrawn(answer).fields["sealed_name"] == [""]
    assert (Athlete.objects.count(), stored()) == (2, {})


def test_two_people_who_correct_one_name_are_told(sealed, lead, physio, athlete):
    address = f"/athletes/{athlete.pk}/change/"
    first, second, third = (open_form(each, address) for each in (lead, physio, physio))
    first.send(sealed_name=ciphertext(7))
    assert third.send(external_id="P7").status_code == 302  # which leaves the name alone

    answer = second.send(sealed_name=ciphertext(8), consented_on="2025-01-01")
    assert "Someone else changed the name" in answer.text
    assert (stored(), fresh(athlete).consented_on) == ({athlete.pseudonym: ciphertext(7)}, None)
    second.as_redrawn(answer).send()
    assert stored() == {athlete.pseudonym: ciphertext(8)}


def test_a_form_clears_a_name_and_takes_none_in_the_clear(sealed, physio, athlete):
    form = open_form(physio, f"/athletes/{athlete.pk}/change/")
    assert "did not arrive sealed" in form.send(sealed_name="Émile Faro").text
    assert form.send(sealed_name="").status_code == 302
    assert stored() == {}
