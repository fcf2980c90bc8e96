import datetime

from athletes.load import DayLoad, daily_load
from tests.cast import DAY


def days(count):
    return DAY + datetime.timedelta(days=count)


def test_a_days_sessions_add_up_and_what_was_not_measured_is_missing(athlete, teammate):
    athlete.loads.create(date=DAY, minutes=70, distance_m=6000, sprint_m=0, top_speed_m_s=8.1)
    athlete.loads.create(date=DAY, minutes=30, distance_m=2500, top_speed_m_s=7.2)
    athlete.loads.create(date=days(-2), minutes=45)
    athlete.loads.create(date=days(-3), minutes=60)
    teammate.loads.create(date=DAY, minutes=90)

    assert daily_load(athlete, days(-2), DAY) == [
        DayLoad(days(-2), 1, 45, None, None, None, None, frozenset()),
        DayLoad(DAY, 2, 100, 8500, None, 0, 8.1, frozenset({"sprint_m"})),
    ]
