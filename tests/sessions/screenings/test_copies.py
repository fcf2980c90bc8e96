"""One recording in several sessions."""

import io
import zipfile

import polars as pl
import pytest

from sessions.flags.baseline import Baselines
from sessions.models import Session
from sessions.privacy.erasure import erase
from sessions.screenings.changes import amend, delete_session, move
from sessions.uploads.twins import OTHER_ATHLETE
from tests.cast import fresh, work
from tests.recordings import brief, edited
from tests.sessions.flags.stored import counted, day, measured, spared, store


def zipped(content):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("a.csv", content)
    return packed.getvalue()


def crlf(content):
    return content.replace(b"\n", b"\r\n")


def in_microvolts(content):
    scaled = edited(content, lambda frame: frame.with_columns(pl.col("^.*mV.*$") * 1000))
    return scaled.replace(b"(mV)", b"(uV)")


@pytest.fixture
def original(physio, athlete):
    return physio.screen(athlete, brief())


def test_one_recording_saved_five_ways_counts_once(physio, athlete, original):
    copies = (zipped(brief()), crlf(brief()), brief().replace(b",", b";"), in_microvolts(brief()))
    sessions = [physio.screen(athlete, x, week=week) for week, x in enumerate(copies, start=1)]
    assert all("same recording" in fresh(each).warnings[0] for each in (original, *sessions))
    assert len(counted(athlete, 60)) == 1
    last = Baselines(athlete, day(60), day(60)).entries(day(60))[-1]
    assert "same recording as on 1 Sep 2025" in last.omissions[0]

    other = physio.screen(athlete, brief(seed=2), week=5)
    assert (other.warnings, len(counted(athlete, 60))) == ([], 2)


def test_the_warning_follows_the_other_sessions_date_and_goes_with_it(physio, athlete, original):
    copy = physio.screen(athlete, crlf(brief()), week=1)
    amend(original, date=day(2))
    assert "session of 3 September 2025" in fresh(copy).warnings[0]
    delete_session(physio.access, original)
    assert (fresh(copy).warnings, len(counted(athlete, 60))) == ([], 1)


def test_both_athletes_are_warned_until_one_record_is_erased(lead, teammate, original):
    copy = lead.screen(teammate, crlf(brief()))
    assert fresh(original).warnings == copy.warnings == [OTHER_ATHLETE]
    with pytest.raises(ValueError, match="count twice"):
        move(lead.access, copy, original.athlete)
    erase(lead.access, teammate)
    assert fresh(original).warnings == []


def test_a_session_from_before_fingerprints_is_known_too(physio, athlete, original):
    Session.objects.update(fingerprint=b"", recording_key=None)
    physio.screen(athlete, crlf(brief()), week=1)
    assert "same recording" in fresh(original).warnings[0]


@pytest.mark.parametrize(
    ("content", "alone", "as_copy"), [(measured, "green", "unknown"), (spared, "red", "red")]
)
def test_an_old_recording_under_a_new_date_clears_nobody_and_hides_no_red(
    physio, athlete, content, alone, as_copy
):
    key = athlete.pk
    old = store(athlete, -70, content(3), recording_key=key, kind="rehab")
    for week in range(-5, 0):
        store(athlete, 7 * week)
    today = store(athlete, 0, content(3), recording_key=key)
    assert today.flag.level == as_copy
    assert "green" not in [each.level for each in today.flag.risk.groups]
    assert any("recording of 23 June 2025" in x.reasons[0] for x in today.flag.risk.groups)
    delete_session(physio.access, old)
    work()
    assert fresh(today).flag.level == alone
