import datetime

import pytest

from athletes.models import Appearance, Injury, Match, Squad
from tests.cast import DAY, fresh


def days(count):
    return DAY + datetime.timedelta(days=count)


def test_a_match_is_typed_changed_and_removed(physio, athlete, teammate):
    form = {"date": DAY, "opponent": "Albion", str(athlete.pk): 90}
    physio.browser.post("/matches/new/", form)
    assert "Change that one" in physio.browser.post("/matches/new/", form).text
    address = f"/matches/{Match.objects.get().pk}/"
    assert 'value="90"' in physio.browser.get(address).text
    physio.browser.post(address, {"date": DAY, str(teammate.pk): 45})
    assert list(Appearance.objects.values_list("athlete", "minutes")) == [(teammate.pk, 45)]
    physio.browser.post(address, {"delete": ""})
    assert not Match.objects.exists()


def test_a_squad_is_removed_only_when_it_is_empty(physio, athlete):
    physio.browser.post("/squads/new/", {"name": "First team"})
    assert "that name already" in physio.browser.post("/squads/new/", {"name": "first team"}).text
    squad = Squad.objects.get()
    physio.browser.post(f"/athletes/{athlete.pk}/change/", {"squad": squad.pk})
    physio.browser.post(f"/squads/{squad.pk}/", {"delete": ""})
    assert fresh(athlete).squad == squad
    physio.browser.post(f"/athletes/{athlete.pk}/change/", {"squad": ""})
    physio.browser.post(f"/squads/{squad.pk}/", {"delete": ""})
    assert not Squad.objects.exists()


def test_a_muscle_must_belong_to_its_group(physio, athlete):
    injury = {"athlete": athlete.pk, "date": DAY, "group": "soleus", "muscle": "gastrocnemius"}
    assert list(physio.api.post("/api/v1/injuries/", injury).json()["error"]["fields"]) == [
        "muscle"
    ]
    assert physio.api.post("/api/v1/injuries/", injury | {"group": "other"}).status_code == 201


@pytest.mark.parametrize(("back", "lost"), [(0, 0), (1, 0), (10, 9), (None, 20), (30, 20)])
def test_days_lost_lie_between_the_injury_and_the_return(back, lost):
    injury = Injury(date=DAY, returned_on=None if back is None else days(back))
    assert injury.days_lost(today=days(20)) == lost


def test_rates_count_only_injuries_in_matches_whose_minutes_are_known(club, physio, athlete):
    for week in range(4):
        club.matches.create(date=days(7 * week)).appearances.create(athlete=athlete, minutes=75)
    for day, setting in [(0, "match"), (-200, "match"), (7, "training"), (14, "")]:
        athlete.injuries.create(
            date=days(day), returned_on=days(day + 4), group="hamstring", setting=setting
        )
    found = physio.browser.get("/injuries/").context["incidence"]
    hamstring = found.rates[0]
    assert (hamstring.injuries, hamstring.days_lost, found.match_hours) == (4, 12, 5)
    assert (hamstring.incidence, hamstring.burden) == (200, 600)
    assert hamstring.interval == pytest.approx((200 * 0.0253, 200 * 5.572), rel=1e-3)
    assert (found.without_minutes, found.without_setting) == (1, 1)

    later = physio.browser.get("/injuries/", {"since": days(1)}).context["incidence"]
    assert (later.match_hours, later.rates[-1].incidence) == (3.75, 0)


def test_with_no_minutes_there_is_no_rate(physio, athlete):
    athlete.injuries.create(date=DAY, group="soleus", setting="match")
    assert "Needs match minutes" in physio.browser.get("/injuries/").text


def test_an_illness_is_logged_but_not_counted_as_an_injury(physio, athlete):
    illness = {"athlete": athlete.pk, "date": DAY, "group": "other", "other_kind": "illness"}
    assert physio.api.post("/api/v1/injuries/", illness | {"group": "soleus"}).status_code == 400
    physio.api.post("/api/v1/injuries/", illness)
    page = physio.browser.get("/injuries/")
    assert "Illness" in page.text
    assert page.context["incidence"].rates[-1].injuries == 0
