import errno
import io
import shutil
import zipfile

import pytest
import requests
from django.core.exceptions import ImproperlyConfigured

from clubapp.settings.s3 import bucket_storage
from clubapp.storage.bucket import BucketStorage
from clubapp.storage.folder import DurableStorage
from clubapp.storage.outages import Outage
from sessions.privacy.erasure import erase
from sessions.privacy.export import record_response
from sessions.screenings.changes import move
from sessions.status.verify import verify
from sessions.uploads.raw_files import raw_response
from sessions.worker.runner import run_next
from tests.cast import fresh, work
from tests.installation import Installation
from tests.operations.bucket import Bucket
from tests.operations.kept import VERSIONS
from tests.recordings import brief


def storage_at(url):
    return BucketStorage(**bucket_storage(url)["OPTIONS"])


def test_a_web_process_and_a_worker_that_share_no_folder(bucket, tmp_path):
    shared = {
        "DATABASE_URL": f"sqlite:///{tmp_path}/shared.sqlite3",
        "TOUCHLINE_S3_URL": bucket.url,
        "TOUCHLINE_SECRET_KEY": "k" * 50,
    }
    web, worker = (Installation(tmp_path / name, **shared) for name in ("web", "worker"))
    web.folder.mkdir()
    worker.folder.mkdir()
    # Quicker than making a club.
    shutil.copy(VERSIONS[-1].folder / "data/touchline.sqlite3", tmp_path / "shared.sqlite3")
    web.use_token(VERSIONS[-1].expected["sign_in"]["token"])
    with web, worker:
        web.serve(workers=0)
        worker.spawn("django-admin", "work", "--skip-checks")
        session = web.outcome(web.upload(brief()))
        assert [drill["name"] for drill in session["drills"]] == ["adductor_squeeze"]

        bucket.requests.clear()
        second = web.get(f"sessions/{session['id']}/signals/?start_s=5&end_s=6")
        asked = [x for path, x in bucket.requests if f"/traces/{session['athlete']}/" in path]
    assert len(second["channels"][0]["raw"]) == 1000
    stored = {name.partition("/")[0]: (name, content) for name, content in bucket.files().items()}
    ranges = [each.removeprefix("bytes=").split("-") for each in asked]
    assert 0 < sum(int(last) - int(first) for first, last in ranges) < len(stored["traces"][1]) / 4
    assert stored["raw"][1] == brief()
    assert not [path for path in tmp_path.glob("*/data/**/*") if path.is_file()]

    stranger = requests.Session()
    stranger.trust_env = False
    address = f"{bucket.endpoint}/{bucket.name}/club/{stored['raw'][0]}"
    assert stranger.get(address).status_code == requests.codes.forbidden


def test_a_recording_in_a_bucket_is_moved_downloaded_verified_and_erased(
    bucket, settings, lead, athlete, teammate, django_capture_on_commit_callbacks
):
    settings.STORAGES = settings.STORAGES | {"default": bucket_storage(bucket.url)}
    session = lead.upload(athlete, b"a recording")
    with django_capture_on_commit_callbacks(execute=True):
        move(lead.access, session, teammate)
    upload = session.uploads.get()
    assert bucket.files() == {f"raw/{teammate.pk}/{upload.sha256}": b"a recording"}

    assert b"".join(raw_response(lead.access, upload)) == b"a recording"
    record = zipfile.ZipFile(io.BytesIO(b"".join(record_response(lead.access, teammate))))
    assert b"a recording" in map(record.read, record.namelist())

    assert verify().damage == []
    bucket.client.put_object(Bucket=bucket.name, Key=f"club/{upload.file}", Body=b"another")
    assert [each.fault for each in verify().damage] == ["changed"]

    with django_capture_on_commit_callbacks(execute=True):
        erase(lead.access, teammate)
    assert bucket.files() == {}


@pytest.mark.parametrize("folder", ["raw", "traces", "cleaned"])
def test_a_job_waits_out_a_bucket_that_fails_under_it(
    folder, bucket, settings, lead, athlete, monkeypatch
):
    monkeypatch.setenv("AWS_MAX_ATTEMPTS", "1")
    settings.STORAGES = settings.STORAGES | {"default": bucket_storage(bucket.url)}
    session = lead.upload(athlete, brief())
    bucket.refuses = f"/{folder}/"
    run_next()
    assert fresh(session).status == "queued"
    assert fresh(session).message.startswith(Outage.STORAGE.label)

    bucket.refuses = ""
    session.jobs.update(not_before=None)
    work()
    assert (fresh(session).status, session.jobs.get().excused) == ("done", 1)
    assert verify().damage == []


@pytest.fixture(params=["folder", "bucket"])
def storage(request, tmp_path):
    if request.param == "folder":
        return DurableStorage(tmp_path)
    return storage_at(request.getfixturevalue("bucket").url)


def test_a_folder_and_a_bucket_behave_alike(storage):
    for name, content in (("raw/a/1", b"first"), ("raw/a/1", b"0123456789"), ("raw/ab/2", b"")):
        assert storage.save(name, io.BytesIO(content)) == name
    storage.check()
    assert sorted(storage.names()) == ["raw/a/1", "raw/ab/2"]
    assert list(storage.names("raw/a")) == ["raw/a/1"]
    assert storage.read_range("raw/a/1", 2, 3) == b"234"
    with storage.open("raw/a/1") as file:
        assert file.read() == b"0123456789"

    storage.delete("raw/a/1")
    assert not storage.exists("raw/a/1")
    for use in (storage.open, storage.size, lambda name: storage.read_range(name, 0, 1)):
        with pytest.raises(FileNotFoundError):
            use("raw/a/1")


def test_a_bucket_that_does_not_exist_is_an_outage(bucket):
    storage = storage_at(bucket.url.replace(bucket.name, "another"))
    for use in (storage.check, lambda: storage.save("raw/a/1", io.BytesIO(b"x"))):
        with pytest.raises(OSError, match="NoSuchBucket") as raised:
            use()
        assert raised.value.errno == errno.EIO


def test_a_server_that_has_stopped_is_an_outage_and_not_a_missing_file(monkeypatch):
    monkeypatch.setenv("AWS_MAX_ATTEMPTS", "1")
    with Bucket() as stopped:
        storage = storage_at(stopped.url)
    with pytest.raises(OSError, match="cannot be used") as raised:
        storage.exists("raw/a/1")
    assert raised.value.errno == errno.EIO


def test_the_address_may_hold_any_secret():
    options = bucket_storage("https://id:a%2Fb+c@s3.test:9000/emg/a/b/?region=eu-west-2")["OPTIONS"]
    assert (
        options.items()
        >= {
            "endpoint_url": "https://s3.test:9000",
            "secret_key": "a/b+c",
            "bucket_name": "emg",
            "location": "a/b",
            "region_name": "eu-west-2",
        }.items()
    )


@pytest.mark.parametrize(
    "url",
    [
        "s3://id:hush@bucket/folder",
        "https://id:hush@s3.test",
        "https://id:hush/hush@s3.test/bucket",
        "https://hush@s3.test/bucket",
        "https://id:hush@s3.test/bucket?regoin=x",
    ],
)
def test_a_wrong_address_is_explained_without_being_quoted(url):
    with pytest.raises(ImproperlyConfigured, match="must look like") as raised:
        bucket_storage(url)
    assert "hush" not in str(raised.value)


def test_machines_that_share_a_bucket_must_be_given_their_key(bucket, tmp_path):
    outcome = Installation(tmp_path, TOUCHLINE_S3_URL=bucket.url).touchline("migrate")
    assert outcome.returncode == 1
    assert outcome.stderr.startswith("touchline: With TOUCHLINE_S3_URL, set TOUCHLINE_SECRET_KEY")
