"""Confirming unnamed drills, many at a time."""

import pytest
from django.utils import timezone

from sessions.models import DrillResult, Result, Review
from sessions.models.review import Mark
from sessions.screenings.review import edit
from sessions.screenings.review.sheet import sheet_of
from tests.cast import fresh, work
from tests.forms import open_form
from tests.recordings import simulated

PAGE = "/sessions/unnamed/"


@pytest.fixture
def session(physio, athlete):
    """Two drills, as if the classifier had been unsure of both."""
    session = physio.screen(athlete, simulated())
    for row in DrillResult.objects.all():
        row.name, row.drill_json = "", row.drill_json | {"name": None}
        row.save()
    return fresh(session)


def opened(person):
    form = open_form(person, PAGE)
    return form, *(each.field for each in person.browser.get(PAGE).context["cards"])


def names(session):
    return [each.name for each in sheet_of(fresh(session)).drills]


def test_each_drill_has_a_trace_and_its_best_candidates(physio, session):
    squeeze, _ = physio.browser.get(PAGE).context["cards"]
    assert squeeze.best[0][0] == "adductor_squeeze"
    highest = {
        lane.title: min(float(x.split(",")[1]) for _, line in lane.lines for x in line.split())
        for lane in squeeze.lanes
    }
    assert highest["Adductor"] == 0
    assert min(highest["Hamstring"], highest["Soleus"]) > 30
    Result.objects.update(traces="lost")
    assert "signals for this plot are missing" in physio.browser.get(PAGE).text


def test_a_sessions_names_are_one_revision_and_a_second_tab_adds_nothing(physio, session):
    form, first, second = opened(physio)
    other_tab = open_form(physio, PAGE)
    chosen = {first: "adductor_squeeze", second: "-"}
    for each in (form, form, other_tab):
        each.send(**chosen)
    work()
    assert Review.objects.count() == 1
    assert list(DrillResult.objects.values_list("name", "confirmed")) == [(chosen[first], True)]
    page = physio.browser.get(PAGE).text
    assert "No drill is waiting" in page
    assert "Not saved" not in page


@pytest.mark.parametrize(
    ("name", "shift_s", "words"), [("glute_bridge", 0, "named it Glute"), (None, 0.5, "moved")]
)
def test_a_colleagues_edit_refuses_that_drill_alone(lead, physio, session, name, shift_s, words):
    form, first, second = opened(physio)
    one, other = sheet_of(session).drills
    marks = [Mark(name, one.start_s + shift_s, one.end_s), Mark(None, other.start_s, other.end_s)]
    edit.save(lead.access, session, 0, marks)
    form.send(**{first: "adductor_squeeze", second: "prone_curls"})
    assert names(session) == [name, "prone_curls"]
    page = physio.browser.get(PAGE).text
    assert f"{lead.membership.user.email} {words}" in page
    assert "1 drill confirmed" in page


def test_what_is_left_unknown_or_anothers_changes_nothing(physio, outsider, session):
    form, first, second = opened(physio)
    form.send(**{second: "cartwheel"})
    outsider.browser.post(PAGE, {first: "adductor_squeeze"})
    assert not Review.objects.exists()
    assert outsider.browser.get(PAGE).context["cards"] == []


def test_older_drills_have_a_page_of_their_own(physio, session):
    type(session).objects.update(created_at=timezone.now().replace(year=2025, month=1, day=1))
    assert physio.browser.get(PAGE).context["older"] == 2
    assert len(physio.browser.get(f"{PAGE}?older").context["cards"]) == 2
