import datetime
import zoneinfo

import pytest
from django.utils import timezone
from django.utils.html import escape

from sessions.models import Exclusion, Session
from tests.analysis.risk.squad import changed, healthy, screening, unnamed
from tests.cast import DAY
from tests.sessions.flags.stored import decided, found, settle_force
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


def test_unnamed_drills_are_one_chore_with_a_count(physio, athlete, teammate):
    sessions = [filed(each, ago(0), unnamed(healthy(0))) for each in (athlete, teammate)]
    count = sum(each.result.drills.filter(name="").count() for each in sessions)
    page = physio.browser.get("/today/").text
    assert (page.count("need their names"), f"{count} drills need" in page) == (1, True)


def test_it_leads_with_the_reds_and_the_undecided_come_first(physio, athlete, teammate):
    now = (ago(0) - DAY).days
    sessions = []
    for each, left in ((athlete, 200), (teammate, 250)):
        settle_force(physio, each, until=now)
        pain = [{"region": "hamstring", "side": "left", "pain": 7}]
        sessions.append(found(physio, each, now, left, 400, symptoms=pain))
    decided(physio, sessions[0], "rest")
    page = physio.browser.get("/today/")
    assert [each.athlete for each in page.context["reds"]] == [teammate, athlete]
    lead = page.text[: page.text.index('id="due"')]
    assert escape(sessions[1].flag.risk.reasons[0][1:]) in lead
    assert f"/sessions/{sessions[1].pk}/decision/?next=/today/" in lead


def test_a_fixture_is_next_until_it_is_past_and_then_asks_for_minutes(club, physio, athlete):
    past, coming, _ = (club.matches.create(date=ago(days)) for days in (1, -2, -9))
    context = physio.browser.get("/today/").context
    assert context["fixtures"] == [(None, past, coming)]
    assert list(context["without_minutes"]) == [past]


def test_a_club_with_force_alone_is_asked_for_no_upload(club, physio, athlete, teammate):
    club.matches.create(date=ago(1)).appearances.create(athlete=teammate, minutes=90)
    found(physio, athlete, (ago(0) - DAY).days, 400, 400)
    page = physio.browser.get("/today/").text
    assert f"Force and pain for {teammate}" in page
    assert "Upload for" not in page
    assert physio.browser.get("/set-up/").context["following"] is None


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


def test_an_excluded_screening_has_to_be_made_again(club, physio, athlete):
    club.matches.create(date=ago(1)).appearances.create(athlete=athlete, minutes=90)
    filed(athlete, ago(0), healthy(0))
    Exclusion.objects.create(session=athlete.sessions.get(), reason="Wrong sensors")
    assert (listed(physio, "due"), listed(physio, "done")) == ([(athlete, "md1")], [])
    assert physio.browser.get("/today/").context["stuck"] == []


def test_soreness_stands_beside_each_flag_of_the_day(physio, athlete):
    filed(athlete, ago(0), healthy(0), soreness=8)
    assert "soreness 8 of 10: to be examined" in physio.browser.get("/today/").text
