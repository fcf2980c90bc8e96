"""A status for anyone, and how it ranks against decisions, injuries and returns."""

import datetime

import pytest
from django.utils import timezone

from sessions.flags.availability import status_of
from sessions.flags.day import days_of
from sessions.flags.decisions import decide
from sessions.flags.follow_up import follow_ups
from sessions.flags.statuses import set_status
from sessions.models import AthleteStatus, Decision
from sessions.reports.athlete import athlete_report
from tests.cast import DAY
from tests.forms import forms_on
from tests.sessions.flags.stored import found

STATUSES = "/api/v1/statuses/"


def on(days):
    return timezone.localdate() + datetime.timedelta(days=days)


def told(athlete, days=0):
    return str(status_of(athlete, on(days)))


def state_of(athlete):
    return days_of([athlete], on(0))[0]


def hurt(athlete, days, **fields):
    return athlete.injuries.create(date=on(days), **{"group": "hamstring"} | fields)


def fall_ill(athlete, days):
    return hurt(athlete, days, group="other", other_kind="illness")


def come_back(injury, days=0):
    injury.returned_on = on(days)
    injury.save()


def in_pain(person, athlete, days=0, region="hamstring"):
    symptoms = [{"region": region, "side": "left", "pain": 8}]
    session = found(person, athlete, (on(days) - DAY).days, symptoms=symptoms)
    assert session.flag.risk.is_alarm
    return session


def status_form(person, athlete):
    return forms_on(person.browser, f"/athletes/{athlete.pk}/status/")[-1]


def test_a_status_needs_no_screening_and_reaches_the_coach(physio, coach, athlete):
    advice = {"for_coach": "No <b>sprints", "minutes_cap": 45, "review_on": str(on(3))}
    answer = physio.api.post(STATUSES, {"athlete": athlete.pk, "status": "modified"} | advice)
    assert (answer.status_code, answer.json()["date"]) == (201, str(on(0)))
    (line,) = coach.api.get("/api/v1/availability/").json()
    assert line.items() >= (advice | {"availability": "modified"}).items()
    (row,) = physio.api.get("/api/v1/reports/squad/").json()["athletes"]
    assert row.items() >= (advice | {"availability": "modified"}).items()
    for page in (
        coach.browser.get("/availability/"),
        physio.browser.get(f"/athletes/{athlete.pk}/"),
    ):
        assert "No &lt;b&gt;sprints" in page.text
        assert "At most 45" in page.text
    for table in ("statuses", "board"):
        assert (
            "No <b>sprints,45," in physio.browser.get(f"/reports/{table}.csv").getvalue().decode()
        )
    report = athlete_report(athlete, on(0))
    assert report["availability"] == "Modified, at most 45 minutes"
    assert "No <b>sprints" in report["advice"]
    assert coach.api.get(STATUSES).status_code == 403


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"status": "fit"}, "not a valid choice"),
        ({"status": "available", "minutes_cap": 30}, "only with modified"),
        ({"status": "modified", "minutes_cap": 0}, "greater than or equal to 1"),
        ({"status": "resting", "date": 1}, "cannot start after today"),
        ({"status": "resting", "review_on": -1}, "review date cannot come before"),
        ({"status": "resting", "review_on": 4000}, "Check the year"),
    ],
)
def test_a_status_that_makes_no_sense_is_refused(physio, athlete, body, cause):
    dates = {name: on(body[name]) for name in ("date", "review_on") if name in body}
    answer = physio.api.post(STATUSES, {"athlete": athlete.pk} | body | dates)
    assert (answer.status_code, cause in answer.text) == (400, True)
    assert not AthleteStatus.objects.exists()


def test_any_past_day_can_be_read_and_filling_one_in_leaves_today_alone(physio, coach, athlete):
    for status, days in (("modified", 0), ("available", -4), ("resting", -9)):
        set_status(physio.access, athlete, status, on(days))
    expected = {-10: "available", -9: "resting", -5: "resting", -4: "available", 0: "modified"}
    for days, status in expected.items():
        (line,) = coach.api.get(f"/api/v1/availability/?date={on(days)}").json()
        assert (line["date"], line["availability"]) == (str(on(days)), status)
        assert dict(coach.browser.get(f"/availability/?date={on(days)}").context["tally"])[status]
    assert "This is a past day" in coach.browser.get(f"/availability/?date={on(-1)}").text


def test_the_newer_of_a_decision_and_a_status_stands(physio, athlete):
    flag = in_pain(physio, athlete).flag
    decide(physio.access, flag, "rest", for_coach="Off feet")
    set_status(physio.access, athlete, "modified", minutes_cap=20)
    state = state_of(athlete)
    assert (str(state.status), state.status.for_coach) == ("modified, at most 20 minutes", "")
    assert (state.decisions, state.needs_decision) == ([], False)
    decide(physio.access, flag, "rescreen")
    decide(physio.access, flag, "modify")
    assert told(athlete) == "modified, at most 20 minutes"
    decide(physio.access, flag, "train")
    assert told(athlete) == "available"


def test_the_newest_word_stands_after_the_clock_is_set_back(physio, athlete):
    flag = in_pain(physio, athlete).flag
    ahead = {"date": on(2), "created_at": timezone.now() + datetime.timedelta(days=2)}
    set_status(physio.access, athlete, "modified")
    AthleteStatus.objects.update(**ahead)
    assert told(athlete) == "modified"
    decide(physio.access, flag, "rest")
    assert (told(athlete), told(athlete, 3)) == ("resting", "resting")
    Decision.objects.update(date=on(2))
    set_status(physio.access, athlete, "available")
    assert (told(athlete), told(athlete, 3)) == ("available", "available")


def test_a_status_settles_no_flag(physio, athlete):
    in_pain(physio, athlete)
    for status in ("resting", "available"):
        page = physio.browser.post(
            f"/athletes/{athlete.pk}/status/", {"status": status}, follow=True
        )
        assert "still needs a decision" in page.text
        assert (told(athlete), state_of(athlete).needs_decision) == (status, True)


def test_a_status_hides_no_rest_that_another_screenings_train_undid(physio, athlete):
    decide(physio.access, in_pain(physio, athlete, -1).flag, "rest")
    decide(physio.access, in_pain(physio, athlete, region="adductor").flag, "train")
    assert state_of(athlete).needs_decision
    set_status(physio.access, athlete, "available")
    assert state_of(athlete).needs_decision


def test_an_injured_athlete_can_be_modified_by_one_who_knows_but_never_available(physio, athlete):
    set_status(physio.access, athlete, "modified", for_coach="Play the first half", minutes_cap=45)
    hamstring = hurt(athlete, -20, expected_return=on(10))
    now = status_of(athlete, on(0))
    assert (str(now), now.for_coach, now.expected_return) == ("resting", "", on(10))
    refusal = physio.api.post(STATUSES, {"athlete": athlete.pk, "status": "available"})
    assert "Record the return" in refusal.text
    set_status(physio.access, athlete, "modified")
    assert told(athlete) == "modified"
    knee = hurt(athlete, -1, group="other", other_kind="knee")
    assert (told(athlete), status_of(athlete, on(0)).expected_return) == ("resting", None)
    come_back(knee)
    assert told(athlete) == "modified"
    come_back(hamstring)
    assert told(athlete) == "available"
    set_status(physio.access, athlete, "modified", minutes_cap=30)
    assert told(athlete) == "modified, at most 30 minutes"


def test_a_decision_allows_partial_training_unless_it_is_from_an_earlier_release(physio, athlete):
    flag = in_pain(physio, athlete).flag
    hurt(athlete, -3)
    athlete.decisions.create(flag=flag, action="modify")
    assert told(athlete) == "resting"
    decide(physio.access, flag, "modify")
    assert told(athlete) == "modified"
    decide(physio.access, flag, "train")
    assert told(athlete) == "resting"


def test_getting_over_an_illness_lifts_no_other_restriction(physio, athlete, teammate):
    set_status(physio.access, athlete, "modified", on(-6), minutes_cap=30)
    colds = [fall_ill(each, -3) for each in (athlete, teammate)]
    decide(physio.access, in_pain(physio, teammate).flag, "rest")
    assert state_of(athlete).remarks[0].startswith("Ill since")
    for each in colds:
        come_back(each)
    assert (told(athlete, -1), told(athlete)) == ("resting", "modified, at most 30 minutes")
    assert told(teammate) == "resting"


def test_an_illness_calls_off_no_follow_up(physio, athlete):
    decide(physio.access, in_pain(physio, athlete, -1).flag, "rescreen")
    fall_ill(athlete, 0)
    assert [each.athlete for each in follow_ups(physio.access, on(0))] == [athlete]


def test_two_people_cannot_record_one_illness_twice(lead, physio, athlete):
    """One return would otherwise leave the athlete resting."""
    forms = [
        forms_on(x.browser, f"/athletes/{athlete.pk}/injuries/new/?illness=1")[-1]
        for x in (lead, physio)
    ]
    assert forms[0].send().status_code == 302
    assert "on record already" in forms[1].send().text
    assert athlete.injuries.get().is_illness


def test_a_review_that_is_due_prompts_staff_and_lifts_nothing(physio, athlete):
    set_status(physio.access, athlete, "resting", on(-5), review_on=on(-1))
    assert not status_of(athlete, on(-2)).needs_review
    assert told(athlete) == "resting"
    assert "due for review" in physio.browser.get(f"/athletes/{athlete.pk}/").text
    assert ">Review<span" in physio.browser.get("/availability/").text
    assert status_form(physio, athlete).send().status_code == 302
    assert (told(athlete), state_of(athlete).status.needs_review) == ("resting", False)


@pytest.mark.parametrize("news", ["status", "flag", "injury"])
def test_a_form_from_before_some_news_is_refused_once_and_keeps_its_text(
    lead, physio, athlete, news
):
    form = status_form(lead, athlete)
    {
        "status": lambda: set_status(physio.access, athlete, "resting"),
        "flag": lambda: in_pain(physio, athlete),
        "injury": lambda: hurt(athlete, 0),
    }[news]()
    before = told(athlete)
    page = form.send(status="modified", for_coach="Bike only")
    assert "nothing was saved" in page.text
    assert 'value="Bike only"' in page.text
    assert told(athlete) == before
    again = {"status": "modified", "seen": page.context["seen"]}
    assert lead.browser.post(f"{form.action}", again).status_code == 302
    assert told(athlete) == "modified"


def test_a_decision_carries_the_advice_but_cannot_undo_a_status_unseen(lead, physio, athlete):
    address = f"/sessions/{in_pain(physio, athlete).pk}/decision/"
    stale = forms_on(lead.browser, address)[-1]
    set_status(physio.access, athlete, "resting", for_coach="Stay at home")
    page = stale.send(action="train")
    assert "nothing was recorded" in page.text
    assert "Stay at home" in page.text
    advice = {"for_coach": "Gym", "minutes_cap": 15, "review_on": on(2)}
    refused = forms_on(lead.browser, address)[-1].send(action="rescreen", **advice)
    assert "changes nothing for the coach" in refused.text
    assert not Decision.objects.exists()
    forms_on(lead.browser, address)[-1].send(action="modify", **advice)
    now = status_of(athlete, on(0))
    assert {name: getattr(now, name) for name in advice} == advice


def test_the_coachs_page_puts_the_restricted_first_and_says_nothing_medical(
    physio, coach, athlete, teammate
):
    last = max(athlete, teammate, key=str)
    decide(physio.access, in_pain(physio, last).flag, "rest", "Tender belly")
    hurt(last, 0, side="left", munich_type="3b", expected_return=on(12))
    page = coach.browser.get("/availability/").text.partition("<main")[2].partition("<footer")[0]
    assert page.index(str(last)) < page.index(str(min(athlete, teammate, key=str)))
    assert f"{on(12):%a} {on(12).day} {on(12):%b}" in page
    assert not [
        x for x in ("hamstring", "injur", "tender", "flag", "/status/") if x in page.lower()
    ]


def test_the_form_alone_answers_htmx_and_leads_back(physio, athlete):
    address = f"/athletes/{athlete.pk}/status/?next=/%3Fshow%3Dred"
    assert "<html" not in physio.browser.get(address, headers={"HX-Request": "true"}).text
    assert physio.browser.post(address, {"status": "resting"}).url == "/?show=red"
