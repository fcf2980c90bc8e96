"""The OpenAPI document is current, and the API keeps to it whatever it is sent.

For a deeper search: SCHEMATHESIS_EXAMPLES=100 pytest tests/clubapp/api/test_schema.py
"""

import contextlib
import io
import os
import uuid
from pathlib import Path

import pytest
import schemathesis
from django.core.management import call_command
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections, transaction
from django.utils import timezone
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from clubapp.accounts.models import Token
from sessions.models import DrillResult, SensorSetup
from tests.recordings import brief

COMMITTED = Path(__file__).resolve().parents[3] / "docs" / "openapi.yaml"
EXAMPLES = int(os.environ.get("SCHEMATHESIS_EXAMPLES", "3"))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]


def test_the_committed_document_is_current_valid_and_made_without_warnings():
    made = io.StringIO()
    call_command("spectacular", validate=True, fail_on_warn=True, stdout=made)
    is_current = made.getvalue() == COMMITTED.read_text()
    assert is_current, (
        "Run `python manage.py spectacular --file docs/openapi.yaml`, and read the diff for "
        "anything that would break a client."
    )


def test_the_document_and_its_page_need_no_token(client, db):
    assert "/api/v1/changes/" in client.get("/api/schema/?format=json").json()["paths"]
    assert "unsafe" not in client.get("/api/docs/")["Content-Security-Policy"]


@pytest.fixture
def ids(grip, club, lead, seniors):
    """Of a real record, under each word that names one in an address, a filter or a body."""
    athlete = seniors.athlete
    session = lead.screen(athlete, brief(), week=1)
    lead.upload(athlete, b"still queued", week=2)
    assessment = lead.assess(athlete, "grip")
    monitor = athlete.monitors.create(started_by=lead.membership.user)
    records = {
        ("assessments",): assessment,
        ("assessment-setups",): club.assessment_setups.create(kind="grip", setup_json={}),
        ("assessment-trainings",): club.assessment_trainings.create(
            kind="grip", status="too_poor", report_json=assessment.result.outcome_json
        ),
        ("assessment-uploads",): assessment.uploads.get(),
        ("monitor", "monitors"): monitor,
        ("monitor-alarms",): monitor.alarms.create(
            cause="feed_stopped", raised_at=timezone.now(), at_s=0
        ),
        ("appearances",): athlete.appearances.get(),
        ("loads",): athlete.loads.get(),
        ("athlete", "athletes"): athlete,
        ("decisions",): athlete.decisions.get(),
        ("drill-results",): DrillResult.objects.get(result__session=session),
        ("fine-tunes",): club.fine_tunes.create(status="failed"),
        ("flags",): session.flag,
        ("injuries",): athlete.injuries.get(),
        ("match", "matches"): club.matches.get(),
        ("sensor-setups",): SensorSetup.objects.get(),
        ("session", "sessions"): session,
        ("squad", "squads"): seniors.squad,
        ("statuses",): athlete.statuses.create(status="modified", date=session.date),
        ("uploads",): session.uploads.get(),
    }
    return {word: str(record.pk) for words, record in records.items() for word in words}


@pytest.fixture
def schema(settings):
    """The app in this process, which must leave the test's connection open."""
    settings.API_REQUESTS_A_MINUTE = 0
    loaded = schemathesis.openapi.from_path(COMMITTED)
    loaded.app = get_wsgi_application()
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield loaded
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def aim(case, ids):
    """Puts a real id wherever Schemathesis made up a well-formed one."""
    if "{kind}" in case.path:
        case.path_parameters["kind"] = "grip"
    if "{id}" in case.path:
        ids = ids | {"id": ids[case.path.split("/")[3]]}
    for values in (case.path_parameters, case.query, case.body):
        for name in ids.keys() & values.keys() if isinstance(values, dict) else ():
            with contextlib.suppress(ValueError, TypeError, AttributeError):
                uuid.UUID(values[name])
                values[name] = ids[name]


def test_schemathesis_finds_no_fault_and_no_departure(lead, ids, schema, subtests):
    headers = {"Authorization": f"Bearer {Token.issue(lead.membership)}"}
    operations = [each.ok() for each in schema.get_all_operations()]
    answered = set()

    def search(operation, mode):
        @settings(
            max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
        )
        @given(operation.as_strategy(generation_mode=mode))
        def send(case):
            aim(case, ids)
            with transaction.atomic():
                response = case.call(headers=headers)
                transaction.set_rollback(True)  # the next case meets the same rows
            case.validate_response(response, checks=CHECKS)
            if response.status_code < 300:
                answered.add(operation.label)

        send()

    for operation in operations:
        with subtests.test(operation.label):
            search(operation, GenerationMode.POSITIVE)
            with contextlib.suppress(Unsatisfiable):  # some take nothing that could be wrong
                search(operation, GenerationMode.NEGATIVE)
    assert {each.label for each in operations if each.method == "get"} - answered == set()
