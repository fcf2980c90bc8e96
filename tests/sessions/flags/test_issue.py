import datetime
import functools
from dataclasses import replace

import analysis
from analysis.simulate import simulate_season
from athletes.models import Injury
from athletes.roster import enrol
from sessions.flags.baseline import Baselines
from sessions.models import Job, Result, Session
from sessions.models.results import Layout
from sessions.screenings import results
from tests.cast import DAY, fresh, work
from tests.recordings import DRILLS


def day(number):
    return DAY + datetime.timedelta(days=number)


@functools.cache
def measured(week):
    """A healthy player's screening, with its drills given, so that no name is in doubt."""
    season = simulate_season(players=1, match_days=8, drills=DRILLS, seed=3, risky_share=0.001)
    truth = season.visits[week].screening()
    drills = [(each.name, each.start_s, each.end_s) for each in truth.drills]
    return replace(analysis.analyse(truth.recording, drills=drills), signals=None)


def screen(athlete, week, **fields):
    session = Session.objects.create(athlete=athlete, date=day(7 * week), **fields)
    results.store(session, measured(week), "no-traces", Layout(0, (), ()))
    work()
    return fresh(session)


def history(athlete, date):
    """The drills of each screening that a session on that date would be judged against."""
    screenings = Baselines(athlete, date, date).history(date)
    return [sorted(drill.name for drill in each.drills) for each in screenings]


BOTH = ["adductor_squeeze", "hamstring_claw"]


def test_a_flag_is_provisional_until_five_screenings_stand_before_it(athlete):
    risks = [screen(athlete, week).flag.risk for week in range(6)]
    assert [risk.baseline_size for risk in risks] == [0, 1, 2, 3, 4, 5]
    assert [risk.provisional for risk in risks] == [True] * 5 + [False]


def test_only_routine_screenings_of_earlier_days_count(athlete):
    screen(athlete, 0, kind="rehab")
    screen(athlete, 1)
    assert history(athlete, day(7)) == []
    assert history(athlete, day(8)) == [BOTH]


def test_an_earlier_upload_reflags_later_sessions_without_analysing_them(athlete):
    later = screen(athlete, 1)
    result = later.result
    screen(athlete, 0)
    assert [flag.risk.baseline_size for flag in fresh(later).flags.all()] == [1, 0]
    assert fresh(later).flag.risk.baseline_size == 1
    assert fresh(later).result == result


def test_the_order_of_uploads_changes_no_final_flag(physio, outsider):
    def final_flags(person, order):
        athletes = enrol(person.access), enrol(person.access)
        sessions = {week: screen(athletes[week % 2], week) for week in order}
        return [fresh(sessions[week]).flag.risk for week in sorted(order)]

    assert final_flags(physio, [0, 1, 2, 3]) == final_flags(outsider, [3, 1, 2, 0])


def test_an_injury_takes_out_the_drills_that_loaded_it_in_the_eight_days_before(athlete):
    screen(athlete, 0)
    injury = Injury.objects.create(athlete=athlete, date=day(8), group="hamstring", side="left")
    assert history(athlete, day(14)) == [["adductor_squeeze"]]
    assert history(athlete, day(7)) == [BOTH]  # nobody knew of it yet
    injury.date = day(9)
    injury.save()
    assert history(athlete, day(14)) == [BOTH]


def test_recording_moving_or_removing_an_injury_reflags_later_sessions(physio, athlete):
    screen(athlete, 0)
    later = screen(athlete, 1)
    stored = set(Result.objects.all())

    def hamstring_baseline():
        work()
        return fresh(later).flag.risk.groups[0].baseline_size

    injury = {"athlete": athlete.pk, "date": day(2), "group": "hamstring", "side": "left"}
    address = f"/api/v1/injuries/{physio.api.post('/api/v1/injuries/', injury).json()['id']}/"
    assert hamstring_baseline() == 0
    physio.api.patch(address, {"date": day(30)})
    assert hamstring_baseline() == 1
    physio.api.patch(address, {"date": day(3)})
    assert hamstring_baseline() == 0
    physio.api.delete(address)
    assert hamstring_baseline() == 1
    assert set(Result.objects.all()) == stored


def test_the_squad_is_the_teammates_recent_screenings(athlete, teammate, outsider):
    screen(teammate, 0)
    screen(athlete, 0)
    screen(enrol(outsider.access), 0)
    baselines = Baselines(athlete, day(0), day(70))
    assert [len(baselines.squad(day(number))) for number in (0, 7, 70)] == [0, 1, 0]


def test_many_changes_share_one_waiting_job(athlete):
    screen(athlete, 3)
    for number in (9, 2, 5):
        Injury.objects.create(athlete=athlete, date=day(number), group="soleus")
    assert Job.objects.get(kind="reflag").arguments["since"] == "2025-09-03"
