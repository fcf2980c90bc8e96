"""`touchline verify` and `touchline reanalyse`."""

import io
import uuid

import pytest
from django.core.management import call_command
from django.db.migrations.recorder import MigrationRecorder

from analysis import InputError
from clubapp.storage import schema
from clubapp.storage.folder import files
from sessions.flags.decisions import decide
from sessions.jobs.queue import startable
from sessions.models import IssuedFlag, Job, Result, Session
from sessions.models.review import Mark
from sessions.screenings.review import edit
from tests.cast import DAY, fresh, work
from tests.recordings import brief


def run(*arguments):
    output = io.StringIO()
    call_command(*arguments, stdout=output)
    return output.getvalue()


def waiting_sessions():
    return [job.session for job in startable(Job.Queue.UPLOADS).filter(kind=Job.Kind.ANALYSE)]


def as_if_by_an_older_model(session):
    result = Result.objects.get(session=session)
    result.outline_json["models"]["denoiser"] = "older"
    result.save()


def test_verify_names_each_missing_changed_and_stray_file(physio, athlete):
    analysed = physio.screen(athlete, brief())
    lost, rotten = (physio.upload(athlete, each).uploads.get() for each in (b"one", b"two"))
    assert run("verify") == "Raw files checked: 3. Damaged files: 0. Stray files: 0.\n"

    files().save("raw/nobody/left-over", io.BytesIO(b"three"))
    assert "stray      raw/nobody/left-over\n" in run("verify")  # which is no damage

    files().delete(lost.file.name)
    files().save(rotten.file.name, io.BytesIO(b"twO"))
    files().save(analysed.result.traces.name, io.BytesIO(b"cut short"))
    output = io.StringIO()
    with pytest.raises(InputError, match=r"uploaded again, or from a backup.*reanalyse --session"):
        call_command("verify", stdout=output)
    assert set(output.getvalue().splitlines()) == {
        f"missing    {lost.file}  (session {lost.session_id})",
        f"changed    {rotten.file}  (session {rotten.session_id})",
        f"changed    {analysed.result.traces}  (session {analysed.pk})",
        "stray      raw/nobody/left-over",
        "Raw files checked: 3. Damaged files: 3. Stray files: 1.",
    }

    run("reanalyse", "--session", str(analysed.pk))
    work()
    assert files().size(fresh(analysed).result.traces.name) > len(b"cut short")


def test_verify_does_not_pass_an_installation_that_is_not_there(db):
    with pytest.raises(InputError, match="Check TOUCHLINE_DATA"):
        run("verify")


def test_reanalyse_renews_stale_results_and_keeps_what_people_did(physio, athlete, teammate):
    later, earlier = (physio.screen(athlete, brief(week), week=week) for week in (2, 1))
    [drill] = later.result.screening().drills
    marks = (Mark("hamstring_claw", drill.start_s, drill.end_s),)
    edit.save(physio.access, later, 0, marks)
    work()
    assert run("reanalyse") == "Home FC: queued 0 sessions.\n"
    work()

    seen = fresh(later).flag
    IssuedFlag.objects.filter(pk=seen.pk).update(risk_json=seen.risk_json | {"score": 0.123})
    decision = decide(physio.access, seen, "rest")
    as_if_by_an_older_model(later)
    as_if_by_an_older_model(earlier)
    assert run("reanalyse", "--dry-run") == "Home FC: would queue 2 sessions.\n"
    assert waiting_sessions() == []
    assert run("reanalyse") == "Home FC: queued 2 sessions.\n"
    assert run("reanalyse") == "Home FC: queued 0 sessions.\n"
    this_morning = physio.upload(teammate, b"a file", week=3)
    assert waiting_sessions() == [this_morning, earlier, later]
    assert fresh(later).status == Session.Status.DONE

    work()
    later = fresh(later)
    assert later.result.outline.models["denoiser"] != "older"
    assert [(x.name, x.confirmed) for x in later.result.drills.all()] == [("hamstring_claw", True)]
    assert later.athlete.club.examples.get().name == "hamstring_claw"
    assert later.flag != seen
    assert (fresh(decision).flag, fresh(seen).risk.score) == (seen, 0.123)


def test_reanalyse_all_keeps_to_the_club_and_to_consent(physio, outsider, athlete, teammate):
    failed = physio.screen(athlete, b"no recording")
    physio.screen(teammate, b"nor this")
    teammate.consent_withdrawn_on = DAY
    teammate.save()
    assert "Home FC: queued 0" in run("reanalyse")
    assert run("reanalyse", "--all", "--club", "Rival FC") == "Rival FC: queued 0 sessions.\n"
    assert run("reanalyse", "--all", "--club", "Home FC") == "Home FC: queued 1 session.\n"
    assert waiting_sessions() == [failed]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--club", "Hom FC"), "Choose from Home FC"),
        (("--session", uuid.uuid4().hex), "no session"),
    ],
)
def test_reanalyse_says_what_it_cannot_find(club, arguments, message):
    with pytest.raises(InputError, match=message):
        run("reanalyse", *arguments)


def test_a_database_from_a_newer_version_is_left_alone(db):
    MigrationRecorder.Migration.objects.create(app="screenings", name="9999_later")
    with pytest.raises(InputError, match=r"newer version.*screenings\.9999_later"):
        schema.bring_up_to_date()
