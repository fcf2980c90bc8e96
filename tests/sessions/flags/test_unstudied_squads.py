"""Women's and youth squads: the caution, their own false-alarm rate, and guardians."""

import pytest

from athletes.imports.save import save_athlete
from athletes.roster import amend, enrol
from sessions.reports.athlete import athlete_report
from sessions.reports.squad import squad_report
from tests.cast import DAY, fresh
from tests.forms import forms_on
from tests.sessions.flags.stored import found, risk_of

CAUTION = "studied only in adult men"


@pytest.fixture
def academy(club):
    return club.squads.create(name="Academy", is_youth=True)


@pytest.fixture
def junior(lead, academy):
    return enrol(lead.access, squad=academy)


def test_the_caution_goes_wherever_the_squads_flags_are_read(lead, club, academy, junior):
    men = club.squads.create(name="Men")
    senior = enrol(lead.access, squad=men)
    for who, is_said in ((junior, True), (senior, False)):
        session = found(lead, who, 0, 300, 310)
        for address in (
            f"/?squad={who.squad_id}",
            who.get_absolute_url(),
            session.get_absolute_url(),
            f"/sessions/{session.pk}/decision/",
        ):
            assert (CAUTION in lead.browser.get(address).text) is is_said, address
        for report in (athlete_report(who, DAY), squad_report(lead.access, who.squad, DAY)):
            assert (CAUTION in report["unstudied"]) is is_said
    assert "Academy (a youth squad)" in squad_report(lead.access, None, DAY)["unstudied"]
    amend(lead.access, junior, squad=men)
    assert CAUTION in lead.browser.get(junior.sessions.get().get_absolute_url()).text


def test_a_screening_is_judged_at_the_rate_of_its_days_squad(lead, academy, junior, athlete):
    old, others = found(lead, junior, 0, 300, 310), found(lead, athlete, 0, 300, 310)
    clubs = risk_of(old).false_alarm_rate
    amend(lead.access, junior, squad=None)
    junior.transfers.update(last_day=DAY)
    new = found(lead, junior, 7, 300, 310)
    forms_on(lead.browser, f"/squads/{academy.pk}/")[-1].send(percent=2.5)
    assert [risk_of(x).false_alarm_rate for x in (old, new, others)] == [0.025, clubs, clubs]
    assert lead.api.delete(f"/api/v1/squads/{academy.pk}/").status_code == 400
    forms_on(lead.browser, f"/squads/{academy.pk}/")[-1].send(percent="")
    assert risk_of(old).false_alarm_rate == clubs


def test_only_someone_who_may_configure_sets_the_rate(lead, physio, academy):
    address = f"/api/v1/squads/{academy.pk}/"
    assert lead.api.patch(address, {"false_alarm_rate": 5}).status_code == 400
    assert lead.api.patch(address, {"false_alarm_rate": 0.05}).status_code == 200
    assert physio.api.patch(address, {"false_alarm_rate": 0.2}).status_code == 403
    assert physio.api.patch(address, {"name": "Under 18"}).json()["is_youth"]
    forms_on(physio.browser, f"/squads/{academy.pk}/")[-1].send(percent=20, is_womens="on")
    assert (fresh(academy).false_alarm_rate, fresh(academy).kind) == (0.05, "women's youth")


def test_a_guardians_consent_is_asked_for_until_it_is_recorded(lead, coach, junior, athlete):
    asking = {
        "/roster/": "Guardian's needed",
        "/privacy/": "No guardian's consent",
        junior.get_absolute_url(): "Guardian's consent needed",
    }
    assert all(words in lead.browser.get(address).text for address, words in asking.items())
    form = forms_on(lead.browser, f"/athletes/{junior.pk}/change/")[-1]
    form.send(guardian_consented_on=DAY, position="winger")
    assert not any(words in lead.browser.get(address).text for address, words in asking.items())
    for_coach = coach.api.get(f"/api/v1/athletes/{junior.pk}/").json()
    assert (for_coach["position"], "guardian_consented_on" in for_coach) == ("winger", False)


def test_the_roster_import_takes_a_position_and_a_guardians_date(lead, junior):
    row = {"position": "goalkeeper", "guardian_consented_on": str(DAY)}
    save_athlete(lead.access, {"athlete": str(junior.pk)} | row)
    assert (fresh(junior).position, fresh(junior).guardian_consented_on) == ("goalkeeper", DAY)
