"""Stored files that have been damaged or lost."""

import io

import pytest

from analysis import InputError
from clubapp.storage.folder import files
from sessions.screenings.changes import move
from sessions.status.verify import verify
from tests.cast import fresh, work
from tests.recordings import brief


@pytest.fixture
def session(physio, athlete):
    return physio.screen(athlete, brief())


def spoil(name, change):
    with files().open(name) as file:
        content = file.read()
    files().save(name, io.BytesIO(change(content)))


def cut(name):
    spoil(name, lambda content: content[: len(content) * 2 // 5])


def zero_a_stretch(name):
    spoil(name, lambda x: x[: len(x) // 2] + bytes(len(x) // 4) + x[len(x) // 2 + len(x) // 4 :])


def lose(name):
    files().delete(name)


@pytest.mark.parametrize("harm", [cut, zero_a_stretch, lose])
def test_a_harmed_raw_file_gives_no_result_until_it_is_uploaded_again(physio, session, harm):
    drills = session.result.screening().drills
    harm(session.uploads.get().file.name)
    physio.api.post(f"/api/v1/sessions/{session.pk}/analyse/")
    work()
    failed = fresh(session)
    assert (failed.status, failed.flag) == ("failed", None)
    assert "Upload the same file again" in failed.message

    form = {"athlete": session.athlete_id, "date": "2025-09-08", "file": io.BytesIO(brief())}
    again = physio.api.post("/api/v1/sessions/", form).json()
    assert (again["id"], "now repaired" in again["warnings"][-1]) == (str(session.pk), True)
    work()
    assert fresh(session).result.screening().drills == drills


def test_a_damaged_raw_file_is_not_downloaded(lead, athlete):
    upload = lead.upload(athlete, b"a recording").uploads.get()
    cut(upload.file.name)
    assert lead.api.get(f"/api/v1/uploads/{upload.pk}/download/").status_code == 409
    assert "is damaged" in lead.browser.get(f"/uploads/{upload.pk}/download/", follow=True).text


@pytest.mark.parametrize("harm", [cut, lose])
def test_a_session_with_a_harmed_raw_file_is_not_moved(physio, session, teammate, harm):
    harm(session.uploads.get().file.name)
    with pytest.raises(InputError, match="Upload the same file again"):
        move(physio.access, session, teammate)
    assert fresh(session).athlete != teammate
    assert fresh(session).flag


def test_a_damaged_cleaned_copy_is_reported_and_made_again(physio, session):
    (before,) = session.result.screening().drills
    zero_a_stretch(name := session.result.cleaned.name)
    assert [(x.fault, x.name) for x in verify().damage] == [("changed", name)]
    physio.api.post(
        f"/api/v1/sessions/{session.pk}/review/confirm/", {"revision": 0}, format="json"
    )
    work()
    result = fresh(session).result
    assert (result.revision, verify().damage) == (1, [])
    peaks = [
        [x.peak for x in each.metrics.channels] for each in (before, *result.screening().drills)
    ]
    assert peaks[1] == pytest.approx(peaks[0], rel=0.02)


def test_verify_finds_a_zeroed_stretch_of_traces(session):
    zero_a_stretch(name := session.result.traces.name)
    assert [(x.fault, x.name) for x in verify().damage] == [("changed", name)]


@pytest.mark.parametrize("harm", [cut, lose])
def test_lost_traces_are_explained(physio, session, harm):
    harm(session.result.traces.name)
    page = f"/sessions/{session.pk}/"
    answers = [physio.browser.get(page + part) for part in ("", "signals/", "spectrum/", "effort/")]
    answers.append(physio.api.get(f"/api/v1{page}signals/"))
    assert [each.status_code for each in answers] == [200, 404, 200, 404, 404]
    assert all("Analyse the session again" in answers[at].text for at in (1, 2, 4))
