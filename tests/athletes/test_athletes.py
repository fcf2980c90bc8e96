import re

import pytest

from athletes.models import Athlete, Injury
from athletes.pseudonyms import BIRDS, new_pseudonym


def test_an_empty_request_makes_a_pseudonym(physio):
    response = physio.api.post("/api/v1/athletes/", {}, format="json")
    assert response.status_code == 201
    assert re.fullmatch(r"[A-Z][a-z]+-\d{3}", response.json()["pseudonym"])


def test_teammates_share_no_bird_until_the_birds_run_out():
    taken = []
    for _ in range(5 * len(BIRDS)):
        taken.append(new_pseudonym(taken))
    assert len(set(taken)) == len(taken)
    assert sorted(each.partition("-")[0] for each in taken[: len(BIRDS)]) == sorted(BIRDS)


def test_an_external_id_is_unique_within_its_club_only(physio, outsider):
    def add(person):
        return person.api.post("/api/v1/athletes/", {"external_id": "P7"}).status_code

    assert [add(physio), add(physio), add(outsider)] == [201, 400, 201]
    assert "that id already" in physio.browser.post("/athletes/new/", {"external_id": "P7"}).text


def test_an_athlete_is_added_in_the_browser(physio):
    page = physio.browser.post("/athletes/new/", {"external_id": ""}, follow=True)
    assert f"Added {Athlete.objects.get()}" in page.text


def test_an_injury_is_recorded_changed_and_removed_in_the_browser(physio, athlete):
    form = {"date": "2025-09-03", "group": "hamstring", "side": "left"}
    page = physio.browser.post(f"/athletes/{athlete.pk}/injuries/new/", form, follow=True)
    assert "Left hamstring" in page.text
    address = f"/injuries/{Injury.objects.get().pk}/"
    page = physio.browser.post(address, form | {"returned_on": "2025-09-20"}, follow=True)
    assert "Returned on 20 Sep" in page.text
    physio.browser.post(address, {"delete": ""})
    assert not Injury.objects.exists()


@pytest.mark.parametrize(
    ("field", "value"), [("returned_on", "2025-08-01"), ("date", "2925-09-03"), ("group", "knee")]
)
def test_an_impossible_injury_is_refused_by_field(physio, athlete, field, value):
    injury = {"athlete": athlete.pk, "date": "2025-09-03", "group": "soleus", field: value}
    assert list(physio.api.post("/api/v1/injuries/", injury).json()["error"]["fields"]) == [field]
