"""Whatever looks after a session's files looks after an assessment's, and they can share one."""

import io
import zipfile

import pytest
from django.core.files.storage import default_storage
from django.core.management import call_command
from django.urls import reverse

from analysis import InputError
from clubapp.audit.models import Entry
from sessions.assessments.changes import delete_assessment, move
from sessions.models import AssessmentResult, Job
from sessions.screenings.changes import delete_session
from sessions.status.verify import verify
from tests.cast import fresh, work
from tests.clubapp.api.client import ask
from tests.grip import recording
from tests.whole_record import stored_files

pytestmark = pytest.mark.usefixtures("grip")


@pytest.fixture
def committed(django_capture_on_commit_callbacks):
    return lambda: django_capture_on_commit_callbacks(execute=True)


@pytest.fixture
def assessment(grip, lead, athlete):
    return lead.assess(athlete, "grip", recording())


@pytest.mark.parametrize("order", [1, -1])
def test_a_shared_file_goes_with_the_last_that_needs_it(
    lead, athlete, assessment, committed, order
):
    session = lead.upload(athlete, recording())
    left = []
    for delete, filing in [(delete_session, session), (delete_assessment, assessment)][::order]:
        with committed():
            delete(lead.access, filing)
        left.append(len(stored_files()))
    assert left == [1, 0]


def test_a_move_takes_the_file_along_and_never_doubles_a_result(
    lead, athlete, teammate, assessment, committed
):
    with committed():
        move(lead.access, assessment, teammate)
    work()
    assert [name.split("/")[1] for name in stored_files()] == [str(teammate.pk)]
    assert fresh(assessment).status == "done"
    twin = lead.assess(athlete, "grip", recording())
    assert "another athlete" in twin.upload_warnings[0]
    assert assessment.get_absolute_url() in (
        lead.browser.get(reverse("athlete-erase", args=[athlete.pk])).text
    )
    with pytest.raises(InputError, match="count twice"):
        move(lead.access, twin, teammate)


def test_only_a_medical_lead_gets_the_file_and_that_is_logged(lead, physio, athlete, assessment):
    route = f"assessment-uploads/{assessment.uploads.get().pk}/download/"
    assert ask(physio, route).status_code == 403
    assert ask(lead, route).getvalue() == recording()
    assert Entry.objects.filter(action="downloaded", athlete=athlete).count() == 1
    lead.upload(athlete, recording())
    record = zipfile.ZipFile(io.BytesIO(ask(lead, f"athletes/{athlete.pk}/export/").getvalue()))
    assert [record.read(x) for x in record.namelist() if x.startswith("raw/")] == [recording()]
    assert "peak_n" in record.read("json/assessment-results.json").decode()


def test_verify_knows_the_file_and_whose_it_is(assessment):
    found = verify()
    assert (found.raw_files, found.damage, found.strays) == (1, [], [])
    default_storage.delete(assessment.uploads.get().file.name)
    assert [(x.fault, x.owner) for x in verify().damage] == [
        ("missing", f"assessment {assessment.pk}")
    ]


def test_reanalyse_renews_what_another_release_made_and_it_stands_meanwhile(
    lead, teammate, assessment, capsys
):
    lead.assess(teammate, "grip", recording(50))
    AssessmentResult.objects.filter(assessment=assessment).update(version="0.0.1")
    call_command("reanalyse")
    assert "queued 0 sessions and 1 assessment." in capsys.readouterr().out
    assert Job.objects.get(state="queued").priority == Job.Priority.BACKLOG
    assert fresh(assessment).status == "done"
    work()
    call_command("reanalyse")
    call_command("reanalyse", all=True, dry_run=True)
    after = capsys.readouterr().out
    assert "queued 0 sessions." in after
    assert "would queue 0 sessions and 2 assessments." in after
