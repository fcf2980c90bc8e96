"""A form that is left open while a colleague changes the same record."""

from html import unescape

import pytest

from athletes.models import Injury, Match
from clubapp.accounts.models import Role
from clubapp.accounts.staff import Grant
from sessions.assessments.kinds import kinds_on
from sessions.models import Retention
from tests.cast import DAY, fresh, hire
from tests.forms import open_form


@pytest.fixture
def injury(athlete):
    return athlete.injuries.create(date=DAY, group="hamstring")


def test_two_peoples_changes_to_an_injury_both_hold(physio, lead, injury):
    stale = open_form(physio, f"/injuries/{injury.pk}/")
    open_form(lead, stale.action).send(returned_on="2025-09-20", contact="on")
    stale.send(side="left")
    injury = fresh(injury)
    assert (str(injury.returned_on), injury.contact, injury.side) == ("2025-09-20", True, "left")


def test_a_clash_saves_nothing_says_what_changed_and_can_be_overruled(physio, lead, injury):
    stale = open_form(physio, f"/injuries/{injury.pk}/")
    open_form(lead, stale.action).send(returned_on="2025-09-20", setting="match")
    refusal = stale.send(returned_on="2025-09-25", side="left")
    assert "changed “Returned on” to 20 September 2025" in refusal.text
    assert (fresh(injury).returned_on.day, fresh(injury).side) == (20, "")
    stale.as_redrawn(refusal).send()
    injury = fresh(injury)
    assert (injury.returned_on.day, injury.side, injury.setting) == (25, "left", "match")


def test_the_same_change_by_two_people_is_no_clash(physio, lead, injury):
    stale = open_form(physio, f"/injuries/{injury.pk}/")
    open_form(lead, stale.action).send(returned_on="2025-09-20")
    assert stale.send(returned_on="2025-09-20").status_code == 302


def test_two_changes_are_checked_together(physio, lead, injury):
    stale = open_form(physio, f"/injuries/{injury.pk}/")
    open_form(lead, stale.action).send(returned_on="2025-09-05")
    assert "return cannot come before" in stale.send(date="2025-09-10").text


def test_a_post_that_does_not_say_what_was_shown_is_taken_whole(physio, injury):
    form = open_form(physio, f"/injuries/{injury.pk}/")
    assert "could not be read back" in form.send(shown="[", side="left").text
    assert fresh(injury).side == ""
    form.send(shown=None, side="left")
    assert fresh(injury).side == "left"


def test_one_injury_is_recorded_once_by_two_people(physio, lead, athlete):
    for person in (physio, lead):
        form = open_form(person, f"/athletes/{athlete.pk}/injuries/new/")
        answer = form.send(date=DAY, group="hamstring", side="left")
    assert "on record already" in answer.text
    form.send(date=DAY, group="hamstring", side="right")
    assert athlete.injuries.count() == 2


def test_removing_an_injury_asks_first(physio, injury):
    asking = f"/injuries/{injury.pk}/remove/"
    page = physio.browser.get(f"/injuries/{injury.pk}/").text
    assert asking in page
    assert 'name="delete"' not in page
    assert "Remove this injury?" in physio.browser.get(asking).text
    assert Injury.objects.exists()
    physio.browser.post(f"/injuries/{injury.pk}/", {"delete": ""})
    assert not Injury.objects.exists()


def test_a_colleagues_minutes_stay(club, physio, lead, athlete, teammate):
    match = Match.objects.create(club=club, date=DAY)
    match.appearances.create(athlete=athlete, minutes=90)
    stale = open_form(physio, f"/matches/{match.pk}/")
    open_form(lead, stale.action).send(**{str(teammate.pk): 30})
    stale.send(**{str(athlete.pk): 60})
    assert sorted(match.appearances.values_list("minutes", flat=True)) == [30, 60]


def test_access_that_was_taken_away_does_not_come_back(club, administrator, lead):
    first, youth = (club.squads.create(name=name) for name in ("First", "Youth"))
    other = hire(club, "b@home.test", "", is_administrator=True)
    page = f"/staff/{lead.membership.pk}/"
    open_form(other, page).send(squads=[first.pk, youth.pk])
    stale = open_form(administrator, page)
    open_form(other, page).send(role="coach", squads=[youth.pk])
    assert "“Limit to these squads” to “Youth”" in unescape(stale.send(squads=[first.pk]).text)
    stale.send(is_administrator="on")
    assert Grant.held_by(fresh(lead.membership)) == Grant(Role.COACH, True, frozenset({youth.pk}))


def test_a_monitor_is_not_shared_again(physio, lead, athlete):
    monitor = athlete.monitors.create(started_by=physio.membership.user, shared=True)
    stale = open_form(physio, f"{monitor.get_absolute_url()}change/")
    open_form(lead, stale.action).send(shared=None)
    stale.send(heart_rate_high_bpm=180)
    assert (fresh(monitor).shared, fresh(monitor).heart_rate_high_bpm) == (False, 180)


@pytest.mark.parametrize("files", [1, 3])
def test_a_new_note_leaves_a_corrected_load(physio, lead, athlete, files):
    lift = athlete.assessments.create(
        kind="lifting", date=DAY, note="Two\nlines", settings={"load_kg": [100.0]}
    )
    for position in range(files):
        lift.uploads.create(position=position, size_bytes=1)
    stale = open_form(physio, f"{lift.get_absolute_url()}change/")
    open_form(lead, stale.action).send(**{"setting-load_kg": "110"})
    stale.send(note="Tired")
    assert (fresh(lift).note, fresh(lift).settings["load_kg"]) == ("Tired", [110])


def test_the_kinds_are_merged_tick_by_tick(club, lead):
    open_form(lead, "/club/assessments/").send(on=["gait", "trunk"], save="")
    stale = open_form(lead, "/club/assessments/")
    open_form(lead, stale.action).send(on=["gait", "cardiac"], save="")
    stale.send(on=["trunk", "balance"], save="")
    assert {each.key for each in kinds_on(club)} == {"cardiac", "balance"}


def test_a_clubs_first_retention_period_is_guarded_too(club, lead):
    stale = open_form(lead, "/privacy/")
    open_form(lead, stale.action).send(years=8)
    assert "Someone else changed" in stale.send(years=2).text
    assert Retention.of(club).years == 8
