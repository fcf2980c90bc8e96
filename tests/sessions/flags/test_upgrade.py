"""Flags that an earlier release issued, and sentences that a later one rewords."""

import pytest

from analysis.risk import reasons
from sessions.flags.issue import queue_reflag
from sessions.models import IssuedFlag, Job
from tests.cast import fresh, work
from tests.sessions.flags.stored import injure, risk_of, settle, spared, store

SETTINGS = "/flags/settings/"
NEW_FIELDS = ("reason_codes", "note_codes", "evidence", "raised_by", "method", "carry_over")
NEW_FIELDS += ("force_variances",)


def as_first_released(stored):
    if isinstance(stored, dict):
        kept = {key: as_first_released(x) for key, x in stored.items() if key not in NEW_FIELDS}
        return kept | ({"level": "green"} if "level" in stored else {})
    return [as_first_released(each) for each in stored] if isinstance(stored, list) else stored


@pytest.fixture
def missed(athlete, lead, mailoutbox):
    """A spared hamstring that the earlier release called green."""
    settle(athlete)
    session = store(athlete, 0, spared())
    for flag in IssuedFlag.objects.all():
        flag.level, flag.risk_json = "green", as_first_released(flag.risk_json)
        flag.save()
    mailoutbox.clear()
    return session


def test_a_teammates_records_change_no_old_flag_and_send_no_mail(missed, teammate, mailoutbox):
    store(teammate, -60)
    injure(teammate, -50, back=-40)
    assert (risk_of(missed).level, missed.flags.count(), mailoutbox) == ("green", 1, [])


def test_a_new_screening_leaves_the_athletes_old_flags_alone(missed, athlete):
    assert not risk_of(store(athlete, 7)).is_outdated
    assert risk_of(missed).is_outdated


def test_a_change_in_the_athletes_own_record_has_their_later_flags_judged_again(missed, athlete):
    injure(athlete, -2, back=-1, group="soleus")
    assert risk_of(missed).level == "red"
    assert IssuedFlag.objects.get(session=athlete.sessions.earliest("date")).risk.is_outdated
    assert str(athlete.pk) not in str(list(Job.objects.values_list("arguments")))


def test_an_old_flag_is_shown_and_served_as_it_was(missed, physio):
    assert physio.browser.get(missed.get_absolute_url()).status_code == 200
    risk = physio.api.get(f"/api/v1/sessions/{missed.pk}/").json()["risk"]
    assert (risk["level"], risk["reason_codes"], risk["evidence"]) == ("green", [], [])


def test_a_medical_lead_has_the_flags_judged_again_and_the_old_ones_stay(missed, lead, physio):
    assert "6 flags were judged before the upgrade" in lead.browser.get(SETTINGS).text
    assert physio.browser.post(f"{SETTINGS}judge-again/").status_code == 403
    for _ in range(2):
        lead.browser.post(f"{SETTINGS}judge-again/")
        work()
        assert [flag.level for flag in fresh(missed).flags.all()] == ["red", "green"]
    assert "before the upgrade" not in lead.browser.get(SETTINGS).text


def test_rewording_a_reason_reissues_no_flag(athlete, monkeypatch):
    settle(athlete)
    session = store(athlete, 0, spared())
    monkeypatch.setitem(reasons._SENTENCES, "muscle_changed", "{sensor} has moved.")
    queue_reflag(athlete.club)
    work()
    assert session.flags.count() == 1
