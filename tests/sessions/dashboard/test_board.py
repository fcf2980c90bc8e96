import datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from athletes.models import Match, Squad
from athletes.roster import enrol
from tests.analysis.risk.squad import SQUEEZE
from tests.sessions.flags.stored import (
    day,
    decided,
    found,
    injure,
    measured,
    settle,
    settle_force,
    spared,
    store,
)
from tests.sessions.flags.test_day import ago, settled


def shown(person, query=""):
    rows = person.browser.get(f"/?{query}").context["rows"]
    return [(row.athlete, row.risk and row.risk.standing) for row in rows]


def test_a_past_match_day_shows_its_worst_flag_and_who_played_unscreened(
    club, physio, athlete, teammate
):
    settle(athlete)
    store(athlete, 0, spared())
    store(athlete, 2, kind="md3")
    store(teammate, -7)
    Match.objects.create(club=club, date=day(-1)).appearances.create(athlete=teammate, minutes=88)
    assert shown(physio) == [(teammate, "unknown"), (athlete, "green")]
    assert shown(physio, f"day={day(-1)}") == [(athlete, "red"), (teammate, None)]
    assert "Played 88 minutes" in physio.browser.get(f"/?day={day(-1)}").text
    assert "Out of date" in physio.browser.get("/").text


def test_a_green_from_before_the_last_match_counts_as_not_screened(club, physio, athlete):
    settle(athlete)
    store(athlete, (timezone.localdate() - day(3)).days)
    match = Match.objects.create(club=club, date=timezone.localdate() - datetime.timedelta(days=1))
    assert shown(physio, "show=green") == [(athlete, "green")]
    match.appearances.create(athlete=athlete, minutes=90)
    assert shown(physio, "show=green") == []
    assert "Has played since" in physio.browser.get("/?show=unscreened").text


def test_filters_narrow_the_board_and_nonsense_is_ignored(club, physio, athlete, teammate):
    settle(athlete)
    store(athlete, 0, spared())
    red, unscreened = (athlete, "red"), (teammate, None)
    assert shown(physio, "show=flagged") == shown(physio, "group=hamstring") == [red]
    assert shown(physio, "show=unscreened") == [unscreened]
    assert shown(physio, "show=green") == shown(physio, "group=soleus") == []
    assert shown(physio, "day=x&show=y&group=z&squad=0") == [red, unscreened]
    teammate.squad = Squad.objects.create(club=club, name="Youth")
    teammate.save()
    assert shown(physio, f"squad={teammate.squad.pk}") == [unscreened]


def test_green_with_a_group_unknown_is_never_shown_as_green(physio, athlete):
    settle(athlete)
    session = store(athlete, 0, measured(drills=(SQUEEZE,)))
    risk = physio.api.get(f"/api/v1/sessions/{session.pk}/").json()["risk"]
    assert (risk["level"], risk["unknown_groups"]) == ("green", ["hamstring", "soleus"])
    assert shown(physio, "show=green") == []
    for page in (
        "/",
        "/sessions/",
        athlete.get_absolute_url(),
        session.get_absolute_url(),
    ):
        assert "Partly green" in physio.browser.get(page).text, page
    for group, standing in (("", "partial"), ("hamstring", "unknown"), ("adductor", "green")):
        ((_, cells),) = physio.browser.get(f"/season/?group={group}").context["rows"]
        assert cells[-1].standing == standing


def test_a_flag_has_a_trend_and_a_second_opinion_marked_simulated(physio, athlete):
    settle(athlete)
    store(athlete, 0, measured(hamstring=0.6))
    session = store(athlete, 7, spared(1))
    risk = physio.api.get(f"/api/v1/sessions/{session.pk}/").json()["risk"]
    assert (risk["trend"], risk["groups"][0]["trend"]) == ("rising", "rising")
    assert risk["second_opinion"]["simulated"]
    assert "trained on simulated seasons" in physio.browser.get(session.get_absolute_url()).text


def test_the_heat_map_marks_the_week_of_an_injury_and_those_missed(physio, athlete, teammate):
    store(athlete, 0)
    for week in range(4):
        store(teammate, 7 * week)
    injure(athlete, 6, back=18)
    cells = dict(physio.browser.get("/season/").context["rows"])[athlete]
    assert [(cell.standing, cell.injured, cell.out) for cell in cells] == [
        ("unknown", True, False),
        (None, False, True),
        (None, False, True),
        (None, False, False),
    ]


def test_the_heat_map_goes_back_a_year_at_a_time(physio, athlete):
    for number in (-400, 0):
        store(athlete, number)
    for back, number in (("", -1), ("1", -401), ("x", -1)):
        days = physio.browser.get(f"/season/?back={back}").context["days"]
        assert [each.date for each in days] == [day(number)]


@pytest.mark.parametrize(
    "address", ["/", f"/?day={day(-1)}", "/season/", "/availability/", "/flags/check/"]
)
def test_a_squad_page_reads_no_drill_and_no_more_queries_as_the_club_grows(physio, address):
    def queries_with_one_more(number):
        athlete = enrol(physio.access)
        store(athlete, number)
        decided(physio, store(athlete, 0), "rest")
        injure(athlete, 3)
        physio.browser.get(address)
        with CaptureQueriesContext(connection) as queries:
            physio.browser.get(address)
        assert not any("drill_json" in each["sql"] for each in queries)
        return len(queries)

    assert queries_with_one_more(-7) == queries_with_one_more(-700)


def test_the_upload_page_is_told_each_sessions_flag(physio, athlete):
    settle(athlete)
    store(athlete, 0, spared())
    (session,) = physio.browser.get(f"/sessions/new/day/?date={day(0)}").json()["sessions"]
    assert 'class="flag red"' in session["flagHtml"]
    assert session["flagHtml"].endswith("Red</span>")


def test_staff_are_warned_that_an_undecided_alarm_looks_available_to_a_coach(lead, coach, athlete):
    settle(athlete)
    session = store(athlete, 0, spared())
    assert lead.browser.get("/availability/").context["undecided"] == [athlete]
    assert "flag" not in coach.browser.get("/availability/").text.partition("<footer")[0]
    decided(lead, session, "train")
    assert lead.browser.get("/availability/").context["undecided"] == []


def test_a_sparkline_has_the_last_six_flags_of_each_athlete(physio, athlete, teammate):
    for number in range(8):
        store(athlete, 7 * number)
    store(teammate, -400)
    rows = physio.browser.get("/").context["rows"]
    assert {row.athlete: [date for date, _ in row.recent] for row in rows} == {
        athlete: [day(7 * number) for number in range(2, 8)],
        teammate: [day(-400)],
    }


def parts(person, query=""):
    found = person.browser.get(f"/?{query}").context["parts"]
    return {part.name: [line.day.athlete for line in lines] for part, lines in found}


def line_of(person, athlete):
    found = person.browser.get("/").context["parts"]
    return next(line for _, lines in found for line in lines if line.day.athlete == athlete)


def test_those_who_need_a_decision_come_first_with_the_reason(lead, athlete, teammate):
    sore, rested, fit = (enrol(lead.access) for _ in range(3))
    settle_force(lead, athlete, until=ago(0))
    found(lead, athlete, ago(0), 290, 400)
    found(lead, sore, ago(0), soreness=9)
    pain = [{"region": "groin", "side": "right", "pain": 6}]
    decided(lead, found(lead, rested, ago(0), symptoms=pain), "rest")
    injure(teammate, ago(4))
    assert parts(lead) == {
        "UNDECIDED": [athlete, sore],
        "MANAGED": [rested],
        "INJURED": [teammate],
        "REST": [fit],
    }
    line = line_of(lead, athlete)
    assert line.why[0].startswith("Left hamstring force 28% under the usual")
    assert line.context == ["Raised by force.", "Not measured: sEMG; adductor and soleus force."]
    assert line_of(lead, sore).why == ["Soreness 9 of 10: to be examined."]
    assert line_of(lead, rested).action.words == "Resting"
    assert line_of(lead, teammate).why == ["Left hamstring, day 4."]


def test_an_injured_athlete_is_green_nowhere(physio, athlete):
    store(settled(athlete), ago(2))
    injury = injure(athlete, ago(1))
    page = physio.browser.get("/")
    assert (sum(count for _, count in page.context["tally"]), page.context["injured"]) == (0, 1)
    assert shown(physio, "show=green") == []
    (line,) = physio.api.get("/api/v1/reports/squad/").json()["athletes"]
    assert (line["standing"], line["injured"]) == ("unknown", True)
    assert [each["level"] for each in line["groups"]] == ["unknown", "green", "green"]
    assert "</svg>Injured</h2>" in physio.browser.get(athlete.get_absolute_url()).text
    assert shown(physio, f"day={day(ago(3))}") == [(athlete, "green")]  # as it was issued
    injury.delete()
    assert shown(physio, "show=green") == [(athlete, "green")]


@pytest.mark.parametrize(
    ("group", "side", "part"),
    [
        ("hamstring", "left", "INJURED"),
        ("hamstring", "right", "UNDECIDED"),
        ("other", "left", "UNDECIDED"),
    ],
)
def test_an_injury_answers_only_a_flag_on_its_group_and_leg(physio, athlete, group, side, part):
    found(physio, athlete, ago(1), symptoms=[{"region": "hamstring", "side": side, "pain": 6}])
    injure(athlete, ago(1), group=group)
    assert parts(physio) == {part: [athlete]}


def test_a_status_that_is_up_for_review_needs_a_decision(physio, athlete):
    status = {"athlete": athlete.pk, "status": "modified", "for_coach": "No <b>sprints</b>"}
    status |= {"date": day(ago(2)), "review_on": day(ago(0)), "minutes_cap": 30}
    assert physio.api.post("/api/v1/statuses/", status, format="json").status_code == 201
    assert parts(physio) == {"UNDECIDED": [athlete]}
    assert "No &lt;b&gt;sprints" in physio.browser.get("/").text


def test_the_board_has_recent_minutes_and_the_next_match(club, physio, athlete):
    for days_ago, minutes in ((1, 90), (6, 20), (7, 45), (28, 90)):
        match = club.matches.create(date=day(ago(days_ago)))
        match.appearances.create(athlete=athlete, minutes=minutes)
    for days_ago in (-3, -7):
        club.matches.create(date=day(ago(days_ago)), opponent="Far Town")
    minutes = line_of(physio, athlete).minutes
    assert (minutes.week, minutes.month) == (110, 155)
    assert "in 3 days" in physio.browser.get("/").text
