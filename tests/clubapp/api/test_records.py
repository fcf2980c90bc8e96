import io
import zipfile

from django.core.files.storage import default_storage

from athletes.models import Athlete, Squad
from clubapp.accounts.invitations import invite
from clubapp.accounts.staff import Grant
from tests.cast import work
from tests.clubapp.api.client import ask, do, fault, get, rows, send
from tests.sessions.flags.stored import decided, injure, settle, spared, store


def test_a_squad_is_added_renamed_and_removed_once_unused(lead, athlete, youth):
    path = f"squads/{do(lead, 'post', 'squads/', name='Under 21')['id']}/"
    assert fault(send(lead, "post", "squads/", name="under 21")) == (400, "invalid", "name")
    squad = do(lead, "patch", path, name="Under 23")
    do(lead, "patch", f"athletes/{athlete.pk}/", squad=squad["id"])
    assert "Move them" in send(lead, "delete", path).text
    do(lead, "patch", f"athletes/{athlete.pk}/", squad=None)
    do(lead, "delete", path)
    assert [each["name"] for each in rows(lead, "squads/")] == ["Youth"]
    assert send(youth.physio, "post", "squads/", name="Mine").status_code == 403


def test_a_match_and_its_minutes_are_recorded_once(lead, outsider, athlete, seniors):
    match = do(lead, "post", "matches/", date="2025-09-06", opponent="Rovers")
    assert "already" in send(lead, "post", "matches/", date="2025-09-06").text
    do(outsider, "post", "matches/", date="2025-09-06")
    minutes = {"match": match["id"], "athlete": seniors.athlete.pk, "minutes": 60}
    played = do(lead, "post", "appearances/", **minutes)
    assert "already" in send(lead, "post", "appearances/", **minutes).text
    assert do(lead, "patch", f"appearances/{played['id']}/", minutes=75)["date"] == "2025-09-06"
    assert "already" in send(lead, "patch", f"matches/{match['id']}/", date="2025-09-01").text
    unseen = send(seniors.physio, "post", "matches/", date="2025-09-13")
    assert fault(unseen) == (400, "invalid", "squad")
    do(lead, "delete", f"matches/{match['id']}/")
    assert [each["minutes"] for each in rows(lead, "appearances/")] == [90]


def test_a_squad_stays_while_someone_is_limited_to_it(club, lead, physio, administrator):
    staffed, offered = (Squad.objects.create(club=club, name=name) for name in "AB")
    staffed.staff.add(physio.membership)
    grant = Grant("physio", squads=frozenset({offered.pk}))
    invite(administrator.access, "new@home.test", grant, by_mail=False)
    for squad in (staffed, offered):
        assert "limited to it" in send(lead, "delete", f"squads/{squad.pk}/").text
        lead.browser.post(f"/squads/{squad.pk}/", {"delete": ""})
    assert club.squads.count() == 2


def test_a_match_cannot_be_used_to_spoil_another_squads_minutes(lead, seniors, youth):
    match = do(lead, "post", "matches/", date="2025-09-06", squad=youth.squad.pk)["id"]
    theirs = do(lead, "post", "matches/", date="2025-09-07", squad=seniors.squad.pk)["id"]
    for each in (match, theirs):
        do(lead, "post", "appearances/", match=each, athlete=seniors.athlete.pk, minutes=60)
    page, browser = f"/matches/{match}/", youth.physio.browser
    assert "another squad" in send(youth.physio, "delete", f"matches/{match}/").text
    assert "another squad" in browser.post(page, {"delete": ""}, follow=True).text
    twice_in_a_day = {"date": "2025-09-07", "squad": youth.squad.pk, str(youth.athlete.pk): 90}
    assert "already" in browser.post(page, twice_in_a_day).text
    assert seniors.athlete.appearances.filter(match__date="2025-09-06").exists()


def test_a_withdrawal_stops_uploads_and_is_kept_from_a_coach(lead, coach, athlete):
    path = f"athletes/{athlete.pk}/"
    do(lead, "patch", path, external_id="P7", consented_on="2025-07-01")
    changed = do(lead, "patch", path, consent_withdrawn_on="2025-08-01")
    assert (changed["external_id"], changed["consented_on"]) == ("P7", "2025-07-01")
    form = {"athlete": athlete.pk, "date": "2025-09-01", "file": io.BytesIO(b"any")}
    assert "withdrew consent" in lead.api.post("/api/v1/sessions/", form).text
    assert changed.keys() - get(coach, path).keys() == {
        "consented_on",
        "guardian_consented_on",
        "consent_withdrawn_on",
    }


def test_only_a_lead_downloads_exports_and_erases(lead, physio, athlete):
    upload = physio.upload(athlete, b"raw bytes").uploads.get()
    download, export = f"uploads/{upload.pk}/download/", f"athletes/{athlete.pk}/export/"
    erase = f"athletes/{athlete.pk}/erase/"
    refused = [ask(physio, download), ask(physio, export), send(physio, "post", erase)]
    assert {fault(each) for each in refused} == {(403, "permission_denied")}
    assert ask(lead, download).getvalue() == b"raw bytes"
    record = zipfile.ZipFile(io.BytesIO(ask(lead, export).getvalue()))
    assert b"raw bytes" in map(record.read, record.namelist())
    assert fault(send(lead, "post", erase, pseudonym="Other")) == (400, "invalid", "pseudonym")
    assert default_storage.exists(upload.file.name)
    do(lead, "post", erase, pseudonym=athlete.pseudonym)
    assert not Athlete.objects.exists()


def test_a_session_is_analysed_again_and_deleted(physio, athlete):
    path = f"sessions/{physio.screen(athlete, b'no recording').pk}/"
    assert get(physio, path)["status"] == "failed"
    assert do(physio, "post", f"{path}analyse/")["status"] == "queued"
    do(physio, "delete", path)
    work()
    assert fault(ask(physio, path)) == (404, "not_found")


def test_a_saved_set_up_is_shown_and_only_a_lead_forgets_it(lead, seniors):
    (saved,) = rows(seniors.physio, "sensor-setups/")
    assert saved["channels"] == [
        {"label": "EMG 1", "muscle": "soleus", "side": "left", "leave_out": False},
        {"label": "EMG 2", "muscle": None, "side": None, "leave_out": True},
    ]
    assert send(seniors.physio, "delete", f"sensor-setups/{saved['id']}/").status_code == 403
    do(lead, "delete", f"sensor-setups/{saved['id']}/")
    assert list(rows(lead, "sensor-setups/")) == []


def test_a_replaced_flag_stays_on_record(lead, athlete):
    session = store(athlete, 1)
    store(athlete, -7)
    new, old = rows(lead, "flags/", session=session.pk)
    assert (old["risk"]["baseline_size"], new["risk"]["baseline_size"]) == (0, 1)
    assert (new["superseded_at"], new["risk"]) == (
        None,
        get(lead, f"sessions/{session.pk}/")["risk"],
    )
    assert old["superseded_at"]


def test_a_coach_cannot_tell_an_injury_from_a_rest(lead, coach, athlete, teammate):
    decided(lead, store(athlete, 1), "rest")
    injure(teammate, 1)
    told = get(coach, "availability/")
    assert [each["availability"] for each in told] == ["resting", "resting"]
    assert {name for name in told[0] if told[0][name] != told[1][name]} == {"athlete", "pseudonym"}


def test_the_squad_report_puts_the_worst_first(lead, athlete, teammate):
    settle(athlete)
    red = store(athlete, 1, spared())
    decided(lead, red, "rest")
    injure(teammate, 0)
    report = get(lead, "reports/squad/", date="2025-09-03")
    assert {name for name, count in report["tally"].items() if count} == {"red", "not_screened"}
    worst, unscreened = report["athletes"]
    assert (worst["decision"], worst["flags"][0]["session"]) == ("rest", str(red.pk))
    assert (unscreened["flags"], unscreened["remarks"][0][:13]) == ([], "Injured since")
    assert ask(lead, "reports/squad.pdf", date="2025-09-03").content.startswith(b"%PDF")
