import pytest
from django.core import serializers
from django.core.files.uploadedfile import SimpleUploadedFile

from analysis import Muscle, Side
from analysis.io import NameClues
from athletes.roster import enrol
from sessions.models import Job, Session, Upload
from sessions.uploads.twins import OTHER_ATHLETE, PARTLY_SEEN


def post(person, athlete, *contents, name="screening.csv", **fields):
    files = [SimpleUploadedFile(name, content) for content in contents]
    form = {"athlete": athlete.pk, "date": "2025-09-01", "file": files, **fields}
    return person.api.post("/api/v1/sessions/", form)


def test_an_upload_is_stored_unread_and_queued(physio, athlete):
    response = post(physio, athlete, b"one", b"two", soreness=3, note="Tight calf")
    assert response.status_code == 201
    expected = {"status": "queued", "kind": "md1", "soreness": 3, "drills": [], "risk": None}
    assert response.json().items() >= expected.items()
    assert [upload.file.read() for upload in Upload.objects.all()] == [b"one", b"two"]
    assert Job.objects.get().state == Job.State.QUEUED


def test_a_files_name_is_dropped_and_its_clues_kept(physio, athlete, settings):
    response = post(physio, athlete, b"any", name="Surname left soleus.csv")
    assert Upload.objects.get().clues == NameClues(Muscle.SOLEUS, Side.LEFT)
    rows = serializers.serialize("json", [*Session.objects.all(), *Upload.objects.all()])
    assert "surname" not in f"{rows} {response.text} {list(settings.MEDIA_ROOT.rglob('*'))}".lower()


def test_the_same_bytes_for_the_same_athlete_return_the_existing_session(physio, athlete):
    first = post(physio, athlete, b"one", b"two").json()
    for contents in ([b"two", b"one"], [b"one"]):
        again = post(physio, athlete, *contents, date="2025-09-08")
        assert (again.status_code, again.json()["id"]) == (200, first["id"])
        assert "01 September 2025" in again.json()["warnings"][0]
    assert Job.objects.count() == 1


def test_files_partly_seen_before_make_a_new_session_with_a_warning(physio, athlete):
    post(physio, athlete, b"one")
    assert post(physio, athlete, b"one", b"two").json()["warnings"] == [
        PARTLY_SEEN.format("session")
    ]


def test_the_same_bytes_for_another_athlete_warn_within_the_club_only(
    physio, athlete, teammate, outsider
):
    post(physio, athlete, b"one")
    assert post(physio, teammate, b"one").json()["warnings"] == [OTHER_ATHLETE]
    assert post(outsider, enrol(outsider.access), b"one").json()["warnings"] == []


def test_nobody_uploads_for_another_clubs_athlete(outsider, athlete):
    assert list(post(outsider, athlete, b"one").json()["error"]["fields"]) == ["athlete"]
    form = {"athlete": athlete.pk, "date": "2025-09-01", "kind": "md1"}
    page = outsider.browser.post("/sessions/new/", form | {"file": SimpleUploadedFile("a", b"one")})
    assert list(page.context["form"].errors) == ["athlete"]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("date", "1 Sept"),
        ("date", "2925-09-01"),
        ("kind", "md9"),
        ("soreness", 11),
        ("rate_hz", 0),
        ("rate_hz", "nan"),
        ("file", []),
        ("note", "\x00"),
    ],
)
def test_a_bad_field_is_named_and_nothing_is_saved(physio, athlete, field, value):
    response = post(physio, athlete, b"one", **{field: value})
    assert (response.status_code, list(response.json()["error"]["fields"])) == (400, [field])
    assert not Session.objects.exists()


def test_the_form_works_without_its_script(physio, athlete):
    form = {"athlete": athlete.pk, "date": "2025-09-01", "kind": "rehab"}
    assert "Choose the recording" in physio.browser.post("/sessions/new/", form).text
    response = physio.browser.post("/sessions/new/", form | {"file": SimpleUploadedFile("a", b"1")})
    assert response.url == Session.objects.get(kind="rehab").get_absolute_url()
