import datetime
import zoneinfo

import pytest
from django.utils import timezone

from sessions.models import Session
from tests.analysis.risk.squad import changed, healthy, screening, unnamed
from tests.sessions.reports.filed import filed


def ago(days):
    return timezone.localdate() - datetime.timedelta(days=days)


def listed(person, part):
    return [(each.athlete, each.kind) for each in person.browser.get("/today/").context[part]]


def test_over_an_hour_played_is_due_until_a_usable_screening(club, physio, athlete, teammate):
    match = club.matches.create(date=ago(1))
    match.appearances.create(athlete=athlete, minutes=61)
    match.appearances.create(athlete=teammate, minutes=60)
    failed = Session.objects.create(athlete=athlete, date=ago(0), status="failed", message="Empty")
    assert listed(physio, "due") == [(athlete, "md1")]
    assert physio.browser.get("/today/").context["stuck"] == [(failed, "Empty")]
    filed(athlete, ago(0), healthy(0))
    assert (listed(physio, "due"), listed(physio, "done")) == ([], [(athlete, "md1")])
    assert physio.browser.get("/today/").context["stuck"] == []


@pytest.mark.parametrize(("days", "part"), [(1, "coming"), (2, "due")])
def test_a_flag_is_followed_up_two_days_later(physio, athlete, days, part):
    filed(athlete, ago(days), screening(gains=changed(hamstring=0.25)))
    assert listed(physio, part) == [(athlete, "md3")]


def test_an_open_injury_is_due_for_rehab_once_a_week(physio, athlete, teammate):
    athlete.injuries.create(date=ago(20), group="hamstring")
    teammate.injuries.create(date=ago(20), group="hamstring", returned_on=ago(2))
    filed(athlete, ago(7), healthy(0), kind="rehab")
    assert listed(physio, "due") == [(athlete, "rehab")]
    filed(athlete, ago(6), healthy(1), kind="rehab")
    assert listed(physio, "due") == []


def test_a_fresh_injury_is_due_for_nothing(club, physio, athlete):
    club.matches.create(date=ago(1)).appearances.create(athlete=athlete, minutes=80)
    athlete.injuries.create(date=ago(1), group="hamstring")
    assert listed(physio, "due") == []


def test_an_unsure_drill_needs_a_hand(physio, athlete):
    filed(athlete, ago(0), unnamed(healthy(0)))
    assert "A drill needs its name" in physio.browser.get("/today/").text


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "Pacific/Pago_Pago"])
def test_today_is_the_clubs_own(club, physio, zone):
    club.time_zone = zone
    club.save()
    there = timezone.localdate(timezone=zoneinfo.ZoneInfo(zone))
    assert physio.browser.get("/today/").context["date"] == there


def test_a_new_club_is_led_to_its_roster_and_then_to_an_upload(physio):
    assert physio.browser.get("/set-up/").context["following"].url_name == "import-roster"
    physio.browser.post("/athletes/new/", {"external_id": ""})
    assert physio.browser.get("/set-up/").context["following"].url_name == "upload"


def test_an_upload_that_needs_input_is_not_counted_as_done(physio, athlete):
    asking = Session.objects.create(athlete=athlete, date=ago(0), status="needs_input")
    assert listed(physio, "done") == []
    assert physio.browser.get("/today/").context["stuck"] == [(asking, "")]


def test_force_alone_is_a_screening_only_for_an_athlete_with_no_semg(
    club, physio, athlete, teammate
):
    match, test = club.matches.create(date=ago(1)), club.force_tests.create(use="hamstring")
    filed(athlete, ago(7), healthy(0))
    for each in (athlete, teammate):
        match.appearances.create(athlete=each, minutes=90)
        each.sessions.create(date=ago(0), status="done").forces.create(test=test, left=300)
    assert (listed(physio, "due"), listed(physio, "done")) == (
        [(athlete, "md1")],
        [(teammate, "md1")],
    )
