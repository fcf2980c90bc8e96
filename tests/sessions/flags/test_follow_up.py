"""The day on which a follow-up falls."""

import pytest

from sessions.flags.follow_up import follow_ups
from tests.sessions.flags.stored import day, found


@pytest.fixture
def flagged(physio, athlete):
    pain = [{"region": "hamstring", "side": "left", "pain": 6}]
    return found(physio, athlete, 0, symptoms=pain)


@pytest.mark.parametrize(
    ("matches", "today", "due", "is_after_match"),
    [
        ([], 0, 2, False),
        ([-1, 6], 0, 2, False),
        ([3], 0, 2, False),
        ([2], 0, 1, False),
        ([1], 0, 2, True),
        ([1, 2], 0, 3, True),
        ([6], 4, 2, False),  # overdue
        ([6], 6, 7, True),
    ],
)
def test_it_comes_before_the_next_match_and_never_on_one(
    club, physio, flagged, matches, today, due, is_after_match
):
    for number in matches:
        club.matches.create(date=day(number))
    [follow_up] = follow_ups(physio.access, day(today))
    assert (follow_up.date, follow_up.is_after_match) == (day(due), is_after_match)
