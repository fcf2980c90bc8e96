"""Putting a session's date or kind right after its upload."""

from sessions.models import Session
from sessions.screenings import results
from tests.cast import fresh
from tests.sessions.flags.stored import (
    LAYOUT,
    counted,
    day,
    decided,
    injure,
    measured,
    risk_of,
    settle,
    spared,
    store,
)


def test_a_new_date_moves_the_session_between_baselines_and_keeps_its_decision(physio, athlete):
    *_, last = settle(athlete)
    session = store(athlete, -10, spared())
    decided(physio, session, "modify")
    assert (risk_of(session).level, risk_of(last).baseline_size) == ("amber", 5)
    form = {"date": day(0), "kind": "md1", "soreness": 7, "note": "Tight"}
    answer = physio.browser.post(f"/sessions/{session.pk}/details/", form)
    assert answer.url == session.get_absolute_url()
    assert (fresh(session).flag.level, fresh(last).flag.risk.baseline_size) == ("red", 4)
    assert (fresh(session).soreness, athlete.decisions.count()) == (7, 1)


def test_the_api_changes_only_what_it_is_given(physio, athlete):
    session, later = store(athlete, 0, note="Tight"), store(athlete, 7)
    address = f"/api/v1/sessions/{session.pk}/"
    body = physio.api.patch(address, {"kind": "rehab"}, format="json").json()
    assert (body["kind"], body["note"], body["date"]) == ("rehab", "Tight", str(day(0)))
    assert (counted(athlete, 7), risk_of(later).baseline_size) == ([], 0)
    assert physio.api.patch(address, {"date": "2999-01-01"}, format="json").status_code == 400


def test_a_session_that_is_given_an_earlier_date_during_its_run_is_flagged(physio, athlete):
    as_the_worker_read_it = Session.objects.create(athlete=athlete, date=day(7))
    address = f"/api/v1/sessions/{as_the_worker_read_it.pk}/"
    physio.api.patch(address, {"date": day(0)}, format="json")
    results.store(as_the_worker_read_it, measured(), "no-traces", LAYOUT)
    assert fresh(as_the_worker_read_it).flag


def test_an_injured_athletes_upload_starts_as_rehab(physio, athlete):
    assert "kind=rehab" not in physio.browser.get(athlete.get_absolute_url()).text
    injure(athlete, 0)
    assert "kind=rehab" in physio.browser.get(athlete.get_absolute_url()).text
