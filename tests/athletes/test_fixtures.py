"""Matches that are still to be played."""

import datetime

from django.utils import timezone

from athletes.matches import next_matches
from athletes.models import Appearance, Match
from sessions.dashboard.match_days import match_days


def ahead(days):
    return timezone.localdate() + datetime.timedelta(days=days)


def test_a_fixture_is_typed_without_minutes_and_takes_none(physio, athlete):
    form = {"date": ahead(1), "opponent": "Albion"}
    refused = physio.browser.post("/matches/new/", form | {str(athlete.pk): 90})
    assert "takes no minutes" in refused.text
    assert "two years" in physio.browser.post("/matches/new/", {"date": ahead(800)}).text
    assert "at least one athlete" in physio.browser.post("/matches/new/", {"date": ahead(-1)}).text
    physio.browser.post("/matches/new/", form)
    assert (Match.objects.get().date, Appearance.objects.count()) == (ahead(1), 0)


def test_the_api_keeps_minutes_out_of_the_future(physio, athlete):
    match = physio.api.post("/api/v1/matches/", {"date": ahead(30)}).json()["id"]
    minutes = {"match": match, "athlete": athlete.pk, "minutes": 90}
    assert "takes no minutes" in physio.api.post("/api/v1/appearances/", minutes).text
    physio.api.patch(f"/api/v1/matches/{match}/", {"date": ahead(0)})
    assert physio.api.post("/api/v1/appearances/", minutes).status_code == 201
    moved = physio.api.patch(f"/api/v1/matches/{match}/", {"date": ahead(3)})
    assert "takes no minutes" in moved.text


def test_a_fixture_is_no_match_day_until_it_is_played(club, physio, athlete):
    _, today, _ = (club.matches.create(date=ahead(days)) for days in (-4, 0, 3))
    assert [each.date for each in match_days(physio.access, None)] == [ahead(-4)]
    today.appearances.create(athlete=athlete, minutes=90)
    assert [each.date for each in match_days(physio.access, None)] == [ahead(0), ahead(-4)]


def test_the_next_match_is_the_squads_or_the_whole_clubs(
    club, outsider, athlete, teammate, django_assert_num_queries
):
    athlete.squad = club.squads.create(name="First team")
    outsider.access.club.matches.create(date=ahead(0))
    club.matches.create(date=ahead(1), squad=club.squads.create(name="Under 21"))
    own = club.matches.create(date=ahead(2), squad=athlete.squad)
    shared = club.matches.create(date=ahead(5))
    with django_assert_num_queries(1):
        assert next_matches([athlete, teammate], ahead(0)) == {athlete.pk: own, teammate.pk: shared}
    assert next_matches([athlete], ahead(5)) == {athlete.pk: shared}
    assert next_matches([athlete], ahead(6)) == {}


def imported(person, table, *rows):
    return person.browser.post(f"/{table}/import/", rows, content_type="application/json").json()


def test_an_imported_fixture_later_takes_its_minutes_and_is_never_added_twice(
    club, physio, athlete
):
    athlete.squad = club.squads.create(name="First team")
    athlete.save()
    season = [{"date": ahead(0), "opponent": "Albion"}, {"date": ahead(7), "opponent": "City"}]
    assert [x["is_new"] for x in imported(physio, "fixtures", *season)["saved"]] == [True, True]
    typed = physio.browser.post("/matches/new/", {"date": ahead(0), str(athlete.pk): 90})
    assert "has a fixture already" in typed.text
    minutes = {"athlete": athlete.pk, "minutes": "90"}
    assert "no minutes" in imported(physio, "matches", minutes | season[1])["errors"]["0"]
    imported(physio, "matches", minutes | season[0] | {"opponent": "Albion FC"})
    assert [x["is_new"] for x in imported(physio, "fixtures", *season)["saved"]] == [False, False]
    assert list(Match.objects.values_list("opponent", "squad", "appearances__minutes")) == [
        ("City", None, None),
        ("Albion FC", athlete.squad_id, 90),
    ]
