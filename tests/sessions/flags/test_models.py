"""The club's threshold, its own model, and the check of its flags against its injuries."""

import datetime
import functools

import pytest
from django.db.models import F
from django.utils import timezone

from analysis import Group
from analysis.risk.dml.club import Contest
from analysis.risk.dml.model import Dml
from athletes.models import Injury
from athletes.roster import amend
from sessions.flags import training
from sessions.flags.model_check import model_check
from sessions.flags.outcomes import Outcome
from sessions.models import IssuedFlag, Job
from sessions.models.risk import RiskPolicy, RiskTraining
from sessions.screenings import results
from tests.analysis.risk.squad import CLAW
from tests.cast import fresh, work
from tests.sessions.flags.stored import (
    LAYOUT,
    day,
    decided,
    injure,
    measured,
    risk_of,
    settle,
    spared,
    store,
)

SETTINGS = "/flags/settings/"


def test_the_clubs_false_alarm_rate_sets_the_threshold(lead, physio, athlete):
    settle(athlete)
    session = store(athlete, 0, measured(hamstring=0.73))
    assert session.flag.risk.is_alarm
    assert physio.browser.post(SETTINGS, {"percent": 0.1}).status_code == 403
    assert "less than or equal to 50" in lead.browser.post(SETTINGS, {"percent": 70}).text
    lead.browser.post(SETTINGS, {"percent": 0.1})
    assert (risk_of(session).level, risk_of(session).false_alarm_rate) == ("green", 0.001)


def test_the_best_f1_rate_needs_ten_injuries_and_then_parts_them_from_the_rest(lead, athlete):
    page = lead.browser.post(f"{SETTINGS}best-f1/", follow=True)
    assert "there are 0 and 0" in page.text
    lead.browser.post(SETTINGS, {"percent": 0.1})
    claw = functools.partial(measured, drills=(CLAW,))
    for week in range(15):
        store(athlete, 7 * week - 200, claw(week))
    for turn in range(10):
        risky = store(athlete, 14 * turn, claw(turn, hamstring=0.82))
        injure(athlete, 14 * turn + 1, back=14 * turn + 5)
    lead.browser.post(f"{SETTINGS}best-f1/")
    assert RiskPolicy.objects.get().rate_is_best_f1
    assert (risky.flag.risk.is_alarm, risk_of(risky).is_alarm) == (False, True)


def test_the_model_check_keeps_to_the_flag_as_it_was_issued(lead, athlete):
    settle(athlete)
    missed = store(athlete, 0)
    injure(athlete, 3, back=6)
    IssuedFlag.objects.update(created_at=F("created_at") - datetime.timedelta(days=1))
    results.store(missed, spared(), "no-traces", LAYOUT)  # with hindsight
    assert fresh(missed).flag.level == "red"
    decided(lead, store(athlete, 14, spared(1)), "rest")
    injure(athlete, 16, back=17, contact=True)
    page = lead.browser.get("/flags/check/")
    check = page.context["check"]
    assert (check.recall.count, check.recall.out_of) == (0, 1)
    assert (check.precision.count, check.precision.out_of, check.held_back) == (0, 1, 1)
    assert "too few injuries to tell" in page.text
    assert "Resting a flagged athlete hides a true alarm" in page.text


def test_the_model_checks_figures_and_intervals():
    def outcome(number, flagged=(), injuries=()):
        level = "red" if flagged else "green"
        return Outcome(1, day(number), level, frozenset(flagged), 0.5, day(number), False, injuries)

    injuries = [Injury(date=day(10 * at + 1), group="hamstring") for at in range(11)]
    said = [["hamstring"]] * 7 + [["soleus"], [], []]
    outcomes = [outcome(10 * at, groups, [injuries[at]]) for at, groups in enumerate(said)]
    outcomes += [outcome(200, ["soleus"]), outcome(204), outcome(299, ["soleus"])]
    check = model_check(outcomes, injuries, day(300))
    assert check.can_tell
    recall, alarms = check.recall, check.false_alarms
    assert (recall.value, recall.low, recall.high) == pytest.approx((0.7, 0.3475, 0.9333), abs=1e-4)
    assert (check.precision.count, check.precision.out_of, check.waiting) == (7, 9, 1)
    assert alarms.out_of == pytest.approx((10 * 8 + 12) / 30.4375)
    counts = [each * alarms.out_of for each in (alarms.value, alarms.low, alarms.high)]
    assert counts == pytest.approx([2, 0.2422, 7.2247], abs=1e-4)
    assert check.injuries[-1][1] == "Not screened"


def test_screenings_are_labelled_only_where_the_outcome_is_known(club, lead, athlete):
    settle(athlete)
    decided(lead, store(athlete, 0, spared()), "rest")
    store(athlete, 14)
    injure(athlete, 16, back=30)
    store(athlete, 21, kind="rehab")
    store(athlete, 28)
    store(athlete, 35)
    labels = [(each.risky, each.injured) for each in training.labelled_screenings(club, day(40))]
    nothing, hamstring = set(), {Group.HAMSTRING}
    assert labels == [(nothing, nothing)] * 5 + [(hamstring, nothing), (nothing, hamstring)]


def test_training_on_too_few_screenings_is_refused_with_the_counts(lead, athlete):
    settle(athlete)
    store(athlete, 0)
    for _ in range(2):
        page = lead.browser.post(f"{SETTINGS}model/", {"train": ""}, follow=True)
    assert "Training in the background" in page.text
    work()
    assert Job.objects.get(kind="train_risk").state == "done"
    assert "6 safe (of 100), 0 risky (of 20)" in lead.browser.get(SETTINGS).text


def test_a_model_that_won_decides_from_that_day_until_it_is_put_aside(lead, athlete, monkeypatch):
    # tests/analysis trains one for real, and shows that only a winner is promoted.
    winner = Dml.shipped().promoted(), Contest(120, 20, 0.6, 0.3, dml_better_share=0.98)
    monkeypatch.setattr(training, "train_for_club", lambda records: winner)
    settle(athlete)
    today = (timezone.localdate() - day(0)).days
    before, after = store(athlete, today - 1), store(athlete, today)
    lead.browser.post(f"{SETTINGS}model/", {"train": ""})
    assert risk_of(before).model.startswith("ugad")
    assert risk_of(after).model.startswith("dml")
    assert "It beat the built-in test: it was the better in 98%" in lead.browser.get(SETTINGS).text
    for button, model in (("put_aside", "ugad"), ("take_back", "dml")):
        lead.browser.post(f"{SETTINGS}model/", {button: RiskTraining.objects.get().pk})
        assert risk_of(after).model.startswith(model)


def test_a_risk_model_learns_nothing_from_an_athlete_who_withdrew_consent(lead, athlete, teammate):
    for each in (athlete, teammate):
        store(each, 0)
    amend(lead.access, teammate, consent_withdrawn_on=day(20))
    records = training.labelled_screenings(athlete.club, day(40))
    assert [each.athlete for each in records] == [str(athlete.pk)]
