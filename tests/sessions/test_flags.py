import datetime

from athletes.models import Injury
from athletes.roster import enrol
from sessions.flags.baseline import Baselines
from sessions.models import Job, Result
from tests.cast import DAY, fresh, work
from tests.recordings import weekly


def day(number):
    return DAY + datetime.timedelta(days=number)


def history(athlete, date):
    """The drills of each screening that a session on that date would be judged against."""
    screenings = Baselines(athlete, date, date).history(date)
    return [sorted(drill.name for drill in each.drills) for each in screenings]


BOTH = ["adductor_squeeze", "hamstring_claw"]


def test_a_flag_is_provisional_until_five_screenings_stand_before_it(physio, athlete):
    risks = [physio.screen(athlete, weekly(week), week=week).flag.risk for week in range(6)]
    assert [risk.baseline_size for risk in risks] == [0, 1, 2, 3, 4, 5]
    assert [risk.provisional for risk in risks] == [True] * 5 + [False]


def test_only_routine_screenings_of_earlier_days_count(physio, athlete):
    physio.screen(athlete, weekly(0), week=0, kind="rehab")
    physio.screen(athlete, weekly(1), week=1)
    assert history(athlete, day(7)) == []
    assert history(athlete, day(8)) == [BOTH]


def test_an_earlier_upload_reflags_later_sessions_without_analysing_them(physio, athlete):
    later = physio.screen(athlete, weekly(1), week=1)
    result = later.result
    physio.screen(athlete, weekly(0), week=0)
    assert [flag.risk.baseline_size for flag in fresh(later).flags.all()] == [1, 0]
    assert fresh(later).flag.risk.baseline_size == 1
    assert fresh(later).result == result


def test_the_order_of_uploads_changes_no_final_flag(physio, outsider):
    def final_flags(person, order):
        person.access.club.drills = BOTH
        person.access.club.save()
        athletes = enrol(person.access), enrol(person.access)
        sessions = {
            week: person.screen(athletes[week % 2], weekly(week), week=week) for week in order
        }
        return [fresh(sessions[week]).flag.risk for week in sorted(order)]

    assert final_flags(physio, [0, 1, 2, 3]) == final_flags(outsider, [3, 1, 2, 0])


def test_an_injury_takes_out_the_drills_that_loaded_it_in_the_eight_days_before(physio, athlete):
    physio.screen(athlete, weekly(0))
    injury = Injury.objects.create(athlete=athlete, date=day(8), group="hamstring", side="left")
    assert history(athlete, day(14)) == [["adductor_squeeze"]]
    assert history(athlete, day(7)) == [BOTH]  # nobody knew of it yet
    injury.date = day(9)
    injury.save()
    assert history(athlete, day(14)) == [BOTH]


def test_recording_moving_or_removing_an_injury_reflags_later_sessions(physio, athlete):
    physio.screen(athlete, weekly(0))
    later = physio.screen(athlete, weekly(1), week=1)
    results = set(Result.objects.all())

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
    assert set(Result.objects.all()) == results


def test_the_squad_is_the_teammates_recent_screenings(physio, athlete, teammate, outsider):
    physio.screen(teammate, weekly(0))
    physio.screen(athlete, weekly(1))
    outsider.screen(enrol(outsider.access), weekly(2))
    baselines = Baselines(athlete, day(0), day(70))
    assert [len(baselines.squad(day(number))) for number in (0, 7, 70)] == [0, 1, 0]


def test_many_changes_share_one_waiting_job(physio, athlete):
    physio.screen(athlete, weekly(0), week=3)
    for number in (9, 2, 5):
        Injury.objects.create(athlete=athlete, date=day(number), group="soleus")
    assert Job.objects.get(kind="reflag").arguments == {"since": "2025-09-03"}
