"""`touchline backup` and `restore`, starting from the newest kept version's data."""

import io
import json
import resource
import select
import stat
import subprocess
import sys
import time
import zipfile
from hashlib import sha256

import pytest
from allauth.account.models import EmailAddress
from django.db import DatabaseError, connections, transaction
from django.db.models import F

from analysis import InputError
from athletes.models import Athlete, Injury
from clubapp.audit.models import Entry
from clubapp.backup.restore import restore
from sessions.feed.models import Notice
from sessions.models import Result, Upload
from tests.cast import DAY
from tests.installation import BIN, Installation
from tests.operations.bucket import Bucket
from tests.operations.contents import database_of, described, differences, files_in, rows_of
from tests.operations.kept import VERSIONS, succeeds
from tests.services import Postgres


@pytest.fixture(scope="module")
def kept():
    return VERSIONS[-1]


def rewritten(path, change):
    """The backup after `change(manifest, members)`, with hashes to match."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members.pop("manifest.json"))
    change(manifest, members)
    manifest["sha256"] = {name: sha256(content).hexdigest() for name, content in members.items()}
    return zipped(members | {"manifest.json": json.dumps(manifest)})


def zipped(members):
    target = io.BytesIO()
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return target.getvalue()


def piped(site, *arguments, content):
    command = [BIN / "touchline", *arguments]
    return subprocess.run(command, env=site.environment, input=content, capture_output=True)


def backup_while_writing(site, move_file):
    """Backs up into a pipe, which holds the backup up between its snapshot and its last file."""
    command = [BIN / "touchline", "backup", "-"]
    with (
        subprocess.Popen(command, env=site.environment, stdout=subprocess.PIPE) as backup,
        database_of(site) as alias,
    ):
        club = Athlete.objects.using(alias).first().club_id

        def write():
            # Their tables are dumped one after the other, and only a snapshot keeps them in step.
            with transaction.atomic(alias):
                athlete = Athlete(club_id=club, pseudonym=f"new {time.time_ns()}")
                Athlete.objects.using(alias).bulk_create([athlete])
                Injury.objects.using(alias).bulk_create([Injury(athlete_id=athlete.pk, date=DAY)])

        while not select.select([backup.stdout], [], [], 0.01)[0]:
            write()
        # As when a session is analysed again: the snapshot names a file that has now gone.
        last = Result.objects.using(alias).latest("traces")
        Result.objects.using(alias).filter(pk=last.pk).update(traces=f"{last.traces}-again")
        move_file(last.traces.name, f"{last.traces}-again")
        content = b""
        while backup.poll() is None:
            write()
            if select.select([backup.stdout], [], [], 0.01)[0]:
                content += backup.stdout.read1()
        content += backup.stdout.read()
    assert backup.returncode == 0
    archive = zipfile.ZipFile(io.BytesIO(content))
    manifest = json.loads(archive.read("manifest.json"))
    assert f"{last.traces}-again" in manifest["files"]
    assert manifest["missing"] == []
    new_athletes = archive.read("tables/athletes.athlete.jsonl").count(b'"new ')
    assert manifest["tables"]["athletes.injury"]["rows"] - 1 == new_athletes > 0
    return content


def test_a_club_moves_to_postgresql_and_s3_and_back_while_people_write(kept, tmp_path):
    small = kept.copy_to(tmp_path / "small")
    succeeds(small.touchline("migrate"))
    with database_of(small) as alias, connections[alias].cursor() as cursor:
        cursor.execute("UPDATE sqlite_sequence SET seq = 9000 WHERE name = 'feed_notice'")
    folder = small.folder / "data" / "files"
    there = backup_while_writing(small, lambda old, new: (folder / old).rename(folder / new))

    with Postgres() as postgres, Bucket() as bucket:
        large = Installation(
            tmp_path / "large",
            DATABASE_URL=postgres.url,
            TOUCHLINE_S3_URL=bucket.url,
            TOUCHLINE_SECRET_KEY=kept.key,
        )
        succeeds(piped(large, "restore", "-", content=there))
        assert bucket.files() == files_in(small.folder / "data")
        assert_same_but_for_later_writes(rows_of(large), rows_of(small))
        assert_goes_on_working(large)

        def move(old, new):
            client, name = bucket.client, bucket.name
            client.copy_object(Bucket=name, Key=f"club/{new}", CopySource=f"{name}/club/{old}")
            client.delete_object(Bucket=name, Key=f"club/{old}")

        back = backup_while_writing(large, move)
        small_again = Installation(tmp_path / "small again")
        succeeds(piped(small_again, "restore", "-", content=back))
        assert files_in(small_again.folder / "data") == bucket.files()
        assert_same_but_for_later_writes(rows_of(small_again), rows_of(large))
    assert_goes_on_working(small_again)


def assert_same_but_for_later_writes(restored, source):
    for model in ("athletes.athlete", "athletes.injury", "feed.notice"):
        assert restored[model].keys() <= source[model].keys()
        source[model] = {pk: source[model][pk] for pk in restored[model]}
    assert restored == source


def assert_goes_on_working(site):
    """Sequences go on from where they were, and the triggers are back."""
    with database_of(site) as alias:
        entries, notices = Entry.objects.using(alias), Notice.objects.using(alias)
        last_entry, last_notice = entries.latest("pk"), notices.latest("pk")
        assert entries.create(club_id=last_entry.club_id).pk > last_entry.pk
        with pytest.raises(DatabaseError):
            entries.update(person="someone else")
        Injury.objects.using(alias).filter(side="left").update(contact=~F("contact"))
        assert notices.latest("pk").pk > last_notice.pk > 9000


def test_a_backup_of_an_older_schema_goes_through_the_later_migrations(kept, tmp_path):
    # One of django-allauth's migrations puts addresses in lower case.
    old = kept.copy_to(tmp_path / "old")
    go_back = [sys.executable, "-m", "django", "migrate", "--skip-checks", "account", "0005"]
    subprocess.run(go_back, env=old.environment, check=True, capture_output=True)
    with database_of(old) as alias:
        EmailAddress.objects.using(alias).update(email="LEAD@KEPT.TEST")
    succeeds(old.touchline("backup", tmp_path))
    [backup] = tmp_path.glob("touchline-*.zip")
    assert stat.S_IMODE(backup.stat().st_mode) == 0o600
    with database_of(old) as alias:  # the backup has not migrated it
        assert EmailAddress.objects.using(alias).filter(email="LEAD@KEPT.TEST").exists()

    def repeat_a_row(manifest, members):
        members["tables/screenings.upload.jsonl"] *= 2

    new = Installation(tmp_path / "new")
    failed = piped(new, "restore", "-", content=rewritten(backup, repeat_a_row))
    assert b"refused a row of screenings.upload" in failed.stderr
    assert files_in(new.folder / "data") == {}

    succeeds(new.touchline("restore", backup))  # into the empty tables that the failure left
    assert differences(kept.expected["rows"], described(rows_of(new))) == []


def test_a_backup_that_cannot_be_finished_leaves_nothing(kept, tmp_path):
    site = kept.copy_to(tmp_path / "site")
    largest = kept.backup.stat().st_size - 5000
    outcome = subprocess.run(
        [BIN / "touchline", "backup", tmp_path / "backup.zip"],
        env=site.environment,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (largest, largest)),
    )
    assert outcome.returncode == 1
    assert outcome.stderr.startswith("touchline: No backup was made")
    assert [path.name for path in tmp_path.iterdir()] == ["site"]


def test_a_damaged_installation_is_backed_up_with_a_warning(kept, tmp_path):
    site = kept.copy_to(tmp_path)
    with database_of(site) as alias:
        lost, changed, *_ = Upload.objects.using(alias).values_list("file", flat=True)
    (tmp_path / "data/files" / lost).unlink()
    (tmp_path / "data/files" / changed).write_bytes(b"rot")
    outcome = site.touchline("backup", tmp_path / "backup.zip")
    assert outcome.returncode == 1
    assert "1 missing and 1 changed" in outcome.stderr
    manifest = json.loads(zipfile.ZipFile(tmp_path / "backup.zip").read("manifest.json"))
    assert (manifest["missing"], manifest["changed"]) == ([lost], [changed])


def one_bit_flipped(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 3] ^= 1
    return content


def with_another_key(path):
    archive = zipfile.ZipFile(path)
    return zipped({name: archive.read(name) for name in archive.namelist()} | {"secret-key": "x"})


def changed(change):
    return lambda path: rewritten(path, lambda manifest, members: change(manifest))


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: b"", "damaged, or is not one of Touchline's"),
        (lambda path: zipped({"notes.txt": ""}), "not one of Touchline's.*manifest.json"),
        (lambda path: path.read_bytes()[:-5000], "damaged"),
        (one_bit_flipped, "damaged"),
        (with_another_key, "secret-key has changed"),
        (changed(lambda m: m.update(format=2, tables=None)), "newer version"),
        (changed(lambda m: m["migrations"].append(["athletes", "9999_x"])), "newer.*9999_x"),
        (changed(lambda m: m["tables"]["athletes.squad"]["columns"].pop()), "athletes.squad"),
    ],
)
def test_a_bad_backup_is_refused_before_anything_is_written(db, kept, spoil, message):
    with pytest.raises(InputError, match=message):
        restore(io.BytesIO(spoil(kept.backup)))


def test_an_installation_in_use_is_never_overwritten(club, kept):
    with pytest.raises(InputError, match="not empty"):
        restore(io.BytesIO(kept.backup.read_bytes()))


def test_a_secret_key_other_than_the_backups_is_refused(db, kept, monkeypatch):
    monkeypatch.setenv("TOUCHLINE_SECRET_KEY", "another")
    with pytest.raises(InputError, match="not the backup's key"):
        restore(io.BytesIO(kept.backup.read_bytes()))
