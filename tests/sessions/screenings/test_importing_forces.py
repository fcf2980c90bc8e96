import datetime

import pytest
from django.utils import timezone

from athletes.roster import amend
from clubapp.audit.models import Entry
from sessions.flags import issue
from sessions.jobs.queue import startable
from sessions.models import Exclusion, ForceReading, ForceTest, IssuedFlag, Session
from sessions.worker.runner import run_next
from tests.cast import DAY, work
from tests.sessions.flags.stored import store

WEEK = datetime.timedelta(weeks=1)


def row(athlete, left=300, right=310, date=DAY, **more):
    cells = {"athlete": athlete.pk, "date": date, "test": "Nordic", "use": "hamstring", "unit": "N"}
    return {x: str(y) for x, y in (cells | {"left": left, "right": right} | more).items()}


def send(person, *rows, query=""):
    address = f"/forces/import/{query}"
    return person.browser.post(address, list(rows), content_type="application/json").json()


def outcomes(answer):
    return [each["outcome"] for each in answer["saved"]]


def stored():
    return list(ForceReading.objects.order_by("session__date").values_list("left", "right"))


def season(athlete, last_day):
    """Tests on a different weekday each week, and then a left leg that is 35% down."""
    days = [last_day - week * (WEEK + datetime.timedelta(days=1)) for week in range(8, 0, -1)]
    usual = [row(athlete, 400 + at % 3 * 6, 405 - at % 2 * 7, day) for at, day in enumerate(days)]
    return [*usual, row(athlete, 260, 402, last_day)]


def test_a_days_attempts_give_each_legs_best_and_importing_again_changes_nothing(physio, athlete):
    rows = [row(athlete, 300, 290), row(athlete, 280, 310), row(athlete, 31, "", unit="kg")]
    assert outcomes(send(physio, *rows, query="?trial")) == ["added"] * 3
    assert not ForceTest.objects.exists()
    send(physio, *rows)
    assert outcomes(send(physio, *rows)) == ["unchanged"] * 3
    assert stored() == [(pytest.approx(304, abs=0.01), 310)]
    [entry] = Entry.objects.filter(what="Force reading")
    assert (entry.athlete, entry.detail) == (athlete, "imported: 1 added, 0 updated")


@pytest.mark.parametrize(("answer", "kept"), [("best", (300, 330)), ("replace", (250, 330))])
def test_a_lower_value_for_a_stored_day_is_an_attempt_or_a_correction(
    physio, athlete, answer, kept
):
    send(physio, row(athlete))
    assert outcomes(send(physio, row(athlete, "", 320))) == ["updated"]
    [doubt] = send(physio, row(athlete, 250, 330))["doubts"]["0"]
    assert "left 300 N, right 320 N" in doubt["detail"]
    send(physio, row(athlete, 250, 330, **{doubt["key"]: answer}))
    assert stored() == [kept]


@pytest.mark.parametrize(("slip", "words"), [(3000, "10 times"), (30, "10% of")])
def test_a_slipped_decimal_is_asked_about_once(physio, athlete, teammate, slip, words):
    rows = [row(athlete), row(athlete, date=DAY + WEEK), row(teammate, slip)]
    [(at, [doubt])] = send(physio, *rows, query="?trial")["doubts"].items()
    assert (at, words in doubt["detail"]) == ("2", True)
    assert "saved" in send(physio, *rows[:2], rows[2] | {"confirmed": "true"}, query="?trial")
    send(physio, *rows)
    assert "saved" in send(physio, *rows, query="?trial")


def test_a_long_table_in_the_wrong_unit_does_not_become_the_usual(physio, athlete):
    send(physio, row(athlete), row(athlete, date=DAY - WEEK))
    rows = [row(athlete, date=DAY + at * WEEK, unit="kg") for at in range(1, 9)]
    assert len(send(physio, *rows, query="?trial")["doubts"]) == 8


def test_force_joins_the_days_session_and_an_excluded_day_stays_out(physio, athlete):
    session = store(athlete, 0)
    rows = [row(athlete, date=session.date)]
    send(physio, *rows)
    Exclusion.objects.create(session=session, reason="Loose strap")
    assert outcomes(send(physio, *rows)) == ["unchanged"]
    assert (Session.objects.count(), session.forces.count()) == (1, 1)


def test_a_day_during_an_injury_is_rehab(physio, athlete):
    athlete.injuries.create(date=DAY + WEEK, group="hamstring")
    send(physio, row(athlete), row(athlete, date=DAY + 2 * WEEK))
    assert [each.kind for each in Session.objects.order_by("date")] == ["md1", "rehab"]


@pytest.mark.parametrize(("days_ago", "mails"), [(0, 1), (3, 0)])
def test_any_weekday_makes_a_baseline_and_only_news_is_mailed(lead, athlete, mail, days_ago, mails):
    send(lead, *season(athlete, timezone.localdate() - datetime.timedelta(days=days_ago)))
    work()
    risk = athlete.sessions.first().flag.risk
    assert (risk.level, risk.provisional, risk.of_group("hamstring").side) == ("red", False, "left")
    assert len(mail) == mails


def test_flags_wait_for_the_last_batch_and_are_issued_once(physio, athlete, teammate):
    send(physio, *season(athlete, DAY), query="?part")
    assert not startable("uploads").exists()
    send(physio, *season(teammate, DAY))
    work()
    assert IssuedFlag.objects.count() == Session.objects.flagged().count() == 18


def test_a_long_history_is_judged_in_turns_to_the_same_flags(
    physio, athlete, teammate, monkeypatch
):
    send(physio, *season(athlete, DAY), *season(teammate, DAY))
    with monkeypatch.context() as brief:
        brief.setattr(issue, "DAYS_A_LOCK", 4)
        brief.setattr(issue, "TURN_S", 0)
        run_next()
        assert IssuedFlag.objects.count() == 9
        assert issue.is_reflagging(athlete.club)
        work()
    assert IssuedFlag.objects.count() == 18
    issue.queue_reflag(athlete.club)
    work()
    assert IssuedFlag.objects.count() == 18  # in one go, none would differ


def test_a_jump_is_only_shown_and_an_ignored_test_is_remembered(physio, athlete):
    jump = row(athlete, "", "", test="CMJ", use="shown", unit="cm", both=38.5)
    send(physio, jump, {"test": "Neck", "use": "ignored"})
    work()
    assert [str(each) for each in ForceReading.objects.all()] == ["CMJ: 38.5 cm"]
    assert not IssuedFlag.objects.exists()
    rules = physio.browser.get("/forces/import/").context["rules"]
    assert rules["tests"] == [{"name": "CMJ", "use": "shown"}, {"name": "Neck", "use": "ignored"}]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"unit": "Nm"}, "cannot be compared"),
        ({"use": "soleus"}, "has since been chosen"),
        ({"test": "Razor", "use": ""}, "say what it loads"),
        ({"test": "\x00"}, "needs a name"),
        ({"left": "nan"}, "cannot be right"),
        ({"left": "-300"}, "cannot be right"),
        ({"left": "", "right": ""}, "no value"),
        ({"unit": "cm", "left": "30", "right": "31"}, "N, kg, lb or Nm"),
        ({"unit": "stone"}, "cannot be read"),
        ({"date": "2925-01-01"}, "future"),
    ],
)
def test_an_impossible_row_says_why_and_nothing_is_saved(physio, athlete, change, message):
    send(physio, row(athlete))
    answer = send(physio, row(athlete, date=DAY + WEEK), row(athlete) | change)
    assert message in answer["errors"]["1"]
    assert stored() == [(300, 310)]


def test_nothing_is_added_without_consent_or_for_another_club(physio, outsider, athlete):
    assert "not on your roster" in send(outsider, row(athlete))["errors"]["0"]
    amend(physio.access, athlete, consented_on=None, consent_withdrawn_on=DAY)
    assert "withdrew consent" in send(physio, row(athlete))["errors"]["0"]
    assert not Session.objects.exists()
