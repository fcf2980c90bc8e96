import csv
import datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import DatabaseError, IntegrityError, OperationalError, connection, transaction
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from athletes.models import Squad
from athletes.roster import enrol
from clubapp.accounts.models import Role
from clubapp.audit.log import REPEAT_WITHIN, record
from clubapp.audit.models import Action, Entry
from tests.cast import DAY, PASSWORD, fresh, hire
from tests.sessions.flags.stored import store

INJURY = {"date": DAY, "group": "soleus", "osiics_code": "QMS7"}


def logged(*fields):
    return list(Entry.objects.reverse().values_list(*fields or ("action", "what", "athlete")))


def found(reader, **search):
    return list(reader.browser.get(reverse("audit"), search).context["page"])


def assert_append_only():
    kept = list(Entry.objects.values())
    vendor_s_own = {
        "sqlite": "INSERT OR REPLACE INTO audit_entry SELECT * FROM audit_entry",
        "postgresql": "TRUNCATE audit_entry",
    }
    for statement in (
        "UPDATE audit_entry SET person = 'someone else'",
        "DELETE FROM audit_entry",
        vendor_s_own[connection.vendor],
    ):
        with pytest.raises(IntegrityError, match="append-only"), transaction.atomic():
            connection.cursor().execute(statement)
    assert list(Entry.objects.values()) == kept != []


@pytest.mark.django_db(transaction=True)
def test_the_database_keeps_the_log_append_only_after_a_rebuild_and_a_flush(lead):
    record(lead.access, Action.VIEWED, "Roster")
    assert_append_only()

    field = Entry._meta.get_field("what")
    wider = type(field)(max_length=200)
    wider.set_attributes_from_name("what")
    wider.model = Entry
    with connection.schema_editor() as editor:  # SQLite copies the rows to a new table
        editor.alter_field(Entry, field, wider)
        editor.alter_field(Entry, wider, field)
    call_command("migrate", verbosity=0)
    assert_append_only()

    call_command("flush", interactive=False, inhibit_post_migrate=True)
    assert not Entry.objects.exists()
    record(lead.access, Action.VIEWED, "Roster")
    assert_append_only()


def test_a_view_names_its_athlete_and_record_by_page_and_by_token(physio, athlete):
    session = store(athlete, 0)
    physio.browser.get(session.get_absolute_url(), REMOTE_ADDR="192.0.2.7")
    physio.api.get(f"/api/v1/sessions/{session.pk}/")
    physio.api.get("/api/v1/injuries/", {"athlete": athlete.pk})
    token = str(physio.membership.tokens.get())
    assert logged("person", "token", "address", "action", "object_id", "athlete") == [
        ("physio@home.test", "", "192.0.2.7", "viewed", session.pk, athlete.pk),
        ("physio@home.test", token, "127.0.0.1", "viewed", session.pk, athlete.pk),
        ("physio@home.test", token, "127.0.0.1", "viewed", None, athlete.pk),
    ]


def test_a_drill_and_a_list_of_one_session_name_their_athlete(physio, athlete):
    session = store(athlete, 0)
    drill = session.result.drills.first()
    physio.api.get(f"/api/v1/drill-results/{drill.pk}/")
    physio.api.get("/api/v1/tables/drills.csv", {"session": session.pk})
    assert logged("action", "object_id", "athlete") == [
        ("viewed", drill.pk, athlete.pk),
        ("exported", None, athlete.pk),
    ]


def test_what_is_not_there_yet_is_no_refusal(physio, athlete):
    waiting = physio.upload(athlete, b"not analysed")
    assert physio.api.get(f"/api/v1/sessions/{waiting.pk}/signals/").status_code == 404
    assert logged() == []


def test_a_record_that_is_given_to_another_athlete_is_logged_for_both(physio, athlete, teammate):
    injury = athlete.injuries.create(**INJURY)
    physio.api.patch(f"/api/v1/injuries/{injury.pk}/", {"athlete": teammate.pk}, format="json")
    assert logged("detail", "athlete") == [
        ("moved from them", athlete.pk),
        ("athlete", teammate.pk),
    ]


def test_polling_is_one_entry_a_quarter_of_an_hour_but_each_export_is_one(physio, athlete):
    session = store(athlete, 0)
    long_ago = timezone.now() - REPEAT_WITHIN
    earlier = {"person": "physio@home.test", "address": "127.0.0.1", "what": "Squad board"}
    Entry.objects.create(club=athlete.club, at=long_ago, action="viewed", **earlier)
    for _ in range(2):
        physio.browser.get("/", headers={"HX-Request": "true"})
        for name in ("session", "session-progress", "session-review"):
            physio.browser.get(reverse(name, args=[session.pk]))
        physio.browser.get(reverse("csv-injuries"))
    assert logged() == [
        *[("viewed", "Squad board", None)] * 2,
        ("viewed", "Session", athlete.pk),
        *[("exported", "Table of injuries (CSV)", None)] * 2,
    ]


def test_a_change_names_its_fields_and_never_their_values(physio, athlete):
    physio.browser.post(reverse("add-injury", args=[athlete.pk]), INJURY)
    injury = athlete.injuries.get()
    address = reverse("change-injury", args=[injury.pk])
    physio.browser.post(address, INJURY)  # as it is already
    physio.api.patch(f"/api/v1/injuries/{injury.pk}/", {"group": "adductor"}, format="json")
    physio.browser.post(address, {"delete": ""})
    assert logged("action", "what", "detail", "object_id", "athlete") == [
        ("added", "Injury", "", injury.pk, athlete.pk),
        ("changed", "Injury", "muscle group", injury.pk, athlete.pk),
        ("deleted", "Injury", "", injury.pk, athlete.pk),
    ]


def test_an_upload_is_one_entry_and_so_is_work_that_changes_no_record(physio, athlete):
    upload = {"athlete": athlete.pk, "date": DAY, "file": SimpleUploadedFile("a.csv", b"1")}
    session = physio.api.post("/api/v1/sessions/", upload).json()["id"]
    physio.browser.post(reverse("session-analyse", args=[session]))
    assert logged() == [("added", "Session", athlete.pk), ("requested", "New analysis", athlete.pk)]


def test_an_import_is_logged_for_each_athlete_and_not_if_it_is_undone(physio, athlete, teammate):
    rows = [INJURY | {"athlete": each.pk} for each in (athlete, teammate)]
    physio.browser.post(reverse("import-injuries"), [*rows, {}], "application/json")
    assert logged() == []
    physio.browser.post(reverse("import-injuries"), rows, "application/json")
    assert logged() == [("added", "Injury", athlete.pk), ("added", "Injury", teammate.pk)]


def test_without_the_log_a_page_opens_but_nothing_is_changed_or_handed_out(
    lead, athlete, monkeypatch, caplog
):
    def full(*_, **__):
        raise OperationalError

    monkeypatch.setattr(Entry, "save", full)
    assert lead.browser.get(athlete.get_absolute_url()).status_code == 200
    assert f"lead@home.test viewed Athlete {athlete.pk}" in caplog.text
    for address in (reverse("csv-sessions"), reverse("athlete-export", args=[athlete.pk])):
        with pytest.raises(DatabaseError):
            lead.browser.get(address)
    with pytest.raises(DatabaseError):
        lead.browser.post(reverse("add-injury", args=[athlete.pk]), INJURY)
    assert not athlete.injuries.exists()
    club, owner = athlete.club, hire(athlete.club, "it@home.test", "physio", is_administrator=True)
    for name, form in {
        "add-squad": {"name": "Youth"},
        "tokens": {"name": "Sync", "role": "physio", "days": 30},
        "sign-in-rules": {"idle_minutes": 480},
    }.items():
        with pytest.raises(DatabaseError):
            owner.browser.post(reverse(name), form)
    assert not club.squads.exists()
    assert not owner.membership.tokens.exists()
    assert fresh(club).idle_minutes == 30


def test_sign_ins_and_staff_changes_are_logged_and_outlive_the_person(club, physio):
    administrator = hire(club, "it@home.test", "", is_administrator=True)
    browser = Client()
    for password in ("wrong", "wrong again", PASSWORD):
        browser.post(reverse("account_login"), {"login": "physio@home.test", "password": password})
    browser.post(reverse("account_logout"))
    youth = Squad.objects.create(club=club, name="Youth")
    address = reverse("member", args=[physio.membership.pk])
    administrator.browser.post(address, {"role": "coach", "squads": [youth.pk]})
    physio.membership.user.delete()
    now = "physio@home.test, coach, chosen squads"
    assert [(each.person, each.action, each.detail) for each in found(administrator)][::-1] == [
        ("physio@home.test", "refused", ""),
        ("physio@home.test", "signed_in", ""),
        ("physio@home.test", "signed_out", ""),
        ("it@home.test", "changed", f"{now}; role, all squads"),
        ("it@home.test", "changed", f"{now}; given the squad Youth"),
    ]


def test_each_reader_gets_only_their_part_of_the_log(club, lead, physio, outsider):
    first, youth = (Squad.objects.create(club=club, name=name) for name in ("First", "Youth"))
    senior, junior = (enrol(lead.access, squad=squad) for squad in (first, youth))
    youth_lead = hire(club, "youth@home.test", Role.MEDICAL_LEAD, all_squads=False)
    youth.staff.add(youth_lead.membership)
    administrator = hire(club, "it@home.test", Role.PHYSIO, is_administrator=True)
    for athlete in (senior, junior):
        physio.browser.post(reverse("add-injury", args=[athlete.pk]), INJURY)
    youth_lead.browser.get(senior.get_absolute_url())

    def athletes_seen_by(person):
        return [(each.action, each.athlete_id) for each in found(person) if each.athlete_id]

    added = [("added", junior.pk), ("added", senior.pk)]
    assert athletes_seen_by(lead) == [("refused", senior.pk), *added]
    assert athletes_seen_by(youth_lead) == added[:1]
    assert found(administrator) == found(administrator, text=senior.pseudonym) == []
    assert found(outsider) == []
    assert physio.browser.get(reverse("audit")).status_code == 403


def test_the_log_is_searched_in_the_clubs_time_and_saved_for_a_spreadsheet(club, lead, athlete):
    club.time_zone = "Asia/Tokyo"
    club.save()
    evening = datetime.datetime(2025, 9, 1, 20, tzinfo=datetime.UTC)  # the 2nd in Tokyo
    common = {"club": club, "person": "a@home.test", "action": "viewed", "what": "Roster"}
    Entry.objects.bulk_create(
        Entry(at=evening - datetime.timedelta(1), **common) for _ in range(60)
    )
    own = {"person": "=b@home.test", "action": "changed", "what": "Injury", "detail": "side"}
    wanted = Entry.objects.create(club=club, at=evening, athlete=athlete, **own)
    for search in (
        {"athlete": athlete.pk},
        {"person": "=b@home.test"},
        {"action": "changed"},
        {"since": "2025-09-02", "until": "2025-09-02"},
        {"text": f"injury {athlete.pseudonym.lower()}"},
    ):
        assert found(lead, **search) == [wanted], search
    assert len(found(lead, person="a@home.test", page=2)) == 10
    assert "Correct the search" in lead.browser.get(reverse("audit"), {"until": "9999-12-31"}).text

    table = lead.browser.get(reverse("audit-csv"), {"until": "2025-09-02"}).getvalue()
    rows = list(csv.DictReader(table.decode("utf-8-sig").splitlines()))
    assert len(rows) == 61
    assert (rows[0]["time"], rows[0]["person"]) == ("2025-09-02T05:00:00+09:00", "'=b@home.test")
    assert rows[0]["pseudonym"] == athlete.pseudonym
    assert logged()[-1] == ("exported", "Audit log (CSV)", None)
