"""What names a session's drills besides its signal."""

import datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from analysis.simulate import simulate_screening
from analysis.simulate.player import Player
from athletes.roster import enrol
from sessions.drillbook.routine import routine_for
from sessions.jobs.queue import queue_analysis
from sessions.models import BookExample, Result, Session
from sessions.models.review import Mark
from sessions.screenings.review import edit
from tests.analysis.recordings import CALM
from tests.cast import DAY, fresh, work
from tests.recordings import brief, csv_of

HOLDS = ["prone_squeeze", "hamstring_claw"]


@pytest.fixture(autouse=True)
def all_nine_drills(club):
    club.drills = []
    club.save()


def screen(person, athlete, week, confirm=False):
    day = simulate_screening(HOLDS, week, player=Player(3), conditions=CALM)
    session = person.upload(athlete, csv_of(day.recording), week=week)
    if confirm:
        marks = [Mark(x.name, x.start_s, x.end_s) for x in day.drills]
        edit.save(person.access, session, 0, marks)
    work()
    BookExample.objects.all().delete()  # so that the drill book is not what names them
    return session


def names(session):
    return [each.name for each in fresh(session).result.screening().drills]


def record_order(person, order, confirmed=True):
    """Five sessions of other athletes, with nothing in them but the drills' names."""
    for _ in range(5):
        session = Session.objects.create(athlete=enrol(person.access), date=DAY)
        result = Result.objects.create(session=session, outline_json={}, layout_json={})
        for at, name in enumerate(order):
            result.drills.create(position=at, name=name, confirmed=confirmed, drill_json={})


def test_an_athletes_confirmed_earlier_screenings_name_the_next(physio, athlete, teammate):
    session = screen(physio, athlete, week=5)
    screen(physio, athlete, week=6, confirm=True)
    screen(physio, teammate, week=1, confirm=True)
    queue_analysis(session)
    work()
    assert None in names(session)

    for week in (2, 3):
        screen(physio, athlete, week, confirm=True)
    queue_analysis(session)
    work()
    assert names(session) == HOLDS


def test_the_usual_order_is_what_the_clubs_own_staff_have_confirmed(physio, outsider, athlete):
    session = Session.objects.create(athlete=athlete, date=DAY + datetime.timedelta(days=1))
    record_order(physio, HOLDS[::-1], confirmed=False)
    record_order(outsider, HOLDS[::-1])
    assert routine_for(session).order == ()
    record_order(physio, HOLDS)
    assert list(routine_for(session).order) == HOLDS


def test_the_leg_in_a_files_name_counts_through_the_api(physio, athlete):
    files = [
        SimpleUploadedFile(f"Surname hip flexion {side}.csv", brief(seed))
        for seed, side in enumerate(("right", "left"), 1)
    ]
    body = {"athlete": athlete.pk, "date": DAY, "file": files}
    pk = physio.api.post("/api/v1/sessions/", body).json()["id"]
    work()
    (drill,) = physio.api.get(f"/api/v1/sessions/{pk}/").json()["drills"]
    assert (drill["name"], [x["side"] for x in drill["sets"]]) == ("hip_flexion", ["right", "left"])
