import datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from analysis import InputError
from athletes.models import Athlete
from athletes.roster import amend, enrol
from clubapp.storage.folder import DurableStorage
from sessions.models import Retention, Session
from sessions.privacy.erasure import erase
from sessions.screenings.changes import move
from sessions.uploads.purge import purge_due
from tests.cast import DAY, fresh
from tests.whole_record import stored_files

LATER = DAY + datetime.timedelta(days=30)


def test_a_withdrawal_stops_uploads_by_page_and_api_until_it_is_cleared(physio, athlete, teammate):
    theirs = physio.upload(teammate, b"a teammate's")
    before = stored_files()
    change = reverse("change-athlete", args=[athlete.pk])
    physio.browser.post(change, {"consented_on": DAY, "consent_withdrawn_on": LATER})

    def send(client, address):
        file = SimpleUploadedFile("a.csv", b"new")
        return client.post(
            address, {"athlete": athlete.pk, "date": DAY, "kind": "md1", "file": file}
        )

    refusal = f"{athlete} withdrew consent on 01 October 2025"
    assert refusal in send(physio.browser, reverse("upload")).text
    answer = send(physio.api, "/api/v1/sessions/")
    assert answer.status_code == 400
    assert refusal in answer.json()["error"]["message"]
    with pytest.raises(InputError, match=refusal):
        move(physio.access, theirs, athlete)
    assert stored_files() == before
    assert not athlete.sessions.exists()

    physio.browser.post(change, {"consented_on": LATER, "initial-consent_withdrawn_on": LATER})
    assert send(physio.api, "/api/v1/sessions/").status_code == 201


@pytest.mark.parametrize("meanwhile", ["withdrawn", "erased"])
def test_an_upload_that_is_overtaken_leaves_nothing(lead, athlete, monkeypatch, meanwhile):
    save = DurableStorage.save

    def slowly(*arguments):
        if meanwhile == "erased":
            erase(lead.access, athlete)
        else:
            amend(lead.access, athlete, consent_withdrawn_on=DAY)
        return save(*arguments)

    monkeypatch.setattr(DurableStorage, "save", slowly)
    with pytest.raises(InputError):
        lead.upload(athlete, b"recording")
    purge_due()
    assert stored_files() == {}
    assert not Session.objects.exists()


def test_a_page_left_open_does_not_undo_a_withdrawal(physio, athlete):
    amend(physio.access, athlete, consent_withdrawn_on=DAY)
    as_it_was = {"consent_withdrawn_on": "", "initial-consent_withdrawn_on": ""}
    physio.browser.post(
        reverse("change-athlete", args=[athlete.pk]), as_it_was | {"external_id": 7}
    )
    assert (fresh(athlete).external_id, fresh(athlete).consent_withdrawn_on) == ("7", DAY)


def test_consent_cannot_be_withdrawn_before_it_was_given(physio, athlete):
    with pytest.raises(InputError, match="before it was given"):
        amend(physio.access, athlete, consented_on=LATER, consent_withdrawn_on=DAY)


def test_the_roster_import_brings_dates_and_a_blank_clears_none(physio, athlete):
    def send(*rows):
        return physio.browser.post(reverse("import-roster"), rows, "application/json").json()

    send(
        {"external_id": "1", "consented_on": "2025-09-01"}, {"athlete": athlete.pk, "left_on": DAY}
    )
    send({"athlete": athlete.pk, "left_on": "", "consented_on": DAY})
    assert Athlete.objects.get(external_id="1").consented_on == DAY
    assert (fresh(athlete).consented_on, fresh(athlete).left_on) == (DAY, DAY)
    assert "future" in send({"consented_on": "2999-01-01"})["errors"]["0"]


def test_a_leaver_is_listed_until_the_day_they_left(physio, athlete, teammate):
    amend(physio.access, athlete, left_on=DAY)
    assert Athlete.objects.current(DAY - datetime.timedelta(days=1)).count() == 2
    assert list(Athlete.objects.current(DAY)) == [teammate]
    roster = physio.browser.get(reverse("roster")).context
    assert (list(roster["athletes"]), list(roster["leavers"])) == ([teammate], [athlete])
    for name in ("add-match", "squad", "today", "availability"):
        page = physio.browser.get(reverse(name)).text
        assert athlete.pseudonym not in page, name


def test_the_privacy_page_lists_who_needs_attention(lead, athlete):
    today = timezone.localdate()
    four_years_ago = today.replace(year=today.year - 4)
    due = enrol(lead.access, left_on=four_years_ago)
    kept = enrol(lead.access, left_on=four_years_ago + datetime.timedelta(days=1))
    withdrawn = enrol(lead.access, consent_withdrawn_on=DAY)
    enrol(lead.access, consented_on=DAY)
    assert lead.browser.get(reverse("privacy")).context["due"] == []

    page = lead.browser.post(reverse("privacy"), {"years": 4}, follow=True).context
    assert page["due"] == [(due, today)]
    assert [each for each, _ in page["kept"]] == [kept]
    assert (list(page["withdrawn"]), list(page["unconsented"])) == ([withdrawn], [athlete])


def test_a_period_from_a_leap_day_is_never_cut_short():
    leaver = Athlete(left_on=datetime.date(2024, 2, 29))
    assert Retention(years=1).ends_for(leaver) == datetime.date(2025, 3, 1)
    assert Retention(years=4).ends_for(leaver) == datetime.date(2028, 2, 29)
