"""A flag is judged by the teammates of its own day."""

import datetime
from unittest import mock

import pytest

from athletes.roster import amend, enrol
from sessions.flags.baseline import Baselines
from sessions.flags.issue import queue_reflag
from sessions.models import IssuedFlag
from tests.cast import work
from tests.sessions.flags.stored import day, measured, store, to_follow_up


@pytest.fixture
def squads(club):
    return [club.squads.create(name=name) for name in ("First team", "Under 21")]


def move_on(number, lead, athlete, squad):
    noon = datetime.datetime.combine(day(number), datetime.time(12), datetime.UTC)
    with mock.patch("django.utils.timezone.now", return_value=noon):
        amend(lead.access, athlete, squad=squad)


def teammates_screenings(athlete, number):
    return len(Baselines(athlete, day(-60), day(60)).squad(day(number)))


def test_a_move_changes_no_past_flag_even_when_all_are_judged_again(club, lead, squads):
    first, youth = squads
    athlete, *others = (enrol(lead.access, squad=first) for _ in range(7))
    for at, other in enumerate(others):
        for number in (-14, -7):
            store(other, number, measured(at - number))
    session = store(athlete, 0, measured(hamstring=0.5))
    before = set(IssuedFlag.objects.all())
    assert to_follow_up(lead.access, day(2)) == [session]
    move_on(0, lead, athlete, youth)
    queue_reflag(club)
    work()
    assert set(IssuedFlag.objects.all()) == before
    assert to_follow_up(lead.access, day(2)) == [session]
    assert [teammates_screenings(athlete, number) for number in (0, 1)] == [12, 0]


def test_a_move_counts_from_that_day_if_nobody_has_been_screened_on_it(lead, squads):
    first, youth = squads
    athlete, teammate = enrol(lead.access, squad=youth), enrol(lead.access, squad=first)
    store(athlete, -7)
    move_on(0, lead, athlete, first)
    move_on(5, lead, athlete, youth)
    youth.refresh_from_db()
    assert [teammates_screenings(teammate, number) for number in (-1, 0, 4, 5)] == [0, 1, 1, 0]


def test_a_move_before_the_first_screening_counts_from_the_start(lead, squads):
    athlete, teammate = enrol(lead.access), enrol(lead.access, squad=squads[0])
    store(teammate, -7)
    amend(lead.access, athlete, squad=squads[0])
    assert teammates_screenings(athlete, 0) == 1
