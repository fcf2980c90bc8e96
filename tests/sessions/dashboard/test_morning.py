"""The morning grid, and the force tests that are its columns."""

import pytest

from athletes.roster import amend, enrol
from sessions.models import ForceReading, Session
from tests.cast import fresh, work
from tests.forms import open_form
from tests.sessions.flags.stored import day, found, measured, settle_force, store


@pytest.fixture
def squeeze(club):
    return club.force_tests.create(
        name="Prone squeeze", key="prone squeeze", use="hamstring", typed_in="N"
    )


def force(test, leg="left", unit="N"):
    return f"force:{test.pk}:{leg}:{unit}"


def typed(person, athlete, cell, value, seen="", **more):
    body = {"date": day(0), "cell": cell, "value": value, "seen": seen, **more}
    return person.browser.post(f"/athletes/{athlete.pk}/findings/", body).json()


def rows(person):
    grid = person.browser.get("/morning/", {"date": day(0)}).context["grid"]
    return {row.athlete: row for row in grid.rows}


def filled(row):
    return {each.label: each.text for each in (*row.fields, *row.other_pains) if each.text}


def test_a_row_is_expected_of_those_who_are_due_or_measured(club, physio, athlete, teammate):
    club.matches.create(date=day(-1)).appearances.create(athlete=athlete, minutes=90)
    withdrawn = enrol(physio.access, consent_withdrawn_on=day(-3))
    expected = {who: row.is_expected for who, row in rows(physio).items()}
    assert expected == {athlete: True, teammate: False}
    typed(physio, teammate, "soreness", "8")
    assert rows(physio)[teammate].is_expected
    assert "consent" in typed(physio, withdrawn, "soreness", "8")["refusal"]


def test_typed_numbers_make_one_session_and_its_flag(physio, lead, athlete, squeeze):
    settle_force(physio, athlete)
    assert typed(physio, athlete, force(squeeze), "290,5") == {"saved": "290.5"}
    typed(lead, athlete, force(squeeze, "right"), "402")
    typed(lead, athlete, "pain:right:rest:knee", "6")
    typed(physio, athlete, "soreness", "3")
    session = athlete.sessions.get(date=day(0))
    hamstring = session.flag.risk.of_group("hamstring")
    assert (hamstring.level, hamstring.side, hamstring.raised_by) == ("red", "left", ("force",))
    assert filled(rows(physio)[athlete]) == {
        "Prone squeeze, left, N": "290.5",
        "Prone squeeze, right, N": "402",
        "Soreness": "3",
        "Right knee at rest": "6",
    }


def test_they_join_the_days_recording_and_take_the_kind_that_is_due(physio, athlete, teammate):
    recorded = store(athlete, 0, measured())
    for each in (athlete, teammate):
        typed(physio, each, "pain:left:testing:soleus", "4", kind="md3")
    assert (athlete.sessions.get().kind, teammate.sessions.get().kind) == ("md1", "md3")
    assert fresh(recorded).flag.risk.of_group("soleus").level == "amber"


def test_a_colleagues_number_is_replaced_only_by_someone_who_has_seen_it(physio, lead, athlete):
    assert typed(physio, athlete, "soreness", "2") == {"saved": "2"}
    assert typed(physio, athlete, "soreness", "2") == {"saved": "2"}  # the answer was lost
    clash = {"refusal": "Someone else has entered 2.", "stored": "2"}
    assert typed(lead, athlete, "soreness", "7") == typed(lead, athlete, "soreness", "") == clash
    assert typed(lead, athlete, "soreness", "7", seen="2") == {"saved": "7"}
    assert athlete.sessions.get().soreness == 7


def test_clearing_the_last_number_leaves_no_session(physio, athlete, squeeze):
    typed(physio, athlete, force(squeeze), "300")
    typed(physio, athlete, "soreness", "9")
    typed(physio, athlete, force(squeeze), "", seen="300")
    typed(physio, athlete, "soreness", "", seen="9")
    assert not athlete.sessions.exists()


def test_a_slipped_decimal_is_asked_about(physio, athlete, squeeze):
    settle_force(physio, athlete)
    answer = typed(physio, athlete, force(squeeze), "4010")
    assert answer["isDoubt"]
    assert "10 times the usual 401 N" in answer["refusal"]
    assert not athlete.sessions.filter(date=day(0)).exists()
    assert typed(physio, athlete, force(squeeze), "4010", confirmed="true") == {"saved": "4010"}


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("force", "1,200", "plain number"),
        ("force", "-300", "plain number"),
        ("force", "nan", "plain number"),
        ("force", "0", "over 0"),
        ("force", "99999", "up to 20,000 N"),
        ("soreness", "11", "whole number from 0 to 10"),
        ("soreness", "2.5", "whole number from 0 to 10"),
        ("pain:left:testing:hamstring", "12", "from 0 to 10"),
        ("pain:left:testing:typed by hand", "2", "from the list"),
        ("pain:up:testing:knee", "2", "no longer in the grid"),
        ("force:1:left:N", "300", "no longer in the grid"),
    ],
)
def test_a_bad_entry_says_why_and_saves_nothing(physio, athlete, squeeze, cell, value, words):
    answer = typed(physio, athlete, force(squeeze) if cell == "force" else cell, value)
    assert words in answer["refusal"]
    assert not Session.objects.exists()


def test_a_reading_keeps_the_unit_that_it_came_in(physio, athlete, squeeze):
    squeeze.typed_in = "kg"
    squeeze.save()
    found(physio, athlete, 0, left=300)
    assert filled(rows(physio)[athlete]) == {"Prone squeeze, left, N": "300"}
    assert "is in N" in typed(physio, athlete, force(squeeze, "right", "kg"), "31")["refusal"]
    assert ForceReading.objects.get().right is None


def test_the_usual_is_the_flags_own_in_each_unit(physio, athlete, squeeze):
    settle_force(physio, athlete)
    reason = found(physio, athlete, 0, 290, 402).flag.risk.reason_codes[0]
    address = f"/athletes/{athlete.pk}/usual-force/"
    usuals = physio.browser.get(address, {"date": day(0)}).json()
    newtons, kilograms = usuals[force(squeeze)], usuals[force(squeeze, unit="kg")]
    assert round(newtons["usual"]) == reason.values["usual_n"]
    assert 290 < newtons["low"] < newtons["usual"]
    assert kilograms["usual"] == pytest.approx(newtons["usual"] / 9.80665)
    assert force(squeeze, unit="Nm") not in usuals


def test_a_jump_has_one_cell_and_a_usual_but_no_flag(club, physio, athlete):
    jump = club.force_tests.create(name="CMJ", key="cmj", use="shown", typed_in="cm")
    for number, height in ((-14, "38"), (-7, "40"), (0, "25")):
        typed(physio, athlete, force(jump, "both", "cm"), height, date=day(number))
    assert filled(rows(physio)[athlete]) == {"CMJ, both legs, cm": "25"}
    usuals = physio.browser.get(f"/athletes/{athlete.pk}/usual-force/", {"date": day(0)}).json()
    assert usuals == {force(jump, "both", "cm"): {"usual": 39, "low": None}}
    assert not athlete.sessions.flagged().exists()


def test_the_club_chooses_how_much_pain_raises_a_flag(lead, athlete):
    typed(lead, athlete, "pain:left:testing:hamstring", "3")
    assert athlete.sessions.get().flag.level == "unknown"
    open_form(lead, "/flags/settings/").send(pain_threshold=3)
    work()
    assert athlete.sessions.get().flag.level == "amber"


def test_a_test_is_added_once_whatever_its_spelling(physio, squeeze):
    form = open_form(physio, "/force-tests/new/")
    again = form.send(name="prone_SQUEEZE", use="hamstring")
    assert "has the test “Prone squeeze” already" in again.text
    assert "raises no flag" in form.send(name="CMJ", use="soleus", typed_in="cm").text
    assert form.send(name="CMJ", use="shown", typed_in="cm").status_code == 302


def test_only_a_lead_changes_what_flags_rest_on(physio, lead, athlete, squeeze):
    settle_force(physio, athlete)
    session, address = found(physio, athlete, 0, 290, 402), f"/force-tests/{squeeze.pk}/"
    open_form(physio, address).send(use="ignored", typed_in="kg")
    assert (fresh(squeeze).use, fresh(squeeze).typed_in) == ("hamstring", "kg")
    open_form(lead, address).send(delete="")
    open_form(lead, address).send(use="ignored")
    work()
    assert fresh(session).flag is None
    assert fresh(squeeze).readings.count() == 6


def test_a_leaver_has_no_row(physio, athlete):
    amend(physio.access, athlete, left_on=day(-1))
    assert rows(physio) == {}
