"""The last 7 and 28 days of running against the usual."""

import datetime

from athletes.load_summary import load_summary
from athletes.models import Load
from tests.cast import DAY


def ago(days):
    return DAY - datetime.timedelta(days=days)


def ran(athlete, days, **measures):
    measures = {"distance_m": 5000, "top_speed_m_s": 8} | measures
    Load.objects.bulk_create(Load(athlete=athlete, date=ago(each), **measures) for each in days)


def usual_weeks(weeks):
    return [7 * week + each for week in weeks for each in (1, 3, 5, 7)]


def said(athlete, title="Distance"):
    rows = {measure.title: totals for measure, totals in load_summary(athlete, DAY).rows}
    return [(each.words, each.against_usual) for each in rows[title]]


def test_each_window_is_set_against_the_weeks_before_it(athlete):
    assert load_summary(athlete, DAY) is None
    ran(athlete, usual_weeks(range(1, 16)))
    ran(athlete, usual_weeks([0]), distance_m=7500, top_speed_m_s=7.2)
    assert said(athlete) == [
        ("30.0 km", "150% of the usual 20.0 km"),
        ("90.0 km", "112% of the usual 80.0 km"),
    ]
    assert said(athlete, "Top speed")[0] == ("7.2 m/s", "90% of the best 8.0 m/s")
    summary = load_summary(athlete, DAY)
    assert [each.coverage for each in summary.windows] == [
        "4 of 7, usually 4",
        "16 of 28, usually 16",
    ]
    assert [measure.title for measure, _ in summary.rows] == ["Distance", "Top speed"]


def test_today_counts_only_once_it_has_a_record(athlete):
    ran(athlete, [7])
    assert (load_summary(athlete, DAY).until, said(athlete)[0][0]) == (ago(1), "5.0 km")
    ran(athlete, [0], distance_m=2000)
    assert (load_summary(athlete, DAY).until, said(athlete)[0][0]) == (DAY, "2.0 km")


def test_a_week_with_no_record_is_never_a_week_of_none(athlete):
    ran(athlete, usual_weeks([1, 2, 4]))
    assert said(athlete) == [("No record", "Usual 20.0 km"), ("40.0 km", "")]
    assert load_summary(athlete, DAY).windows[1].coverage == "8 of 28, no usual yet"


def test_the_usual_leaves_out_injured_weeks_and_a_first_week_in_part(athlete):
    ran(athlete, [*usual_weeks([0, 1, 3, 4]), 17, 36])
    athlete.injuries.create(date=ago(21), returned_on=ago(14), group="soleus", side="left")
    assert said(athlete)[0] == ("20.0 km", "100% of the usual 20.0 km")


def test_a_total_that_lacks_a_session_is_not_given_as_a_share(athlete):
    ran(athlete, usual_weeks(range(4)))
    ran(athlete, [2], distance_m=None, minutes=60)
    assert said(athlete)[0] == ("At least 20.0 km", "Usual 20.0 km")
