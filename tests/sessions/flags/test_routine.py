"""A club's own routine, and what changing its day does to baselines."""

import pytest
from django.utils import timezone

from athletes.roster import enrol
from sessions.dashboard.due import due_by
from sessions.dashboard.match_days import match_days
from sessions.flags.baseline import Baselines
from sessions.flags.outcomes import outcomes_in_force
from sessions.models import IssuedFlag, Routine, Session
from tests.cast import DAY, work
from tests.sessions.flags.stored import day, found, injure, risk_of, settle_force

ADDRESS = "/set-up/routine/"
USUAL = {"day": 1, "over_minutes": 60, "follow_up_day": 3, "rehab_every_days": 7}
USUAL |= {"baseline_week": "signings"}
PAIN = [{"region": "hamstring", "side": "left", "pain": 6}]


def choose(lead, **settings):
    assert lead.browser.post(ADDRESS, USUAL | settings).status_code == 302
    work()


def counting(athlete, number):
    entries = Baselines(athlete, day(number), day(number)).entries(day(number))
    return [each.record.session.kind for each in entries if each.counts]


def due(person, number):
    found = due_by(person.access, day(number))
    return [(each.athlete, each.kind, (each.date - DAY).days) for each in found]


def today():
    return (timezone.localdate() - DAY).days


def test_an_md2_is_judged_against_an_md1_routine_but_never_joins_it(physio, athlete):
    settle_force(physio, athlete)
    late = found(physio, athlete, 1, 280, 400, kind="md2")
    assert risk_of(late).is_alarm
    assert counting(athlete, 7) == ["md1"] * 5
    assert late.date not in [each.date for each in outcomes_in_force(Session.objects.all())]


def test_a_change_of_day_starts_new_baselines_and_leaves_earlier_flags(lead, athlete):
    settle_force(lead, athlete)
    flags = set(IssuedFlag.objects.filter(superseded_at=None))
    choose(lead, day=2, since=day(0))
    assert set(IssuedFlag.objects.filter(superseded_at=None)) == flags
    first = found(lead, athlete, 1, 400, 400)
    assert (first.kind, risk_of(first).level, counting(athlete, 8)) == ("md2", "unknown", ["md2"])
    assert len(outcomes_in_force(Session.objects.all())) == 6
    choose(lead, day=1, since=day(5))
    assert counting(athlete, 8) == ["md1"] * 5


@pytest.mark.parametrize("kind", ["rehab", "follow_up"])
def test_what_began_before_a_change_keeps_its_baseline(lead, athlete, kind):
    settle_force(lead, athlete)
    choose(lead, day=2, since=day(-6))
    assert risk_of(found(lead, athlete, 0, 280, 400, kind=kind)).is_alarm


def test_a_change_spares_a_morning_that_has_begun(club, lead, athlete):
    found(lead, athlete, today(), 400, 400)
    choose(lead, day=2)
    assert [Routine.of(club).day_on(day(today() + ahead)) for ahead in (0, 1)] == [1, 2]


def test_a_club_that_screens_on_md2_has_every_list_follow(club, lead, athlete, teammate):
    choose(lead, day=2, follow_up_day=4, over_minutes=44)
    match = club.matches.create(date=day(0))
    match.appearances.create(athlete=athlete, minutes=45)
    match.appearances.create(athlete=teammate, minutes=44)
    assert found(lead, athlete, 1, 400, 400).kind == "md1"
    assert due(lead, 1) == due(lead, 2) == [(athlete, "md2", 2)]
    assert found(lead, athlete, 2, 400, 400, symptoms=PAIN).kind == "md2"
    assert due(lead, 2) == [(athlete, "follow_up", 4)]
    assert counting(athlete, 9) == ["md2"]
    found(lead, athlete, 9, 400, 400)
    assert [each.date for each in match_days(lead.access, None)] == [day(7), day(0)]
    assert lead.browser.get("/sessions/new/").context["form"]["kind"].value() == "md2"


def test_a_late_screening_is_offered_under_its_true_day(club, physio, athlete):
    club.matches.create(date=day(0)).appearances.create(athlete=athlete, minutes=90)
    assert [due(physio, number)[0][1] for number in range(4)] == ["md1", "md1", "md2", "md3"]


def test_the_next_matchs_screening_serves_as_an_outstanding_follow_up(club, physio, athlete):
    found(physio, athlete, 0, symptoms=PAIN)
    club.matches.create(date=day(2)).appearances.create(athlete=athlete, minutes=90)
    assert due(physio, 1) == [(athlete, "follow_up", 1)]
    assert due(physio, 2) == due(physio, 3) == [(athlete, "md1", 3)]


def test_rehab_is_screened_as_often_as_the_club_says(lead, athlete):
    choose(lead, rehab_every_days=3)
    injure(athlete, -20)
    found(lead, athlete, 0, 300, 400)
    assert (due(lead, 2), due(lead, 3)) == ([], [(athlete, "rehab", 3)])


def test_a_follow_up_cannot_be_set_on_the_routine_day(lead):
    page = lead.browser.post(ADDRESS, USUAL | {"day": 2, "follow_up_day": 2})
    assert "must come after MD+2" in page.text
    assert not Routine.objects.exists()


def test_a_signing_is_due_daily_until_five_screenings_which_count(club, physio, athlete):
    now = today()
    found(physio, athlete, now - 7, 400, 400)
    signing = enrol(physio.access)
    club.matches.create(date=day(now + 1))
    assert due(physio, now) == [(signing, "baseline", now)]
    assert due(physio, now + 1) == due(physio, now + 14) == []
    for back in range(4, 0, -1):
        found(physio, signing, now - back, 400 + back, 400, kind="baseline")
    assert due_by(physio.access, day(now))[0].why == "Screening 5 of 5 toward a baseline"
    found(physio, signing, now, 400, 395, kind="baseline")
    assert due(physio, now + 2) == []
    assert counting(signing, now + 2) == ["baseline"] * 5


def test_a_club_or_a_squad_that_is_starting_is_prompted_only_if_it_asks(club, lead, athlete):
    now = today()
    found(lead, athlete, now - 30, 400, 400)  # an old recording, added after the roster
    youth = enrol(lead.access, squad=club.squads.create(name="Under 18"))
    assert due(lead, now) == []
    choose(lead, baseline_week="everyone")
    assert {each[0] for each in due(lead, now)} == {athlete, youth}
