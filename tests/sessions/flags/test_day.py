"""One answer for an athlete's day, wherever it is read."""

import datetime
from unittest import mock

import pytest
from django.utils import timezone

from sessions.flags.day import days_of
from sessions.flags.decisions import decide
from sessions.models import Exclusion
from sessions.reports.athlete import athlete_report
from sessions.reports.squad import squad_report
from tests.analysis.risk.squad import CLAW, RAISE, SQUEEZE
from tests.cast import DAY, work
from tests.sessions.flags.stored import (
    ALL,
    day,
    decided,
    found,
    injure,
    measured,
    settle_force,
    spared,
    store,
    to_follow_up,
)
from tests.sessions.reports.test_reports import rows_of, text_of


def ago(days):
    """As the number that `store` takes."""
    return (timezone.localdate() - DAY).days - days


def settled(athlete):
    for week in range(6, 1, -1):
        store(athlete, ago(7 * week), measured(week))
    return athlete


def state_of(athlete, days_ago=0):
    (state,) = days_of([athlete], day(ago(days_ago)))
    return state


def everywhere(person, athlete):
    """The standing, which every place that shows it must agree on."""
    (row,) = person.browser.get("/").context["rows"]
    tally = {each: count for each, count in person.browser.get("/").context["tally"] if count}
    page = person.browser.get(athlete.get_absolute_url()).context["state"]
    (line,) = person.api.get("/api/v1/reports/squad/").json()["athletes"]
    (cells,) = rows_of(person.browser.get("/reports/board.csv").content)
    printed = [x["level"] for x in squad_report(person.access, None, day(ago(0)))["rows"]]
    assert page.standing == row.standing
    assert list(tally) == printed == ([row.standing] if row.standing else [])
    assert line["standing"] == (row.standing or "not_screened")
    assert cells["flag"] == (row.standing.words.lower() if row.standing else "no recent flag")
    assert line["needs_decision"] == row.needs_decision == (cells["needs_decision"] == "yes")
    assert line["availability"] == row.availability == cells["availability"]
    return row.standing


@pytest.fixture
def red(athlete):
    return store(settled(athlete), ago(2), spared())


@pytest.mark.parametrize("days_ago", [2, 1])
def test_a_later_session_of_another_group_hides_no_red(physio, athlete, red, days_ago):
    store(athlete, ago(days_ago), measured(drills=(RAISE,)))
    assert everywhere(physio, athlete) == "red"
    page = physio.browser.get("/?show=undecided")
    (row,) = page.context["rows"]
    assert [row.risk.of_group(each).level for each in ("hamstring", "soleus")] == ["red", "green"]
    assert f"/sessions/{red.pk}/decision/" in page.text
    assert ("with no repeat since" in page.text) == (days_ago == 1)


def test_a_repeat_on_a_later_day_answers_a_red_and_one_that_day_does_not(physio, athlete, red):
    store(athlete, ago(2), measured(1))
    assert everywhere(physio, athlete) == "red"
    store(athlete, ago(0), measured(7), kind="md3")
    assert everywhere(physio, athlete) == "green"


def test_two_sessions_of_a_day_clear_the_groups_between_them(physio, athlete):
    store(settled(athlete), ago(0), measured(drills=(SQUEEZE, CLAW)))
    assert everywhere(physio, athlete) == "partial"
    store(athlete, ago(0), measured(drills=(RAISE,)))
    assert everywhere(physio, athlete) == "green"
    ((_, cells),) = physio.browser.get("/season/").context["rows"]
    assert cells[-1].standing == "green"


def test_a_green_lasts_until_the_next_match_or_for_a_week(club, physio, athlete):
    store(settled(athlete), ago(8), measured())
    assert everywhere(physio, athlete) is None
    store(athlete, ago(3), measured(1))
    assert everywhere(physio, athlete) == "green"
    club.matches.create(date=day(ago(1))).appearances.create(athlete=athlete, minutes=90)
    assert everywhere(physio, athlete) is None


def test_an_old_red_counts_until_someone_decides(physio, athlete):
    session = store(settled(athlete), ago(9), spared())
    assert everywhere(physio, athlete) == "red"
    decided(physio, session, "train")
    assert everywhere(physio, athlete) is None


def test_an_excluded_screening_is_not_counted_and_says_so(physio, athlete, red):
    Exclusion.objects.create(session=red, reason="Loose electrode")
    assert everywhere(physio, athlete) is None  # and not the green from before it
    for address in ("/", athlete.get_absolute_url(), red.get_absolute_url()):
        assert "Loose electrode" in physio.browser.get(address).text, address
    store(athlete, ago(2), measured(1))
    assert everywhere(physio, athlete) == "green"
    assert "The red screening" in state_of(athlete).remarks[0]


def test_both_pdfs_print_a_rest_beside_the_rescreen_that_followed(physio, athlete, red):
    decided(physio, red, "rest")
    decided(physio, red, "rescreen")
    for address in ("/reports/squad.pdf", f"/athletes/{athlete.pk}/report.pdf"):
        text = text_of(physio.browser.get(address))
        assert "Resting. Decided: Rest (" in text
        assert "Re-screen (" in text
    (line,) = physio.api.get("/api/v1/reports/squad/").json()["athletes"]
    assert (line["decision"], line["decisions"]) == ("rest", ["rest", "rescreen"])


def test_a_rest_from_an_earlier_screening_is_printed_beside_a_green(physio, athlete, red):
    decided(physio, red, "rest")
    store(athlete, ago(0), measured(7), kind="md3")
    (row,) = squad_report(physio.access, None, day(ago(0)))["rows"]
    assert (row["level"], row["availability"], row["decisions"][0][:4]) == (
        *("green", "Resting", "Rest"),
    )


def test_a_report_of_a_past_day_knows_no_later_decision(physio, athlete, red):
    decided(physio, red, "rest", days_later=2)
    report = athlete_report(athlete, day(ago(1)))
    assert (report["decisions"], report["undecided"], report["availability"]) == (
        *([], True, "Available"),
    )
    assert athlete_report(athlete, day(ago(0)))["availability"] == "Resting"


def test_a_report_of_a_future_day_says_what_is_wrong(physio, athlete):
    for address in ("/reports/squad.pdf", f"/athletes/{athlete.pk}/report.pdf"):
        page = physio.browser.get(address, {"date": day(ago(-30))}, follow=True)
        assert "That date is in the future" in page.text


def test_the_pdf_orders_alarms_as_the_board_does(physio, athlete, teammate):
    first, last = sorted([athlete, teammate], key=str)
    store(settled(first), ago(0), measured(hamstring=0.4))
    store(settled(last), ago(0), measured(hamstring=0.1))
    rows = squad_report(physio.access, None, day(ago(0)))["rows"]
    assert [(row["athlete"], row["level"]) for row in rows] == [
        *((last.pseudonym, "red"), (first.pseudonym, "red"))
    ]
    assert [row.athlete for row in physio.browser.get("/").context["rows"]] == [last, first]


def test_a_rescreen_alone_leaves_a_red_athlete_awaiting_a_decision(lead, athlete, red):
    form = {"flag": red.flag.pk, "action": "rescreen"}
    page = lead.browser.post(f"/sessions/{red.pk}/decision/", form, follow=True)
    assert f"Coaches see {athlete} as available" in page.text
    assert lead.browser.get("/availability/").context["undecided"] == [athlete]
    decided(lead, red, "modify")
    assert not state_of(athlete).needs_decision


def test_a_return_ends_a_rest_of_that_morning_but_not_one_that_follows_it(physio, athlete):
    injury = injure(athlete, ago(10))
    session = store(athlete, ago(0), kind="rehab")
    decided(physio, session, "rest")
    injury.returned_on = day(ago(0))
    injury.save()
    assert state_of(athlete).availability == "available"
    decided(physio, session, "rest")
    injury.save()
    assert state_of(athlete).availability == "resting"


@pytest.mark.parametrize("hours", [1, 24])
def test_the_last_decision_wins_when_the_clock_is_set_back(physio, athlete, red, hours):
    decide(physio.access, red.flag, "train")
    earlier = timezone.now() - datetime.timedelta(hours=hours)
    with mock.patch("django.utils.timezone.now", return_value=earlier):
        decide(physio.access, red.flag, "rest")
        assert state_of(athlete).availability == "resting"
    work()
    assert state_of(athlete).availability == "resting"


@pytest.mark.parametrize("days_ago", [2, 1])
def test_a_rest_for_a_red_follows_a_train_on_a_session_of_another_group(
    physio, athlete, red, days_ago
):
    soleus = store(athlete, ago(days_ago), measured(drills=(RAISE,)))
    decide(physio.access, soleus.flag, "train")
    assert state_of(athlete).looks_cleared
    for action, availability in (("rest", "resting"), ("train", "available")):
        decide(physio.access, red.flag, action)
        state = state_of(athlete)
        assert (state.availability, state.needs_decision) == (availability, False)
    soleus.delete()
    decide(physio.access, red.flag, "modify")
    assert state_of(athlete).availability == "modified"


@pytest.mark.parametrize("days_ago", [2, 1])
def test_a_red_awaits_a_decision_again_if_its_rest_is_ended_from_another_session(
    physio, athlete, red, days_ago
):
    decide(physio.access, red.flag, "rest")
    soleus = store(athlete, ago(days_ago), measured(drills=(RAISE,)))
    form = {"flag": soleus.flag.pk, "action": "train"}
    page = physio.browser.post(f"/sessions/{soleus.pk}/decision/", form, follow=True)
    assert "a flag still needs a decision" in page.text
    assert state_of(athlete).undecided.flag == red.flag


def test_what_leaves_a_red_on_the_board_leaves_it_on_the_md3_list(physio, athlete, red):
    settle_force(physio, athlete, until=ago(2))
    found(physio, athlete, ago(1), 400, 402)
    repeat = store(athlete, ago(0), measured(7), kind="md3")
    exclusion = Exclusion.objects.create(session=repeat, reason="Loose electrode")
    assert everywhere(physio, athlete) == "red"
    assert to_follow_up(physio.access, day(ago(0))) == [red]
    exclusion.delete()
    assert everywhere(physio, athlete) == "green"
    assert to_follow_up(physio.access, day(ago(0))) == []


@pytest.mark.parametrize(("drills", "mails"), [((RAISE,), 1), (ALL, 0)])
def test_a_red_that_arrives_late_is_mailed_if_it_stands(lead, athlete, mail, drills, mails):
    store(settled(athlete), ago(0), measured(7, drills))
    store(athlete, ago(1), spared())
    assert (everywhere(lead, athlete) == "red") == len(mail) == mails
