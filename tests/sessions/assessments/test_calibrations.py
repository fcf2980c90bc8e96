"""A result rests on the athlete's last calibration before it, whatever is put right later."""

import datetime

import pytest

from sessions.assessments import results
from sessions.assessments.changes import amend, analyse_again, delete_assessment, move
from sessions.models.filing import OutOfDateError
from sessions.worker import runner
from tests.cast import DAY, fresh, work
from tests.grip import recording

pytestmark = pytest.mark.usefixtures("grip")


def calibrate(person, athlete, gain, week):
    peak = 10 + week
    return person.assess(
        athlete, "grip", recording(peak), week=week, settings={"true_n": peak * gain}
    )


def gain_of(assessment):
    work()
    values = fresh(assessment).result.outcome.values
    return values["true_n"] and values["true_n"] / values["peak_n"]


@pytest.fixture
def later(physio, athlete):
    return physio.assess(athlete, "grip", recording(100), week=5)


def test_one_that_is_added_late_reaches_only_that_athletes_later_results(
    physio, athlete, teammate, later
):
    before = physio.assess(athlete, "grip", recording(90), week=0)
    others = physio.assess(teammate, "grip", recording(80), week=5)
    calibrate(physio, athlete, 2, week=1)
    assert [gain_of(each) for each in (before, later, others)] == [None, 2, None]
    assert before.jobs.count() == others.jobs.count() == 1
    calibrate(physio, athlete, 3, week=2)
    calibrate(physio, athlete, 4, week=6)
    assert gain_of(later) == 3


def test_on_one_day_the_order_of_upload_decides(physio, athlete, later):
    calibrate(physio, athlete, 2, week=5)
    after = physio.assess(athlete, "grip", recording(90), week=5)
    assert (gain_of(later), gain_of(after)) == (None, 2)


def test_once_it_is_deleted_nothing_that_rested_on_it_is_given_out(physio, athlete, later):
    calibrate(physio, athlete, 2, week=1)
    delete_assessment(physio.access, calibrate(physio, athlete, 3, week=2))
    waiting = physio.api.get(f"/api/v1/assessments/{later.pk}/").json()
    assert (waiting["status"], waiting["metrics"]) == ("queued", {})
    assert gain_of(later) == 2


def test_it_moves_from_one_history_to_another(physio, athlete, teammate, later):
    others = physio.assess(teammate, "grip", recording(80), week=5)
    move(physio.access, calibrate(physio, athlete, 2, week=1), teammate)
    assert (gain_of(later), gain_of(others)) == (None, 2)
    move(physio.access, fresh(later), teammate)
    assert gain_of(later) == 2


def test_a_new_date_or_setting_is_followed(physio, athlete, later):
    calibration = calibrate(physio, athlete, 2, week=1)
    for changes, gain in (
        ({"date": DAY + datetime.timedelta(weeks=6)}, None),
        ({"date": DAY}, 2),
        ({"settings": {"true_n": 33}}, 3),
        ({"settings": {}}, None),
    ):
        amend(calibration, **changes)
        assert gain_of(later) == gain


def test_what_changes_no_calibration_renews_nothing(physio, athlete, later):
    calibration = calibrate(physio, athlete, 2, week=1)
    runs = later.jobs.count()
    amend(calibration, note="Checked")
    analyse_again(calibration)
    physio.assess(athlete, "grip", recording(90), week=2)
    assert later.jobs.count() == runs


def test_a_run_under_way_cannot_store_what_rests_on_a_deleted_one(physio, athlete, monkeypatch):

    calibration, real = calibrate(physio, athlete, 2, week=1), results.earlier_than

    def overtaken(assessment):
        earlier = real(assessment)
        if earlier:
            delete_assessment(physio.access, calibration)
        return earlier

    monkeypatch.setattr(results, "earlier_than", overtaken)
    later = physio.file(athlete, "grip", recording(), week=5)
    runner.run_next()
    assert not hasattr(fresh(later), "result")
    assert gain_of(later) is None


def test_a_change_to_one_that_has_just_gone_is_refused(physio, teammate, later):
    stale = fresh(later)
    move(physio.access, later, teammate)
    for change in (
        lambda: amend(stale, note="Mine"),
        lambda: analyse_again(stale),
        lambda: move(physio.access, stale, teammate),
        lambda: delete_assessment(physio.access, stale),
    ):
        with pytest.raises(OutOfDateError, match="this assessment"):
            change()
