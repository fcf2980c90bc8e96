import datetime
import hashlib
import io
import json
import zipfile

import pytest
from django.apps import apps
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db.models import F
from django.urls import reverse

from analysis import InputError
from athletes.models import Athlete
from athletes.roster import amend
from clubapp.audit.models import Entry
from clubapp.storage.folder import DurableStorage
from sessions.models import FineTune, IssuedFlag, Job, Purge, RiskTraining, Session
from sessions.privacy.erasure import erase
from sessions.privacy.holdings import HOLDINGS
from sessions.screenings import job
from sessions.screenings.changes import delete_session, move
from sessions.uploads.purge import WATCH_FOR, purge_due
from tests.cast import DAY, fresh, work
from tests.recordings import brief
from tests.sessions.flags.stored import risk_of, settle, spared, store
from tests.whole_record import stored_files, whole_record

# Their only way to an athlete is through a job's session, which a training job never has.
ABOUT_THE_CLUB = {FineTune, RiskTraining}


@pytest.fixture
def committed(django_capture_on_commit_callbacks):
    return lambda: django_capture_on_commit_callbacks(execute=True)


def leading_to_an_athlete():
    found = {Athlete}
    while more := {
        model
        for model in set(apps.get_models(include_auto_created=True)) - found
        if any(field.related_model in found for field in model._meta.concrete_fields)
    }:
        found |= more
    return found - ABOUT_THE_CLUB


def tables_that_mention(text):
    """Whatever the column, so an id inside JSON or a file's name is found too."""
    return {
        model
        for model in apps.get_models()
        if str(text) in str(list(model._base_manager.values_list()))
    }


def let_pass(time):
    Purge.objects.update(until=F("until") - time, cleared_at=F("cleared_at") - time)


def test_every_table_that_leads_to_an_athlete_is_exported_and_then_erased(grip, lead, committed):
    athlete, session, misfiled = whole_record(lead)
    lead.browser.get(session.get_absolute_url())
    assert leading_to_an_athlete() <= {holding.model for holding in HOLDINGS}
    held = {each.name: (each.model, {row.pk for row in each.of(athlete)}) for each in HOLDINGS}

    response = lead.browser.get(reverse("athlete-export", args=[athlete.pk]))
    archive = zipfile.ZipFile(io.BytesIO(response.getvalue()))
    tables = {name: json.loads(archive.read(f"json/{name}.json")) for name in held}
    assert [name for name, rows in tables.items() if not rows] == ["squad"]
    assert all(
        {x["id"] for x in tables[name]} == set(map(str, held[name][1]))
        for name in held
        if name != "access-log"
    )
    assert tables["sessions"][0]["created_by"] == "lead@home.test"
    assert [row["action"] for row in tables["access-log"]][:2] == ["exported", "viewed"]
    assert "drill.metrics.compensation" in archive.read("csv/drills.csv").decode()
    assert ",grip,,peak_n,Peak,101,N," in archive.read("csv/assessment-figures.csv").decode()
    (peaks,) = (x for x in archive.namelist() if x.startswith("csv/assessment-tables/"))
    assert archive.read(peaks).decode("utf-8-sig").splitlines() == ["Peak (N)", "101"]
    digest = hashlib.sha256(brief()).hexdigest()
    assert archive.read(f"raw/{athlete}-{DAY}-{digest[:12]}.csv") == brief()
    assert "INCOMPLETE" not in archive.read("README.txt").decode()

    assert {name.partition("/")[0] for name in stored_files()} == {"raw", "traces", "cleaned"}
    with committed():
        lead.browser.post(reverse("athlete-erase", args=[athlete.pk]), {"pseudonym": athlete})
    assert stored_files() == {}
    for model, ids in held.values():
        if model in leading_to_an_athlete() - {Entry}:
            assert not model.objects.filter(pk__in=ids).exists(), model
    for value in (athlete.pseudonym, athlete.external_id, session.note, digest):
        assert tables_that_mention(value) == set(), value
    let_pass(WATCH_FOR)
    purge_due()
    bookkeeping = set(apps.get_app_config("feed").get_models())  # it tells clients what to delete
    assert tables_that_mention(athlete.pk) - bookkeeping == {Entry}
    assert not fresh(misfiled).flags.exists()  # they quoted the erased athlete's baseline
    log = lead.browser.get(reverse("audit"), {"text": athlete.pk})
    actions = [entry.action for entry in log.context["page"]]
    assert actions == ["erased", "exported", "viewed", "changed"]  # the first was the move
    assert f"Erased, {str(athlete.pk)[:8]}" in log.text
    for short in (str(athlete.pk)[:8], f"Erased, {str(athlete.pk)[:8].upper()}"):
        found = lead.browser.get(reverse("audit"), {"text": short}).context["page"]
        assert list(found) == list(log.context["page"])


def test_an_export_holds_nothing_of_anyone_else_and_says_what_is_lost(lead, athlete, teammate):
    moved = store(teammate, 0)
    quoting_the_teammate = moved.flag
    move(lead.access, moved, athlete)
    lost, damaged = lead.upload(athlete, b"lost", b"whole", note="=1+1").uploads.all()
    default_storage.delete(lost.file.name)
    default_storage.save(damaged.file.name, ContentFile(b"damaged"))

    response = lead.browser.get(reverse("athlete-export", args=[athlete.pk]))
    archive = zipfile.ZipFile(io.BytesIO(response.getvalue()))
    everything = b"".join(map(archive.read, archive.namelist())).decode()
    for foreign in (teammate.pk, teammate.pseudonym, quoting_the_teammate.pk):
        assert str(foreign) not in everything
    assert ",'=1+1," in archive.read("csv/sessions.csv").decode()
    assert f"{lost} is missing" in archive.read("README.txt").decode()
    assert f"{damaged} is not as it was uploaded" in archive.read("README.txt").decode()


def test_a_raw_file_goes_to_a_lead_alone_and_is_logged(lead, physio, athlete):
    upload = physio.upload(athlete, b"PK\x03\x04 and more").uploads.get()
    address = reverse("raw-file", args=[upload.pk])
    assert physio.browser.get(address).status_code == 403
    response = lead.browser.get(address)
    assert response.getvalue() == b"PK\x03\x04 and more"
    assert response["Content-Disposition"] == f'attachment; filename="{athlete}-{DAY}-{upload}.zip"'
    logged = Entry.objects.filter(object_id=upload.pk, athlete=athlete)
    assert list(logged.values_list("person", "action")) == [
        ("lead@home.test", "downloaded"),
        ("physio@home.test", "refused"),
    ]


def test_erasure_needs_a_lead_and_the_right_pseudonym(lead, physio, outsider, athlete, teammate):
    page = lead.browser.post(reverse("athlete-erase", args=[athlete.pk]), {"pseudonym": teammate})
    assert "nothing was erased" in page.text
    for person in (physio, outsider):
        with pytest.raises(PermissionDenied):
            erase(person.access, athlete)
    assert Athlete.objects.count() == 2


def test_a_page_left_open_cannot_bring_an_erased_athlete_back(lead, athlete):
    erase(lead.access, athlete)
    with pytest.raises(InputError, match="erased"):
        amend(lead.access, athlete, external_id="7")
    with pytest.raises(InputError, match="erased"):
        lead.upload(athlete, b"late")
    assert not Athlete.objects.exists()
    assert stored_files() == {}


def test_teammates_are_judged_again_without_the_erased(lead, athlete, teammate):
    session = store(teammate, 0, spared())
    alone = risk_of(session)
    settle(athlete)
    assert risk_of(session) != alone
    erase(lead.access, athlete)
    assert risk_of(session) == alone


def test_the_clubs_models_go_only_if_asked(club, lead, athlete, teammate):
    tuning = club.jobs.create(kind=Job.Kind.TUNE, state=Job.State.RUNNING)
    club.fine_tunes.create(status="in_use", weights=b"learnt")
    club.risk_trainings.create(weights=b"learnt", applies_from=DAY)
    erase(lead.access, athlete)
    assert (FineTune.objects.count(), RiskTraining.objects.count()) == (1, 1)
    confirmed = {"pseudonym": teammate, "discard_models": "on"}
    lead.browser.post(reverse("athlete-erase", args=[teammate.pk]), confirmed)
    assert (FineTune.objects.count(), RiskTraining.objects.count()) == (0, 0)
    assert not Job.objects.filter(pk=tuning.pk).exists()


def test_the_sweeper_finishes_after_a_crash_and_an_outage(lead, athlete, teammate, monkeypatch):
    lead.upload(athlete, b"the same file")
    kept = lead.upload(teammate, b"the same file").uploads.get().file.name
    assert teammate.pseudonym in lead.browser.get(reverse("athlete-erase", args=[athlete.pk])).text
    erase(lead.access, athlete)  # nothing runs on commit here, as if the process had died
    let_pass(WATCH_FOR)

    def unreachable(self, name):
        raise ConnectionError

    with monkeypatch.context() as broken:
        broken.setattr(DurableStorage, "delete", unreachable)
        purge_due()
    assert len(stored_files()) == 2
    assert "not been removed yet" in lead.browser.get(reverse("privacy")).text
    purge_due()
    assert list(stored_files()) == [kept]
    assert not Purge.objects.exists()


@pytest.mark.parametrize("ending", ["erased", "deleted", "moved"])
def test_what_a_worker_writes_too_late_and_dies_over_is_cleared(
    lead, athlete, teammate, committed, monkeypatch, ending
):
    session = lead.upload(athlete, brief())
    end = {
        "erased": lambda: erase(lead.access, athlete),
        "deleted": lambda: delete_session(lead.access, session),
        "moved": lambda: move(lead.access, session, teammate),
    }[ending]
    write_traces, write_copy = job.write_traces, job.write_copy

    def overtaken(*arguments):
        with committed():
            end()
        return write_traces(*arguments)

    def killed(*arguments):
        write_copy(*arguments)
        raise SystemExit  # past every `except Exception`

    monkeypatch.setattr(job, "write_traces", overtaken)
    monkeypatch.setattr(job, "write_copy", killed)
    with pytest.raises(SystemExit):
        work()
    assert len([name for name in stored_files() if str(athlete.pk) in name]) == 2
    let_pass(datetime.timedelta(seconds=6))
    purge_due()
    moved = [f"raw/{teammate.pk}/{hashlib.sha256(brief()).hexdigest()}"]
    assert list(stored_files()) == (moved if ending == "moved" else [])


def test_a_move_that_breaks_off_leaves_no_copy(lead, athlete, teammate, monkeypatch):
    session = lead.upload(athlete, b"recording")
    before = stored_files()
    monkeypatch.setattr("sessions.uploads.move.queue_analysis", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        move(lead.access, session, teammate)
    purge_due()
    assert stored_files() == before


def test_deleting_a_session_spares_shared_files_and_judges_later_ones_again(
    physio, athlete, committed
):
    wrong = store(athlete, 0)
    later = store(athlete, 7)
    assert later.flag.risk.baseline_size == 1
    physio.browser.post(reverse("session-delete", args=[wrong.pk]), {"delete": ""})
    assert fresh(later).flag.risk.baseline_size == 0
    assert not IssuedFlag.objects.filter(session=wrong.pk).exists()

    both = physio.upload(athlete, b"shared", b"its own")
    physio.upload(athlete, b"shared", b"another")
    with committed():
        delete_session(physio.access, both)
    assert sorted(stored_files().values()) == [b"another", b"shared"]
    assert Session.objects.count() == 2


def test_a_file_that_is_uploaded_again_outlives_an_unfinished_deletion(physio, athlete):
    delete_session(physio.access, physio.upload(athlete, b"wrong day"))
    physio.upload(athlete, b"wrong day", week=1)
    purge_due()
    assert list(stored_files().values()) == [b"wrong day"]
