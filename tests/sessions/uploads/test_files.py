"""Stray files, adding and removing a file, and the name that one is downloaded under."""

import io

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from analysis.assessments import kind_of
from sessions.assessments import changes
from sessions.models.review import Mark
from sessions.screenings.review import edit
from sessions.uploads.raw_files import raw_response
from sessions.uploads.suffixes import HEAD_BYTES, suffix_of
from tests.cast import fresh, work
from tests.recordings import brief, edited

STRAY = b"%PDF-1.7 the morning's running order"
BROKEN = b"MATLAB 5.0 MAT-file" + bytes(range(200))


def add(person, filing, content):
    url = f"/api/v1/{filing.noun}s/{filing.pk}/files/"
    return person.api.post(url, {"file": io.BytesIO(content)})


def remove(person, filing, at):
    url = f"{filing.get_absolute_url()}files/"
    return person.browser.post(url, {"remove": filing.uploads.all()[at].pk}, follow=True)


def test_a_stray_file_is_passed_over_and_makes_no_twins(physio, athlete, teammate):
    session = physio.screen(athlete, STRAY, brief())
    other = physio.screen(teammate, brief(seed=2), STRAY)
    assert (session.status, other.status) == ("done", "done")
    assert [each.is_stray for each in session.uploads.all()] == [True, False]
    (warning,) = fresh(session).warnings
    assert warning.startswith("File 1 of 2 was passed over.")
    assert physio.upload(athlete, brief()) == session


def test_a_file_at_fault_is_named_and_can_be_removed(
    physio, athlete, django_capture_on_commit_callbacks
):
    session = physio.screen(athlete, BROKEN, brief())
    assert (session.status, session.message[:12]) == ("failed", "File 1 of 2:")
    name = session.uploads.first().file.name
    with django_capture_on_commit_callbacks(execute=True):
        remove(physio, session, 0)
    work()
    assert (fresh(session).status, session.uploads.get().position) == ("done", 0)
    assert not default_storage.exists(name)
    assert "only file" in remove(physio, session, 0).text


def test_part_of_a_failed_session_can_be_uploaded_alone(physio, athlete):
    failed = physio.screen(athlete, brief(), BROKEN)
    alone = physio.screen(athlete, brief())
    assert (alone != failed, alone.status) == (True, "done")


def test_an_added_file_keeps_the_marks_and_a_removed_one_takes_them(physio, athlete):
    session = physio.screen(athlete, brief())
    edit.confirm_all(physio.access, session, 0)
    work()
    length_s = fresh(session).result.outline.duration_s
    assert [add(physio, session, brief(seed=2)).status_code for _ in range(2)] == [202, 202]
    assert (session.uploads.count(), fresh(session).flag) == (2, None)
    work()
    result = fresh(session).result
    assert result.outline.duration_s > length_s
    assert result.drills.get().confirmed

    assert physio.api.delete(f"/api/v1/uploads/{session.uploads.first().pk}/").status_code == 204
    work()
    assert not fresh(session).result.drills.get().confirmed


def test_marks_from_when_a_pause_took_time_stay_on_their_drill(physio, athlete):
    def paused(frame):
        time = frame[:, 0]
        return frame.with_columns(time + 600 * (time >= 1).cast(float))

    session = physio.screen(athlete, edited(brief(), paused))
    (found,) = session.result.screening().drills
    old = Mark("adductor_squeeze", found.start_s + 600, found.end_s + 600)
    session.reviews.create(revision=1, marks_json=[vars(old)])
    (mark,) = session.reviews.get().marks_on(session.survey)
    assert (mark.start_s, mark.end_s) == pytest.approx((found.start_s, found.end_s))
    edit.save(physio.access, session, 1, new := (Mark(None, 2, 5),))
    assert session.reviews.first().marks_on(session.survey) == new


def test_the_second_of_two_ecgs_can_be_uploaded_alone(lead, athlete):
    first, second = (kind_of("cardiac").example(seed).files[0] for seed in (1, 2))
    both = lead.file(athlete, "cardiac", first, second)
    assert lead.file(athlete, "cardiac", second) != both
    assert lead.file(athlete, "cardiac", second, first) == both


def test_each_of_an_assessments_files_keeps_its_own_load(lead, athlete):
    one, two, three = (kind_of("lifting").example(seed).files[0] for seed in (1, 2, 3))
    lifts = lead.assess(athlete, "lifting", STRAY, one, two, settings={"load_kg": [None, 60, 80]})
    assert lifts.status == "done"
    assert lifts.result.warnings[0].startswith("File 1 of 3 was passed over.")
    assert [each.is_stray for each in lifts.uploads.all()] == [True, False, False]
    remove(lead, lifts, 0)
    remove(lead, lifts, 0)
    changes.add_files(lead.access, lifts, [SimpleUploadedFile("a", three)])
    work()
    assert (fresh(lifts).status, fresh(lifts).settings["load_kg"]) == ("done", [80, None])

    assert add(lead, lifts, BROKEN).status_code == 202
    work()
    assert fresh(lifts).message.startswith("File 3 of 3:")


def test_a_wfdb_record_downloads_under_its_own_endings(lead, athlete, real_data):
    endings = ["hea", "dat", "atr"]
    record = [(real_data / f"assessments/ecg-qtdb/sel100.{x}").read_bytes() for x in endings]
    ecg = lead.assess(athlete, "cardiac", *record)
    responses = [raw_response(lead.access, each) for each in ecg.uploads.all()]
    assert [each.filename.rpartition(".")[2] for each in responses] == endings
    assert [b"".join(each) for each in responses] == record


@pytest.mark.parametrize(
    ("content", "suffix"),
    [
        (b"time,a\n0,1\n1,2\n", "csv"),
        ("time;a\r\n0,5;1\r\n".encode("utf-16"), "csv"),
        (b"time\ta\n0,5\t1\n", "txt"),
        (b"100 2 360 650000\n100.dat 212 200\n", "hea"),
        (STRAY, "pdf"),
        (bytes(range(200)), "bin"),
    ],
)
def test_an_ending_is_told_before_any_worker_has_read_the_file(content, suffix):
    assert suffix_of(content, "") == suffix


@pytest.mark.parametrize("suffix", ["c3d", "edf", "emt", "mat", "mot", "xlsx"])
def test_real_files_keep_their_endings(real_data, suffix):
    paths = [
        x for top in ("exports", "assessments") for x in (real_data / top).rglob(f"*.{suffix}")
    ]
    assert {suffix_of(path.read_bytes()[:HEAD_BYTES], "") for path in paths} == {suffix}
