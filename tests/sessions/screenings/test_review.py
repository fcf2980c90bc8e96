from dataclasses import replace
from pathlib import Path

import pytest

import analysis
from analysis.simulate import simulate_screening
from sessions.jobs.queue import queue_analysis
from sessions.models import BookExample, Result
from sessions.models.fields import as_json
from sessions.models.review import Mark
from sessions.screenings import cleaned, job
from sessions.screenings.review.marks import drafted
from sessions.worker import runner
from tests.cast import fresh, work
from tests.recordings import brief, csv_of, simulated


def sheet(person, session):
    return person.api.get(f"/api/v1/sessions/{session.pk}/review/").json()


def put(person, session, revision, *marks):
    body = {"revision": revision, "drills": as_json([Mark(*mark) for mark in marks])}
    return person.api.put(f"/api/v1/sessions/{session.pk}/review/", body, format="json")


def post(person, session, route, **body):
    return person.api.post(f"/api/v1/sessions/{session.pk}/{route}/", body, format="json")


def drills_of(session):
    return fresh(session).result.screening().drills


@pytest.fixture
def waiting(physio, athlete):
    """A session that has not been analysed, for tests that need no result."""
    return physio.upload(athlete, brief())


def test_a_correction_gives_what_the_pipeline_gives_and_outlives_reanalysis(
    club, physio, athlete, monkeypatch
):
    session = physio.screen(athlete, simulated())
    first, second = drills_of(session)
    marks = [("prone_curls", second.start_s - 1, second.end_s), (None, first.start_s, first.end_s)]
    with monkeypatch.context() as patch:
        patch.delattr(job, "prepare")  # a correction does not clean the signals again
        assert put(physio, session, 0, *marks).json()["measured"] is False
        work()
    recording = analysis.read(session.uploads.get().file.path)
    direct = analysis.analyse(recording, marks, protocol=club.protocol)
    assert fresh(session).result.screening() == direct
    assert len(fresh(session).flag.risk.drills) == 2
    assert [(x["name"], x["guess"]) for x in sheet(physio, session)["drills"]] == [
        (None, "adductor_squeeze"),
        ("prone_curls", None),
    ]
    assert [each.name for each in BookExample.objects.all()] == ["prone_curls"]

    queue_analysis(session)
    work()
    assert fresh(session).result.screening() == direct
    assert BookExample.objects.count() == 1


def test_confirming_moves_no_number_and_undoing_empties_the_book(physio, athlete):
    session = physio.screen(athlete, simulated())
    found = drills_of(session)
    assert not BookExample.objects.exists()
    assert post(physio, session, "review/confirm", revision=0).status_code == 202
    work()
    for before, after in zip(found, drills_of(session), strict=True):
        assert (after.name, after.confidence) == (before.name, 1)
        assert after.metrics.compensation == pytest.approx(before.metrics.compensation, abs=0.1)
    assert BookExample.objects.count() == 2

    post(physio, session, "review/undo", revision=1)
    work()
    assert drills_of(session) == found
    assert not BookExample.objects.exists()


def test_a_drill_between_anothers_two_sets_does_not_part_them(physio, athlete):
    claw = simulate_screening(("hamstring_claw",), seed=1)
    session = physio.screen(athlete, csv_of(claw.recording))
    (whole,) = drills_of(session)
    one, other = whole.sets
    between = replace(one, start_s=one.end_s + 0.2, end_s=other.start_s - 0.2)
    marks = drafted([whole, replace(whole, sets=(between,))])
    assert len(marks) == 3
    put(physio, session, 0, *[(None, x.start_s, x.end_s) for x in marks[::2]])
    work()
    assert drills_of(session) == (whole,)
    assert [line["position"] for line in sheet(physio, session)["drills"]] == [0, 0]


def test_staff_say_which_leg_a_set_is_and_that_outlives_reanalysis(physio, athlete):
    truth = simulate_screening(("hamstring_claw",), seed=1)
    session = physio.screen(athlete, csv_of(truth.recording))
    sets = truth.drills[0].sets
    assert sheet(physio, session)["drills"][0]["measured_sides"] == [x.side for x in sets]
    swapped = [x.side.other for x in sets]
    marks = [("hamstring_claw", x.start_s, x.end_s, x.side.other) for x in sets]
    put(physio, session, 0, *marks)
    work()
    queue_analysis(session)
    work()
    (drill,) = drills_of(session)
    assert [x.side for x in drill.sets] == swapped
    assert [line["side"] for line in sheet(physio, session)["drills"]] == swapped


def test_a_review_stored_without_legs_is_still_followed(physio, waiting):
    stored = [{"name": "adductor_squeeze", "start_s": 1, "end_s": 12}]
    waiting.reviews.create(revision=1, marks_json=stored)
    work()
    assert [x.name for x in drills_of(waiting)] == ["adductor_squeeze"]
    assert sheet(physio, waiting)["drills"][0]["side"] is None


def test_a_correction_made_during_a_run_is_not_lost(physio, waiting, monkeypatch):
    prepare = job.prepare

    def corrected_meanwhile(recording):
        put(physio, waiting, 0, ("hip_flexion", 1, 12), (None, 9000, 9100))
        return prepare(recording)

    monkeypatch.setattr(job, "prepare", corrected_meanwhile)
    work()
    assert [drill.name for drill in drills_of(waiting)] == ["hip_flexion"]
    assert "9000 to 9100 s does not fit" in fresh(waiting).warnings[0]
    assert "past the end" in put(physio, waiting, 1, (None, 9000, 9100)).text

    put(physio, waiting, 1)
    work()
    assert (fresh(waiting).message, fresh(waiting).flag) == (job.NO_DRILL_MARKED, None)
    assert 'id="review"' in physio.browser.get(waiting.get_absolute_url()).text


def test_a_correction_goes_before_the_uploads_that_are_waiting(physio, waiting, teammate):
    later = physio.upload(teammate, b"")
    put(physio, later, 0, (None, 1, 5))
    runner.run_next()
    assert (fresh(waiting).status, fresh(later).status) == ("queued", "failed")


def test_two_editors_do_not_overwrite_each_other(physio, lead, waiting):
    put(physio, waiting, 0, ("hip_flexion", 1, 5))
    refused = put(lead, waiting, 0, ("prone_curls", 1, 5))
    assert refused.status_code == 409
    assert "physio@home.test changed" in refused.json()["error"]["message"]
    assert post(lead, waiting, "review/undo", revision=0).status_code == 409
    assert sheet(lead, waiting)["drills"][0]["name"] == "hip_flexion"


def test_undo_goes_further_back_each_time(physio, waiting):
    for revision, name in enumerate(("hip_flexion", "prone_curls")):
        put(physio, waiting, revision, (name, 1, 5))
    once = post(physio, waiting, "review/undo", revision=2).json()
    assert once["drills"][0]["name"] == "hip_flexion"
    twice = post(physio, waiting, "review/undo", revision=3).json()
    assert (twice["automatic"], twice["can_undo"]) == (True, False)
    assert post(physio, waiting, "review/undo", revision=4).status_code == 400


@pytest.mark.parametrize(
    ("marks", "cause"),
    [
        ([("cartwheel", 1, 5)], "no drill “cartwheel”"),
        ([(None, 5, 1)], "last 0.5 s"),
        ([(None, -1, 5)], "start at 0 s"),
        ([(None, 1, 5), (None, 4, 8)], "overlap from 4 s"),
        ([("adductor_squeeze", 1, 5, "left")], "with both legs at once"),
    ],
)
def test_marks_that_cannot_be_are_refused_with_the_cause(physio, waiting, marks, cause):
    assert cause in put(physio, waiting, 0, *marks).json()["error"]["message"]
    assert not waiting.reviews.exists()


def test_marks_stay_on_their_samples_when_the_rate_is_put_right(physio, waiting):
    review = waiting.reviews.create(
        revision=1, rate_hz=1000, marks_json=as_json([Mark(None, 2, 8)])
    )
    assert review.marks_at(2000) == (Mark(None, 1, 4),)


def test_swapped_sensors_are_put_right_for_that_session_alone(club, physio, lead, athlete):
    session = physio.screen(athlete, simulated(("hamstring_claw",)))
    (before,) = drills_of(session)
    address = f"{session.get_absolute_url()}channels/"
    form = lead.browser.get(address).context["form"]
    assert form["remember"].value() is False

    channels = physio.api.get(f"/api/v1/sessions/{session.pk}/mapping/").json()["channels"]
    for channel in channels:
        channel["side"] = "left" if channel["side"] == "right" else "right"
    post(physio, session, "mapping", channels=channels)
    work()
    (after,) = drills_of(session)
    assert after.metrics.target_imbalance == pytest.approx(-before.metrics.target_imbalance)
    assert not club.sensor_setups.exists()

    stale = {field.name: field.value() or "" for field in form}
    assert "Someone else changed" in lead.browser.post(address, stale).text


def test_a_moved_session_leaves_one_baseline_and_joins_another(
    physio, athlete, teammate, settings, django_capture_on_commit_callbacks
):
    session = physio.screen(athlete, brief())
    later = physio.screen(athlete, brief(2), week=1)
    assert later.flag.risk.baseline_size == 1
    put(physio, session, 0, ("hip_flexion", 1, 12))
    with django_capture_on_commit_callbacks(execute=True):
        moved = post(physio, session, "move", athlete=str(teammate.pk)).json()
        assert (moved["athlete"], moved["risk"]) == (str(teammate.pk), None)
        work()
    assert fresh(later).flag.risk.baseline_size == 0
    assert [drill.name for drill in drills_of(session)] == ["hip_flexion"]
    assert fresh(session).uploads.get().file.read() == brief()
    for owner in (athlete, teammate):  # a raw file, its traces and its cleaned copy
        assert len(list(settings.MEDIA_ROOT.glob(f"*/{owner.pk}/*"))) == 3


def test_a_flag_from_before_a_move_is_neither_shown_nor_decided_on(physio, athlete, teammate):
    session = physio.screen(athlete, brief())
    seen = session.flag
    post(physio, session, "move", athlete=str(teammate.pk))
    work()
    address = session.get_absolute_url()
    refusal = physio.browser.post(f"{address}decision/", {"flag": seen.pk, "action": "rest"})
    assert "moved to another athlete while you were deciding" in refusal.text
    assert not teammate.decisions.exists()
    assert not physio.browser.get(address).context["earlier_flags"]


def test_a_session_is_not_moved_to_a_stranger_or_on_top_of_its_twin(
    physio, outsider, waiting, teammate
):
    stranger = outsider.api.post("/api/v1/athletes/").json()["id"]
    assert post(physio, waiting, "move", athlete=stranger).status_code == 400
    physio.upload(teammate, brief())
    assert "already has this" in post(physio, waiting, "move", athlete=str(teammate.pk)).text
    assert fresh(waiting).athlete == waiting.athlete


def test_a_correction_opens_no_raw_file_unless_the_sensors_were_remapped(physio, athlete):
    session = physio.screen(athlete, simulated(("hamstring_claw",)))
    (found,) = drills_of(session)
    mark = ("hamstring_claw", found.start_s, found.end_s)
    raw = Path(session.uploads.get().file.path)
    aside = raw.rename(raw.with_name("aside"))
    put(physio, session, 0, mark)
    work()
    (before,) = drills_of(session)
    assert (fresh(session).status, before.confidence) == ("done", 1)

    aside.rename(raw)
    channels = physio.api.get(f"/api/v1/sessions/{session.pk}/mapping/").json()["channels"]
    for channel in channels:
        channel["side"] = "left" if channel["side"] == "right" else "right"
    post(physio, session, "mapping", channels=channels)
    put(physio, session, 1, ("hip_extension", *mark[1:]))  # overtakes the mapping's own job
    work()
    (after,) = drills_of(session)
    assert after.name == "hip_extension"
    assert after.metrics.target_imbalance == pytest.approx(-before.metrics.target_imbalance)


def test_only_the_latest_sessions_keep_a_cleaned_copy(physio, athlete, teammate, monkeypatch):
    monkeypatch.setattr(cleaned, "KEPT", 1)
    physio.screen(athlete, brief())
    latest = physio.screen(teammate, brief())
    assert Result.objects.exclude(cleaned="").get().session == latest
